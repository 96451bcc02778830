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
  bool is_run = false;
  bool is_added = false;
};

class Hooks final : public World::Part {
 public:
  /// Null if too little of the name is known.
  const Hook* named(World& world, FactId name, bool is_run) {
    const bool is_partial = world.facts.is_partly_known(name);
    if (!is_partial && !world.facts.constant(name)) return nullptr;
    const Symbol spelled = world.facts[name].subject;
    const auto [entry, is_new] = hooks_.try_emplace({spelled, is_partial && is_run});
    Hook& hook = entry->second;
    if (is_new) {
      for (NodeId& parameter : hook.parameters) parameter = world.draft.add_node({});
      hook.result = world.draft.add_node({});
    }
    if (!std::exchange(is_run ? hook.is_run : hook.is_added, true))
      (is_run ? run_ : added_).emplace_back(spelled, &hook);
    return &hook;
  }

  // A name that is partly known meets those that fit it.
  void finish(World& world) override {
    for (const auto& [run_name, run] : run_) {
      for (const auto& [added_name, added] : added_) {
        if (run == added || !(fits(world.symbols[run_name], world.symbols[added_name]) ||
                              fits(world.symbols[added_name], world.symbols[run_name])))
          continue;
        for (std::size_t i = 0; i < kHookParameters; ++i)
          world.draft.add_edge(added->parameters.at(i), run->parameters.at(i));
        world.draft.add_edge(run->result, added->result);
      }
    }
  }

 private:
  absl::node_hash_map<std::pair<Symbol, bool>, Hook> hooks_;
  std::vector<std::pair<Symbol, const Hook*>> run_;
  std::vector<std::pair<Symbol, const Hook*>> added_;
};

const Hook* hook_named(CallContext& call, bool is_run) {
  return call.world.part<Hooks>().named(call.world, call.argument(0).fact, is_run);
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
  const Hook* named = hook_named(call, false);
  const Hook hook = named != nullptr ? *named : Hook();
  // The callback is reached from whoever runs the hook, not from the callers of this code.
  const Value callback = call.values.shared(call.argument(1));
  call.evaluator.later([&](Calls& later) {
    Call inner{call.given.place};
    inner.reached = &call.callbacks;
    for (const NodeId parameter : hook.parameters) inner.add({parameter, kUnknown});
    const Value result = later.call_value(callback, inner);
    if (named != nullptr) call.world.draft.add_edge(hook.result, result.node);
  });
  for (const rules::Flow& flow : call.model.flows) {
    if (flow.from.kind == rules::Port::Kind::Callback) run_flow(call, flow);
  }
  return clean();
}

Value run_callbacks(CallContext& call, NodeId unchanged) {
  Value result{unchanged, call.facts.blurred(call.argument(1).fact)};
  const Hook* named = hook_named(call, true);
  if (named == nullptr) return result;
  const Hook& hook = *named;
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
      {"instantiate", instantiate, Behaviour::kTakesKey},
      {"add-hook", add_hook, Behaviour::kTakesKey},
      {"run-hook", run_hook, Behaviour::kTakesKey},
      {"filter-hook", filter_hook, Behaviour::kTakesKey},
  };
}

}  // namespace cocoa::dcfg
