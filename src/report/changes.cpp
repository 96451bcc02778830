#include "report/changes.h"

#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <map>
#include <set>
#include <unordered_map>

#include "report/triage.h"
#include "report/version.h"

namespace cocoa::report {
namespace {

/// The share of its lines that a file must keep to count as renamed. Git asks for the same.
constexpr double kLeastKeptInRename = 0.5;

constexpr std::array kLikenesses{Likeness::TextAndNeighbours, Likeness::Text, Likeness::Stretch};

class Comparison {
 public:
  Comparison(const Report& report, std::span<const std::string> paths, const Report& earlier)
      : report_(report), earlier_(earlier), now_(report), then_(earlier) {
    find_renames(paths);
    for (const auto& [path, text] : report.code) {
      if (has_changed(path)) now_.align(path, then_);
    }
  }

  /// For each finding of today, the earlier one at the same place, or null.
  std::vector<const Finding*> pair_findings() {
    partners_.resize(report_.findings.size());
    for (const Likeness handover : kLikenesses) {
      for (const Likeness sink : kLikenesses) {
        const auto place = [&](const Version& version, const Finding& finding) {
          return version.key_of(finding, sink, handover);
        };
        // Among findings at like places, those that read the same input belong together.
        pair_by([&](const Version& version, const Finding& finding) {
          std::string key = place(version, finding);
          if (finding.traces.empty() || finding.traces.front().steps.empty()) return key;
          for (const std::string& read : version.reads_in(finding.traces.front())) key += read;
          return key;
        });
        pair_by(place);
      }
    }
    return partners_;
  }

  /// A finding need not list all of its sources, so that `partner` lacks one proves little. The
  /// change must also lie on the trace.
  bool is_added(const Trace& trace, const Finding& partner) {
    const auto is_same = [&](const Trace& earlier) { return has_same_source(trace, earlier); };
    if (std::ranges::any_of(partner.traces, is_same)) return false;
    return std::ranges::any_of(trace.steps, [&](const Step& step) {
      const std::string& path = step.location.path;
      const Version::Lines& lines = then_.lines_of(now_.earlier_path(path));
      return partner.more_sources == 0 ? has_changed(path)
                                       : !lines.contains(now_.text_at(step.location));
    });
  }

 private:
  void pair_by(const std::function<std::string(const Version&, const Finding&)>& key_of) {
    std::unordered_map<std::string, std::deque<const Finding*>> waiting;
    for (const Finding& finding : earlier_.findings) {
      if (!taken_.contains(&finding)) waiting[key_of(then_, finding)].push_back(&finding);
    }
    for (std::size_t at = 0; at < partners_.size(); ++at) {
      if (partners_[at] != nullptr) continue;
      const auto twins = waiting.find(key_of(now_, report_.findings[at]));
      if (twins == waiting.end() || twins->second.empty()) continue;
      partners_[at] = twins->second.front();
      taken_.insert(partners_[at]);
      twins->second.pop_front();
    }
  }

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
    return alike(Likeness::Stretch) && !reads.empty() &&
           std::ranges::includes(then_.reads_in(earlier), reads);
  }

  double share_kept(const std::string& path, const std::string& earlier_path) {
    const Version::Lines& lines = now_.lines_of(path);
    const Version::Lines& earlier = then_.lines_of(earlier_path);
    const auto kept = std::ranges::count_if(
        lines, [&](const auto& line) { return earlier.contains(line.first); });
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
  std::vector<const Finding*> partners_;
  std::set<const Finding*> taken_;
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
