// Library functions that work on the program itself: its variables, constants, arguments and paths.
#include <algorithm>

#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

/// The elements of `array` under the names that they get with `prefix`. No edge renames a key, so
/// each name that the running file spells is moved by itself. Other files get any element.
Value with_prefix(CallContext& call, Value array, const std::string& prefix) {
  Values& values = call.values;
  const itl::Unit& unit = call.world.program.units[call.run.unit];
  const Key any{.outline = field_named(call.world.symbols.intern(prefix + kHole))};
  Value renamed = values.store(clean(), any, values.any_element(array));
  for (itl::TextId text = 1; text + 1 < unit.text_offsets.size(); ++text) {
    const std::string_view name = unit.text(text);
    if (!name.starts_with(prefix)) continue;
    renamed = values.store(renamed, {call.world.field(name)},
                           values.load(array, call.world.field(name.substr(prefix.size()))));
  }
  return {renamed.node, kUnknown};
}

// array, mode, prefix
Value extract(CallContext& call) {
  const std::string_view mode = call.world.symbols[call.spelling({rules::Port::Kind::Argument, 2})];
  const bool renames = mode.starts_with("EXTR_PREFIX");
  Value variables = call.argument(0);
  if (mode == "EXTR_PREFIX_ALL" && call.text(2)) {
    variables = with_prefix(call, variables, std::string(*call.text(2)) + '_');
  } else if (renames) {
    variables =
        call.values.store({variables.node, kUnknown}, {}, call.values.any_element(variables));
  }
  call.run.scope.extract(variables, !renames && mode != "EXTR_SKIP");
  return clean();
}

// name...
Value compact(CallContext& call) {
  Value array = clean(kEmptyArray);
  for (const Argument& each : call.given.arguments) {
    Members names = call.facts.members(each.value.fact);
    if (names.empty()) names.push_back({0, each.value.fact});
    for (const Member& name : names) {
      const Key key = call.values.key(clean(name.fact));
      if (!is_named(key.field)) return call.run.scope.defined_variables();
      array = call.values.store(
          array, key,
          call.frame.guarded(call.run.scope.read(call.run.scope.locate(name_of(key.field)))));
    }
  }
  return array;
}

Value defined_variables(CallContext& call) { return call.run.scope.defined_variables(); }

Value all_arguments(CallContext& call) {
  return call.run.instance == nullptr ? clean() : call.run.instance->ports[kAllArgumentsPort].in;
}

// position, from 0
Value one_argument(CallContext& call) {
  return call.values.load(all_arguments(call), call.values.key(call.argument(0)));
}

// &value, type
Value set_type(CallContext& call) {
  if (call.text(1) && call.text(1) != "string" && call.text(1) != "array" &&
      call.text(1) != "object" && call.given.at(0) != nullptr &&
      call.given.at(0)->syntax != nullptr)
    call.evaluator.assign(*call.given.at(0)->syntax, clean(kSomeNumber));
  return clean();
}

// name, value
Value define(CallContext& call) {
  if (call.text(0))
    call.evaluator.define(call.facts[call.argument(0).fact].subject, call.argument(1));
  return clean();
}

// name, unless the option `name` gives it
Value constant_named(CallContext& call) {
  if (!call.option("name").empty())
    return call.evaluator.named_constant(call.world.symbols.borrow(call.option("name")), false);
  return call.text(0)
             ? call.evaluator.named_constant(call.facts[call.argument(0).fact].subject, false)
             : clean();
}

// A test that an ordinary request fails.
Value seldom(CallContext& call) {
  return call.values.tested({.is_seldom_true = true}, kSomeNumber);
}

// name: whether that constant is defined, which it seldom is unless the program does so
Value is_defined(CallContext& call) {
  if (!call.text(0)) return seldom(call);
  if (call.text(0) == "STDIN") return call.world.shared.console_test();
  const Symbol name = call.facts[call.argument(0).fact].subject;
  const Program& program = call.world.program;
  if (program.constants_named(name).empty()) return seldom(call);
  const bool is_files_own = call.run.function() == nullptr || !call.run.including.empty();
  const bool is_another_pages = is_files_own && std::ranges::count(program.page_marks, name) > 0 &&
                                !call.world.page_constants.contains(name);
  return clean(is_another_pages ? kFalse : kSomeNumber);
}

// path, levels
Value parent_folder(CallContext& call) {
  Facts& facts = call.facts;
  std::string_view path = facts.outline_of(call.argument(0).fact);
  for (std::int64_t levels = std::min<std::int64_t>(call.integer(1).value_or(1), 64); levels > 0;
       --levels) {
    while (path.ends_with('/')) path.remove_suffix(1);
    const std::size_t slash = path.rfind('/');
    if (slash == std::string_view::npos || path.find(kHole, slash) != std::string_view::npos)
      return {call.argument(0).node, kUnknown};
    path = path.substr(0, slash);
  }
  const Symbol folder = call.world.symbols.intern(path);
  return {call.argument(0).node, call.text(0) ? facts.softened(facts.text(folder))
                                              : facts.outline(flow::TextEffect::unknown(), folder)};
}

// A path whose folder is the program's choice cannot leave that folder.
Value bound_folder(CallContext& call) {
  Value folder = parent_folder(call);
  if (folder.node != kClean)
    folder.identity = call.bound(Derivation::Part, 0,
                                 flow::chars::kClimb | flow::chars::kRoot | flow::chars::kScheme)
                          .identity;
  return folder;
}

// value, whether to return it instead of writing it. With the option `quoted`, texts become
// literals.
Value dump(CallContext& call) {
  Values& values = call.values;
  Value dumped{values.plain(values.flattened(call.argument(0)).node), kUnknown};
  if (!call.option("quoted").empty()) {
    const Value quote = call.world.text("'");
    const flow::Chars keeps =
        flow::chars::kAll & ~(flow::chars::kUnescapedSingle | flow::chars::kLoneBackslash);
    dumped = values.concatenated(std::array{quote, values.filtered(dumped, {keeps}), quote});
  }
  const std::optional<bool> returns =
      call.argument(1) == Value() ? false : call.facts.truth(call.argument(1).fact);
  if (returns != true) call.calls.output(dumped, call.given.place);
  return returns == false ? clean() : dumped;
}

}  // namespace

std::vector<Behaviour> runtime_behaviours() {
  return {
      {"extract", extract},
      {"compact", compact},
      {"defined-variables", defined_variables},
      {"arguments", all_arguments, Behaviour::kReadsArguments},
      {"argument", one_argument, Behaviour::kReadsArguments},
      {"set-type", set_type},
      {"define", define, Behaviour::kDefinesConstant},
      {"constant-named", constant_named, Behaviour::kTakesKey},
      {"seldom", seldom},
      {"is-defined", is_defined, Behaviour::kTestsConstant},
      {"parent-folder", bound_folder},
      {"dump", dump, Behaviour::kWritesOutput},
  };
}

}  // namespace cocoa::php::dialect
