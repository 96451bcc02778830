#include "source/ignore.h"

#include <fnmatch.h>

#include <algorithm>

namespace cocoa::source {
namespace {

constexpr std::string_view kAnyNames = "**";

/// Only the latest "**" is ever retried, so this takes no more than globs times names steps.
bool matches(std::span<const std::string> globs, std::span<const std::string> names) {
  std::size_t glob = 0;
  std::size_t name = 0;
  std::size_t retry_glob = 0;
  std::size_t retry_name = 0;
  while (name < names.size()) {
    if (glob < globs.size() && globs[glob] == kAnyNames) {
      retry_glob = ++glob;
      retry_name = name;
    } else if (glob < globs.size() && fnmatch(globs[glob].c_str(), names[name].c_str(), 0) == 0) {
      ++glob;
      ++name;
    } else if (retry_glob != 0) {
      glob = retry_glob;
      name = ++retry_name;
    } else {
      return false;
    }
  }
  return glob == globs.size();
}

}  // namespace

void IgnoreList::add(std::string_view line) {
  while (line.ends_with(' ') && !line.ends_with("\\ ")) line.remove_suffix(1);
  if (line.starts_with('#')) return;
  Pattern pattern{{}, line.starts_with('!'), line.ends_with('/')};
  if (pattern.is_negated) line.remove_prefix(1);
  if (pattern.only_folders) line.remove_suffix(1);
  if (line.find_first_not_of('/') == std::string_view::npos) return;

  if (line.find('/') == std::string_view::npos) pattern.segments.emplace_back(kAnyNames);
  while (!line.empty()) {
    const std::size_t length = std::min(line.find('/'), line.size());
    if (length > 0) pattern.segments.emplace_back(line.substr(0, length));
    line.remove_prefix(std::min(length + 1, line.size()));
  }
  // "a/**" is everything inside a, but not a itself.
  if (pattern.segments.back() == kAnyNames) pattern.segments.emplace_back("*");
  patterns_.push_back(std::move(pattern));
}

void IgnoreList::add_lines(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    add(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
}

std::optional<bool> IgnoreList::ignores(std::span<const std::string> path, bool is_folder) const {
  const auto last = std::find_if(patterns_.rbegin(), patterns_.rend(), [&](const Pattern& pattern) {
    return (is_folder || !pattern.only_folders) && matches(pattern.segments, path);
  });
  return last == patterns_.rend() ? std::nullopt : std::optional(!last->is_negated);
}

}  // namespace cocoa::source
