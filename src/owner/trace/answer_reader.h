#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "analyser/solver.h"
#include "index/result.h"
#include "owner/naming.h"
#include "owner/trace/atlas.h"
#include "report/report.h"
#include "rules/task.h"

namespace cocoa::owner {

struct PlacedFinding {
  std::uint32_t place = 0;
  report::Finding finding;
};

/// Turns one task's answer into findings, by walking each path again. An undecided sink becomes a
/// finding whose traces are all approximate, and an undecided handover one with no trace. It refers
/// to `positions` and `paths`, and serves one thread at a time.
class AnswerReader {
 public:
  /// `name` is what messages call the result.
  AnswerReader(std::unique_ptr<NamedGraph> graph, const dcfg::Graph& positions,
               std::span<const std::string> paths, std::string name, unsigned jobs)
      : graph_(std::move(graph)),
        name_(std::move(name)),
        atlas_(*graph_, positions, paths, name_),
        jobs_(jobs) {}

  /// `number` is the task's. Both throw Forged or Damaged if the answer does not hold.
  std::vector<PlacedFinding> read(std::size_t number, const rules::Task& task,
                                  const index::Answer& answer);
  std::vector<PlacedFinding> read(std::size_t number, const rules::Task& task,
                                  const analyser::Solution& solution);

  NamedGraph& graph() { return *graph_; }
  [[nodiscard]] const Atlas& atlas() const { return atlas_; }

 private:
  std::vector<PlacedFinding> read(std::size_t number, const rules::Task& task,
                                  std::span<const flow::Alarm> alarms);
  [[nodiscard]] PlacedFinding start_finding(std::size_t number, const rules::Task::Sink& sink,
                                            std::uint32_t place) const;

  std::unique_ptr<NamedGraph> graph_;
  std::string name_;
  Atlas atlas_;
  unsigned jobs_;
};

}  // namespace cocoa::owner
