#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "owner/trace/answer_reader.h"

namespace cocoa::owner {

/// Turns the answers of all tasks into findings, a task to each thread. Encrypted and plain runs
/// share it. It refers to `positions` and `paths`.
class Tracer {
 public:
  /// `open` gives each thread a view of the graph. `name` is what messages call the result.
  Tracer(std::function<std::unique_ptr<NamedGraph>()> open, const dcfg::Graph& positions,
         std::span<const std::string> paths, std::string name, unsigned jobs);

  /// The findings behind one answer for each task. Throws Forged or Damaged if one does not hold.
  std::vector<report::Finding> reveal(std::span<const rules::Task> tasks,
                                      std::span<const index::Answer> answers);
  /// The same findings, by a search of its own.
  std::vector<report::Finding> find(std::span<const rules::Task> tasks);

 private:
  AnswerReader& reader(unsigned worker);
  /// Reads an answer or a solution for each task.
  template <typename Answers>
  std::vector<PlacedFinding> read_all(std::span<const rules::Task> tasks, const Answers& answers);
  std::vector<report::Finding> look_past_tests(std::span<const rules::Task> tasks,
                                               std::vector<PlacedFinding> found);

  std::function<std::unique_ptr<NamedGraph>()> open_;
  const dcfg::Graph& positions_;
  std::span<const std::string> paths_;
  std::string name_;
  unsigned jobs_;
  std::vector<std::unique_ptr<AnswerReader>> readers_;  ///< By worker.
};

}  // namespace cocoa::owner
