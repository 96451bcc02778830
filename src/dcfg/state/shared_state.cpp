#include "dcfg/state/shared_state.h"

#include "dcfg/domain/outlines.h"
#include "flow/term.h"

namespace cocoa::dcfg {

FactId SharedState::hint(Variable variable) {
  if (variable.kind == Variable::Kind::Global) {
    if (const auto* type =
            lookup(program_.knowledge.global_classes, program_.symbols[variable.name])) {
      return classes_.instance(classes_.named(program_.symbols.borrow(*type), values_.at.unit));
    }
  }
  const auto found = hints_.find(variable);
  if (found != hints_.end()) return facts_.blurred(found->second);
  return variable.kind == Variable::Kind::Global && is_visible(variable)
             ? classes_.global_fact(variable.name)
             : kUnknown;
}

void SharedState::remember(Variable variable, FactId fact) {
  if (facts_[fact].kind < Fact::Kind::Text) return;
  FactId& hint = hints_[variable];
  const auto has_class = [&](FactId each) {
    return facts_.is(facts_.options(each)[0], Fact::Kind::Object);
  };
  const bool is_same_class = facts_.is(hint, Fact::Kind::Object) &&
                             facts_.is(fact, Fact::Kind::Object) &&
                             facts_[hint].subject == facts_[fact].subject;
  // One instance of a function serves every page, so a class that the variable has had stays
  // possible.
  if (!has_class(hint) || is_same_class) {
    hint = fact;
  } else if (has_class(fact)) {
    hint = facts_.join(facts_.projected(hint, Detail::Classes),
                       facts_.projected(fact, Detail::Classes));
  }
}

Identity SharedState::ambient_identity(Symbol name) {
  const auto [entry, is_new] = ambient_identities_.try_emplace(name);
  if (is_new) entry->second = values_.new_identity({.is_ambient = true});
  return entry->second;
}

Value SharedState::console_test() {
  request_reads.push_back(client_);
  Test test;
  values_.narrow(test.if_true, client_, 0);
  return values_.tested(std::move(test), kSomeNumber);
}

Field SharedState::private_area(Symbol name) {
  const rules::AmbientVariable* known = lookup(program_.knowledge.ambients, program_.symbols[name]);
  return known != nullptr && known->persists ? field_named(program_.symbols.borrow("#compartment"))
                                             : kAnyField;
}

Key SharedState::filed_under(Symbol name, const Key& key) {
  const bool is_made_up = key.outline == kAnyField &&
                          (key.value.node == kClean ||
                           facts_.is(facts_.options(key.value.fact)[0], Fact::Kind::Outline));
  if (is_named(key.field) || key.field == Variable::kWhole ||
      !(is_made_up || values_.origin(key.value.identity).is_property))
    return key;
  const Field field = private_area(name);
  return field == kAnyField ? key : Key{field};
}

bool SharedState::is_spelled_out(Field field) const {
  return is_named(field) && !has_hole(program_.symbols[name_of(field)]);
}

NodeId SharedState::ambient_node(Symbol name, Field field) {
  const NodeId node = values_.fresh();
  draft_.from_outside[node] = 1;
  const bool has_name = is_named(field) && name_of(field) != 0;
  draft_.nodes[node] = remarked(values_.at, Remark::Subject::Key, has_name ? name_of(field) : 0);
  terms_.add_output(terms_.ambient(name, has_name ? name_of(field) : program_.symbols.borrow("?")),
                    node);
  return node;
}

Identity SharedState::note_read(Symbol name, Field field) {
  const Identity variable = ambient_identity(name);
  return request_reads.emplace_back(is_named(field) ? values_.below(variable, {field}) : variable);
}

Value SharedState::read_ambient(Symbol name, const Key& key) {
  note_read(name, key.field);
  const bool whole = key.field == Variable::kWhole;
  const Value all{kClean, kUnknown, ambient_identity(name)};
  Value value = whole ? Value{kClean, some_array_, all.identity} : values_.load(all, key);
  value.node = ambient_node(name, key.field);

  const rules::AmbientVariable* known = lookup(program_.knowledge.ambients, program_.symbols[name]);
  if (known == nullptr || !known->persists) value.node = values_.plain(value.node);
  if (known == nullptr) return value;
  for (const std::string& word : known->word_keys) {
    if (is_named(key.field) && program_.symbols[name_of(key.field)] == word)
      value.fact = facts_.outline(flow::TextEffect::of("x"));
  }
  if (whole && !known->other_keys.empty()) {
    const Key others{kAnyField,
                     {value.node, kUnknown},
                     false,
                     field_named(program_.symbols.intern(known->other_keys + kHole))};
    value.node = values_.store(clean(), others, {value.node, kUnknown}).node;
  }
  for (const std::string& standard :
       whole ? std::span(known->standard_keys) : std::span<const std::string>()) {
    const Key own{field_named(program_.symbols.borrow(standard))};
    value.node = values_.store({value.node, kUnknown}, own, read_ambient(name, own)).node;
  }
  if (known->persists) {
    const Value session{
        cells.take(Cell::Session, {Variable::Kind::Ambient, name,
                                   is_spelled_out(key.field) ? key.field : Variable::kWhole}),
        kUnknown};
    const NodeId held =
        whole ? session.node : values_.load(session, {key.field, {}, false, key.outline}).node;
    if (key.field == kAnyField && key.outline == kAnyField && !values_.is_from_outside(key.value))
      values_.doubted(held, Remark::Doubt::ComputedKey);
    draft_.add_edge(value.node, held);
  }
  if (!known->record_fields.empty()) {
    Value record = clean();
    for (const std::string& field : known->record_fields) {
      record = values_.store(record, {field_named(program_.symbols.borrow(field))},
                             {value.node, kUnknown}, true);
    }
    for (const auto& [field, keeps] : known->limited_fields) {
      record = values_.store(record, {field_named(program_.symbols.borrow(field))},
                             values_.filtered({value.node, kUnknown}, {keeps}), true);
    }
    value.node = whole ? values_.store(clean(), {}, record).node : record.node;
  }
  return value;
}

Value SharedState::as_read_of(Symbol name, Field field, Value written) {
  const rules::AmbientVariable* known = lookup(program_.knowledge.ambients, program_.symbols[name]);
  if (known == nullptr || !known->persists) return written;
  const NodeId node = ambient_node(name, field);
  draft_.add_edge(node, written.node);
  return {node, facts_.blurred(written.fact), written.identity};
}

void SharedState::note_assigned(Symbol name, Value value) {
  const rules::AmbientVariable* known = lookup(program_.knowledge.ambients, program_.symbols[name]);
  if (known != nullptr && known->persists)
    terms_.add_input(terms_.channel(flow::term::kSessionValue), value.node, {values_.at});
}

void SharedState::write_ambient(Symbol name, const Key& key, Value value) {
  const rules::AmbientVariable* known = lookup(program_.knowledge.ambients, program_.symbols[name]);
  if (known == nullptr || !known->persists) return;
  if (key.field != Variable::kWhole) value = values_.store(clean(), key, value);
  // Under an unknown key it would meet the attributes of every page, though it reaches only one.
  if (known->is_forwarded && !is_named(key.field) && key.outline == kAnyField &&
      value.node != kClean) {
    const NodeId doubted = draft_.add_node(
        remarked(values_.at, Remark::Subject::Variable, name, Remark::Doubt::SharedState));
    draft_.add_edge(doubted, std::exchange(value.node, doubted),
                    flow::Action(flow::Action::Kind::Share));
  }
  cells.put(Cell::Session,
            {Variable::Kind::Ambient, name, is_spelled_out(key.field) ? key.field : kAnyField},
            value.node);
}

}  // namespace cocoa::dcfg
