#include "dcfg/eval/entry_points.h"

#include <algorithm>
#include <functional>

#include "dcfg/eval/interpreter.h"
#include "dcfg/models/routes.h"

namespace cocoa::dcfg {
namespace {

/// A file that nothing includes is a page. Those that look included go last, by when it is known.
void follow_pages(World& world, Instances& instances) {
  for (const bool looks_included : {false, true}) {
    for (UnitId unit = 0; unit < world.program.units.size(); ++unit) {
      if (!world.program.owns(unit) || !world.program.dialect.is_page(world.program.units[unit]))
        continue;
      if (world.program.looks_included(unit) != looks_included || world.inlined[unit] != 0)
        continue;
      Interpreter(world, instances, Frame::Kind::Page, unit).run_page();
      instances.finish_deferred();
    }
  }
  ++world.page.number;
  world.page.is_unknown = true;
  world.page_constants.clear();
}

ClassId owner_of(const World& world, const Routine& routine) {
  return world.classes.declared_at(routine.unit, routine.function->owner);
}

/// Stands for the framework that calls `routine`.
Interpreter framework(World& world, Instances& instances, const Routine& routine) {
  return {world, instances, Frame::Kind::Detached, routine.unit, owner_of(world, routine)};
}

bool handles(World& world, const rules::Handler& handler, const Routine& routine) {
  const itl::Function& method = *routine.function;
  if (!method.is_method || (method.role != itl::Role::Plain && method.role != itl::Role::Invoke)) {
    return false;
  }
  const itl::Unit& unit = world.program.units[routine.unit];
  if (!handler.takes(world.program.dialect.plain_name(unit.text(method.name)), method.is_public))
    return false;
  if (!handler.base_class.empty()) {
    // A framework's own classes are in its rules, and their methods are not its handlers.
    const Class& owner = world.classes[owner_of(world, routine)];
    return owner.library == nullptr &&
           std::any_of(owner.lineage.begin(), owner.lineage.end(), [&](ClassId each) {
             return world.symbols[world.classes[each].name] == handler.base_class;
           });
  }
  if (!handler.class_prefix.empty())
    return unit.text(unit.classes[method.owner].name).starts_with(handler.class_prefix);
  return std::any_of(
      method.attributes.begin(), method.attributes.end(),
      [&](itl::TextId attribute) { return unit.text(attribute) == handler.attribute; });
}

/// A test's method that takes no input only shows how the program treats the test's constants. And
/// the ways in which tests put a program together occur in no installation.
bool is_idle_test(const World& world, const Routine& routine) {
  const itl::Unit& unit = world.program.units[routine.unit];
  if (!unit.is_test || (routine.function->name != 0 &&
                        (!routine.function->is_method || !routine.function->parameters.empty())))
    return false;
  int reads = 0;
  walk(unit, unit.nodes[routine.function->body], [&](const itl::Node& node) {
    reads += node.op == itl::Op::Ambient ? 1 : 0;
    if (node.op != itl::Op::Assign && node.op != itl::Op::Unset) return;
    const itl::Node* target = &unit.child(node, 0);
    while (target->op == itl::Op::Index) target = &unit.child(*target, 0);
    reads -= target->op == itl::Op::Ambient ? 1 : 0;
  });
  return reads <= 0;
}

/// What no page reaches is still code that something may call.
void follow_the_rest(World& world, Instances& instances) {
  const auto each_function = [&](const std::function<void(RoutineId, const Routine&)>& visit) {
    for (RoutineId id = 0; id < world.program.routine_count(); ++id) {
      const Routine& routine = world.program.routine(id);
      if (routine.function == nullptr || routine.function->body == 0 ||
          is_idle_test(world, routine))
        continue;
      world.page.unit = world.values.at.unit = routine.unit;
      visit(id, routine);
      instances.finish_deferred();
    }
  };
  each_function([&](RoutineId id, const Routine& routine) {
    if (routine.function->is_entry) framework(world, instances, routine).run_uncalled(id);
    for (const rules::Handler& handler : world.program.knowledge.handlers) {
      if (!world.part<Routes>().handlers.contains(id) && handles(world, handler, routine))
        framework(world, instances, routine).run_handler(id, handler);
    }
  });
  // Only once all have run is it known which of them the others call. Closures go after their
  // makers.
  std::vector<RoutineId> unreached;
  for (const bool closures : {false, true}) {
    each_function([&](RoutineId id, const Routine& routine) {
      if ((routine.function->name == 0) != closures || instances.has_any(id)) return;
      instances.generic(id, owner_of(world, routine));
      unreached.push_back(id);
    });
  }
  for (const RoutineId id : unreached) {
    const Routine& routine = world.program.routine(id);
    if (!instances.is_called(id)) framework(world, instances, routine).run_uncalled(id);
    instances.finish_deferred();
  }
}

}  // namespace

void follow_entry_points(World& world) {
  Instances instances(world, [&](Instance& instance) {
    const Signature& signature = instance.signature;
    Interpreter(world, instances, Frame::Kind::Function,
                world.program.routine(signature.routine).unit, signature.self, &instance)
        .run_instance();
  });
  follow_pages(world, instances);
  follow_the_rest(world, instances);
  world.finish_parts();
}

}  // namespace cocoa::dcfg
