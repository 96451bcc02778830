// An included file runs in its includer's scope. One that many pages include runs so for the first
// few, and for the rest as one function whose parameters are the variables that it uses.
#include <algorithm>

#include "dcfg/eval/interpreter.h"
#include "flow/term.h"

namespace cocoa::dcfg {

Value Interpreter::eval_include(const Node& node) {
  const Value path = eval(child(node, 0));
  if (!frame_.state.live) return clean();
  const Place place = place_of(node);
  stand_at(node);
  world_.terms.add_input(world_.terms.call({world_.symbols.borrow(flow::term::kInclude)}, 1),
                         path.node, place);

  std::vector<UnitId> units;
  bool is_certain = true;
  for (const FactId option : facts_.options(path.fact)) {
    const std::string_view outline = facts_.outline_of(option);
    const std::vector<UnitId> found =
        world_.program.files.find(outline, run_.unit, world_.page.unit);
    is_certain = is_certain && found.size() == 1 && facts_.constant(option).has_value();
    units.insert(units.end(), found.begin(), found.end());
  }
  if (const std::string_view ending = written_ending(*body_.code, child(node, 0));
      units.empty() && ending.size() > 1 && ending[0] != '.')
    units =
        world_.program.files.find(kHole + ('/' + std::string(ending)), run_.unit, world_.page.unit);
  std::sort(units.begin(), units.end());
  units.erase(std::unique(units.begin(), units.end()), units.end());
  if (units.empty() || units.size() > kMaxIncluded || world_.depth > kMaxDepth) {
    world_.gap(units.empty() ? "this include names no file of the program"
                             : "this include could name too many files to follow");
    // The file may have changed any variable, so none of them decides a branch any more.
    for (Value& held : frame_.state.slots) held.fact = facts_.softened(held.fact);
    return clean();
  }
  const State before = is_certain ? State() : frame_.state;
  const Value result = frame_.any_of(
      units.size(), [&](std::size_t i) { return include(units[i], node.has(itl::kOnce), place); });
  // A guess at the file must not end the path.
  if (!frame_.state.live) frame_.state = before;
  return result;
}

Value Interpreter::include(UnitId unit, bool once, Place place) {
  if (std::find(run_.including.begin(), run_.including.end(), unit) != run_.including.end())
    return clean();
  const Variable mark{Variable::Kind::Included, 0, unit};
  if (once && world_.page.has_loaded(unit)) {
    // If it was loaded on another branch only, it runs on this one too.
    const auto marked = frame_.find(mark);
    if (!marked || frame_.is_set(*marked)) return clean();
  }
  world_.page.load(unit);
  const itl::Unit& code = world_.program.units[unit];
  if (code.nodes[code.body].child_count == 0) {
    world_.inlined[unit] = 1;
    return clean();
  }
  frame_.initialise(frame_.slot(mark), clean(kTrue));

  const RoutineId routine = world_.program.file_routine(unit);
  if (world_.inlined[unit] > world_.budget.inlining) {
    if (!run_.scope.is_outermost) return calls_.render(unit, run_.scope.defined_variables(), place);
    Call call{place};
    return calls_.invoke({routine, 0, clean(), true}, call);
  }
  Body outer = std::exchange(body_, {&code});
  const UnitId includer = std::exchange(run_.unit, unit);
  run_.including.push_back(unit);
  const std::size_t steps_before = steps_;
  share_captured(routine);
  eval(node_at(code.body));
  frame_.arrive(body_.returned, clean());
  const Value result = frame_.resume(body_.returned);
  world_.inlined[unit] += steps_ - steps_before + 1;
  run_.including.pop_back();
  body_ = std::move(outer);
  run_.unit = includer;
  return result;
}

}  // namespace cocoa::dcfg
