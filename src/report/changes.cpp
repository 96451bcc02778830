#include "report/changes.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <unordered_map>

#include <fmt/core.h>

#include "report/fingerprint.h"
#include "report/listing.h"
#include "report/triage.h"

namespace cocoa::report {
namespace {

/// The share of its lines that a file must keep to count as renamed. Git asks for the same.
constexpr double kLeastKeptInRename = 0.5;

/// What must be equal for a line of today to be an earlier line, from the surest to the loosest.
enum class Likeness : std::uint8_t { TextAndNeighbours, Text, Neighbours };
constexpr std::array kLikenesses{Likeness::TextAndNeighbours, Likeness::Text, Likeness::Neighbours};

std::string without_space(std::string_view line) {
  std::string text(line);
  std::erase_if(text, [](char next) { return next == ' ' || next == '\t'; });
  return text;
}

/// One of the two trees.
class Version {
 public:
  explicit Version(const Report& report) : listing_(report) {}

  [[nodiscard]] std::string text_at(const Location& location) const {
    return without_space(listing_.line(location).value_or(""));
  }

  const std::set<std::string>& lines_of(const std::string& path) {
    const auto [known, is_new] = lines_.try_emplace(path);
    if (is_new) {
      for (const std::string_view line : listing_.lines(path)) {
        known->second.insert(without_space(line));
      }
    }
    return known->second;
  }

  [[nodiscard]] const std::string& earlier_path(const std::string& path) const {
    const auto renamed = earlier_paths_.find(path);
    return renamed == earlier_paths_.end() ? path : renamed->second;
  }

  void rename(const std::string& path, const std::string& earlier) {
    earlier_paths_[path] = earlier;
  }

  [[nodiscard]] std::string key_of(const Location& location, Likeness likeness) const {
    return fmt::format("{}\n{}\n{}\n", earlier_path(location.path),
                       likeness == Likeness::Neighbours ? "" : text_at(location),
                       likeness == Likeness::Text ? "" : context_of(listing_, location));
  }

  [[nodiscard]] std::string key_of(const Finding& finding, Likeness sink, Likeness handover) const {
    return fmt::format("{}\n{}\n{}{}", finding.task, finding.sink, key_of(finding.location, sink),
                       finding.handover ? key_of(finding.handover->location, handover) : "");
  }

  /// Each use of the trace's source on its line, up to the end of its key: `$_GET['id']`.
  [[nodiscard]] std::set<std::string> reads_in(const Trace& trace) const {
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

 private:
  Listing listing_;
  std::map<std::string, std::set<std::string>> lines_;
  std::map<std::string, std::string> earlier_paths_;
};

class Comparison {
 public:
  Comparison(const Report& report, std::span<const std::string> paths, const Report& earlier)
      : report_(report), earlier_(earlier), now_(report), then_(earlier) {
    find_renames(paths);
  }

  /// For each finding of today, the earlier one at the same place, or null.
  std::vector<const Finding*> pair_findings() {
    std::vector<const Finding*> partners(report_.findings.size());
    std::set<const Finding*> taken;
    for (const Likeness handover : kLikenesses) {
      for (const Likeness sink : kLikenesses) {
        std::unordered_map<std::string, std::deque<const Finding*>> waiting;
        for (const Finding& finding : earlier_.findings) {
          if (!taken.contains(&finding)) {
            waiting[then_.key_of(finding, sink, handover)].push_back(&finding);
          }
        }
        for (std::size_t at = 0; at < partners.size(); ++at) {
          if (partners[at] != nullptr) continue;
          const auto twins = waiting.find(now_.key_of(report_.findings[at], sink, handover));
          if (twins == waiting.end() || twins->second.empty()) continue;
          partners[at] = twins->second.front();
          taken.insert(partners[at]);
          twins->second.pop_front();
        }
      }
    }
    return partners;
  }

  /// A finding need not list all of its sources, so that `partner` lacks one proves little. The
  /// change must also lie on the trace.
  bool is_added(const Trace& trace, const Finding& partner) {
    const auto is_same = [&](const Trace& earlier) { return has_same_source(trace, earlier); };
    if (std::ranges::any_of(partner.traces, is_same)) return false;
    return std::ranges::any_of(trace.steps, [&](const Step& step) {
      const std::string& path = step.location.path;
      const std::set<std::string>& lines = then_.lines_of(now_.earlier_path(path));
      return partner.more_sources == 0 ? has_changed(path)
                                       : !lines.contains(now_.text_at(step.location));
    });
  }

 private:
  [[nodiscard]] bool has_changed(const std::string& path) const {
    const auto now = report_.code.find(path);
    const auto then = earlier_.code.find(now_.earlier_path(path));
    return now == report_.code.end() || then == earlier_.code.end() || now->second != then->second;
  }

  [[nodiscard]] bool has_same_source(const Trace& trace, const Trace& earlier) const {
    if (trace.source != earlier.source || trace.steps.empty() || earlier.steps.empty())
      return false;
    const auto alike = [&](Likeness likeness) {
      return now_.key_of(trace.steps.front().location, likeness) ==
             then_.key_of(earlier.steps.front().location, likeness);
    };
    if (alike(Likeness::Text)) return true;
    const std::set<std::string> reads = now_.reads_in(trace);
    return alike(Likeness::Neighbours) && !reads.empty() &&
           std::ranges::includes(then_.reads_in(earlier), reads);
  }

  double share_kept(const std::string& path, const std::string& earlier_path) {
    const std::set<std::string>& lines = now_.lines_of(path);
    const std::set<std::string>& earlier = then_.lines_of(earlier_path);
    const auto kept = std::ranges::count_if(
        lines, [&](const std::string& line) { return earlier.contains(line); });
    return static_cast<double>(kept) /
           static_cast<double>(std::max({lines.size(), earlier.size(), std::size_t{1}}));
  }

  void find_renames(std::span<const std::string> paths) {
    std::multimap<std::string_view, const std::string*> gone;  // By their text.
    for (const auto& [path, text] : earlier_.code) {
      if (!std::ranges::binary_search(paths, path)) gone.emplace(text, &path);
    }
    // Files that only moved go first. They are most, and need no comparing in pairs.
    std::vector<const std::string*> edited;
    for (const auto& [path, text] : report_.code) {
      if (earlier_.code.contains(path)) continue;
      if (const auto same = gone.lower_bound(text); same != gone.end() && same->first == text) {
        now_.rename(path, *same->second);
        gone.erase(same);
      } else {
        edited.push_back(&path);
      }
    }
    for (const std::string* path : edited) {
      const auto share = [&](const auto& file) { return share_kept(*path, *file.second); };
      const auto best = std::ranges::max_element(gone, {}, share);
      if (best == gone.end() || share(*best) < kLeastKeptInRename) continue;
      now_.rename(*path, *best->second);
      gone.erase(best);
    }
  }

  const Report& report_;
  const Report& earlier_;
  Version now_;
  Version then_;
};

}  // namespace

std::size_t keep_added(Report& report, std::span<const std::string> paths, const Report& earlier) {
  const auto sources_of = [](const Finding& each) {
    return each.traces.size() + each.more_sources;
  };
  Comparison comparison(report, paths, earlier);
  const std::vector<const Finding*> partners = comparison.pair_findings();
  std::vector<Finding> added;
  for (std::size_t at = 0; at < partners.size(); ++at) {
    Finding& finding = report.findings[at];
    const Finding* partner = partners[at];
    // Removing a cocoa-ignore comment brings its finding back.
    const bool is_new = partner == nullptr || (partner->suppression && !finding.suppression);
    if (is_new ||
        keep_traces(finding,
                    [&](const Trace& each) { return comparison.is_added(each, *partner); }) ||
        (finding.more_sources != 0 && sources_of(finding) > sources_of(*partner))) {
      added.push_back(std::move(finding));
    }
  }
  report.findings = std::move(added);
  return partners.size() - report.findings.size();
}

}  // namespace cocoa::report
