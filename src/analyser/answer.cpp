#include "analyser/answer.h"

#include "analyser/solver.h"
#include "index/flow_messages.h"

namespace cocoa::analyser {

std::vector<index::Answer> answer(flow::Graph& graph, std::span<const flow::Query> queries,
                                  std::uint32_t version, unsigned jobs) {
  const SolveOptions options{.jobs = jobs, .wants_alarms = version == 1};
  std::vector<index::Answer> answers;
  for (const Solution& each : solve(graph, queries, options)) {
    if (options.wants_alarms) {
      answers.push_back({each.alarms.size(), index::encode_alarms(each.alarms), 0, version});
    } else {
      answers.push_back({each.decided, index::encode_chart(each.chart), each.undecided, version});
    }
  }
  return answers;
}

}  // namespace cocoa::analyser
