#include "ore/analyser_side.h"

#include <algorithm>

#include "base/parallel.h"
#include "ore/opened_pairs.h"

namespace cocoa::ore {
namespace {

Query query_of(const index::Grant::Task& task) { return read_query(task.query, "the grant"); }

/// Opens all that a task's keys lead to, past sanitisers and later lines too.
scheme::Exposure::Task open_everything(const index::Index& index, const index::Grant::Task& granted,
                                       std::vector<bool>& is_opened) {
  OpenedPairs pairs(index);
  const TaskTokens task = pairs.meet(query_of(granted));
  for (Token token = 0; token < pairs.tokens_met(); ++token) pairs.of(token);

  std::vector<std::uint64_t> reads(pairs.tokens_met());
  for (PairId pair = 0; pair < pairs.pairs_opened(); ++pair) {
    is_opened[pairs.position(pair)] = true;
    ++reads[pairs.target(pair)];
  }
  const auto pair_count = [&](Token token) { return pairs.of(token).end - pairs.of(token).begin; };
  scheme::Exposure::Task exposed{granted.id, pairs.pairs_opened()};
  exposed.terms.push_back({scheme::Role::Sink, pair_count(task.sink)});
  exposed.terms.push_back({scheme::Role::Sanitiser, pair_count(task.sanitiser)});
  for (const Token input : task.inputs)
    exposed.terms.push_back({scheme::Role::Source, reads[input]});
  return exposed;
}

class OreAnalyser final : public scheme::AnalyserSide {
 public:
  [[nodiscard]] std::vector<index::Answer> analyse(const index::Index& index,
                                                   const index::Grant& grant,
                                                   unsigned jobs) const override {
    std::vector<index::Answer> answers(grant.tasks.size());
    std::vector<std::optional<OpenedPairs>> opened(thread_count(jobs));
    parallel_for(answers.size(), jobs, [&](std::size_t task, unsigned worker) {
      OpenedPairs& pairs = opened[worker] ? *opened[worker] : opened[worker].emplace(index);
      const Verdict verdict = Detector(pairs, pairs.meet(query_of(grant.tasks[task]))).run();
      answers[task] = {verdict.count(), write_verdict(verdict)};
    });
    return answers;
  }

  [[nodiscard]] scheme::Exposure expose(const index::Index& index,
                                        const index::Grant& grant) const override {
    scheme::Exposure exposure{index.table().size()};
    std::vector<bool> is_opened(index.table().size());
    for (const index::Grant::Task& task : grant.tasks)
      exposure.tasks.push_back(open_everything(index, task, is_opened));
    exposure.opened =
        static_cast<std::uint64_t>(std::count(is_opened.begin(), is_opened.end(), true));
    return exposure;
  }
};

}  // namespace

const scheme::AnalyserSide& analyser_side() {
  static const OreAnalyser side;
  return side;
}

}  // namespace cocoa::ore
