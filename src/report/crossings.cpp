#include "report/crossings.h"

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <utility>

#include "report/triage.h"

namespace cocoa::report {
namespace {

constexpr std::size_t kMaxCrossings = 5;
constexpr std::size_t kLeastFindings = 10;

using Line = std::pair<std::string_view, std::uint32_t>;

Line line_of(const Step& step) { return {step.location.path, step.location.line}; }

using Way = std::span<const Step>;

/// The first trace, up to its handover. What follows is a helper that many callers share, and a
/// check there could not know what each of them needs.
Way way_of(const Finding& finding) {
  Way way = finding.traces.front().steps;
  if (!finding.handover) return way;
  const Line handover{finding.handover->location.path, finding.handover->location.line};
  while (!way.empty() && line_of(way.back()) != handover) way = way.first(way.size() - 1);
  return way;
}

struct Traffic {
  std::size_t traces = 0;
  std::size_t steps_before = 0;  ///< Over all those traces.
  const Step* latest = nullptr;  ///< The start of the last trace that was counted.
};

std::optional<Line> busiest_line(const std::vector<Way>& ways) {
  std::map<Line, Traffic> lines;
  std::size_t most = 0;
  for (const Way way : ways) {
    for (std::size_t at = 0; at < way.size(); ++at) {
      Traffic& traffic = lines[line_of(way[at])];
      if (std::exchange(traffic.latest, way.data()) == way.data()) continue;
      most = std::max(most, ++traffic.traces);
      traffic.steps_before += at;
    }
  }
  // All of a program's input may be read on one line. The line where the flows part says more.
  std::optional<Line> best;
  std::size_t furthest = 0;
  for (const auto& [line, traffic] : lines) {
    if (traffic.traces < kLeastFindings || 4 * traffic.traces < 3 * most) continue;
    const std::size_t depth = traffic.steps_before / traffic.traces;
    if (best && depth <= furthest) continue;
    best = line;
    furthest = depth;
  }
  return best;
}

}  // namespace

std::vector<Crossing> crossings_of(const Report& report) {
  std::vector<Way> ways;
  for (const Finding& finding : report.findings) {
    if (status_of(finding) == Status::Open && !finding.traces.empty())
      ways.push_back(way_of(finding));
  }
  std::vector<Crossing> crossings;
  while (crossings.size() < kMaxCrossings) {
    const std::optional<Line> line = busiest_line(ways);
    if (!line) break;
    const std::size_t findings = std::erase_if(ways, [&](Way way) {
      return std::any_of(way.begin(), way.end(),
                         [&](const Step& step) { return line_of(step) == *line; });
    });
    crossings.push_back({{std::string(line->first), line->second}, findings});
  }
  std::stable_sort(crossings.begin(), crossings.end(),
                   [](const Crossing& a, const Crossing& b) { return a.findings > b.findings; });
  return crossings;
}

}  // namespace cocoa::report
