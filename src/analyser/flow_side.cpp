#include "analyser/flow_side.h"

#include "analyser/answer.h"
#include "analyser/encrypted_graph.h"
#include "analyser/reach.h"
#include "index/flow_messages.h"

namespace cocoa::analyser {
namespace {

std::vector<flow::Query> queries_in(const index::Grant& grant) {
  std::vector<flow::Query> queries;
  for (const index::Grant::Task& task : grant.tasks) {
    queries.push_back(index::decode_query(task.query, "the grant"));
  }
  return queries;
}

scheme::Exposure::Task expose_task(Reach& reach, const flow::Query& query) {
  using scheme::Role;
  scheme::Exposure::Task task;
  reach.start_over();
  for (const auto& sink : query.sinks) {
    task.terms.push_back({Role::Sink, reach.open_inputs(sink.inputs)});
  }
  for (const auto& source : query.sources) {
    task.terms.push_back({Role::Source, reach.open_outputs(source.outputs)});
  }
  for (const auto& sanitiser : query.sanitisers) {
    task.terms.push_back({Role::Sanitiser, reach.open_outputs(sanitiser.outputs)});
  }
  for (const auto& model : query.pass_throughs) {
    task.terms.push_back({Role::PassThrough, reach.open_outputs(model.outputs)});
    task.terms.push_back({Role::PassThrough, reach.open_inputs(model.inputs)});
  }
  task.opened = reach.opened_since_start();
  return task;
}

class FlowAnalyser final : public scheme::AnalyserSide {
 public:
  [[nodiscard]] std::vector<index::Answer> analyse(const index::Index& index,
                                                   const index::Grant& grant,
                                                   unsigned jobs) const override {
    index::GrantedKeys keys(grant.gate);
    EncryptedGraph graph(index, keys);
    return answer(graph, queries_in(grant), grant.version, jobs);
  }

  [[nodiscard]] scheme::Exposure expose(const index::Index& index,
                                        const index::Grant& grant) const override {
    index::GrantedKeys keys(grant.gate);
    Reach reach(index, keys);
    scheme::Exposure exposure{.entries = index.table().size()};
    const std::vector<flow::Query> queries = queries_in(grant);
    for (std::size_t task = 0; task < queries.size(); ++task) {
      exposure.tasks.push_back(expose_task(reach, queries[task]));
      exposure.tasks.back().id = grant.tasks[task].id;
    }
    exposure.opened = reach.opened_ever();
    exposure.closed = reach.closed_ever();
    return exposure;
  }
};

}  // namespace

const scheme::AnalyserSide& flow_side() {
  static const FlowAnalyser side;
  return side;
}

}  // namespace cocoa::analyser
