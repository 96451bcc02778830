// Named constants and initialisers. A constant is configuration, which an installation may change,
// so it names keys and files, but decides a branch only against another named constant.
#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {

Value Interpreter::initial_value(Initialiser initialiser, ClassId self) {
  const std::tuple key(initialiser.unit, initialiser.value, self);
  const auto [entry, is_new] = world_.initialisers.try_emplace(key, clean());
  if (!is_new || world_.depth > kMaxDepth) return entry->second;
  const Position here = values_.at;
  Interpreter apart(world_, instances_, Frame::Kind::Detached, initialiser.unit, self);
  // It is evaluated once for all pages.
  const auto running = std::exchange(world_.shared.cells.running, kUncalled);
  const Value value = apart.eval(apart.node_at(initialiser.value));
  world_.shared.cells.running = running;
  values_.at = here;
  return world_.initialisers[key] = {value.node, value.fact == kUnset ? kUnknown : value.fact};
}

void Interpreter::define(Symbol name, Value value) {
  const bool is_final = frame_.kind() == Frame::Kind::Page && branching_ == 0;
  const auto [known, is_first] =
      world_.page_constants.try_emplace(name, World::Definition{value, is_final});
  // The first definition holds, but it may have been on another branch.
  if (run_.repeats_file || (!is_first && known->second.is_final)) return;
  world_.shared.cells.put(Cell::Constant, {Variable::Kind::Static, name}, value.node);
  if (!is_first && value.node != kClean)
    known->second.value = {value.node, facts_.blurred(known->second.value.fact)};
}

Value Interpreter::named_constant(Symbol name, bool or_global) {
  if (or_global && world_.program.constants_named(name).empty()) {
    name = world_.program.unqualified(name);
  }
  if (const auto* builtin = lookup(world_.program.knowledge.constants, world_.symbols[name])) {
    return clean(facts_.built_in(*builtin));
  }
  if (const auto* text = lookup(world_.program.knowledge.text_constants, world_.symbols[name])) {
    return clean(facts_.softened(facts_.text(world_.symbols.borrow(*text))));
  }
  Value value = clean();
  if (const auto defined = world_.page_constants.find(name);
      defined != world_.page_constants.end()) {
    value = defined->second.value;
  } else if (const auto candidates = world_.program.constants_named(name); !candidates.empty()) {
    const bool was_decided = world_.page.decided;
    const Initialiser chosen =
        world_.page.rivals(candidates, run_.unit, world_.program.files,
                           [](const Initialiser& each) { return each.unit; })[0];
    world_.page.decided = was_decided;
    value = initial_value(chosen, 0);
  } else {
    return value;
  }
  const bool is_fixed = value.node == kClean && facts_[value.fact].kind > Fact::Kind::Unknown &&
                        !facts_.is(value.fact, Fact::Kind::Outline);
  return {
      is_fixed ? kClean : world_.shared.cells.take(Cell::Constant, {Variable::Kind::Static, name}),
      world_.program.constants_named(name).size() == 1 ? facts_.labelled(value.fact)
                                                       : facts_.softened(value.fact)};
}

Value Interpreter::class_constant(const Node& node) {
  const auto owners = classes_of(child(node, 0));
  if (owners.empty()) return clean();
  const Declared* declared = world_.classes.constant(owners[0], symbol(node.text));
  if (declared == nullptr) return clean();
  if (world_.classes[declared->owner].is_enum() && declared->member->value == 0) {
    return clean(world_.classes.instance(declared->owner));
  }
  const Value value = initial_value({declared->unit, declared->member->value}, declared->owner);
  if (world_.classes[declared->owner].is_enum()) return clean(facts_.blurred(value.fact));
  const itl::Op scope = child(node, 0).op;
  const bool is_own = scope == itl::Op::ClassName || scope == itl::Op::OwnClass ||
                      (scope == itl::Op::LateClass && facts_[run_.receiver().fact].exact);
  if (!is_own) return clean(facts_.softened(value.fact));
  return clean(facts_[value.fact].is_label ? value.fact : facts_.labelled(value.fact));
}

}  // namespace cocoa::dcfg
