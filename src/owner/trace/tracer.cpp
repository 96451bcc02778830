#include "owner/trace/tracer.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "analyser/replay.h"
#include "index/flow_messages.h"
#include "owner/trace/doubts.h"
#include "owner/trace/handovers.h"
#include "owner/trace/narrator.h"
#include "owner/trace/weighed_chart.h"

namespace cocoa::owner {
namespace {

using report::Finding;

/// The solver of version 1 widened a path that grew deeper, and its witnesses rest on that.
constexpr unsigned kDepthOfVersion1 = 5;

/// One guess that would explain more findings than this is a flaw of the analysis, not of the code.
constexpr std::size_t kMostFindingsOfOneGuess = 10;

constexpr const char* kMiscounted = "its counts differ from its findings";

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

bool are_on_one_line(const report::Step& one, const report::Step& other) {
  return one.location.line == other.location.line && one.location.path == other.location.path;
}

/// Gives a finding the traces of its walks, the best first. If they are all weak, returns the weak
/// point of the best.
std::optional<dcfg::Position> add_traces(Finding& finding, std::span<const analyser::Walk> walks,
                                         std::span<const flow::Witness> witnesses,
                                         const rules::Task& task, const Atlas& atlas) {
  struct Told {
    report::Trace trace;
    std::size_t walk;
    bool is_in_test;
    std::optional<dcfg::Position> weak_point;
  };
  std::vector<Told> told;
  for (std::size_t at = 0; at < walks.size(); ++at) {
    report::Trace trace = narrate(walks[at], task.sources[witnesses[at].source], finding, atlas);
    const auto is_same = [&](const Told& other) {
      return other.trace.source == trace.source &&
             std::ranges::equal(other.trace.steps, trace.steps, are_on_one_line);
    };
    if (std::ranges::any_of(told, is_same)) continue;
    const Doubts doubts = doubts_of(walks[at], atlas);
    judge(trace, doubts);
    const bool is_in_test = atlas.is_in_test(atlas.position(atlas.node(walks[at].source)));
    told.push_back({std::move(trace), at, is_in_test, doubts.weak_point});
  }
  if (told.empty()) return std::nullopt;
  std::ranges::stable_sort(told, [](const Told& one, const Told& other) {
    return std::pair(one.is_in_test, other.trace.confidence) <
           std::pair(other.is_in_test, one.trace.confidence);
  });
  const Told& best = told.front();
  finding.in_dependency = best.is_in_test;
  finding.confidence = best.trace.confidence;
  finding.cause = cause_of(walks[best.walk], task.sources[witnesses[best.walk].source], atlas);
  for (Told& each : told) finding.traces.push_back(std::move(each.trace));
  const bool is_weak =
      std::ranges::all_of(told, [](const Told& each) { return each.weak_point.has_value(); });
  return is_weak ? best.weak_point : std::nullopt;
}

void make_undecided(Finding& finding) {
  finding.confidence = report::Confidence::Low;
  for (report::Trace& trace : finding.traces) {
    trace.approximate = true;
    trace.confidence = report::Confidence::Low;
  }
}

std::vector<analyser::Walk> walks_of(std::span<const flow::Witness> witnesses, unsigned depth,
                                     analyser::Replayer& replayer, const Atlas& atlas) {
  std::vector<analyser::Walk> walks;
  for (const flow::Witness& witness : witnesses) {
    std::optional<analyser::Walk> walk = replayer.replay(witness, depth);
    if (walk) walks.push_back(std::move(*walk));
    atlas.require(walk && walks.back().place == walks.front().place);
  }
  return walks;
}

template <typename Item>
void move_to_end(std::vector<Item> more, std::vector<Item>& all) {
  std::ranges::move(more, std::back_inserter(all));
}

}  // namespace

Tracer::Tracer(flow::Graph& graph, Naming& naming, const dcfg::Graph& positions,
               std::span<const std::string> paths, std::string name)
    : graph_(graph),
      naming_(naming),
      name_(std::move(name)),
      atlas_(naming, positions, paths, name_) {}

std::vector<Finding> Tracer::reveal(std::span<const rules::Task> tasks,
                                    std::span<const index::Answer> answers) {
  std::vector<Placed> found;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    const index::Answer& answer = answers[task];
    if (answer.version == 1) {
      const std::vector<flow::Alarm> alarms = index::decode_alarms(answer.evidence, name_);
      atlas_.require(alarms.size() == answer.findings, kMiscounted);
      move_to_end(read(task, tasks[task], alarms), found);
    } else {
      const analyser::Solution solution{index::decode_chart(answer.evidence, name_),
                                        answer.findings, answer.undecided};
      move_to_end(read(task, tasks[task], solution), found);
    }
  }
  return look_past_tests(tasks, std::move(found));
}

std::vector<Finding> Tracer::find(std::span<const rules::Task> tasks, unsigned jobs) {
  const auto solutions = analyser::solve(graph_, queries_of(naming_, tasks), {.jobs = jobs});
  std::vector<Placed> found;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    move_to_end(read(task, tasks[task], solutions[task]), found);
  }
  return look_past_tests(tasks, std::move(found));
}

Tracer::Placed Tracer::start_finding(std::size_t number, const rules::Task::Sink& sink,
                                     std::uint32_t place) const {
  Placed placed{place, {number, sink.label, atlas_.locate(atlas_.place(place).position)}};
  placed.finding.location.column = atlas_.place(place).column;
  return placed;
}

std::vector<Tracer::Placed> Tracer::read(std::size_t number, const rules::Task& task,
                                         const analyser::Solution& solution) {
  const flow::Chart& chart = solution.chart;
  if (chart == flow::Chart() && solution.decided == 0 && solution.undecided == 0) return {};
  const flow::Query query = naming_.query_for(task);
  analyser::Replayer replayer(graph_, query);
  const WeighedChart weighed(chart, replayer, task, atlas_);
  std::map<std::uint32_t, std::vector<flow::Chart::Start>> by_place;
  for (std::size_t at = 0; at < chart.starts.size(); ++at) {
    by_place[weighed.unfolded.places[at]].push_back(chart.starts[at]);
  }

  std::vector<Placed> found;
  std::vector<std::vector<std::uint32_t>> exits;
  std::vector<std::size_t> listed;
  std::size_t undecided = 0;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::size_t>> by_weak_point;
  for (const auto& [place, starts] : by_place) {
    const std::uint32_t any_sink = std::ranges::min(starts, {}, &flow::Chart::Start::sink).sink;
    if (chart.source[starts.front().state] == flow::Chart::kUndecided) {
      ++undecided;
      found.push_back(start_finding(number, task.sinks[any_sink], place));
      Finding& finding = found.back().finding;
      finding.traces.push_back({.source = "an unknown source",
                                .reason = "The search could neither show a flow nor rule one out.",
                                .steps = {{finding.location, "may reach " + finding.sink}},
                                .doubts = {"fields that the search did not tell apart"}});
      make_undecided(finding);
      exits.emplace_back();
      listed.push_back(0);
      continue;
    }
    bool is_reached = false;
    for (Flaw& flaw : flaws_at(atlas_.place(place).position, starts, weighed, task, atlas_)) {
      const std::uint32_t sink = flaw.witnesses.empty() ? any_sink : flaw.witnesses.front().sink;
      Finding& finding = found.emplace_back(start_finding(number, task.sinks[sink], place)).finding;
      if (flaw.handover) finding.handover = {atlas_.locate(*flaw.handover)};
      const auto walks = walks_of(flaw.witnesses, flow::Demand::kMaxDepth, replayer, atlas_);
      if (const auto weak = add_traces(finding, walks, flaw.witnesses, task, atlas_)) {
        by_weak_point[{weak->unit, weak->line}].push_back(found.size() - 1);
      }
      is_reached = is_reached || !walks.empty();
      // A shorter list is whole.
      if (flaw.origins < analyser::kMaxSources) flaw.exits.clear();
      finding.more_sources = flaw.more_operands;
      listed.push_back(flaw.origins);
      exits.push_back(std::move(flaw.exits));
    }
    atlas_.require(is_reached);
  }
  atlas_.require(undecided == solution.undecided && by_place.size() - undecided == solution.decided,
                 kMiscounted);
  for (const auto& [line, sharers] : by_weak_point) {
    if (sharers.size() <= kMostFindingsOfOneGuess) continue;
    for (const std::size_t at : sharers) make_undecided(found[at].finding);
  }
  if (std::ranges::all_of(exits, [](const auto& states) { return states.empty(); })) return found;
  const std::vector<std::size_t> sources = weighed.routes.count_origins(exits);
  for (std::size_t at = 0; at < found.size(); ++at) {
    std::size_t& more = found[at].finding.more_sources;
    more = std::max(more + listed[at], sources[at]) - listed[at];
  }
  return found;
}

std::vector<Tracer::Placed> Tracer::read(std::size_t number, const rules::Task& task,
                                         std::span<const flow::Alarm> alarms) {
  if (alarms.empty()) return {};
  const flow::Query query = naming_.query_for(task);
  analyser::Replayer replayer(graph_, query);
  std::vector<Placed> found;
  std::set<std::uint32_t> places;
  for (const flow::Alarm& alarm : alarms) {
    const auto walks = walks_of(alarm.witnesses, kDepthOfVersion1, replayer, atlas_);
    atlas_.require(places.insert(walks.front().place).second);
    found.push_back(
        start_finding(number, task.sinks[alarm.witnesses.front().sink], walks.front().place));
    add_traces(found.back().finding, walks, alarm.witnesses, task, atlas_);
  }
  return found;
}

/// In a large program the analyser, which cannot tell a test from a page, stops at the nearest
/// sources. Where all of those are in tests, the search is made again without the tests.
std::vector<Finding> Tracer::look_past_tests(std::span<const rules::Task> tasks,
                                             std::vector<Placed> found) {
  using Identity = std::tuple<std::size_t, std::uint32_t, std::string, std::uint32_t>;
  const auto identity = [](const Placed& placed) {
    const report::Location at = placed.finding.handover.value_or(report::Handover()).location;
    return Identity(placed.finding.task, placed.place, at.path, at.line);
  };
  std::set<std::pair<std::size_t, std::uint32_t>> suspect;
  std::map<Identity, Finding> all;
  for (Placed& placed : found) {
    if (placed.finding.in_dependency && !atlas_.is_in_test(atlas_.place(placed.place).position)) {
      suspect.emplace(placed.finding.task, placed.place);
    }
    const Identity key = identity(placed);
    all.emplace(key, std::move(placed.finding));
  }

  if (!suspect.empty()) {
    WithoutTests graph(graph_, atlas_);
    const auto is_suspect = [&](std::size_t task, std::uint32_t place) {
      return suspect.contains({task, place});
    };
    const auto solutions =
        analyser::solve(graph, queries_of(naming_, tasks), {.is_wanted = is_suspect});
    for (std::size_t task = 0; task < tasks.size(); ++task) {
      for (Placed& placed : read(task, tasks[task], solutions[task])) {
        if (placed.finding.traces.empty()) continue;
        Finding& known = all[identity(placed)];
        if (known.traces.empty() || known.in_dependency) known = std::move(placed.finding);
      }
    }
  }

  std::vector<Finding> findings;
  findings.reserve(all.size());
  for (auto& entry : all) findings.push_back(std::move(entry.second));
  return findings;
}

}  // namespace cocoa::owner
