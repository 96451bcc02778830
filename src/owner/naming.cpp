#include "owner/naming.h"

namespace cocoa::owner {

flow::Query Naming::query_for(const rules::Task& task) {
  flow::Query query;
  for (const auto& sink : task.sinks) {
    query.sinks.push_back({term(Direction::Inputs, sink.term), sink.language});
  }
  for (const auto& source : task.sources) {
    query.sources.push_back({term(Direction::Outputs, source.term), source.supplies});
  }
  for (const auto& sanitiser : task.sanitisers) {
    query.sanitisers.push_back({term(Direction::Outputs, sanitiser.term), sanitiser.keeps});
  }
  for (const auto& model : task.pass_throughs) {
    query.pass_throughs.push_back({term(Direction::Outputs, model.result_term),
                                   term(Direction::Inputs, model.argument_term)});
  }
  return query;
}

}  // namespace cocoa::owner
