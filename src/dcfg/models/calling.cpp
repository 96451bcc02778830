// Library functions that call the program or make its objects, at once or through hooks.
#include <absl/container/node_hash_map.h>

#include <array>

#include "dcfg/models/behaviours.h"
#include "dcfg/models/flows.h"

namespace cocoa::dcfg {
namespace {

/// A framework's event, as a function whose body is every callback that was added to it.
struct Hook {
  std::array<NodeId, kHookParameters> parameters{};
  NodeId result = kClean;
};

class Hooks final : public World::Part {
 public:
  const Hook& named(Symbol name, Draft& draft) {
    const auto [entry, is_new] = hooks_.try_emplace(name);
    if (is_new) {
      for (NodeId& parameter : entry->second.parameters) parameter = draft.add_node({});
      entry->second.result = draft.add_node({});
    }
    return entry->second;
  }

 private:
  absl::node_hash_map<Symbol, Hook> hooks_;
};

const Hook& hook_named(World& world, Symbol name) {
  return world.part<Hooks>().named(name, world.draft);
}

// callable, argument...
Value call_with(CallContext& call) {
  Call inner{.place = call.given.place, .result_unused = call.given.result_unused};
  if (call.count() > 1)
    inner.arguments.assign(call.given.arguments.begin() + call.model.first,
                           call.given.arguments.end());
  return call.calls.call_value(call.argument(0), inner);
}

// callable, arguments
Value call_with_array(CallContext& call) {
  Call inner{.place = call.given.place, .result_unused = call.given.result_unused};
  call.calls.spread(inner, call.argument(1));
  return call.calls.call_value(call.argument(0), inner);
}

Value callable(CallContext& call) { return call.argument(0); }

// argument...: makes an object of the class that it is called on
Value construct(CallContext& call) {
  const FactId made = call.receiver().fact;
  Call inner{call.given.place, call.given.arguments};
  if (call.facts.is(made, Fact::Kind::Object))
    call.calls.construct(call.facts[made].subject, inner);
  return clean();
}

// class name: an object of that class, as from a service container
Value instantiate(CallContext& call) {
  if (!call.text(0)) return clean();
  return clean(call.world.classes.instance(
      call.world.classes.named(call.world.program.canonical(*call.text(0)), call.values.at.unit)));
}

// name, callable
Value add_hook(CallContext& call) {
  if (call.facts[call.argument(1).fact].kind < Fact::Kind::Text) return clean();
  const Hook hook =
      hook_named(call.world, call.text(0) ? call.facts[call.argument(0).fact].subject : 0);
  // The callback is reached from whoever runs the hook, not from the callers of this code.
  const Value callback = call.values.shared(call.argument(1));
  call.evaluator.later([&](Calls& later) {
    Call inner{call.given.place};
    inner.reached = &call.callbacks;
    for (const NodeId parameter : hook.parameters)
      inner.add({call.text(0) ? parameter : kClean, kUnknown});
    call.world.draft.add_edge(hook.result, later.call_value(callback, inner).node);
  });
  for (const rules::Flow& flow : call.model.flows) {
    if (flow.from.kind == rules::Port::Kind::Callback) run_flow(call, flow);
  }
  return clean();
}

Value run_callbacks(CallContext& call, NodeId unchanged) {
  Value result{unchanged, call.facts.blurred(call.argument(1).fact)};
  if (!call.text(0)) return result;
  const Hook& hook = hook_named(call.world, call.facts[call.argument(0).fact].subject);
  const std::uint32_t site = call.world.draft.add_site(call.given.place.position);
  for (std::size_t i = 0; i < hook.parameters.size(); ++i) {
    call.world.draft.add_edge(hook.parameters.at(i), call.argument(static_cast<int>(i) + 1).node,
                              flow::Action(flow::Action::Kind::Pass, site));
  }
  result.node = call.values.either(
      result.node, call.values.derive(hook.result, flow::Action(flow::Action::Kind::Return, site)));
  return result;
}

// name, argument...
Value run_hook(CallContext& call) { return run_callbacks(call, kClean); }

// name, value, argument...: returns the value, or what a callback returns
Value filter_hook(CallContext& call) { return run_callbacks(call, call.argument(1).node); }

}  // namespace

std::vector<Behaviour> calling_behaviours() {
  return {
      {"call-with", call_with, Behaviour::kCallsFirst},
      {"call-with-array", call_with_array, Behaviour::kCallsFirst},
      {"callable", callable},
      {"construct", construct},
      {"instantiate", instantiate},
      {"add-hook", add_hook},
      {"run-hook", run_hook},
      {"filter-hook", filter_hook},
  };
}

}  // namespace cocoa::dcfg
