// How frameworks vouch for input: rules of validation, and the patterns of routes.
#include <algorithm>

#include "dcfg/library_call.h"

namespace cocoa::dcfg {

/// `rules` is a text such as "required|in:a,b", or a list of such texts.
flow::Chars LibraryCall::allowed_by(FactId rules) {
  flow::Chars keeps = flow::chars::kAll;
  for (const Member& each :
       facts_.is(rules, Fact::Kind::Array) ? facts_.members(rules) : Members{{0, rules}}) {
    for (std::string_view rest = facts_.outline_of(each.fact); !rest.empty();) {
      const std::string_view name = rest.substr(0, rest.find_first_of(":|"));
      // A pattern may hold the separator, so it is the last rule of its text.
      if (name == "regex" && rest.size() > name.size()) {
        if (facts_.constant(each.fact))
          keeps &= world_.regex(rest.substr(name.size() + 1)).if_matched;
        break;
      }
      if (const auto* known = lookup(world_.program.knowledge.validators, name)) keeps &= *known;
      rest.remove_prefix(std::min(rest.find('|'), rest.size() - 1) + 1);
    }
  }
  return keeps;
}

// A request validates itself and goes on only if it passes. A validator is made from data and
// rules, which are its second argument, and is asked later.
Value LibraryCall::validate() {
  if (!call_.receiver) return clean();
  const bool is_asked_later = model_.first > 1;
  FactId rules = argument(0).fact;
  if (!facts_.is(rules, Fact::Kind::Array))
    rules = interpreter_.call_own(*call_.receiver, "rules").value_or(clean()).fact;
  values_.at = call_.place.position;

  const Identity given = is_asked_later ? argument(-1).identity : call_.receiver->identity;
  const Identity request = is_asked_later ? values_.origin(given).stands_for : given;
  Value data{std::exchange(result_.node, kClean), kUnknown};
  Test test;
  for (const Member& field :
       facts_.is(rules, Fact::Kind::Array) ? facts_.members(rules) : Members()) {
    const flow::Chars keeps = allowed_by(field.fact);
    if (keeps == flow::chars::kAll) continue;
    data = values_.store(data, {field.field},
                         values_.filtered(values_.load(data, field.field), {keeps}));
    for (const std::string_view method : {"input", "get", "query", "post", "offsetget"})
      values_.narrow(test.if_true, answer_to(request, method, name_of(field.field)), keeps);
    for (const Identity subject : {request, given})
      values_.narrow(test.if_true, values_.below(subject, {field.field, {}, subject == request}),
                     keeps);
  }
  if (is_asked_later) return {data.node, kUnknown, 0, values_.tested(std::move(test)).test};
  interpreter_.frame_.assume(test.if_true);
  return {text(0) ? values_.load(data, values_.key(argument(0))).node : data.node, kUnknown};
}

Value LibraryCall::add_route() {
  world_.routes.push_back(route());
  for (const Instance* handler : callbacks_) world_.routed.insert(handler->signature.routine);
  constrain_by_pattern(world_, world_.routes.back(), facts_.outline_of(argument(0).fact));
  if (model_.result_class.empty()) return clean();
  const Member number{field_named(world_.symbols.borrow("#route")),
                      facts_.number(std::ssize(world_.routes) - 1)};
  const ClassId id =
      world_.classes.named(world_.symbols.borrow(model_.result_class), values_.at.unit);
  return clean(facts_.make({Fact::Kind::Object, true, id}, {&number, 1}));
}

void LibraryCall::constrain_route() {
  const Field field = field_named(world_.symbols.borrow("#route"));
  const auto number = facts_.integer(facts_.member(call_.receiver.value_or(clean()).fact, field));
  if (!number || static_cast<std::size_t>(*number) >= world_.routes.size()) return;
  const auto apply = [&](FactId name, FactId expression) {
    if (!facts_.constant(name)) return;
    constrain(world_, world_.routes[static_cast<std::size_t>(*number)], *facts_.constant(name),
              model_.guard ? model_.guard->keeps
                           : matched_by(world_, facts_.constant(expression).value_or(".*")));
  };
  apply(argument(0).fact, argument(1).fact);
  for (const Member& each : facts_.members(argument(0).fact))
    apply(model_.guard ? each.fact : facts_.text(name_of(each.field)), each.fact);
}

}  // namespace cocoa::dcfg
