#include "report/version.h"

#include <fmt/core.h>

#include "report/fingerprint.h"

namespace cocoa::report {

std::string Version::text_at(const Location& location) const {
  std::string text(listing_.line(location).value_or(""));
  std::erase_if(text, [](char next) { return next == ' ' || next == '\t'; });
  return text;
}

const Version::Lines& Version::lines_of(const std::string& path) {
  const auto [known, is_new] = lines_.try_emplace(path);
  for (Location at{path, 1}; is_new && listing_.line(at); ++at.line) ++known->second[text_at(at)];
  return known->second;
}

void Version::rename(const std::string& path, const std::string& earlier) {
  earlier_paths_[path] = earlier;
}

const std::string& Version::earlier_path(const std::string& path) const {
  const auto renamed = earlier_paths_.find(path);
  return renamed == earlier_paths_.end() ? path : renamed->second;
}

void Version::align(const std::string& path, Version& earlier) {
  const Lines& earlier_lines = earlier.lines_of(earlier_path(path));
  std::set<std::string>& anchors = anchors_[path];
  for (const auto& [text, count] : lines_of(path)) {
    const auto other = earlier_lines.find(text);
    if (count == 1 && other != earlier_lines.end() && other->second == 1 && !text.empty()) {
      anchors.insert(text);
    }
  }
  earlier.anchors_[earlier_path(path)] = anchors;
}

std::string Version::stretch_of(const Location& location) const {
  const auto anchors = anchors_.find(location.path);
  if (anchors == anchors_.end()) return std::to_string(location.line);
  const auto is_passed = [&](const Location& at) {
    return listing_.line(at) && !anchors->second.contains(text_at(at));
  };
  Location above = location;
  Location below = location;
  while (is_passed(above)) --above.line;
  while (is_passed(below)) ++below.line;
  return text_at(above) + '\n' + text_at(below);
}

std::string Version::key_of(const Location& location, Likeness likeness) const {
  const std::string& path = earlier_path(location.path);
  if (likeness == Likeness::Stretch) return fmt::format("{}\n{}\n", path, stretch_of(location));
  return fmt::format("{}\n{}\n{}\n", path, text_at(location),
                     likeness == Likeness::Text ? "" : context_of(listing_, location));
}

std::string Version::key_of(const Finding& finding, Likeness sink, Likeness handover) const {
  return fmt::format("{}\n{}\n{}{}", finding.task, finding.sink, key_of(finding.location, sink),
                     finding.handover ? key_of(finding.handover->location, handover) : "");
}

std::set<std::string> Version::reads_in(const Trace& trace) const {
  std::string_view name = trace.source;
  name = name.substr(0, name.find_first_of("(["));
  name.remove_prefix(name.find_last_of(":.>") + 1);
  const std::string line = text_at(trace.steps.front().location);
  std::set<std::string> reads;
  for (auto at = line.find(name); at < line.size(); at = line.find(name, at + 1)) {
    reads.insert(line.substr(at, line.find_first_of("])", at) - at));
  }
  return reads;
}

}  // namespace cocoa::report
