#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "analyser/replay.h"
#include "dcfg/graph/graph.h"
#include "flow/query.h"
#include "owner/naming.h"
#include "report/report.h"
#include "rules/task.h"

namespace cocoa::owner {

/// Turns alarms into findings, by walking each witness again. Encrypted and plain runs share it.
/// It refers to all that it is given.
class Tracer {
 public:
  /// `name` is what messages call the result.
  Tracer(flow::Graph& graph, Naming& naming, const dcfg::Graph& positions,
         std::span<const std::string> paths, std::string name);

  /// Adds one finding for each alarm. Throws Forged if a witness does not hold.
  void trace(std::size_t task_number, const rules::Task& task, std::span<const flow::Alarm> alarms,
             std::vector<report::Finding>& findings);

 private:
  report::Trace trace_of(const analyser::Walk& walk, const rules::Task::Source& source,
                         const report::Finding& finding);
  dcfg::NodeId node_at(const flow::Handle& handle);
  dcfg::Position position_of(const analyser::Walk::Hop& hop);
  [[nodiscard]] report::Location locate(dcfg::Position position) const;
  void require(bool holds) const;

  flow::Graph& graph_;
  Naming& naming_;
  const dcfg::Graph& positions_;
  std::span<const std::string> paths_;
  std::string name_;
};

}  // namespace cocoa::owner
