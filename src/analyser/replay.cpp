#include "analyser/replay.h"

#include <absl/container/node_hash_map.h>
#include <fmt/core.h>

#include <algorithm>

#include "analyser/roles.h"
#include "flow/demand.h"

namespace cocoa::analyser {
namespace {

/// Matches the calls on a backward walk to their returns.
class CallStack {
 public:
  bool allows(flow::Action action) {
    switch (action.kind()) {
      case flow::Action::Kind::Return: sites_.push_back(action.number()); return true;
      case flow::Action::Kind::Share: sites_.clear(); return true;
      case flow::Action::Kind::Pass:
        if (sites_.empty()) return true;
        if (sites_.back() != action.number()) return false;
        sites_.pop_back();
        return true;
      default: return true;
    }
  }

 private:
  std::vector<std::uint32_t> sites_;
};

/// A demand that is never widened, and whose path may have any depth.
class ExactDemand {
 public:
  explicit ExactDemand(flow::Language language) : inner_(language) {}

  [[nodiscard]] const std::optional<flow::Demand>& inner() const { return inner_; }

  void cross(flow::Action action) {
    using enum flow::Action::Kind;
    if (!inner_) return;
    const flow::Action::Kind kind = action.kind();
    if (kind == Flatten) outer_.clear();
    if (kind == Load && (!outer_.empty() || inner_->path().depth() == flow::Demand::kMaxDepth)) {
      outer_.push_back(action);
    } else if (!outer_.empty() && (kind == Store || kind == Erase || kind == Splice)) {
      if (kind == Splice || !survives(outer_.back(), action)) inner_.reset();
      if (kind == Store) outer_.pop_back();
    } else {
      const bool is_lost =
          kind == Plain && std::any_of(outer_.begin(), outer_.end(),
                                       [&](flow::Action load) { return !survives(load, action); });
      inner_ = is_lost ? std::nullopt : inner_->across(action);
    }
  }

 private:
  static bool survives(flow::Action load, flow::Action next) {
    const auto field = flow::Demand(flow::Language::Html).across(load);
    return field && field->across(next);
  }

  std::optional<flow::Demand> inner_;
  std::vector<flow::Action> outer_;  ///< The loads that `inner_` has no room for.
};

/// Collects, along a walk, what it takes to say why the flow is dangerous.
class Reason {
 public:
  void at(const flow::Demand& demand) {
    if (!demand.is_settled()) landing_ = demand.landing();
    needs_ = demand.needs();
  }

  void past(flow::Filter filter) {
    undone_ = undone_ || (decoded_ && filter.keeps != flow::chars::kAll);
    decoded_ = decoded_ || filter.decoding != flow::Decoding::None;
    defended_ =
        defended_ || filter.keeps != flow::chars::kAll || filter.decoding == flow::Decoding::None;
  }

  [[nodiscard]] std::string text() const {
    if (landing_.language == flow::Language::Any) return "No sanitiser of this task is on its way.";
    const flow::Chars breaking = landing_.breaking();
    const std::string lands = fmt::format("It lands in {}, where {} can do harm.",
                                          landing_.describe(), flow::describe(breaking));
    if (undone_) return lands + " It is decoded after its defence, which brings that back.";
    if (!defended_) return lands + " Nothing on its way removes that.";
    if ((breaking & ~needs_) == 0 || (breaking & needs_) == 0) {
      return lands + " The defence on its way does not remove that.";
    }
    return fmt::format("{} The defence on its way still lets {} through.", lands,
                       flow::describe(breaking & needs_));
  }

 private:
  flow::Landing landing_;
  flow::Chars needs_ = 0;
  bool defended_ = false;
  bool decoded_ = false;
  bool undone_ = false;
};

}  // namespace

struct Replayer::State {
  struct OpenNode {
    std::vector<flow::Edge> edges;
    NodeRole role;
  };

  flow::Graph& graph;
  const flow::Query& query;
  TermLists lists{graph};
  Roles roles = assign_roles(lists, query);
  absl::node_hash_map<flow::Handle, OpenNode> nodes;

  const OpenNode& open(const flow::Handle& handle) {
    const auto [entry, is_new] = nodes.try_emplace(handle);
    OpenNode& node = entry->second;
    if (!is_new) return node;
    const auto role = roles.find(graph.open(handle, node.edges));
    if (role != roles.end()) node.role = role->second;
    if (node.role.passes) {
      node.edges.clear();
      for (const flow::Handle& argument : *node.role.passes) {
        node.edges.push_back({argument, flow::Action(flow::Action::Kind::Flatten)});
      }
    }
    return node;
  }

  const flow::Input* input(std::uint32_t sink, std::uint32_t position) {
    if (sink >= query.sinks.size()) return nullptr;
    const std::vector<flow::Input>& inputs = lists.inputs(query.sinks[sink].inputs);
    return position < inputs.size() ? &inputs[position] : nullptr;
  }
};

Replayer::Replayer(flow::Graph& graph, const flow::Query& query)
    : state_(new State{graph, query}) {}

Replayer::~Replayer() = default;

std::optional<Walk> Replayer::replay(const flow::Witness& witness, unsigned depth) {
  const flow::Input* input = state_->input(witness.sink, witness.input);
  if (input == nullptr) return std::nullopt;
  const flow::Query::Sink& sink = state_->query.sinks[witness.sink];

  Walk walk{input->place, {}, input->value};
  std::optional<flow::Demand> demand(sink.language);
  ExactDemand exact(sink.language);
  CallStack calls;
  Reason reason;
  for (auto step = witness.steps.begin();; ++step) {
    const State::OpenNode& node = state_->open(walk.source);
    const flow::Chars needs = demand->needs();
    reason.at(*demand);
    if (node.role.keeps != flow::chars::kAll) reason.past({node.role.keeps});
    demand = node.role.admit(*demand);
    exact.cross(flow::Action(flow::Filter{node.role.keeps}));
    if (!demand) return std::nullopt;
    reason.at(*demand);
    if (step == witness.steps.end()) {
      if (node.role.source != witness.source || !node.role.meets(*demand)) return std::nullopt;
      walk.reason = reason.text();
      walk.approximate = !exact.inner() || !node.role.meets(*exact.inner());
      return walk;
    }

    if (step->edge >= node.edges.size()) return std::nullopt;
    const flow::Edge& edge = node.edges[step->edge];
    exact.cross(edge.action);
    if (edge.action.kind() == flow::Action::Kind::Load && demand->path().depth() == depth) {
      demand = demand->cut(depth - 1);
    }
    demand = demand->across(edge.action);
    if (!demand || !calls.allows(edge.action)) return std::nullopt;
    if (step->widened) demand = demand->widened();
    if (edge.action.kind() == flow::Action::Kind::Filter) reason.past(edge.action.filter());
    walk.hops.push_back({walk.source, node.role.passes ? std::nullopt : std::optional(step->edge),
                         edge.action, needs, node.role.keeps});
    walk.source = edge.definition;
  }
}

std::optional<Unfolded> Replayer::unfold(const flow::Chart& chart) {
  struct Known {
    const State::OpenNode* node = nullptr;
    std::optional<flow::Demand> demand;
    std::vector<std::uint32_t> calls;  ///< The links that wait for it, as their parameter.
  };
  Unfolded unfolded{{},
                    std::vector<Unfolded::State>(chart.size()),
                    std::vector<flow::Action>(chart.links.size())};
  std::vector<Known> known(chart.size());
  std::vector<std::uint32_t> order;
  bool holds = true;
  const auto arrive = [&](std::uint32_t state, const flow::Handle& handle,
                          const std::optional<flow::Demand>& demand) {
    if (!demand || (known[state].node != nullptr && unfolded.states[state].node != handle)) {
      holds = false;
    } else if (known[state].node == nullptr) {
      const State::OpenNode& node = state_->open(handle);
      known[state].node = &node;
      known[state].demand = node.role.admit(*demand);
      unfolded.states[state] = {handle, demand->path().depth(), node.role.passes.has_value()};
      order.push_back(state);
      holds = holds && known[state].demand;
    }
  };
  const auto follow = [&](std::uint32_t from, std::uint32_t position, std::uint32_t to) {
    holds = holds && position < known[from].node->edges.size();
    if (!holds) return flow::Action::closed();
    const flow::Edge& edge = known[from].node->edges[position];
    arrive(to, edge.definition, known[from].demand->across(edge.action));
    return edge.action;
  };

  for (const flow::Chart::Start& start : chart.starts) {
    const flow::Input* input = state_->input(start.sink, start.input);
    if (input == nullptr) return std::nullopt;
    unfolded.places.push_back(input->place);
    arrive(start.state, input->value, flow::Demand(state_->query.sinks[start.sink].language));
  }
  for (std::size_t next = 0; holds && next < order.size(); ++next) {
    const std::uint32_t state = order[next];
    for (const std::uint32_t at : known[state].calls) {
      follow(state, chart.links[at].leave, chart.links[at].to);
    }
    for (std::uint32_t at = chart.first_link[state]; at < chart.first_link[state + 1]; ++at) {
      const flow::Chart::Link& link = chart.links[at];
      unfolded.actions[at] = follow(state, link.edge, link.is_call() ? link.entry : link.to);
      if (!link.is_call()) continue;
      if (known[link.parameter].node == nullptr) {
        known[link.parameter].calls.push_back(at);
      } else {
        follow(link.parameter, link.leave, link.to);
      }
    }
  }
  return holds && order.size() == chart.size() ? std::optional(std::move(unfolded)) : std::nullopt;
}

}  // namespace cocoa::analyser
