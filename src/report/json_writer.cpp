#include "report/json_writer.h"

#include <algorithm>
#include <utility>

#include "report/json_value.h"

namespace cocoa::report {

void JsonWriter::start_line() {
  out_ += '\n';
  out_.append(2 * std::size_t{depth_}, ' ');
}

void JsonWriter::start_item() {
  if (std::exchange(has_key_, false) || depth_ == 0) return;
  if (std::exchange(has_items_, true)) out_ += ',';
  start_line();
}

JsonWriter& JsonWriter::key(std::string_view name) {
  start_item();
  out_.append("\"").append(name).append("\": ");
  has_key_ = true;
  return *this;
}

void JsonWriter::open(char bracket) {
  start_item();
  out_ += bracket;
  ++depth_;
  has_items_ = false;
}

void JsonWriter::close(char bracket) {
  --depth_;
  if (std::exchange(has_items_, true)) start_line();
  out_ += bracket;
}

void JsonWriter::scalar(std::string_view spelling) {
  start_item();
  out_ += spelling;
}

// Anything but printable ASCII is left to the library.
void JsonWriter::text(std::string_view characters) {
  if (!std::ranges::all_of(characters, [](char each) { return each >= ' ' && each <= '~'; })) {
    const std::string line = serialise(characters);
    return scalar(std::string_view(line).substr(0, line.size() - 1));
  }
  scalar("\"");
  std::size_t copied = 0;
  for (std::size_t at = 0; at < characters.size(); ++at) {
    if (characters[at] != '"' && characters[at] != '\\') continue;
    out_.append(characters, copied, at - copied) += '\\';
    copied = at;
  }
  out_.append(characters, copied) += '"';
}

}  // namespace cocoa::report
