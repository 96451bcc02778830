#include "dcfg/build.h"

#include <algorithm>
#include <functional>

#include "base/parallel.h"
#include "dcfg/interpreter.h"
#include "dcfg/publish.h"
#include "dcfg/reduce.h"

namespace cocoa::dcfg {
namespace {

/// Enough for Interpreter::kMaxDepth and the deepest tree, with sanitizers on.
constexpr std::size_t kStackBytes = 256U << 20U;

/// A file that nothing includes is a page. Those that look included go last, by when it is known.
void follow_pages(World& world) {
  for (const bool looks_included : {false, true}) {
    for (UnitId unit = 0; unit < world.program.units.size(); ++unit) {
      if (world.program.looks_included(unit) != looks_included || world.inlined[unit] != 0)
        continue;
      Interpreter::run_page(world, unit);
      world.instances.finish_deferred();
    }
  }
  ++world.page.number;
  world.page_constants.clear();
}

ClassId owner_of(const World& world, const Routine& routine) {
  return world.classes.declared_at(routine.unit, routine.function->owner);
}

bool handles(World& world, const rules::Handler& handler, const Routine& routine) {
  const itl::Function& method = *routine.function;
  if (!method.is_method || !method.is_public ||
      (method.role != itl::Role::Plain && method.role != itl::Role::Invoke)) {
    return false;
  }
  const itl::Unit& unit = world.program.units[routine.unit];
  if (!handler.class_prefix.empty())
    return unit.text(unit.classes[method.owner].name).starts_with(handler.class_prefix);
  return std::any_of(
      method.attributes.begin(), method.attributes.end(),
      [&](itl::TextId attribute) { return unit.text(attribute) == handler.attribute; });
}

/// What no page reaches is still code that something may call.
void follow_the_rest(World& world) {
  const auto each_function = [&](const std::function<void(RoutineId, const Routine&)>& visit) {
    for (RoutineId id = 0; id < world.program.routine_count(); ++id) {
      const Routine& routine = world.program.routine(id);
      if (routine.function == nullptr || routine.function->body == 0) continue;
      world.page.unit = world.values.at.unit = routine.unit;
      visit(id, routine);
      world.instances.finish_deferred();
    }
  };
  each_function([&](RoutineId id, const Routine& routine) {
    for (const rules::Handler& handler : world.program.knowledge.handlers) {
      if (!world.routed.contains(id) && handles(world, handler, routine))
        Interpreter::run_handler(world, id, owner_of(world, routine), *handler.model);
    }
  });
  // Only once all have run is it known which of them the others call. Closures go after their
  // makers.
  std::vector<RoutineId> unreached;
  for (const bool closures : {false, true}) {
    each_function([&](RoutineId id, const Routine& routine) {
      if ((routine.function->name == 0) != closures || world.instances.has_any(id)) return;
      world.instances.generic(id, owner_of(world, routine));
      unreached.push_back(id);
    });
  }
  for (const RoutineId id : unreached) {
    const Routine& routine = world.program.routine(id);
    if (!world.instances.is_called(id))
      Interpreter::run_uncalled(world, id, owner_of(world, routine));
    world.instances.finish_deferred();
  }
}

/// FNV-1a over the draft, which depends on all the code and on nothing else.
std::uint64_t shuffle_seed(const Draft& draft) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const Draft::Edge& edge : draft.edges)
    hash = (hash ^ edge.definition ^ edge.action.bits()) * 0x100000001b3;
  return hash;
}

}  // namespace

Graph build(std::span<const itl::Unit> units, const rules::Knowledge& knowledge) {
  Graph graph;
  with_stack(kStackBytes, [&] {
    World world(units, knowledge);
    follow_pages(world);
    follow_the_rest(world);
    match_outlined_keys(world.draft, world.symbols);
    graph = publish(reduce(world.draft, world.terms), world.terms, shuffle_seed(world.draft));
    graph.gaps = std::move(world.gaps);
  });
  std::sort(graph.gaps.begin(), graph.gaps.end(), [](const Gap& a, const Gap& b) {
    return std::pair(a.position.unit, a.position.line) <
           std::pair(b.position.unit, b.position.line);
  });
  return graph;
}

}  // namespace cocoa::dcfg
