// Loops that clean an array in place, as in `foreach (a as k => v) a[k] = clean(v)`. While the body
// runs, `a[k]` is a variable of its own, and afterwards the array holds only what that ends up as.
#include <algorithm>

#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

/// Whether reading the place runs no code.
bool is_plain_place(const itl::Unit& unit, const itl::Node& node) {
  if (node.op == Op::Index)
    return is_plain_place(unit, unit.child(node, 0)) && is_plain_place(unit, unit.child(node, 1));
  return node.op == Op::Variable || node.op == Op::Ambient || node.op == Op::String;
}

}  // namespace

std::optional<Interpreter::Sweep> Interpreter::find_sweep(const Node& each, Value subject,
                                                          const LoopSurvey& found) {
  const itl::Unit& unit = *body_.code;
  const Node& key = child(each, 1);
  const auto is_key = [&](const Node* node) { return same_tree(unit, *node, key); };
  if (key.op != Op::Variable ||
      std::count_if(found.assigned.begin(), found.assigned.end(), is_key) != 1)
    return std::nullopt;

  std::vector<const Node*> written;  // Every element on the way to a target.
  walk(unit, child(each, 3), [&](const Node& node) {
    if (node.op != Op::Assign && (node.op != Op::Unset || node.child_count != 1)) return;
    for (const Node* step = &child(node, 0); step->op == Op::Index; step = &child(*step, 0))
      written.push_back(step);
  });
  const auto swept = std::find_if(written.begin(), written.end(), [&](const Node* element) {
    const Node& array = child(*element, 0);
    return is_key(&child(*element, 1)) && (same_tree(unit, array, child(each, 0)) ||
                                           (subject.identity != 0 && is_plain_place(unit, array) &&
                                            read_place(array).identity == subject.identity));
  });
  if (swept == written.end() || facts_.is(subject.fact, Fact::Kind::Object)) return std::nullopt;
  const Node& array = child(**swept, 0);
  const bool is_only_write = std::all_of(written.begin(), written.end(), [&](const Node* element) {
    return is_key(&child(*element, 1)) || !same_tree(unit, child(*element, 0), array);
  });
  return Sweep{&array, key.text,
               frame_.slot({Variable::Kind::Element, 0,
                            static_cast<std::uint32_t>(body_.sweeps.size() +
                                                       run_.including.size() * kMaxMembers)}),
               is_only_write};
}

const Interpreter::Sweep* Interpreter::sweep_of(const Node& place) const {
  if (body_.sweeps.empty() || place.op != Op::Index || child(place, 1).op != Op::Variable)
    return nullptr;
  for (const Sweep& sweep : body_.sweeps) {
    if (sweep.key == child(place, 1).text && same_tree(*body_.code, *sweep.array, child(place, 0)))
      return &sweep;
  }
  return nullptr;
}

void Interpreter::note_swept_write(const Node& target, const Location& location, Value value) {
  std::size_t depth = 0;
  for (const Node* step = &target; !body_.sweeps.empty() && step->op == Op::Index;
       step = &child(*step, 0), ++depth) {
    const Sweep* sweep = sweep_of(*step);
    if (sweep == nullptr || depth > location.path.size()) continue;
    const Slot slot = sweep->element;
    frame_.set(slot, depth == 0 ? value
                                : rewritten(frame_.get(slot), std::span(location.path).last(depth),
                                            value, false));
  }
}

}  // namespace cocoa::dcfg
