#include "owner/trace/idle_steps.h"

#include <algorithm>
#include <array>
#include <map>
#include <string_view>
#include <utility>

namespace cocoa::owner {
namespace {

/// Whether a line holds nothing but punctuation, digits, a comment and words that only steer.
bool is_idle(std::string_view line) {
  constexpr std::array<std::string_view, 17> kSteering{
      "break", "continue", "return",     "else",     "default",   "try",  "finally", "do",  "exit",
      "endif", "endfor",   "endforeach", "endwhile", "endswitch", "true", "false",   "null"};
  constexpr std::string_view kFiller = " \t{}();:0123456789";
  for (;;) {
    line.remove_prefix(std::min(line.find_first_not_of(kFiller), line.size()));
    if (line.empty() || line.starts_with("//") || line.starts_with("#")) return true;
    const std::string_view word = line.substr(0, line.find_first_of(kFiller));
    if (std::ranges::find(kSteering, word) == kSteering.end()) return false;
    line.remove_prefix(word.size());
  }
}

/// For each line, from 1.
std::vector<bool> idle_lines(std::string_view text) {
  std::vector<bool> idle(1);
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    idle.push_back(is_idle(line));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return idle;
}

}  // namespace

void fold_idle_steps(report::Report& report) {
  std::map<std::string_view, std::vector<bool>> by_path;
  for (const auto& [path, text] : report.code) by_path.emplace(path, idle_lines(text));
  const auto is_idle_at = [&](const report::Location& location) {
    const auto file = by_path.find(location.path);
    return file != by_path.end() && location.line < file->second.size() &&
           file->second[location.line];
  };
  for (report::Finding& finding : report.findings) {
    for (report::Trace& trace : finding.traces) {
      std::vector<report::Step> kept;
      for (report::Step& step : trace.steps) {
        if (kept.empty() || &step == &trace.steps.back() || !is_idle_at(step.location)) {
          kept.push_back(std::move(step));
        } else if (!kept.back().note.ends_with(step.note)) {
          kept.back().note += ", then " + step.note;
          kept.back().is_defence |= step.is_defence;
        }
      }
      trace.steps = std::move(kept);
    }
  }
}

}  // namespace cocoa::owner
