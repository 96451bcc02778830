// Objects of the program whose methods a framework calls, with data in their fields.
#include <algorithm>

#include "flow/term.h"
#include "php/dialect/libraries.h"

namespace cocoa::php::dialect {
namespace {

/// More methods for columns than any table has.
constexpr std::size_t kMaxColumns = 100;

bool is_settable(CallContext& call, const itl::Unit& unit, const itl::Member& field) {
  const Symbol locked = call.world.program.canonical(call.option("locked"));
  const auto locks = [&](const itl::Annotation& each) {
    return call.world.program.dialect.unqualified(unit.text(each.name)) ==
           call.world.symbols[locked];
  };
  return field.is_public && !field.is_static && !field.type.textless &&
         field.type.classes.empty() &&
         std::none_of(field.annotations.begin(), field.annotations.end(), locks);
}

// A handler's method runs on an object whose public fields come from the option `channel`, but for
// those with the attribute `locked`. With `arguments`, so do those. With `shared-by`, the fields
// are given to that method of what the handler returns.
Value run_component(CallContext& call) {
  Values& values = call.values;
  const ClassId id = call.run.self;
  const auto method = call.facts.constant(
      call.facts.member(call.argument(0).fact, values.key(clean(call.facts.number(1))).field));
  if (id == 0 || !method) return clean();

  const Value input = from_channel(call, call.option("channel"));
  Value object = values.identified(clean(call.world.classes.instance(id)));
  Value fields = clean(kEmptyArray);
  for (const ClassId ancestor : call.world.classes[id].lineage) {
    const Class& each = call.world.classes[ancestor];
    if (each.syntax == nullptr || each.library != nullptr) continue;
    for (const itl::Member& field : each.syntax->fields) {
      if (!is_settable(call, call.world.program.units[each.unit], field)) continue;
      const Field name = field_named(call.world.program.symbol(each.unit, field.name));
      object.node = values.store({object.node, kUnknown}, {name, {}, true}, input, true).node;
      fields = values.store(fields, {name}, input, true);
    }
  }

  Call inner{call.given.place, {}, object};
  if (!call.option("arguments").empty())
    inner.arguments.push_back({input, nullptr, 0, Argument::Repeats::WhereUntyped});
  const Value result = call.calls.call_method(call.world.symbols.intern(*method), inner);
  if (!call.option("shared-by").empty() && call.facts.is(result.fact, Fact::Kind::Object)) {
    Call share{call.given.place, {}, result};
    share.add(fields);
    call.calls.call_method(call.world.program.canonical(call.option("shared-by")), share);
  }
  return clean();
}

// Each element of the receiver's field `rows` goes to each of its methods whose name starts with
// `methods`, and what they return is printed.
Value show_rows(CallContext& call) {
  Values& values = call.values;
  const Value table = call.receiver();
  if (!call.facts.is(table.fact, Fact::Kind::Object)) return clean();
  const ClassId id = call.facts[table.fact].subject;
  const Value row =
      values.any_element(values.load(table, {call.world.field(call.option("rows")), {}, true}));
  const Symbol outline = call.world.symbols.intern(std::string(call.option("methods")) + kHole);
  std::vector<const Instance*> columns;
  for (const Symbol method : call.world.classes.methods_fitting(id, outline, id, kMaxColumns)) {
    call.frame.perhaps([&] {
      Call inner{call.given.place, {}, table};
      inner.reached = &columns;
      inner.add({row.node, kUnknown});
      inner.add(clean());
      call.calls.call_method(method, inner);
    });
  }
  Terms& terms = call.world.terms;
  for (const Instance* column : columns) {
    for (const auto& [value, place] : column->returns)
      terms.add_input(terms.channel(flow::term::kResponseBody), value, place);
  }
  values.at = call.given.place.position;
  return clean();
}

}  // namespace

std::vector<Behaviour> component_behaviours() {
  return {
      {"component", run_component},
      {"show-rows", show_rows},
  };
}

}  // namespace cocoa::php::dialect
