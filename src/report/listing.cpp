#include "report/listing.h"

#include <algorithm>

#include <fmt/core.h>

namespace cocoa::report {
namespace {

constexpr std::size_t kExcerptBytes = 160;

bool continues_a_character(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80; }

std::size_t character_start(std::string_view text, std::size_t at) {
  while (at > 0 && at < text.size() && continues_a_character(text[at])) --at;
  return at;
}

}  // namespace

Window window_of(std::string_view line, std::uint32_t column, std::size_t width) {
  if (line.size() <= width) return {line};
  const std::size_t lead = width / 2;
  const std::size_t wanted = std::min(column > lead ? column - lead : 0, line.size() - width);
  const std::size_t begin = character_start(line, wanted);
  const std::size_t end = character_start(line, wanted + width);
  return {line.substr(begin, end - begin), begin > 0, end < line.size()};
}

Listing::Listing(const Report& report) {
  for (const auto& [path, code] : report.code) {
    std::vector<std::string_view>& lines = files_[path];
    for (std::string_view rest = code; !rest.empty();) {
      lines.push_back(rest.substr(0, rest.find('\n')));
      rest.remove_prefix(std::min(rest.size(), lines.back().size() + 1));
    }
  }
}

std::span<const std::string_view> Listing::lines(std::string_view path) const {
  const auto file = files_.find(path);
  if (file == files_.end()) return {};
  return file->second;
}

std::optional<std::string_view> Listing::line(const Location& location) const {
  const auto all = lines(location.path);
  if (location.line == 0 || location.line > all.size()) return std::nullopt;
  return all[location.line - 1];
}

std::optional<std::string> Listing::excerpt(const Location& location) const {
  const auto whole = line(location);
  if (!whole) return std::nullopt;
  const auto indent =
      static_cast<std::uint32_t>(std::min(whole->find_first_not_of(" \t"), whole->size()));
  const Window window = window_of(
      whole->substr(indent), location.column - std::min(location.column, indent), kExcerptBytes);
  return fmt::format("{}{}{}", window.cut_before ? "…" : "", window.text,
                     window.cut_after ? "…" : "");
}

std::uint32_t Listing::character_column(const Location& location) const {
  const auto whole = line(location);
  if (!whole || location.column == 0) return location.column;
  const std::string_view before = whole->substr(0, location.column - 1);
  return location.column -
         static_cast<std::uint32_t>(std::ranges::count_if(before, continues_a_character));
}

}  // namespace cocoa::report
