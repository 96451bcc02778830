#include "dcfg/program/request_caches.h"

#include <algorithm>
#include <map>

#include "dcfg/program/survey.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

/// The variable of which `statement` assigns one element, or null.
const itl::Node* assigned_table(const itl::Unit& unit, const itl::Node& statement) {
  if (statement.op != Op::Assign || unit.child(statement, 0).op != Op::Index) return nullptr;
  return &unit.child(unit.child(statement, 0), 0);
}

/// Whether two assignments of elements have the same key and value, which run no code.
bool store_the_same(const itl::Unit& unit, const itl::Node& a, const itl::Node& b) {
  const itl::Node& key = unit.child(unit.child(a, 0), 1);
  return key.op == Op::Variable && unit.child(a, 1).op == Op::Variable &&
         same_tree(unit, key, unit.child(unit.child(b, 0), 1)) &&
         same_tree(unit, unit.child(a, 1), unit.child(b, 1));
}

struct Candidate {
  std::string_view ambient;
  int unexplained = 0;  ///< Its uses that are no part of being such a copy.
  bool is_global = false;
};
using Candidates = std::map<std::string_view, Candidate>;

void find_pairs(const itl::Unit& unit, const itl::Node& block, Candidates& candidates) {
  for (std::size_t at = 1; at < block.child_count; ++at) {
    const itl::Node* own = assigned_table(unit, unit.child(block, at - 1));
    const itl::Node* request = assigned_table(unit, unit.child(block, at));
    if (own == nullptr || request == nullptr) continue;
    if (own->op == Op::Ambient) std::swap(own, request);
    if (request->op != Op::Ambient || (own->op != Op::Variable && own->op != Op::Global) ||
        !store_the_same(unit, unit.child(block, at - 1), unit.child(block, at)))
      continue;
    Candidate& candidate = candidates[unit.text(own->text)];
    if (candidate.ambient.empty()) candidate.ambient = unit.text(request->text);
    if (candidate.ambient == unit.text(request->text)) --candidate.unexplained;
  }
}

/// A cache is only ever emptied, read by key, and written along with the request.
void count_uses(const itl::Unit& unit, const itl::Node& node, Candidates& candidates) {
  const auto count = [&](const itl::Node* variable, int uses) {
    if (variable == nullptr || (variable->op != Op::Variable && variable->op != Op::Global)) return;
    if (const auto found = candidates.find(unit.text(variable->text)); found != candidates.end())
      found->second.unexplained += uses;
  };
  count(&node, 1);
  if (node.op == Op::Index) count(&unit.child(node, 0), -1);
  if (node.op == Op::Assign && unit.child(node, 1).op == Op::Array &&
      unit.child(node, 1).child_count == 0)
    count(&unit.child(node, 0), -1);
  const itl::Node* table = assigned_table(unit, node);
  while (table != nullptr && table->op == Op::Index) table = &unit.child(*table, 0);
  count(table, 1);
  if (node.op != Op::BindGlobal && node.op != Op::Global) return;
  if (const auto found = candidates.find(unit.text(node.text)); found != candidates.end())
    found->second.is_global = true;
}

}  // namespace

RequestCaches request_caches_in(std::span<const itl::Unit> units, const std::vector<bool>& members,
                                Symbols& symbols) {
  Candidates candidates;
  const auto each_node = [&](auto visit) {
    for (std::size_t id = 0; id < units.size(); ++id) {
      if (!members[id] || units[id].is_test) continue;
      for (const itl::Node& node : units[id].nodes) visit(units[id], node);
    }
  };
  each_node([&](const itl::Unit& unit, const itl::Node& node) {
    if (node.op == Op::Block) find_pairs(unit, node, candidates);
  });
  if (candidates.empty()) return {};
  each_node(
      [&](const itl::Unit& unit, const itl::Node& node) { count_uses(unit, node, candidates); });
  RequestCaches caches;
  for (const auto& [name, candidate] : candidates) {
    if (candidate.is_global && candidate.unexplained == 0)
      caches[symbols.borrow(name)] = symbols.borrow(candidate.ambient);
  }
  return caches;
}

}  // namespace cocoa::dcfg
