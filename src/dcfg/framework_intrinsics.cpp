// How frameworks call a program: hooks, templates, sessions and scopes.
#include <algorithm>

#include "dcfg/library_call.h"

namespace cocoa::dcfg {

std::string_view LibraryCall::method_name() const {
  const std::string_view called = callee_ == nullptr ? "" : world_.symbols[callee_->name];
  return called.substr(called.rfind(':') + 1);
}

void LibraryCall::add_hook() {
  if (facts_[argument(1).fact].kind < Fact::Kind::Text) return;
  const Hook hook = world_.hook(text(0) ? facts_[argument(0).fact].subject : 0);
  // The callback is reached from whoever runs the hook, not from the callers of this code.
  const Value callback = values_.shared(argument(1));
  interpreter_.detached([&](Interpreter& later) {
    Call inner{call_.place};
    inner.reached = &callbacks_;
    for (const NodeId parameter : hook.parameters)
      inner.add({text(0) ? parameter : kClean, kUnknown});
    world_.draft.add_edge(hook.result, later.call_value(callback, inner).node);
  });
  for (const rules::Flow& flow : model_.flows) {
    if (flow.from.kind == rules::Port::Kind::Callback) run_flow(flow);
  }
}

Value LibraryCall::run_hook() {
  Value result{model_.intrinsic == rules::Intrinsic::FilterHook ? argument(1).node : kClean,
               facts_.blurred(argument(1).fact)};
  if (!text(0)) return result;
  const Hook& hook = world_.hook(facts_[argument(0).fact].subject);
  const std::uint32_t site = world_.draft.add_site(call_.place.position);
  for (std::size_t i = 0; i < hook.parameters.size(); ++i) {
    world_.draft.add_edge(hook.parameters.at(i), argument(static_cast<int>(i) + 1).node,
                          flow::Action(flow::Action::Kind::Pass, site));
  }
  result.node = values_.either(
      result.node, values_.derive(hook.result, flow::Action(flow::Action::Kind::Return, site)));
  return result;
}

// The template's echoes are the sinks. The result remembers only its name, for TemplateVariable.
Value LibraryCall::render_template() {
  const Field name_field = field_named(world_.symbols.borrow("#template"));
  const bool is_first = model_.intrinsic == rules::Intrinsic::Template;
  const FactId name = is_first ? argument(0).fact
                               : facts_.member(call_.receiver.value_or(clean()).fact, name_field);
  Value variables = argument(is_first ? 1 : 0);
  // `withTitle(x)` is `with('title', x)`.
  const std::string_view suffix =
      is_first ? "" : method_name().substr(std::min<std::size_t>(4, method_name().size()));
  if (!is_first && !method_name().starts_with("with")) return clean();
  if (!suffix.empty()) {
    variables =
        values_.store(clean(kEmptyArray), {field_named(world_.symbols.intern(suffix))}, variables);
  } else if (!is_first && argument(1) != Value())
    variables = values_.store(clean(kEmptyArray), values_.key(argument(0)), argument(1));
  // A template that another includes sees that one's variables too.
  if (is_first && world_.program.routine(interpreter_.routine_).function == nullptr) {
    variables = interpreter_.merged_arrays(interpreter_.defined_variables(), variables);
  }

  std::string path(facts_.outline_of(name));
  std::replace(path.begin(), path.end(), '.', '/');
  for (const std::string& ending : world_.program.knowledge.template_suffixes) {
    const auto find_in = [&](const std::string& folder) {
      return world_.program.files.find(kHole + (folder + path + ending), values_.at.unit,
                                       values_.at.unit);
    };
    auto units = find_in("/views/");
    if (units.size() != 1) units = find_in("/Views/");
    if (units.size() != 1) continue;
    State before = interpreter_.frame_.state;
    interpreter_.render(units[0], variables == Value() ? clean() : variables, call_.place);
    interpreter_.frame_.merge(interpreter_.frame_.state, std::move(before));
    break;
  }
  const ClassId view =
      world_.classes.named(world_.symbols.borrow(model_.result_class), values_.at.unit);
  const Member remembered{name_field, name};
  return clean(is_first ? facts_.make({Fact::Kind::Object, true, view}, {&remembered, 1})
                        : kUnknown);
}

// A framework's session is taken to be the runtime's, so that the same rules hold for both.
Value LibraryCall::use_session() {
  const auto& ambients = world_.program.knowledge.ambients;
  const auto session = std::find_if(ambients.begin(), ambients.end(),
                                    [](const auto& each) { return each.second.persists; });
  if (session == ambients.end() || argument(0) == Value()) return clean();
  const Symbol name = world_.symbols.borrow(session->first);
  const bool writes = model_.intrinsic == rules::Intrinsic::SessionWrite;
  if (facts_.is(argument(0).fact, Fact::Kind::Array) || (writes && argument(1) == Value())) {
    world_.shared.write_ambient(name, {Variable::kWhole}, argument(0));
    return clean();
  }
  const Key key = values_.key(argument(0));
  if (writes) {
    world_.shared.write_ambient(name, key, argument(1));
    return clean();
  }
  Value stored = world_.shared.read_ambient(name, key);
  stored.node = values_.either(stored.node, argument(1).node);
  return stored;
}

Value LibraryCall::run_scope() {
  const Symbol name = world_.symbols.intern("scope" + std::string(method_name()));
  const auto owners = world_.classes.declaring(name);
  if (owners.empty() || owners.size() > 2 * world_.budget.namesakes) return clean();
  interpreter_.any_of(owners.size(), [&](std::size_t i) {
    Call inner{call_.place, call_.arguments, clean(world_.classes.instance(owners[i]))};
    inner.arguments.insert(inner.arguments.begin(), {finish(clean())});
    return interpreter_.call_method(name, inner);
  });
  return clean();
}

}  // namespace cocoa::dcfg
