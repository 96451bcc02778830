#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "analyser/solver.h"
#include "dcfg/graph/graph.h"
#include "flow/query.h"
#include "index/result.h"
#include "owner/naming.h"
#include "owner/trace/atlas.h"
#include "report/report.h"
#include "rules/task.h"

namespace cocoa::owner {

/// Turns an analyser's answers into findings, by walking each path again. Encrypted and plain runs
/// share it. It refers to all that it is given.
///
/// An undecided sink becomes a finding whose traces are all approximate, and an undecided handover
/// one with no trace.
class Tracer {
 public:
  /// `name` is what messages call the result.
  Tracer(flow::Graph& graph, Naming& naming, const dcfg::Graph& positions,
         std::span<const std::string> paths, std::string name);

  /// The findings behind one answer for each task. Throws Forged or Damaged if one does not hold.
  std::vector<report::Finding> reveal(std::span<const rules::Task> tasks,
                                      std::span<const index::Answer> answers);

  /// The same findings, by a search of its own.
  std::vector<report::Finding> find(std::span<const rules::Task> tasks, unsigned jobs);

 private:
  struct Placed {
    std::uint32_t place = 0;
    report::Finding finding;
  };

  std::vector<Placed> read(std::size_t number, const rules::Task& task,
                           const analyser::Solution& solution);
  std::vector<Placed> read(std::size_t number, const rules::Task& task,
                           std::span<const flow::Alarm> alarms);
  [[nodiscard]] Placed start_finding(std::size_t number, const rules::Task::Sink& sink,
                                     std::uint32_t place) const;
  std::vector<report::Finding> look_past_tests(std::span<const rules::Task> tasks,
                                               std::vector<Placed> found);

  flow::Graph& graph_;
  Naming& naming_;
  std::string name_;
  Atlas atlas_;
};

}  // namespace cocoa::owner
