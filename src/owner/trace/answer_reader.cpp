#include "owner/trace/answer_reader.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "analyser/replay.h"
#include "base/parallel.h"
#include "index/flow_messages.h"
#include "owner/trace/doubts.h"
#include "owner/trace/handovers.h"
#include "owner/trace/narrator.h"
#include "owner/trace/weighed_chart.h"

namespace cocoa::owner {
namespace {

using report::Finding;

/// A unit and a line.
using Line = std::pair<std::uint32_t, std::uint32_t>;

/// The solver of version 1 widened a path that grew deeper, and its witnesses rest on that.
constexpr unsigned kDepthOfVersion1 = 5;

/// One guess that would explain more findings than this is a flaw of the analysis, not of the code.
constexpr std::size_t kMostFindingsOfOneGuess = 10;

constexpr const char* kMiscounted = "its counts differ from its findings";

bool are_on_one_line(const report::Step& one, const report::Step& other) {
  return one.location.line == other.location.line && one.location.path == other.location.path;
}

/// Gives a finding the traces of its walks, the best first. If they are all weak, returns their
/// weak points.
std::set<Line> add_traces(Finding& finding, std::span<const analyser::Walk> walks,
                          std::span<const flow::Witness> witnesses, const rules::Task& task,
                          const Atlas& atlas) {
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
    const Doubts doubts = doubts_of(walks[at], trace.steps.size(), atlas);
    judge(trace, doubts);
    const bool is_in_test = atlas.is_in_test(atlas.position(atlas.node(walks[at].source)));
    told.push_back({std::move(trace), at, is_in_test, doubts.weak_point});
  }
  if (told.empty()) return {};
  std::ranges::stable_sort(told, [](const Told& one, const Told& other) {
    return std::pair(one.is_in_test, other.trace.confidence) <
           std::pair(other.is_in_test, one.trace.confidence);
  });
  const Told& best = told.front();
  finding.in_dependency = best.is_in_test;
  finding.confidence = best.trace.confidence;
  finding.cause = cause_of(walks[best.walk], task.sources[witnesses[best.walk].source], atlas);
  for (Told& each : told) finding.traces.push_back(std::move(each.trace));
  std::set<Line> weak_points;
  for (const Told& each : told) {
    if (!each.weak_point) return {};
    weak_points.emplace(each.weak_point->unit, each.weak_point->line);
  }
  return weak_points;
}

void make_undecided(Finding& finding) {
  finding.confidence = report::Confidence::Low;
  for (report::Trace& trace : finding.traces) {
    trace.approximate = true;
    trace.confidence = report::Confidence::Low;
  }
}

/// A finding stays if any of its traces rests on a guess that few others share.
void set_floods_aside(std::vector<PlacedFinding>& found,
                      const std::map<std::size_t, std::set<Line>>& weak_points) {
  std::map<Line, std::size_t> sharers;
  for (const auto& [at, lines] : weak_points) {
    for (const Line& line : lines) ++sharers[line];
  }
  for (const auto& [at, lines] : weak_points) {
    if (std::ranges::all_of(
            lines, [&](const Line& line) { return sharers[line] > kMostFindingsOfOneGuess; }))
      make_undecided(found[at].finding);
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

using StartsByPlace = std::map<std::uint32_t, std::vector<flow::Chart::Start>>;

/// For the places that are decided. The sink of a database layer alone can take seconds.
std::map<std::uint32_t, std::vector<Flaw>> flaws_by_place(const StartsByPlace& by_place,
                                                          const WeighedChart& weighed,
                                                          const rules::Task& task,
                                                          const Atlas& atlas, unsigned jobs) {
  constexpr std::size_t kLinksForThreads = 10'000;
  std::map<std::uint32_t, std::vector<Flaw>> flaws;
  std::vector<std::uint32_t> places;
  for (const auto& [place, starts] : by_place) {
    if (weighed.chart.source[starts.front().state] != flow::Chart::kUndecided)
      flaws[places.emplace_back(place)];
  }
  parallel_for(places.size(), weighed.chart.links.size() < kLinksForThreads ? 1 : jobs,
               [&](std::size_t at, unsigned) {
                 const std::uint32_t place = places[at];
                 flaws.at(place) = flaws_at(atlas.place(place).position, by_place.at(place),
                                            weighed, task, atlas);
               });
  return flaws;
}

}  // namespace

std::vector<PlacedFinding> AnswerReader::read(std::size_t number, const rules::Task& task,
                                              const index::Answer& answer) {
  if (answer.version > 1)
    return read(number, task,
                analyser::Solution{index::decode_chart(answer.evidence, name_), answer.findings,
                                   answer.undecided});
  const std::vector<flow::Alarm> alarms = index::decode_alarms(answer.evidence, name_);
  atlas_.require(alarms.size() == answer.findings, kMiscounted);
  return read(number, task, alarms);
}

PlacedFinding AnswerReader::start_finding(std::size_t number, const rules::Task::Sink& sink,
                                          std::uint32_t place) const {
  PlacedFinding placed{place, {number, sink.label, atlas_.locate(atlas_.place(place).position)}};
  placed.finding.location.column = atlas_.place(place).column;
  return placed;
}

std::vector<PlacedFinding> AnswerReader::read(std::size_t number, const rules::Task& task,
                                              const analyser::Solution& solution) {
  const flow::Chart& chart = solution.chart;
  if (chart == flow::Chart() && solution.decided == 0 && solution.undecided == 0) return {};
  const flow::Query query = graph_->query_for(task);
  analyser::Replayer replayer(*graph_, query);
  const WeighedChart weighed(chart, replayer, task, atlas_);
  StartsByPlace by_place;
  for (std::size_t at = 0; at < chart.starts.size(); ++at) {
    by_place[weighed.unfolded.places[at]].push_back(chart.starts[at]);
  }

  auto flaws = flaws_by_place(by_place, weighed, task, atlas_, jobs_);

  std::vector<PlacedFinding> found;
  std::vector<std::vector<std::uint32_t>> exits;
  std::vector<std::size_t> listed;
  std::size_t undecided = 0;
  std::map<std::size_t, std::set<Line>> weak_points;  // By finding.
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
    for (Flaw& flaw : flaws.at(place)) {
      const std::uint32_t sink = flaw.witnesses.empty() ? any_sink : flaw.witnesses.front().sink;
      Finding& finding = found.emplace_back(start_finding(number, task.sinks[sink], place)).finding;
      if (flaw.handover) finding.handover = {atlas_.locate(*flaw.handover)};
      const auto walks = walks_of(flaw.witnesses, flow::Demand::kMaxDepth, replayer, atlas_);
      if (auto weak = add_traces(finding, walks, flaw.witnesses, task, atlas_); !weak.empty())
        weak_points.emplace(found.size() - 1, std::move(weak));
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
  set_floods_aside(found, weak_points);
  if (std::ranges::all_of(exits, [](const auto& states) { return states.empty(); })) return found;
  const std::vector<std::size_t> sources = weighed.routes.count_origins(exits);
  for (std::size_t at = 0; at < found.size(); ++at) {
    std::size_t& more = found[at].finding.more_sources;
    more = std::max(more + listed[at], sources[at]) - listed[at];
  }
  return found;
}

std::vector<PlacedFinding> AnswerReader::read(std::size_t number, const rules::Task& task,
                                              std::span<const flow::Alarm> alarms) {
  if (alarms.empty()) return {};
  const flow::Query query = graph_->query_for(task);
  analyser::Replayer replayer(*graph_, query);
  std::vector<PlacedFinding> found;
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

}  // namespace cocoa::owner
