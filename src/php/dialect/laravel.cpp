// Laravel's validation and its query scopes.
#include <algorithm>

#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {
namespace {

/// `rules` is a text such as "required|in:a,b", or a list of such texts.
flow::Chars allowed_by(CallContext& call, FactId rules) {
  Facts& facts = call.facts;
  flow::Chars keeps = flow::chars::kAll;
  for (const Member& each :
       facts.is(rules, Fact::Kind::Array) ? facts.members(rules) : Members{{0, rules}}) {
    for (std::string_view rest = facts.outline_of(each.fact); !rest.empty();) {
      const std::string_view name = rest.substr(0, rest.find_first_of(":|"));
      // A pattern may hold the separator, so it is the last rule of its text.
      if (name == "regex" && rest.size() > name.size()) {
        if (facts.constant(each.fact))
          keeps &= call.world.regex(rest.substr(name.size() + 1)).if_matched;
        break;
      }
      if (const auto* known = lookup(call.world.program.knowledge.validators, name))
        keeps &= *known;
      rest.remove_prefix(std::min(rest.find('|'), rest.size() - 1) + 1);
    }
  }
  return keeps;
}

// A request validates itself and goes on only if it passes. A validator is made from data and
// rules, which are its second argument, and is asked later.
Value validate(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  if (!call.given.receiver) return clean();
  const bool is_asked_later = call.model.first > 1;
  FactId rules = call.argument(0).fact;
  if (!facts.is(rules, Fact::Kind::Array))
    rules = call.calls.call_own(*call.given.receiver, "rules").value_or(clean()).fact;
  values.at = call.given.place.position;

  const Identity given =
      is_asked_later ? call.argument(-1).identity : call.given.receiver->identity;
  const Identity request = is_asked_later ? values.origin(given).stands_for : given;
  Value data{std::exchange(call.flowed.node, kClean), kUnknown};
  Test test;
  for (const Member& field :
       facts.is(rules, Fact::Kind::Array) ? facts.members(rules) : Members()) {
    const flow::Chars keeps = allowed_by(call, field.fact);
    if (keeps == flow::chars::kAll) continue;
    data =
        values.store(data, {field.field}, values.filtered(values.load(data, field.field), {keeps}));
    // The body's value is the one that is checked, and `query` and `get` prefer the address's.
    for (const std::string_view method : {"input", "post", "offsetget"})
      values.narrow(test.if_true, call.answer_to(request, method, name_of(field.field)), keeps);
    for (const Identity subject : {request, given})
      values.narrow(test.if_true, values.below(subject, {field.field, {}, subject == request}),
                    keeps);
  }
  if (is_asked_later) return {data.node, kUnknown, 0, values.tested(std::move(test)).test};
  call.frame.assume(test.if_true);
  return {call.text(0) ? values.load(data, values.key(call.argument(0))).node : data.node,
          kUnknown};
}

// rules: a component checks its own fields, by these rules or by those that it declares
Value validate_fields(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const Value object = call.receiver();
  FactId rules = call.argument(0).fact;
  if (rules == kUnset) rules = call.calls.call_own(object, "rules").value_or(Value()).fact;
  if (rules == kUnset && facts.is(object.fact, Fact::Kind::Object)) {
    const Declared* declared =
        call.world.classes.field(facts[object.fact].subject, call.world.symbols.borrow("rules"));
    if (declared != nullptr)
      rules =
          call.evaluator.initial_value({declared->unit, declared->member->value}, declared->owner)
              .fact;
  }
  values.at = call.given.place.position;
  Value data = clean();
  Narrowings shown;
  for (const Member& field :
       facts.is(rules, Fact::Kind::Array) ? facts.members(rules) : Members()) {
    const Key property{field.field, {}, true};
    const flow::Chars keeps = allowed_by(call, field.fact);
    values.narrow(shown, values.below(object.identity, property), keeps);
    data =
        values.store(data, {field.field}, values.filtered(values.load(object, property), {keeps}));
  }
  call.frame.assume(shown);
  return {data.node, kUnknown};
}

// Whether the data passed the rules with which the receiver was made.
Value passes(CallContext& call) { return {kClean, kSomeNumber, 0, call.receiver().test}; }

Value fails(CallContext& call) { return call.run.conditions.negated(passes(call)); }

// argument...: runs the method of the program whose name is "scope" and this one's
Value run_scope(CallContext& call) {
  const Symbol name = call.world.symbols.intern("scope" + std::string(call.method_name()));
  const auto owners = call.world.classes.declaring(name);
  if (owners.empty() || owners.size() > kMaxOverrides) return clean();
  call.frame.any_of(owners.size(), [&](std::size_t i) {
    Call inner{call.given.place, call.given.arguments,
               clean(call.world.classes.instance(owners[i]))};
    inner.arguments.insert(inner.arguments.begin(), {finish(call, clean())});
    return call.calls.call_method(name, inner);
  });
  return clean();
}

}  // namespace

std::vector<Behaviour> laravel_behaviours() {
  return {
      {"validate", validate, Behaviour::kRunsOnInjection},
      {"validate-fields", validate_fields},
      {"passes", passes},
      {"fails", fails},
      {"scope", run_scope},
  };
}

}  // namespace cocoa::php::dialect
