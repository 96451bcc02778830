#include "dcfg/program/memo_tables.h"

#include <algorithm>

#include "dcfg/program/derivations.h"
#include "dcfg/program/survey.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

const itl::Node& root_of(const itl::Unit& unit, const itl::Node& place) {
  return place.op == Op::Index ? root_of(unit, unit.child(place, 0)) : place;
}

/// Whether `node` empties the table that `is_table` recognises, or only asks about it.
template <typename IsTable>
bool is_idle_use(const itl::Unit& unit, const itl::Node& node, const Library& library,
                 IsTable is_table) {
  if (node.child_count == 0) return false;
  if (node.op == Op::Assign)
    return is_table(unit.child(node, 0)) && unit.child(node, 1).child_count == 0 &&
           unit.child(node, 1).op != Op::Variable;
  if (node.op == Op::IsSet || node.op == Op::Not || node.op == Op::Equal)
    return is_table(unit.child(node, 0));
  const rules::Model* model = library.model_of(unit, node);
  return model != nullptr && (model->textless || model->behaviour == "has-key") &&
         is_table(unit.child(node, node.child_count - 1));
}

/// Whether every use of the table in `function` is under one key that decides what is stored.
bool only_remembers(const itl::Unit& unit, const itl::Function& function, const itl::Node& table,
                    const Library& library) {
  const auto is_table = [&](const itl::Node& node) {
    return node.op == table.op && table_name(unit, node) == table_name(unit, table);
  };
  Derivations from(unit, function, library);
  const itl::Node* key = nullptr;
  int unexplained = 0;
  bool fits = true;
  walk(unit, unit.nodes[function.body], [&](const itl::Node& node) {
    if (is_table(node)) ++unexplained;
    if (is_idle_use(unit, node, library, is_table)) --unexplained;
    if (node.op == Op::Index && is_table(unit.child(node, 0))) {
      --unexplained;
      if (key == nullptr) key = &unit.child(node, 1);
      fits = fits && key->op != Op::None && same_tree(unit, *key, unit.child(node, 1));
    }
    if (node.op == Op::Assign && is_table(root_of(unit, unit.child(node, 0)))) {
      std::uint64_t keyed = 0;
      for (const itl::Node* step = &unit.child(node, 0); step->op == Op::Index;
           step = &unit.child(*step, 0))
        keyed |= from.affected_by(unit.child(*step, 1));
      fits = fits && (from.affected_by(unit.child(node, 1)) & ~keyed) == 0;
    } else {
      from.note(node);
    }
  });
  return fits && unexplained == 0 && key != nullptr && from.affected_by(*key) != 0;
}

bool is_hidden_from_others(const itl::Unit& unit, const itl::Function& function, itl::TextId field,
                           const Library& library) {
  if (function.owner == itl::kNoClass) return false;
  const itl::Class& owner = unit.classes[function.owner];
  const auto is_it = [&](const itl::Member& each) { return each.name == field && !each.is_public; };
  if (std::none_of(owner.fields.begin(), owner.fields.end(), is_it)) return false;
  const auto is_table = [&](const itl::Node& node) {
    return (node.op == Op::Field || node.op == Op::StaticField) &&
           unit.child(node, 1).text == field;
  };
  int unexplained = 0;
  for (const itl::Function& other : unit.functions) {
    if (&other == &function || other.owner != function.owner) continue;
    walk(unit, unit.nodes[other.body], [&](const itl::Node& node) {
      unexplained += is_table(node) ? 1 : 0;
      unexplained -= is_idle_use(unit, node, library, is_table) ? 1 : 0;
    });
  }
  return unexplained == 0;
}

}  // namespace

itl::TextId table_name(const itl::Unit& unit, const itl::Node& place) {
  if (place.op == Op::Variable) return place.text;
  if ((place.op != Op::Field && place.op != Op::StaticField) ||
      unit.child(place, 1).op != Op::String)
    return 0;
  const Op holder = unit.child(place, 0).op;
  return holder == Op::This || holder == Op::OwnClass || holder == Op::LateClass
             ? unit.child(place, 1).text
             : 0;
}

std::vector<itl::TextId> memo_tables(const itl::Unit& unit, const itl::Function& function,
                                     const Library& library) {
  std::vector<itl::TextId> statics;
  std::vector<itl::TextId> tried;
  std::vector<itl::TextId> found;
  const auto holds = [](const std::vector<itl::TextId>& names, itl::TextId name) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  if (function.parameters.empty()) return found;
  walk(unit, unit.nodes[function.body], [&](const itl::Node& node) {
    if (node.op == Op::BindStatic) statics.push_back(node.text);
    if (node.op != Op::Assign || unit.child(node, 0).op != Op::Index) return;
    const itl::Node& table = root_of(unit, unit.child(node, 0));
    const itl::TextId name = table_name(unit, table);
    if (name == 0 || (table.op == Op::Variable && !holds(statics, name)) || holds(tried, name) ||
        tried.size() == kMaxMemoTables)
      return;
    tried.push_back(name);
    if (only_remembers(unit, function, table, library) &&
        (table.op == Op::Variable || is_hidden_from_others(unit, function, name, library)))
      found.push_back(name);
  });
  return found;
}

}  // namespace cocoa::dcfg
