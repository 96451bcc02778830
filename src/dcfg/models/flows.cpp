#include "dcfg/models/flows.h"

#include <algorithm>

#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

Value wrapped(CallContext& call, Value value, const rules::Port& port) {
  for (auto step = port.path.rbegin(); step != port.path.rend(); ++step) {
    if (*step == rules::Port::kKey) {
      value = {call.values.store(clean(), {kAnyField, value}, clean()).node, kUnknown};
      continue;
    }
    const Field field = *step == rules::Port::kElement ? kAnyField : call.world.field(*step);
    value = call.values.store(clean(kEmptyArray), {field}, value);
  }
  return value;
}

}  // namespace

Value transformed(CallContext& call, Value value, const rules::Flow& flow) {
  Facts& facts = call.facts;
  Values& values = call.values;
  if (flow.from.kind == rules::Port::Kind::Argument && flow.from.path.empty() &&
      flow.shape < rules::Flow::Shape::Mixed && flow.to.kind != rules::Port::Kind::Callback &&
      facts.is(value.fact, Fact::Kind::Object) &&
      call.world.classes.player(facts[value.fact].subject, itl::Role::ToString)) {
    value.node = values.either(value.node, call.calls.as_text(value).node);
  }
  if (flow.shape >= rules::Flow::Shape::Mixed) {
    // A decoder reads a text. Programs often hand an array to the same variable on another branch.
    if (flow.filter.decoding != flow::Decoding::None) value = values.spliced(value, {});
    value = values.flattened(value);
  }
  if (flow.shape == rules::Flow::Shape::Data) value.node = values.plain(value.node);
  if (flow.filter != flow::Filter()) value = values.filtered(value, flow.filter);
  if (!flow.quote.empty() || !flow.prefix.empty()) {
    const auto constant = [&](const std::string& piece) {
      return clean(facts.text(call.world.symbols.borrow(piece)));
    };
    value = values.concatenated(std::array{constant(flow.prefix), constant(flow.quote),
                                           Value{value.node, kUnknown}, constant(flow.quote)});
  }
  return flow.shape == rules::Flow::Shape::Text ? values.spliced(value, flow::TextEffect::unknown())
                                                : value;
}

void run_callback(CallContext& call) {
  Facts& facts = call.facts;
  Values& values = call.values;
  const Argument* given = call.given.at(static_cast<std::size_t>(call.model.callback - 1));
  if (given == nullptr || given->value.fact == kNull) return;
  Call inner{call.given.place};
  inner.reached = &call.callbacks;
  inner.result_is_output =
      std::any_of(call.model.flows.begin(), call.model.flows.end(), [](const rules::Flow& flow) {
        return flow.from.kind == rules::Port::Kind::Callback &&
               flow.to.name == flow::term::kResponseBody;
      });
  bool is_registered = call.model.calls_later;
  bool is_route = false;
  for (const rules::Flow& flow : call.model.flows) {
    if (flow.to.kind != rules::Port::Kind::Callback) continue;
    is_registered = is_registered || flow.from.kind == rules::Port::Kind::Channel;
    is_route = is_route || flow.from.name == flow::term::kRouteParameter;
    auto index = static_cast<std::size_t>(flow.to.index - 1);
    for (const Value value : call.read_port(flow.from)) {
      if (inner.arguments.size() <= index) inner.arguments.resize(index + 1, {clean()});
      Argument& target = inner.arguments[index];
      const Value passed = wrapped(call, transformed(call, value, flow), flow.to);
      target.value = {values.either(target.value.node, passed.node), facts.blurred(passed.fact)};
      if (flow.to.onward && !flow.from.onward) target.repeats = Argument::Repeats::WhereUntyped;
      if (flow.to.onward) ++index;
    }
  }

  absl::InlinedVector<Value, 2> callbacks{given->value};
  if (!call.model.callback_key.empty()) {
    const Field key = call.world.field(call.model.callback_key);
    callbacks = {values.load(given->value, key)};
    for (const Member& member : facts.members(given->value.fact)) {
      if (facts.member(member.fact, key) != kUnknown)
        callbacks.push_back(values.load(values.load(given->value, member.field), key));
    }
  }
  for (const Value callback : callbacks) {
    const auto run = [&](Calls& calls) {
      call.callback_result = values.either(call.callback_result, calls.call_value(callback, inner));
    };
    if (is_registered) {
      if (callback.fact != kUnknown && is_route && !call.given.is_guess) {
        call.evaluator.serve(run);
      } else if (callback.fact != kUnknown) {
        call.evaluator.later(run);
      }
      // A handler that is not in the tree is not taken to answer with its parameters.
      if (call.callbacks.empty()) call.callback_result = clean();
    } else {
      // It may be called no times at all.
      call.frame.perhaps([&] { run(call.calls); });
    }
  }
  values.at = call.given.place.position;
}

void run_flow(CallContext& call, const rules::Flow& flow) {
  Values& values = call.values;
  for (const rules::Condition& condition : flow.conditions) {
    if (!condition.holds(call.world.symbols[call.spelling(condition.port)])) return;
  }
  const rules::Port& to = flow.to;
  const auto post = [&](NodeId value, Place place) {
    call.world.terms.add_input(call.world.terms.channel(to.name), value, place);
  };
  if (to.kind == rules::Port::Kind::Channel && flow.from.kind == rules::Port::Kind::Callback &&
      !call.callbacks.empty()) {
    // The place to look is the callback's own return statement.
    for (const Instance* callback : call.callbacks) {
      for (const auto& [value, place] : callback->returns)
        post(transformed(call, {value, kUnknown}, flow).node, place);
    }
    return;
  }
  for (const Value from : call.read_port(flow.from)) {
    const Value value = wrapped(call, transformed(call, from, flow), to);
    if (to.kind == rules::Port::Kind::Result) {
      call.flowed_chars |= flow.filter.keeps;
      call.flowed = call.flowed == Value()
                        ? value
                        : Value{values.either(call.flowed.node, value.node), call.flowed.fact};
    } else if (to.kind == rules::Port::Kind::Output) {
      call.calls.output(value, call.given.place);
    } else if (to.kind == rules::Port::Kind::Variables) {
      call.run.scope.extract(value);
    } else if (to.kind == rules::Port::Kind::Channel && to.name == flow::term::kResponseBody) {
      call.run.response.send_body(value.node, call.given.place);
    } else if (to.kind == rules::Port::Kind::Channel) {
      post(value.node, call.given.place);
    } else if (to.kind == rules::Port::Kind::State) {
      Frame& frame = call.frame;
      const Slot slot = frame.slot({Variable::Kind::Static, call.world.symbols.borrow(to.name)});
      const NodeId earlier =
          std::exchange(call.has_written_state, true) ? frame.get(slot).node : kClean;
      frame.set(slot, {values.either(earlier, value.node), kUnknown});
    } else if (to.kind == rules::Port::Kind::Receiver && call.given.receiver &&
               value.node != kClean) {
      call.given.receiver->node = values.either(call.given.receiver->node, value.node);
      call.frame.mutate(call.given.receiver->identity, *call.given.receiver);
    } else if (to.kind == rules::Port::Kind::Argument) {
      const int last = to.onward ? static_cast<int>(call.given.arguments.size()) : to.index;
      for (int index = to.index; index <= last; ++index) {
        auto* known = std::find_if(call.written.begin(), call.written.end(),
                                   [&](const auto& each) { return each.first == index; });
        if (known == call.written.end()) known = &call.written.emplace_back(index, clean());
        known->second = values.either(known->second, value);
      }
    }
  }
}

}  // namespace cocoa::dcfg
