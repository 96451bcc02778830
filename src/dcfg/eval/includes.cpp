// An included file runs in its includer's scope. One that many pages include runs so for the first
// few, and for the rest as one function whose parameters are the variables that it uses.
#include <algorithm>

#include "dcfg/eval/interpreter.h"
#include "flow/term.h"

namespace cocoa::dcfg {

namespace {

bool starts_by_including(const itl::Unit& unit) {
  const itl::Node& body = unit.nodes[unit.body];
  return body.child_count > 0 && unit.child(body, 0).op == itl::Op::Include;
}

}  // namespace

std::vector<UnitId> Interpreter::files_named(const Node& node, FactId path, bool& is_certain) {
  const FileFinder& files = world_.program.files;
  std::vector<UnitId> units;
  for (const FactId option : facts_.options(path)) {
    const std::vector<UnitId> found =
        files.find(facts_.outline_of(option), run_.unit, world_.page.unit);
    is_certain = is_certain && found.size() == 1 && facts_.constant(option).has_value();
    units.insert(units.end(), found.begin(), found.end());
  }
  // A function that takes any file of a folder is after its fragments, and not after its pages.
  if (!frame_.is_outermost && facts_.outline_of(path).ends_with(kHole) && units.size() > 1) {
    std::erase_if(units,
                  [&](UnitId unit) { return starts_by_including(world_.program.units[unit]); });
  }
  if (const std::string_view ending = written_ending(*body_.code, child(node, 0));
      units.empty() && ending.size() > 1 && ending[0] != '.')
    units = files.find(kHole + ('/' + std::string(ending)), run_.unit, world_.page.unit);
  // A file that refuses to be a page is reached from somewhere, and perhaps from here.
  // But not from a function that spells nothing of its name, such as one that reads a folder.
  const std::string_view outline = facts_.outline_of(path);
  const bool is_spelled = outline.find_first_not_of(std::string{'/', kHole}, outline.find(kHole)) !=
                          std::string_view::npos;
  for (const UnitId fragment : units.empty() && (is_spelled || frame_.is_outermost)
                                   ? world_.program.fragments()
                                   : std::span<const UnitId>()) {
    if (files.could_be(fragment, outline)) units.push_back(fragment);
  }
  std::sort(units.begin(), units.end());
  units.erase(std::unique(units.begin(), units.end()), units.end());
  return units;
}

Value Interpreter::eval_include(const Node& node) {
  bool is_certain = followed_ != &node;
  const Value path = eval(child(node, 0));
  if (!frame_.state.live) return clean();
  const Place place = place_of(node);
  stand_at(node);
  world_.terms.add_input(world_.terms.call({world_.symbols.borrow(flow::term::kInclude)}, 1),
                         path.node, place);

  const std::vector<UnitId> units = files_named(node, path.fact, is_certain);
  if (units.empty() || units.size() > kMaxIncluded || world_.depth > kMaxDepth) {
    world_.gap(units.empty() ? "this include names no file of the program"
                             : "this include could name too many files to follow");
    // The file may have changed any variable, so none of them decides a branch any more.
    for (Value& held : frame_.state.slots) held.fact = facts_.softened(held.fact);
    return clean();
  }
  const State before = is_certain ? State() : frame_.state;
  const bool was_in_guess =
      std::exchange(frame_.is_in_guess, frame_.is_in_guess || units.size() > 1);
  const Value result = frame_.any_of(
      units.size(), [&](std::size_t i) { return include(units[i], node.has(itl::kOnce), place); });
  frame_.is_in_guess = was_in_guess;
  // A guess at the file must not end the path, and no page includes what it can never get past.
  if (!frame_.state.live) frame_.state = before;
  return result;
}

Value Interpreter::include(UnitId unit, bool once, Place place) {
  if (std::find(run_.including.begin(), run_.including.end(), unit) != run_.including.end())
    return clean();
  const Variable mark{Variable::Kind::Included, 0, unit};
  // If it was loaded on another branch only, it is new on this one.
  const auto marked = frame_.find(mark);
  const bool is_repeated = world_.page.has_loaded(unit) && (!marked || frame_.is_set(*marked));
  // Whichever page calls code that none is seen to call, it has loaded what they all start with.
  const bool is_common = world_.page.is_unknown && world_.includers[unit] >= kPagesOfCommonFile;
  if (once && (is_repeated || is_common)) return clean();
  if (frame_.is_outermost && !world_.page.is_unknown) ++world_.includers[unit];
  world_.page.load(unit);
  const itl::Unit& code = world_.program.units[unit];
  if (code.nodes[code.body].child_count == 0) {
    world_.inlined[unit] = 1;
    return clean();
  }
  frame_.initialise(frame_.slot(mark), clean(kTrue));

  const RoutineId routine = world_.program.file_routine(unit);
  if (world_.inlined[unit] > kInlinedSteps) {
    if (!frame_.is_outermost) return calls_.render(unit, run_.scope.defined_variables(), place);
    Call call{place};
    return calls_.invoke({routine, 0, clean(), true, is_repeated}, call);
  }
  Body outer = std::exchange(body_, {&code});
  const UnitId includer = std::exchange(run_.unit, unit);
  run_.including.push_back(unit);
  const std::size_t steps_before = steps_;
  const bool repeated_before = std::exchange(run_.repeats_file, run_.repeats_file || is_repeated);
  const auto memo_tables = std::exchange(memo_tables_, {});
  const std::vector<Value> before = frame_.state.slots;
  share_captured(routine);
  eval(node_at(code.body));
  frame_.arrive(body_.returned, clean());
  Value result = frame_.resume(body_.returned);
  // What a file assigns or returns may be a setting, which an installation changes.
  for (Slot slot = 0; slot < frame_.state.slots.size(); ++slot) {
    FactId& fact = frame_.state.slots[slot].fact;
    const bool is_assigned = slot >= before.size() || before[slot].fact != fact;
    if (is_assigned && frame_.slots()[slot].variable.kind <= Variable::Kind::Global)
      fact = facts_.as_setting(fact);
  }
  result.fact = facts_.as_setting(result.fact);
  run_.repeats_file = repeated_before;
  memo_tables_ = memo_tables;
  world_.inlined[unit] += steps_ - steps_before + 1;
  run_.including.pop_back();
  body_ = std::move(outer);
  run_.unit = includer;
  return result;
}

}  // namespace cocoa::dcfg
