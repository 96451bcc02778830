// Reading and writing variables, elements and fields. Arrays are values, so a write makes a new
// array; objects have an identity, so a write is shown to all who hold them.
#include <algorithm>

#include "dcfg/eval/interpreter.h"
#include "dcfg/program/memo_tables.h"

namespace cocoa::dcfg {
namespace {

/// Sets static fields apart from static variables, whose detail is their routine.
constexpr std::uint32_t kStaticFieldBit = 1U << 27U;

}  // namespace

using itl::Op;

Symbol Interpreter::ambient_of(const Node& array) {
  if (array.op == Op::Ambient) return symbol(array.text);
  const RequestCaches& caches = world_.program.request_caches;
  if (caches.empty() || (array.op != Op::Variable && array.op != Op::Global)) return 0;
  const auto found = caches.find(symbol(array.text));
  return found == caches.end() ? 0 : found->second;
}

Location Interpreter::locate_static(const Node& node) {
  const auto owners = classes_of(child(node, 0));
  const Key key = values_.key(eval(child(node, 1)));
  if (owners.empty() || !is_named(key.field)) return {std::nullopt, clean()};
  const Declared* declared = world_.classes.field(owners[0], name_of(key.field));
  const ClassId owner = declared != nullptr ? declared->owner : owners[0];
  const Variable variable{Variable::Kind::Static, name_of(key.field), kStaticFieldBit | owner};
  if (world_.shared.hint(variable) == kUnknown) {
    FactId fact = world_.classes.field_fact(owner, variable.name);
    if (fact == kUnknown && declared != nullptr)
      fact = initial_value({declared->unit, declared->member->value}, owner).fact;
    world_.shared.remember(variable, fact);
  }
  return {frame_.slot(variable)};
}

std::optional<Location> Interpreter::locate_memo_table(const Node& node) {
  if (memo_tables_.empty() || node.op == Op::Variable) return std::nullopt;
  const itl::TextId name = table_name(*body_.code, node);
  if (std::count(memo_tables_.begin(), memo_tables_.end(), name) == 0) return std::nullopt;
  return Location{frame_.slot({Variable::Kind::Element, symbol(name)})};
}

Location Interpreter::locate_computed(const Node& node) {
  const Key key = values_.key(eval(child(node, 0)));
  const bool is_global = node.has(itl::kOutermost);
  if (!is_named(key.field)) {
    const bool is_exported = is_global && !frame_.is_outermost;
    return {frame_.slot({is_exported ? Variable::Kind::Exported : Variable::Kind::Extracted}),
            {},
            {key}};
  }
  if (!is_global) return run_.scope.locate(name_of(key.field));
  world_.program.share_global(name_of(key.field));
  return {frame_.slot({Variable::Kind::Global, name_of(key.field)})};
}

Location Interpreter::locate(const Node& node) {
  if (auto table = locate_memo_table(node)) return *std::move(table);
  switch (node.op) {
    case Op::Variable: return run_.scope.locate(symbol(node.text));
    case Op::Global: return {frame_.slot({Variable::Kind::Global, symbol(node.text)})};
    case Op::Ambient:
      return {frame_.slot({Variable::Kind::Ambient, symbol(node.text), Variable::kWhole})};
    case Op::StaticField: return locate_static(node);
    case Op::DynamicVariable: return locate_computed(node);
    case Op::Index: {
      const Node& base = child(node, 0);
      const Symbol ambient = ambient_of(base);
      Location location = ambient != 0 ? Location() : locate(base);
      const bool appends = child(node, 1).op == Op::None;
      const Key key = appends ? Key() : values_.key(eval(child(node, 1)));
      if (ambient != 0)
        return {frame_.slot({Variable::Kind::Ambient, ambient,
                             world_.shared.filed_under(ambient, key).field}),
                key.value,
                {},
                key.outline};
      location.path.push_back(key);
      return location;
    }
    case Op::Field: {
      const Node& base = child(node, 0);
      Value object = values_.identified(eval(base));
      if (base.op == Op::Variable && !frame_.current(object.identity)) assign(base, object);
      return {std::nullopt, object, {property_key(child(node, 1))}};
    }
    default: return {std::nullopt, eval(node)};
  }
}

Value Interpreter::read_place(const Node& node) {
  if (const Sweep* sweep = sweep_of(node)) return frame_.get(sweep->element);
  if (const auto table = locate_memo_table(node)) return run_.scope.read(*table);
  if (node.op == Op::Index || node.op == Op::Field) {
    const Node& base = child(node, 0);
    const bool is_place = base.op >= Op::Variable && base.op <= Op::StaticField;
    const Symbol ambient = node.op == Op::Index ? ambient_of(base) : 0;
    Value holder;
    if (ambient == 0) holder = is_place ? frame_.guarded_itself(read_place(base)) : eval(base);
    Key key;
    if (node.op == Op::Field) {
      key = property_key(child(node, 1));
    } else if (child(node, 1).op != Op::None) {
      key = values_.key(eval(child(node, 1)));
    }
    stand_at(node);

    if (ambient != 0 && key.value.identity != 0) {
      const auto written = frame_.find({Variable::Kind::Keyed, ambient, key.value.identity});
      if (written && frame_.is_set(*written)) return frame_.get(*written);
    }
    if (ambient != 0) return run_.ambients.read(ambient, world_.shared.filed_under(ambient, key));
    // An option that the caller left out.
    if (node.op == Op::Index && base.op == Op::Variable && holder.node != kClean &&
        facts_.lacks(holder.fact, key.field)) {
      return {values_.load(holder, key).node, kNull};
    }
    return node.op == Op::Field ? read_field(holder, key, base.op == Op::This)
                                : read_element(holder, key);
  }
  stand_at(node);
  if (node.op == Op::This) return run_.receiver();
  Location location = locate(node);
  return node.op == Op::DynamicVariable && !location.path.empty() ? read_computed(location)
                                                                  : run_.scope.read(location);
}

Value Interpreter::read_computed(const Location& location) {
  if (frame_.slots()[*location.slot].variable.kind == Variable::Kind::Exported) {
    world_.gap("which global this reads is not known");
    return {values_.any_element(frame_.get(*location.slot)).node, kUnknown};
  }
  const Key& name = location.path[0];
  if (name.outline != kAnyField)
    return {values_.load(run_.scope.defined_variables(), {.outline = name.outline}).node, kUnknown};
  // A function that includes a file and then goes through its variables is after that file's.
  std::vector<Symbol> parameters;
  if (run_.function() != nullptr && run_.including.empty() &&
      world_.program.survey_of(run_.routine).includes) {
    for (const itl::Parameter& each : run_.function()->parameters)
      parameters.push_back(symbol(each.name));
  }
  return values_.any_element(run_.scope.defined_variables(parameters), name.value);
}

Value Interpreter::read_element(Value base, const Key& key) {
  if (facts_.is(base.fact, Fact::Kind::Object)) {
    const Value index = is_named(key.field) ? clean(facts_.text(name_of(key.field))) : key.value;
    if (const auto element = calls_.call_role(base, itl::Role::ReadIndex, {index})) return *element;
  }
  Value element = values_.load(base, key);
  if (element.node != kClean && key.field == kAnyField && key.value.fact != kSomeNumber &&
      !values_.is_from_outside(key.value))
    world_.draft.nodes[element.node] =
        remarked(values_.at, Remark::Subject::None, 0, Remark::Doubt::ComputedKey);
  // A key that finds something in a table of the program's own is one of that table's keys.
  if (key.value.node != kClean && !values_.is_from_outside(base) && !frame_.is_growing(base)) {
    Test found;
    values_.narrow(found.if_true, key.value.identity, 0,
                   run_.conditions.allowed_node(key.value, base, kKeyField));
    element.test = values_.tested(std::move(found)).test;
  }
  return element;
}

void Interpreter::assign(const Node& target, Value value) {
  if (!frame_.state.live || target.op == Op::None) return;
  if (target.op == Op::DynamicVariable && assign_one_of(target, value)) return;
  if (target.op != Op::Array) {
    Location location = locate(target);
    // What removes an element adds no key.
    for (Key& key : value == Value() ? std::span(location.path) : std::span<Key>())
      key.value.node = kClean;
    stand_at(target);
    note_swept_write(target, location, value);
    const bool is_field = target.op == Op::Field && !location.slot;
    if (is_field && write_through_accessor(location.object, location.path[0], value)) return;
    const bool is_held = !location.path.empty() || target.op == Op::StaticField;
    write(location, is_held ? frame_.with_future(value) : value);
    return;
  }
  std::int64_t position = 0;
  for (const itl::NodeId id : children(target)) {
    const Node& item = node_at(id);
    const Value key =
        child(item, 0).op == Op::None ? clean(facts_.number(position++)) : eval(child(item, 0));
    stand_at(target);
    assign(child(item, 1), values_.load(value, values_.key(key)));
  }
}

void Interpreter::write(const Location& location, Value value) {
  const bool in_object = !location.slot;
  if (in_object && location.path.empty()) return;
  const Variable variable = in_object ? Variable() : frame_.slots()[*location.slot].variable;
  if (variable.kind == Variable::Kind::Extracted) {
    run_.scope.extract(values_.store(clean(), location.path[0], value));
    return;
  }
  if (variable.kind == Variable::Kind::Exported) {
    run_.scope.export_globals(values_.store(clean(), location.path[0], value));
    return;
  }
  if (variable.kind == Variable::Kind::Ambient) world_.shared.note_assigned(variable.name, value);
  const bool unknown_key = variable.kind == Variable::Kind::Ambient && variable.detail == kAnyField;

  const Value stored = value;
  const auto added = [&] {
    NodeId node = stored.node;
    for (std::size_t left = location.path.size(); left > 0; --left)
      node = values_.store(clean(), location.path[left - 1], {node, kUnknown}).node;
    return node;
  };
  if (!location.path.empty()) {
    const Value before =
        unknown_key ? clean() : frame_.guarded(run_.scope.read({location.slot, location.object}));
    value = rewritten(before, location.path, value, in_object);

    if (in_object) {
      frame_.mutate(before.identity, value, added(), location.path.size());
      if (location.path.size() == 1 && is_named(location.path[0].field))
        storage_.note_write(world_, before, name_of(location.path[0].field), stored);
      note_field_write(before.identity, location.path, stored);
    }
  }
  if (variable.kind == Variable::Kind::Ambient && location.object.identity != 0) {
    // Until the next write under a computed key, a read under this one gives what is written now.
    for (Slot slot = 0; slot < frame_.state.slots.size(); ++slot) {
      if (frame_.slots()[slot].variable.kind == Variable::Kind::Keyed)
        frame_.state.slots[slot] = {};
    }
    if (location.path.empty())
      frame_.set(frame_.slot({Variable::Kind::Keyed, variable.name, location.object.identity}),
                 value);
  }
  // A computed key with keys below it names a private area too, and not any of the named ones.
  const Field private_area = unknown_key ? world_.shared.private_area(variable.name) : kAnyField;
  if (private_area != kAnyField && location.outline != kAnyField) {
    run_.ambients.write_outlined(variable.name, location.outline, value);
  } else if (private_area != kAnyField && !location.path.empty()) {
    world_.shared.write_ambient(variable.name, {private_area}, value);
  } else if (variable.kind == Variable::Kind::Ambient) {
    run_.ambients.write(*location.slot, value, added());
  } else if (!in_object) {
    frame_.set(*location.slot, value);
  }
}

Value Interpreter::rewritten(Value base, std::span<const Key> path, Value value, bool is_field) {
  const Key& key = path[0];
  bool only_adds = false;
  if (path.size() > 1) {
    Value inner = values_.load(base, key);
    // Under an unknown key the old elements stay anyway. Storing them again would mix them up,
    // or make them seem new.
    only_adds = !std::ranges::all_of(path, is_named, &Key::field) &&
                !facts_.is(inner.fact, Fact::Kind::Object) &&
                (!is_named(key.field) || is_field || !facts_.is(base.fact, Fact::Kind::Object));
    if (only_adds) inner.node = kClean;
    value = rewritten(inner, path.subspan(1), value, false);
  }
  const bool appends = key.field == kAnyField && key.value == Value();
  if (!is_field && facts_.is(base.fact, Fact::Kind::Object)) {
    const Value index = is_named(key.field) ? clean(facts_.text(name_of(key.field))) : key.value;
    if (!calls_.call_role(base, itl::Role::WriteIndex, {appends ? clean(kNull) : index, value})) {
      frame_.mutate(base.identity, values_.store(base, key, value));
    }
    return frame_.current(base.identity).value_or(base);
  }
  if (base.fact == kUnset || base.fact == kNull) base.fact = is_field ? kUnknown : kEmptyArray;
  if (appends) return values_.append(base, value);
  if (!only_adds || !is_named(key.field)) return values_.store(base, key, value);
  const Value added = values_.store(clean(base.fact), key, value);
  return {values_.either(base.node, added.node), added.fact};
}

void Interpreter::alias(const Node& target, const Node& source) {
  const Node* name = &target;
  const Node* place = &source;
  if (target.op != Op::Variable) {
    assign(target, eval(source));
    std::swap(name, place);
  }
  if (name->op != Op::Variable) return;
  Location location = locate(*place);
  if (!location.slot && location.path.empty() &&
      !facts_.is(location.object.fact, Fact::Kind::Object))
    location = run_.scope.locate_returned(location.object);
  if (location.path.size() > kMaxReferenceDepth) location.path.resize(kMaxReferenceDepth);
  if (location.slot || !location.path.empty()) {
    run_.scope.bind(symbol(name->text), std::move(location));
  } else {
    assign(*name, location.object);
  }
}

// A computed name that is one of a few known ones, as in a loop over a list, reaches only those.
bool Interpreter::assign_one_of(const Node& variable, Value value) {
  if (child(variable, 0).op != Op::Variable) return false;
  const auto names = facts_.options(eval(child(variable, 0)).fact);
  const auto is_known = [&](FactId name) { return !has_hole(facts_.outline_of(name)); };
  if (names.size() < 2 || !std::all_of(names.begin(), names.end(), is_known)) return false;
  for (const FactId option : names) {
    const Symbol name = facts_[option].subject;
    const Location location = variable.has(itl::kOutermost)
                                  ? Location{frame_.slot({Variable::Kind::Global, name})}
                                  : run_.scope.locate(name);
    write(location, values_.either(frame_.guarded(run_.scope.read(location)), value));
  }
  return true;
}

}  // namespace cocoa::dcfg
