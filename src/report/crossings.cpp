#include "report/crossings.h"

#include <algorithm>
#include <map>
#include <optional>

#include "report/triage.h"

namespace cocoa::report {
namespace {

constexpr std::size_t kMaxCrossings = 5;
constexpr std::size_t kLeastFindings = 10;

using Line = std::pair<std::string_view, std::uint32_t>;

Line line_of(const Step& step) { return {step.location.path, step.location.line}; }

struct Traffic {
  std::size_t traces = 0;
  std::size_t steps_before = 0;  ///< Over all those traces.
  const Trace* latest = nullptr;
};

std::optional<Line> busiest_line(const std::vector<const Trace*>& traces) {
  std::map<Line, Traffic> lines;
  std::size_t most = 0;
  for (const Trace* trace : traces) {
    for (std::size_t at = 0; at < trace->steps.size(); ++at) {
      Traffic& traffic = lines[line_of(trace->steps[at])];
      if (std::exchange(traffic.latest, trace) == trace) continue;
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
  std::vector<const Trace*> traces;
  for (const Finding& finding : report.findings) {
    if (status_of(finding) == Status::Open && !finding.traces.empty())
      traces.push_back(&finding.traces.front());
  }
  std::vector<Crossing> crossings;
  while (crossings.size() < kMaxCrossings) {
    const std::optional<Line> line = busiest_line(traces);
    if (!line) break;
    const std::size_t findings = std::erase_if(traces, [&](const Trace* trace) {
      return std::any_of(trace->steps.begin(), trace->steps.end(),
                         [&](const Step& step) { return line_of(step) == *line; });
    });
    crossings.push_back({{std::string(line->first), line->second}, findings});
  }
  std::stable_sort(crossings.begin(), crossings.end(),
                   [](const Crossing& a, const Crossing& b) { return a.findings > b.findings; });
  return crossings;
}

}  // namespace cocoa::report
