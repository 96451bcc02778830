#include "dcfg/program/page_marks.h"

#include <algorithm>
#include <set>

#include "dcfg/program/program.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

bool holds(const itl::Unit& unit, const itl::Node& tree, auto is_wanted) {
  bool found = false;
  walk(unit, tree, [&](const itl::Node& node) { found = found || is_wanted(node); });
  return found;
}

bool only_pages_define(const Program& program, Symbol name) {
  const auto definitions = program.constants_named(name);
  return !definitions.empty() && std::ranges::all_of(definitions, [&](Initialiser each) {
    const itl::Unit& unit = program.units[each.unit];
    return !program.looks_included(each.unit) &&
           holds(unit, unit.nodes[unit.body],
                 [&](const itl::Node& node) { return &node == &unit.nodes[each.value]; });
  });
}

}  // namespace

std::vector<Symbol> page_marks_of(Program& program) {
  std::set<std::string_view> tested;
  for (UnitId id = 0; id < program.units.size(); ++id) {
    if (!program.owns(id) || !program.looks_included(id)) continue;
    const itl::Unit& unit = program.units[id];
    const auto note_test = [&](const itl::Node& node) {
      if (node.op == Op::Call && node.child_count == 1 && unit.child(node, 0).op == Op::String &&
          program.library.has(program.library.model_of(unit, node), Behaviour::kTestsConstant))
        tested.insert(unit.text(unit.child(node, 0).text));
    };
    walk(unit, unit.nodes[unit.body], [&](const itl::Node& node) {
      if (node.op == Op::If && node.child_count >= 2 &&
          holds(unit, unit.child(node, 1),
                [](const itl::Node& each) { return each.op == Op::Ambient; }))
        walk(unit, unit.child(node, 0), note_test);
    });
  }
  std::vector<Symbol> marks;
  for (const std::string_view text : tested) {
    const Symbol name = program.symbols.borrow(text);
    if (only_pages_define(program, name)) marks.push_back(name);
  }
  return marks;
}

}  // namespace cocoa::dcfg
