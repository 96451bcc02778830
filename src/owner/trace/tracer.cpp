#include "owner/trace/tracer.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <set>

#include "base/parallel.h"

namespace cocoa::owner {
namespace {

using report::Finding;

/// A graph in which the code of tests does nothing.
class WithoutTests final : public flow::Graph {
 public:
  WithoutTests(flow::Graph& whole, const Atlas& atlas) : whole_(whole), atlas_(atlas) {}

  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override {
    if (atlas_.is_in_test(atlas_.position(atlas_.node(node)))) return ~flow::NodeTag{0};
    return whole_.open(node, edges);
  }
  std::vector<flow::Input> inputs(const flow::Handle& term) override { return whole_.inputs(term); }
  std::vector<flow::NodeTag> outputs(const flow::Handle& term) override {
    return whole_.outputs(term);
  }

 private:
  flow::Graph& whole_;
  const Atlas& atlas_;
};

std::vector<flow::Query> queries_of(Naming& naming, std::span<const rules::Task> tasks) {
  std::vector<flow::Query> queries;
  for (const rules::Task& task : tasks) queries.push_back(naming.query_for(task));
  return queries;
}

std::size_t size_of(const index::Answer& answer) { return answer.evidence.size(); }
std::size_t size_of(const analyser::Solution& solution) { return solution.chart.links.size(); }

}  // namespace

Tracer::Tracer(std::function<std::unique_ptr<NamedGraph>()> open, const dcfg::Graph& positions,
               std::span<const std::string> paths, std::string name, unsigned jobs)
    : open_(std::move(open)),
      positions_(positions),
      paths_(paths),
      name_(std::move(name)),
      jobs_(jobs),
      readers_(thread_count(jobs)) {}

AnswerReader& Tracer::reader(unsigned worker) {
  if (!readers_[worker])
    readers_[worker] = std::make_unique<AnswerReader>(open_(), positions_, paths_, name_, jobs_);
  return *readers_[worker];
}

template <typename Answers>
std::vector<PlacedFinding> Tracer::read_all(std::span<const rules::Task> tasks,
                                            const Answers& answers) {
  // Below this, a thread costs more than it saves.
  constexpr std::size_t kSizeForThreads = 2000;
  std::vector<std::size_t> order(tasks.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(),
                           [&](std::size_t task) { return size_of(answers[task]); });
  const bool is_small = order.size() < 2 || size_of(answers[order[1]]) < kSizeForThreads;
  std::vector<std::vector<PlacedFinding>> by_task(tasks.size());
  parallel_for(order.size(), is_small ? 1 : jobs_, [&](std::size_t item, unsigned worker) {
    const std::size_t task = order[item];
    by_task[task] = reader(worker).read(task, tasks[task], answers[task]);
  });
  std::vector<PlacedFinding> all;
  for (std::vector<PlacedFinding>& found : by_task)
    std::ranges::move(found, std::back_inserter(all));
  return all;
}

std::vector<Finding> Tracer::reveal(std::span<const rules::Task> tasks,
                                    std::span<const index::Answer> answers) {
  return look_past_tests(tasks, read_all(tasks, answers));
}

std::vector<Finding> Tracer::find(std::span<const rules::Task> tasks) {
  NamedGraph& graph = reader(0).graph();
  return look_past_tests(
      tasks, read_all(tasks, analyser::solve(graph, queries_of(graph, tasks), {.jobs = jobs_})));
}

/// In a large program the analyser, which cannot tell a test from a page, stops at the nearest
/// sources. Where all of those are in tests, the search is made again without the tests.
std::vector<Finding> Tracer::look_past_tests(std::span<const rules::Task> tasks,
                                             std::vector<PlacedFinding> found) {
  NamedGraph& whole = reader(0).graph();
  const Atlas& atlas = reader(0).atlas();
  using Identity = std::tuple<std::size_t, std::uint32_t, std::string, std::uint32_t>;
  const auto identity = [](const PlacedFinding& placed) {
    const report::Location at = placed.finding.handover.value_or(report::Handover()).location;
    return Identity(placed.finding.task, placed.place, at.path, at.line);
  };
  std::set<std::pair<std::size_t, std::uint32_t>> suspect;
  std::map<Identity, Finding> all;
  for (PlacedFinding& placed : found) {
    if (placed.finding.in_dependency && !atlas.is_in_test(atlas.place(placed.place).position)) {
      suspect.emplace(placed.finding.task, placed.place);
    }
    const Identity key = identity(placed);
    all.emplace(key, std::move(placed.finding));
  }

  if (!suspect.empty()) {
    WithoutTests graph(whole, atlas);
    const auto is_suspect = [&](std::size_t task, std::uint32_t place) {
      return suspect.contains({task, place});
    };
    const auto solutions =
        analyser::solve(graph, queries_of(whole, tasks), {.jobs = jobs_, .is_wanted = is_suspect});
    for (PlacedFinding& placed : read_all(tasks, solutions)) {
      if (placed.finding.traces.empty()) continue;
      Finding& known = all[identity(placed)];
      if (known.traces.empty() || known.in_dependency) known = std::move(placed.finding);
    }
  }

  std::vector<Finding> findings;
  findings.reserve(all.size());
  for (auto& entry : all) findings.push_back(std::move(entry.second));
  return findings;
}

}  // namespace cocoa::owner
