// Library functions that keep an array's keys apart, or learn from their callback.
#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

// array...
Value merge(CallContext& call) {
  Facts& facts = call.facts;
  Value all{call.argument(0).node, facts.blurred(call.argument(0).fact)};
  for (int i = 1; i < call.count(); ++i) {
    const Value later = call.argument(i);
    if (facts.is_record(later.fact) && all.node != kClean) {
      for (const Member& member : facts.members(later.fact))
        all.node = call.values.store({all.node, kUnknown}, {member.field}, clean()).node;
    }
    all = call.values.merged(all, later);
  }
  return {all.node, facts.as_array(all.fact)};
}

// array, callback, mode: the elements that the callback accepts
Value select_elements(CallContext& call) {
  Values& values = call.values;
  const Value array = call.argument(0);
  const Value element = values.identified(values.any_element(array));
  const Value key = values.load(array, kKeyField);
  const bool tests_elements = call.argument(2) == Value();
  Call inner{call.given.place};
  inner.add({tests_elements ? element.node : values.either(element.node, key.node),
             call.facts.blurred(element.fact), element.identity});
  if (!tests_elements) inner.add(key);
  for (const Narrowing& shown : values.test(call.call_back(inner)).if_true) {
    if (shown.identity == element.identity && tests_elements)
      return values.store(clean(), {kAnyField, key}, values.filtered(element, {shown.keeps}));
  }
  return {array.node, call.facts.blurred(array.fact)};
}

// &array, callback, extra: the callback may change each element
Value walk_elements(CallContext& call) {
  Values& values = call.values;
  const Value array = call.argument(0);
  const Value element = values.any_element(array);
  const Value key = values.load(array, kKeyField);
  Value changed;
  Call inner{call.given.place};
  inner.arguments.push_back(
      {.value = {element.node, call.facts.blurred(element.fact)}, .referent = &changed});
  inner.add(key);
  if (call.argument(2) != Value()) inner.add(call.argument(2));
  call.call_back(inner);
  if (changed != Value())
    call.written.emplace_back(call.model.first, values.store(clean(), {kAnyField, key}, changed));
  return clean(kSomeNumber);
}

// callback, array...
Value map(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const auto mapped = [&](Value element) {
    Call inner{call.given.place};
    inner.add({element.node, facts.blurred(element.fact)});
    for (int i = 2; i < call.count(); ++i)
      inner.add({values.any_element(call.argument(i)).node, kUnknown});
    const Value result = call.call_back(inner);
    return Value{result.node, facts.blurred(result.fact)};
  };
  const Value array = call.argument(1);
  if (!facts.is_record(array.fact) || array.node == kClean || call.argument(2) != Value()) {
    const Value keys = values.load(array, kKeyField);
    const Value result =
        values.store(clean(), {kAnyField, keys}, mapped(values.any_element(array)));
    return {result.node, facts.blurred(result.fact)};
  }
  Value result = clean(kEmptyArray);
  for (const Member& member : facts.members(array.fact))
    result = values.store(result, {member.field}, mapped(values.load(array, member.field)), true);
  return result;
}

// rows, key of the value, key of the index
Value column(CallContext& call) {
  Values& values = call.values;
  const Value row = values.any_element(call.argument(0));
  const auto cell = [&](int offset) { return values.load(row, values.key(call.argument(offset))); };
  const Value result =
      values.store(clean(), {kAnyField, call.argument(2) == Value() ? clean() : cell(2)},
                   call.argument(1).fact == kNull ? row : cell(1));
  return {result.node, call.facts.blurred(result.fact)};
}

// array
Value list_keys(CallContext& call) {
  return call.values.store(clean(), {}, call.values.load(call.argument(0), kKeyField));
}

// array, other: the elements whose keys the other has.
// Each key is in both arrays, so the one that the program chose says what they can be.
Value keep_keys(CallContext& call) {
  Values& values = call.values;
  const bool is_allow_list =
      call.argument(1).node == kClean ||
      (values.is_from_outside(call.argument(0)) && !values.is_from_outside(call.argument(1)));
  if (!is_allow_list) return {call.argument(0).node, call.facts.blurred(call.argument(0).fact)};
  const NodeId elements =
      values.derive(call.argument(0).node, Key{kKeyField}.action(flow::Action::Kind::Erase));
  return values.store({elements, kUnknown}, {kAnyField, values.load(call.argument(1), kKeyField)},
                      clean());
}

// defaults, given: the keys of the first, with the values of either
Value fill_in(CallContext& call) {
  Values& values = call.values;
  Value filled = call.argument(0);
  if (!call.facts.is_record(filled.fact))
    return values.store({filled.node, kUnknown}, {}, values.any_element(call.argument(1)));
  for (const Member& each : call.facts.members(filled.fact)) {
    const NodeId either = values.either(values.load(call.argument(0), each.field).node,
                                        values.load(call.argument(1), each.field).node);
    filled = values.store(filled, {each.field}, {either, kUnknown});
  }
  return {filled.node, filled.fact};
}

// array, dotted key, default
Value dotted_element(CallContext& call) {
  Values& values = call.values;
  Value found = call.argument(0);
  if (!call.text(1)) found = values.any_element(found);
  for (std::string_view rest = call.text(1).value_or(""); !rest.empty();) {
    const std::string_view key = rest.substr(0, rest.find('.'));
    rest.remove_prefix(std::min(rest.size(), key.size() + 1));
    found = key == "*" ? values.any_element(found)
                       : values.load(found, field_named(call.world.symbols.intern(key)));
  }
  return {values.either(found.node, call.argument(2).node), call.facts.blurred(found.fact),
          found.identity};
}

// array, dotted key, value: the array with that element added
Value with_dotted_element(CallContext& call) {
  Values& values = call.values;
  Value added{call.argument(2).node, kUnknown};
  if (!call.text(1)) added = values.store(clean(), {}, values.flattened(added));
  for (std::string_view rest = call.text(1).value_or(""); !rest.empty();) {
    const std::string_view key = rest.substr(rest.rfind('.') + 1);
    rest.remove_suffix(std::min(rest.size(), key.size() + 1));
    const bool is_any = key == "*" || key.starts_with('{');
    added = values.store(clean(),
                         {is_any ? kAnyField : field_named(call.world.symbols.intern(key))}, added);
  }
  return {values.either(call.argument(0).node, added.node), kUnknown};
}

// value
Value is_array(CallContext& call) {
  const Fact fact = call.facts[call.argument(0).fact];
  // A fact that is not exact may have met a placeholder, unless it is the request's own.
  const bool is_request = call.values.origin(call.argument(0).identity).is_ambient ||
                          call.values.is_from_outside(call.argument(0));
  if (fact.kind == Fact::Kind::Array &&
      (call.facts.is_surely_array(call.argument(0).fact) || is_request))
    return clean(kTrue);
  return clean(fact.exact && fact.kind < Fact::Kind::Array ? kFalse : kSomeNumber);
}

// value: a test that no array passes
Value is_no_array(CallContext& call) {
  return clean(call.facts.is_surely_array(call.argument(0).fact) ? kFalse : kSomeNumber);
}

// separator, text: the pieces come from the model's flows, and are known if the text is one of a
// few.
Value split(CallContext& call) {
  Facts& facts = call.facts;
  const std::string_view separator = call.text(0).value_or("");
  if (separator.empty() || call.argument(2) != Value()) return {};
  std::optional<FactId> all;
  for (const FactId option : facts.options(call.argument(1).fact)) {
    if (!facts.constant(option)) return {};
    FactId pieces = kEmptyArray;
    std::string_view rest = *facts.constant(option);
    for (std::int64_t position = 0;; ++position) {
      if (position == std::int64_t{kMaxMembers}) return {};
      const std::size_t end = rest.find(separator);
      const Field field = call.values.key(clean(facts.number(position))).field;
      pieces = facts.with_member(pieces, field,
                                 facts.softened(call.world.text(rest.substr(0, end)).fact), false);
      if (end == std::string_view::npos) break;
      rest.remove_prefix(end + separator.size());
    }
    all = all ? facts.join(*all, pieces) : pieces;
  }
  return clean(facts.softened(*all));
}

}  // namespace

std::vector<Behaviour> array_behaviours() {
  return {
      {"merge", merge},
      {"is-array", is_array, Behaviour::kTestsShape},
      {"is-no-array", is_no_array},
      {"split", split, Behaviour::kTakesPath},
      {"select", select_elements},
      {"walk", walk_elements},
      {"map", map},
      {"column", column},
      {"keys", list_keys},
      {"keep-keys", keep_keys},
      {"fill-in", fill_in},
      {"element", dotted_element, Behaviour::kTakesPath},
      {"with-element", with_dotted_element, Behaviour::kTakesPath},
  };
}

}  // namespace cocoa::php::dialect
