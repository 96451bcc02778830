#include "dcfg/state/cells.h"

#include "dcfg/graph/remarks.h"
#include "dcfg/state/requests.h"

namespace cocoa::dcfg {
namespace {

bool lasts_one_request(Cell cell) { return cell <= Cell::Constant; }

/// The values of one variable, sorted by the requests during which they are written.
class Writes {
 public:
  Writes(Draft& draft, const Requests& requests, Cell cell)
      : draft_(draft), requests_(requests), cell_(cell) {}

  /// All must be added before any is seen.
  void add(Requests::Number during, NodeId value) {
    if (value == kClean) return;
    const auto [entry, is_new] = positions_.try_emplace(during, groups_.size());
    if (is_new) groups_.emplace_back(during, draft_.add_node({}));
    draft_.add_edge(groups_[entry->second].second, value);
  }

  NodeId seen(Requests::Number during) {
    if (const auto known = seen_.find(during); known != seen_.end()) return known->second;
    std::vector<NodeId> level;
    level.reserve(groups_.size());
    for (const auto& [writer, node] : groups_)
      level.push_back(requests_.sees(during, writer, cell_) ? node : kClean);
    while (level.size() > 1) {
      std::size_t blocks = 0;
      for (std::size_t first = 0; first < level.size(); first += kBlock) {
        Parts parts;
        std::ranges::remove_copy(
            std::span(level).subspan(first, std::min(kBlock, level.size() - first)),
            std::back_inserter(parts), kClean);
        level[blocks++] = union_of(std::move(parts));
      }
      level.resize(blocks);
    }
    return seen_[during] = level.empty() ? kClean : level[0];
  }

 private:
  /// Readers seldom agree on all pages, but mostly on neighbours, and then share a node for those.
  static constexpr std::size_t kBlock = 4;
  using Parts = absl::InlinedVector<NodeId, kBlock>;

  NodeId union_of(Parts parts) {
    if (parts.size() < 2) return parts.empty() ? kClean : parts[0];
    const auto [entry, is_new] = unions_.try_emplace(std::move(parts));
    if (!is_new) return entry->second;
    entry->second = draft_.add_node({});
    for (const NodeId part : entry->first) draft_.add_edge(entry->second, part);
    return entry->second;
  }

  Draft& draft_;
  const Requests& requests_;
  Cell cell_;
  std::vector<std::pair<Requests::Number, NodeId>> groups_;
  absl::flat_hash_map<Requests::Number, std::size_t> positions_;
  absl::flat_hash_map<Requests::Number, NodeId> seen_;
  absl::flat_hash_map<Parts, NodeId> unions_;
};

}  // namespace

Cells::Traffic& Cells::traffic(Cell cell, Variable variable) {
  const auto [entry, is_new] = traffic_numbers_.try_emplace({cell, variable}, traffic_.size());
  return is_new ? traffic_.emplace_back(Traffic{cell, variable}) : traffic_[entry->second];
}

// One node for the whole session would put all its keys in one cycle.
NodeId Cells::lasting(Cell cell, Variable variable) {
  if (const auto known = lasting_.find({cell, variable}); known != lasting_.end())
    return known->second;
  const NodeId node = lasting_[{cell, variable}] = draft_.add_node({});
  if (cell != Cell::Session || variable.detail == kAnyField) return node;
  draft_.add_edge(node, lasting(cell, {variable.kind, variable.name, kAnyField}));
  if (is_named(variable.detail))
    draft_.add_edge(lasting(cell, {variable.kind, variable.name, Variable::kWhole}), node);
  return node;
}

void Cells::write(Traffic& to, Party party, NodeId value) {
  if (to.writes.empty() || to.writes.back().party != party)
    to.writes.push_back({party, draft_.add_node({})});
  draft_.add_edge(to.writes.back().node, value);
}

void Cells::put(Cell cell, Variable variable, NodeId value) {
  if (value == kClean) return;
  if (cell == Cell::Late && is_serving()) cell = Cell::Published;
  if (cell == Cell::Late) {
    write(traffic(Cell::Late, variable), kCallbacks, value);
    write(traffic(Cell::Spilled, variable), kCallbacks, value);
  } else if (lasts_one_request(cell)) {
    write(traffic(cell, variable), running.value_or(kUncalled), value);
  } else {
    draft_.add_edge(lasting(cell, variable), value);
  }
}

NodeId Cells::take(Cell cell, Variable variable) {
  // These cells mix the values of code that may never run one after the other.
  const bool mixes =
      cell <= Cell::Spilled || (cell >= Cell::Instances && cell <= Cell::Constructed);
  const NodeId node =
      draft_.add_node(remarked(values_.at, Remark::Subject::Variable, variable.name,
                               mixes ? Remark::Doubt::SharedState : Remark::Doubt::None));
  if (lasts_one_request(cell)) {
    traffic(cell, variable).reads.push_back({running.value_or(kUncalled), node});
    earlier_[node] = variable;
    return node;
  }
  draft_.add_edge(node, lasting(cell, variable), flow::Action(flow::Action::Kind::Share));
  draft_.from_outside[node] = 0;
  return node;
}

bool Cells::was_held_by(Variable variable, NodeId node) const {
  const auto found = earlier_.find(node);
  return found != earlier_.end() && found->second == variable;
}

std::optional<Change> Cells::change(NodeId before, NodeId after, std::optional<Variable> variable) {
  return change_between(
      draft_, before, after, [&](NodeId node) { return is_opaque(node); },
      [&](NodeId node) { return variable && was_held_by(*variable, node); });
}

NodeId Cells::added_since(NodeId before, NodeId after) {
  drop_copies(
      draft_, {&after, 1}, [&](NodeId node) { return is_opaque(node); },
      [&](NodeId node) { return node == before; });
  return after;
}

void Cells::finish() {
  // Code that writes back what it has read would carry values from one of its pages to the others.
  for (Traffic& each : traffic_) {
    if (each.reads.empty()) continue;
    std::vector<NodeId> written;
    for (const Access& write : each.writes) written.push_back(write.node);
    drop_copies(
        draft_, written, [&](NodeId node) { return is_opaque(node); },
        [&](NodeId node) { return was_held_by(each.variable, node); });
    for (std::size_t at = 0; at < written.size(); ++at) each.writes[at].node = written[at];
  }
  const Requests requests(parties_, pages_, handlers_, calls_);
  for (const Traffic& each : traffic_) {
    if (each.reads.empty()) continue;
    Writes writes(draft_, requests, each.cell);
    for (const auto& [party, node] : each.writes) writes.add(requests.of(party), node);
    for (const auto& [party, node] : each.reads) {
      draft_.add_edge(node, writes.seen(requests.of(party)),
                      flow::Action(flow::Action::Kind::Share));
      draft_.from_outside[node] = 0;
    }
  }
}

}  // namespace cocoa::dcfg
