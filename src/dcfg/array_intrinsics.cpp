// Library functions that keep an array's keys apart, or learn from their callback.
#include "dcfg/library_call.h"

namespace cocoa::dcfg {

Value LibraryCall::call_back(Call inner) {
  const Argument* callback = call_.at(static_cast<std::size_t>(model_.callback) - 1);
  if (callback == nullptr || callback->value.fact == kNull) return inner.arguments[0].value;
  Frame& frame = interpreter_.frame_;
  State before = frame.state;
  const Value result = interpreter_.call_value(callback->value, inner);
  frame.merge(frame.state, std::move(before));
  values_.at = call_.place.position;
  return result;
}

Value LibraryCall::merge() {
  Value all{argument(0).node, facts_.blurred(argument(0).fact)};
  for (int i = 1; model_.first + i <= std::ssize(call_.arguments); ++i) {
    const Value later = argument(i);
    if (facts_.is_record(later.fact) && all.node != kClean) {
      for (const Member& member : facts_.members(later.fact))
        all.node = values_.store({all.node, kUnknown}, {member.field}, clean()).node;
    }
    all = interpreter_.merged_arrays(all, later);
  }
  return all;
}

Value LibraryCall::select() {
  const Value array = argument(0);
  const Value element = values_.identified(values_.any_element(array));
  const Value key = values_.load(array, kKeyField);
  const bool tests_elements = argument(2) == Value();
  Call inner{call_.place};
  inner.add({tests_elements ? element.node : values_.either(element.node, key.node),
             facts_.blurred(element.fact), element.identity});
  if (!tests_elements) inner.add(key);
  for (const Narrowing& shown : values_.test(call_back(inner)).if_true) {
    if (shown.identity == element.identity && tests_elements)
      return values_.store(clean(), {kAnyField, key}, values_.filtered(element, {shown.keeps}));
  }
  return {array.node, facts_.blurred(array.fact)};
}

Value LibraryCall::walk_elements() {
  const Value array = argument(0);
  const Value element = values_.any_element(array);
  const Value key = values_.load(array, kKeyField);
  Value changed;
  Call inner{call_.place};
  inner.arguments.push_back(
      {.value = {element.node, facts_.blurred(element.fact)}, .referent = &changed});
  inner.add(key);
  if (argument(2) != Value()) inner.add(argument(2));
  call_back(inner);
  if (changed != Value())
    written_.emplace_back(model_.first, values_.store(clean(), {kAnyField, key}, changed));
  return clean(kSomeNumber);
}

Value LibraryCall::map() {
  const auto mapped = [&](Value element) {
    Call inner{call_.place};
    inner.add({element.node, facts_.blurred(element.fact)});
    for (int i = 2; model_.first + i <= std::ssize(call_.arguments); ++i)
      inner.add({values_.any_element(argument(i)).node, kUnknown});
    const Value result = call_back(inner);
    return Value{result.node, facts_.blurred(result.fact)};
  };
  const Value array = argument(1);
  if (!facts_.is_record(array.fact) || array.node == kClean || argument(2) != Value()) {
    const Value keys = values_.load(array, kKeyField);
    const Value result =
        values_.store(clean(), {kAnyField, keys}, mapped(values_.any_element(array)));
    return {result.node, facts_.blurred(result.fact)};
  }
  Value result = clean(kEmptyArray);
  for (const Member& member : facts_.members(array.fact))
    result = values_.store(result, {member.field}, mapped(values_.load(array, member.field)), true);
  return result;
}

Value LibraryCall::column() {
  const Value row = values_.any_element(argument(0));
  const auto cell = [&](int offset) { return values_.load(row, values_.key(argument(offset))); };
  const Value result =
      values_.store(clean(), {kAnyField, argument(2) == Value() ? clean() : cell(2)},
                    argument(1).fact == kNull ? row : cell(1));
  return {result.node, facts_.blurred(result.fact)};
}

// Each key is in both arrays, so the one that the program chose says what they can be.
Value LibraryCall::keep_keys() {
  const bool is_allow_list = argument(1).node == kClean || (values_.is_from_outside(argument(0)) &&
                                                            !values_.is_from_outside(argument(1)));
  if (!is_allow_list) return {argument(0).node, facts_.blurred(argument(0).fact)};
  const NodeId elements =
      values_.derive(argument(0).node, Key{kKeyField}.action(flow::Action::Kind::Erase));
  return values_.store({elements, kUnknown}, {kAnyField, values_.load(argument(1), kKeyField)},
                       clean());
}

Value LibraryCall::fill_in() {
  Value filled = argument(0);
  if (!facts_.is_record(filled.fact))
    return values_.store({filled.node, kUnknown}, {}, values_.any_element(argument(1)));
  for (const Member& each : facts_.members(filled.fact)) {
    const NodeId either = values_.either(values_.load(argument(0), each.field).node,
                                         values_.load(argument(1), each.field).node);
    filled = values_.store(filled, {each.field}, {either, kUnknown});
  }
  return {filled.node, filled.fact};
}

Value LibraryCall::element() {
  Value found = argument(0);
  if (!text(1)) found = values_.any_element(found);
  for (std::string_view rest = text(1).value_or(""); !rest.empty();) {
    const std::string_view key = rest.substr(0, rest.find('.'));
    rest.remove_prefix(std::min(rest.size(), key.size() + 1));
    found = key == "*" ? values_.any_element(found)
                       : values_.load(found, field_named(world_.symbols.intern(key)));
  }
  return {values_.either(found.node, argument(2).node), facts_.blurred(found.fact), found.identity};
}

void LibraryCall::extract() {
  const std::string_view mode = world_.symbols[spelling({rules::Port::Kind::Argument, 2})];
  const bool renames = mode.starts_with("EXTR_PREFIX");
  Value variables = argument(0);
  if (renames)
    variables = values_.store({variables.node, kUnknown}, {}, values_.any_element(variables));
  interpreter_.extract(variables, !renames && mode != "EXTR_SKIP");
}

}  // namespace cocoa::dcfg
