#include "service/common/text.h"

#include <algorithm>

#include "base/text.h"

namespace cocoa::service {
namespace {

std::size_t count_characters(std::string_view text) {
  const auto starts_one = [](unsigned char byte) { return (byte & 0xc0U) != 0x80; };
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_one));
}

}  // namespace

std::string table_text(const Cells& headings, std::vector<Cells> rows) {
  rows.insert(rows.begin(), headings);
  std::vector<std::size_t> widths(headings.size());
  for (Cells& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      row.at(column) = printable(row.at(column));
      widths[column] = std::max(widths[column], count_characters(row[column]));
    }
  }
  std::string text;
  for (const Cells& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      text.append(row[column]).append(widths[column] - count_characters(row[column]) + 2, ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
  }
  return text;
}

std::string quotation(std::string_view text) {
  std::string marked;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    marked += "  | " + printable(line) + "\n";
  }
  return marked;
}

std::string trimmed(std::string_view text) {
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  constexpr std::string_view kSpace = " \t\r\n";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(kSpace) + 1));
}

}  // namespace cocoa::service
