#include "owner/tracer.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/error.h"

namespace cocoa::owner {
namespace {

using report::Location;

bool on_one_line(const Location& left, const Location& right) {
  return left.line == right.line && left.path == right.path;
}

/// The steps of a trace, in which all that happens on one line is told as one.
class Story {
 public:
  void add(Location location, std::string note, bool is_defence) {
    if (steps_.empty() || !on_one_line(steps_.back().location, location)) {
      start_step(std::move(location));
    }
    tell(std::move(note), is_defence);
  }

  /// The sink shares a step with anything but the source, which stays the first.
  std::vector<report::Step> end_at(const Location& sink, const std::string& note) {
    if (steps_.size() == 1 || !on_one_line(steps_.back().location, sink)) start_step(sink);
    steps_.back().location = sink;
    append(note);
    return std::move(steps_);
  }

 private:
  void start_step(Location location) {
    steps_.push_back({std::move(location)});
    told_.clear();
  }

  void tell(std::string note, bool is_defence) {
    constexpr std::size_t kMostNotes = 3;
    steps_.back().is_defence |= is_defence;
    if (told_.contains(note) || (told_.size() >= kMostNotes && !is_defence)) return;
    append(note);
    told_.insert(std::move(note));
  }

  void append(const std::string& note) {
    std::string& text = steps_.back().note;
    text.append(text.empty() ? "" : ", then ").append(note);
  }

  std::vector<report::Step> steps_;
  std::set<std::string> told_;
};

}  // namespace

Tracer::Tracer(flow::Graph& graph, Naming& naming, const dcfg::Graph& positions,
               std::span<const std::string> paths, std::string name)
    : graph_(graph),
      naming_(naming),
      positions_(positions),
      paths_(paths),
      name_(std::move(name)) {}

void Tracer::trace(std::size_t task_number, const rules::Task& task,
                   std::span<const flow::Alarm> alarms, std::vector<report::Finding>& findings) {
  if (alarms.empty()) return;
  const flow::Query query = naming_.query_for(task);
  analyser::Replayer replayer(graph_, query);
  std::set<std::uint32_t> places;
  for (const flow::Alarm& alarm : alarms) {
    report::Finding finding{.task = task_number};
    std::optional<std::uint32_t> place;
    for (const flow::Witness& witness : alarm.witnesses) {
      require(witness.sink < task.sinks.size() && witness.source < task.sources.size());
      const std::optional<analyser::Walk> walk = replayer.replay(witness);
      require(walk && walk->place < positions_.places.size());
      if (!place) {
        place = walk->place;
        require(places.insert(*place).second);
        finding.sink = task.sinks[witness.sink].label;
        finding.location = locate(positions_.places[*place].position);
        finding.location.column = positions_.places[*place].column;
      }
      require(walk->place == place);

      report::Trace trace = trace_of(*walk, task.sources[witness.source], finding);
      const auto has_same_source = [&](const report::Trace& other) {
        return other.source == trace.source &&
               on_one_line(other.steps.front().location, trace.steps.front().location);
      };
      if (std::none_of(finding.traces.begin(), finding.traces.end(), has_same_source)) {
        finding.traces.push_back(std::move(trace));
      }
    }
    require(place.has_value());
    findings.push_back(std::move(finding));
  }
}

report::Trace Tracer::trace_of(const analyser::Walk& walk, const rules::Task::Source& source,
                               const report::Finding& finding) {
  Story story;
  story.add(locate(positions_.node_position[node_at(walk.source)]), "comes from " + source.label,
            false);
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const analyser::Walk::Hop& hop = walk.hops[left - 1];
    std::string note = hop.edge ? flow::narrate(hop.action) : "passes through a call";
    if (!note.empty()) story.add(locate(position_of(hop)), std::move(note), hop.is_defence);
  }
  return {source.label, source.kind, walk.reason, walk.approximate,
          story.end_at(finding.location, "reaches " + finding.sink)};
}

dcfg::NodeId Tracer::node_at(const flow::Handle& handle) {
  const dcfg::NodeId node = naming_.node_of(handle);
  require(node < positions_.node_count());
  return node;
}

dcfg::Position Tracer::position_of(const analyser::Walk::Hop& hop) {
  const dcfg::NodeId node = node_at(hop.from);
  if (!hop.edge) return positions_.node_position[node];
  require(*hop.edge < positions_.first_edge[node + 1] - positions_.first_edge[node]);
  return positions_.edge_position[positions_.first_edge[node] + *hop.edge];
}

Location Tracer::locate(dcfg::Position position) const {
  return {paths_[position.unit], position.line};
}

void Tracer::require(bool holds) const {
  if (!holds) {
    throw Error(ErrorKind::Forged, name_ + ": is forged: it reports a path that the index lacks");
  }
}

}  // namespace cocoa::owner
