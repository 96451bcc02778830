#include "dcfg/library_call.h"

#include <algorithm>

#include "flow/term.h"

namespace cocoa::dcfg {

using PortKind = rules::Port::Kind;

constexpr std::string_view kResponseStream = "php://output";

LibraryCall::LibraryCall(Interpreter& interpreter, const rules::Model& model, Call& call)
    : interpreter_(interpreter),
      world_(interpreter.world_),
      facts_(world_.facts),
      values_(world_.values),
      model_(model),
      call_(call),
      first_edge_(world_.draft.edges.size()) {
  for (std::size_t index = 0; index < model.parameters.size() && call.has_names(); ++index) {
    call.position(world_.symbols.borrow(model.parameters[index]), index);
  }
  // Without their parameters' names, arguments are taken in the order written.
  for (Argument& each : call.arguments) each.name = 0;
}

Value LibraryCall::argument(int offset) const {
  const int index = model_.first - 1 + offset;
  const Argument* found = call_.at(static_cast<std::size_t>(index));
  return found == nullptr ? Value() : found->value;
}

void LibraryCall::write_argument(int index, Value value) {
  const Argument* target = call_.at(static_cast<std::size_t>(index - 1));
  if (target == nullptr || target->syntax == nullptr) return;
  if (callee_ != nullptr) {
    const NodeId inner = std::exchange(value.node, values_.fresh());
    world_.draft.add_edge(value.node, inner);
    world_.terms.add_output(world_.terms.call(*callee_, index, selector_), value.node);
  }
  interpreter_.assign(*target->syntax, value);
  values_.at = call_.place.position;
}

Value LibraryCall::guard(Value subject, flow::Chars if_true, flow::Chars if_false) {
  if (subject.node == kClean || subject.identity == 0) return clean(kSomeNumber);
  Test test;
  values_.narrow(test.if_true, subject.identity, if_true);
  values_.narrow(test.if_false, subject.identity, if_false);
  return values_.tested(std::move(test), kSomeNumber);
}

Symbol LibraryCall::spelling(const rules::Port& port) {
  const Argument* given = call_.at(static_cast<std::size_t>(port.index - 1));
  if (given == nullptr) return world_.symbols.borrow("-");
  if (port.path.size() == 1 &&
      facts_.lacks(given->value.fact, field_named(world_.symbols.borrow(port.path[0]))))
    return world_.symbols.borrow("-");
  const FactId fact = read_port(port).front().fact;
  if (facts_.is(fact, Fact::Kind::Text) && facts_[fact].subject != 0) return facts_[fact].subject;
  if (fact == kTrue || fact == kFalse)
    return world_.symbols.borrow(fact == kTrue ? "true" : "false");
  if (port.path.empty() && given->syntax != nullptr && given->syntax->op == itl::Op::Constant) {
    return world_.symbols.borrow(unqualified(interpreter_.body_.code->text(given->syntax->text)));
  }
  return world_.symbols.borrow("?");
}

Symbol LibraryCall::selector() {
  return model_.selector == 0 ? 0 : spelling({PortKind::Argument, model_.selector});
}

absl::InlinedVector<Value, 2> LibraryCall::read_port(const rules::Port& port) {
  absl::InlinedVector<Value, 2> found;
  const auto index = static_cast<std::size_t>(port.index - 1);
  if (port.kind == PortKind::Argument) {
    if (const Argument* first = call_.at(index)) found.push_back(first->value);
    for (std::size_t later = index + 1; port.onward && later < call_.arguments.size(); ++later) {
      found.push_back(call_.arguments[later].value);
    }
  } else if (port.kind == PortKind::Receiver) {
    found.push_back(call_.receiver.value_or(clean()));
  } else if (port.kind == PortKind::Callback) {
    found.push_back(callback_result_);
  } else if (port.kind == PortKind::State) {
    Frame& frame = interpreter_.frame_;
    found.push_back(
        {frame.get(frame.slot({Variable::Kind::Static, world_.symbols.borrow(port.name)})).node,
         kUnknown});
  } else if (port.kind == PortKind::Channel) {
    found.push_back({values_.fresh(), kUnknown});
    world_.draft.from_outside[found[0].node] = 1;
    world_.terms.add_output(
        world_.terms.spelled({world_.symbols.intern(flow::term::channel(port.name))}),
        found[0].node);
  }
  for (Value& value : found) {
    for (const std::string& step : port.path) {
      value = step == rules::Port::kElement
                  ? values_.any_element(value)
                  : values_.load(value, step == rules::Port::kKey
                                            ? kKeyField
                                            : field_named(world_.symbols.borrow(step)));
    }
  }
  return found;
}

Value LibraryCall::transformed(Value value, const rules::Flow& flow) {
  if (flow.from.kind == PortKind::Argument && flow.from.path.empty() &&
      flow.shape < rules::Flow::Shape::Mixed && flow.to.kind != PortKind::Callback &&
      facts_.is(value.fact, Fact::Kind::Object) &&
      world_.classes.player(facts_[value.fact].subject, itl::Role::ToString)) {
    value.node = values_.either(value.node, interpreter_.as_text(value).node);
  }
  if (flow.shape >= rules::Flow::Shape::Mixed) {
    // A decoder reads a text. Programs often hand an array to the same variable on another branch.
    if (flow.filter.decoding != flow::Decoding::None) value = values_.spliced(value, {});
    value = values_.flattened(value);
  }
  if (flow.shape == rules::Flow::Shape::Data) value.node = values_.plain(value.node);
  if (flow.filter != flow::Filter()) value = values_.filtered(value, flow.filter);
  if (!flow.quote.empty() || !flow.prefix.empty()) {
    const auto constant = [&](const std::string& piece) {
      return clean(facts_.text(world_.symbols.borrow(piece)));
    };
    value = values_.concatenated(std::array{constant(flow.prefix), constant(flow.quote),
                                            Value{value.node, kUnknown}, constant(flow.quote)});
  }
  return flow.shape == rules::Flow::Shape::Text
             ? values_.spliced(value, flow::TextEffect::unknown())
             : value;
}

Value LibraryCall::wrapped(Value value, const rules::Port& port) {
  for (auto step = port.path.rbegin(); step != port.path.rend(); ++step) {
    if (*step == rules::Port::kKey) {
      value = {values_.store(clean(), {kAnyField, value}, clean()).node, kUnknown};
      continue;
    }
    const Field field =
        *step == rules::Port::kElement ? kAnyField : field_named(world_.symbols.borrow(*step));
    value = values_.store(clean(kEmptyArray), {field}, value);
  }
  return value;
}

void LibraryCall::run_callback() {
  const Argument* given = call_.at(static_cast<std::size_t>(model_.callback - 1));
  if (given == nullptr || given->value.fact == kNull) return;
  Call inner{call_.place};
  inner.reached = &callbacks_;
  inner.result_is_output =
      std::any_of(model_.flows.begin(), model_.flows.end(), [](const rules::Flow& flow) {
        return flow.from.kind == PortKind::Callback && flow.to.name == flow::term::kResponseBody;
      });
  bool is_registered = model_.calls_later;
  for (const rules::Flow& flow : model_.flows) {
    if (flow.to.kind != PortKind::Callback) continue;
    is_registered = is_registered || flow.from.kind == PortKind::Channel;
    auto index = static_cast<std::size_t>(flow.to.index - 1);
    for (const Value value : read_port(flow.from)) {
      if (inner.arguments.size() <= index) inner.arguments.resize(index + 1, {clean()});
      Argument& target = inner.arguments[index];
      const Value passed = wrapped(transformed(value, flow), flow.to);
      target.value = {values_.either(target.value.node, passed.node), facts_.blurred(passed.fact)};
      if (flow.to.onward && !flow.from.onward) target.repeats = Argument::Repeats::WhereUntyped;
      if (flow.to.onward) ++index;
    }
  }

  absl::InlinedVector<Value, 2> callbacks{given->value};
  if (!model_.callback_key.empty()) {
    const Field key = field_named(world_.symbols.borrow(model_.callback_key));
    callbacks = {values_.load(given->value, key)};
    for (const Member& member : facts_.members(given->value.fact)) {
      if (facts_.member(member.fact, key) != kUnknown)
        callbacks.push_back(values_.load(values_.load(given->value, member.field), key));
    }
  }
  for (const Value callback : callbacks) {
    const auto run = [&](Interpreter& in) {
      callback_result_ = values_.either(callback_result_, in.call_value(callback, inner));
    };
    if (is_registered) {
      if (callback.fact != kUnknown) interpreter_.detached(run);
      // A handler that is not in the tree is not taken to answer with its parameters.
      if (callbacks_.empty()) callback_result_ = clean();
    } else {
      // It may be called no times at all.
      State before = interpreter_.frame_.state;
      run(interpreter_);
      interpreter_.frame_.merge(interpreter_.frame_.state, std::move(before));
    }
  }
  values_.at = call_.place.position;
}

void LibraryCall::run_flow(const rules::Flow& flow) {
  for (const rules::Condition& condition : flow.conditions) {
    if (!condition.holds(world_.symbols[spelling(condition.port)])) return;
  }
  const rules::Port& to = flow.to;
  const auto post = [&](NodeId value, Place place) {
    world_.terms.add_input(
        world_.terms.spelled({world_.symbols.intern(flow::term::channel(to.name))}), value, place);
  };
  if (to.kind == PortKind::Channel && flow.from.kind == PortKind::Callback && !callbacks_.empty()) {
    // The place to look is the callback's own return statement.
    for (const Instance* callback : callbacks_) {
      for (const auto& [value, place] : callback->returns)
        post(transformed({value, kUnknown}, flow).node, place);
    }
    return;
  }
  for (const Value from : read_port(flow.from)) {
    const Value value = wrapped(transformed(from, flow), to);
    if (to.kind == PortKind::Result) {
      result_keeps_ |= flow.filter.keeps;
      result_ = result_ == Value() ? value
                                   : Value{values_.either(result_.node, value.node), result_.fact};
    } else if (to.kind == PortKind::Output) {
      interpreter_.output(value, call_.place);
    } else if (to.kind == PortKind::Variables) {
      interpreter_.extract(value);
    } else if (to.kind == PortKind::Channel) {
      if (to.name == flow::term::kResponseBody) {
        interpreter_.unsent_ =
            value.node == kClean ? std::nullopt : std::optional(world_.terms.inputs().size());
      }
      post(value.node, call_.place);
    } else if (to.kind == PortKind::State) {
      Frame& frame = interpreter_.frame_;
      const Slot slot = frame.slot({Variable::Kind::Static, world_.symbols.borrow(to.name)});
      const NodeId earlier =
          std::exchange(has_written_state_, true) ? frame.get(slot).node : kClean;
      frame.set(slot, {values_.either(earlier, value.node), kUnknown});
    } else if (to.kind == PortKind::Receiver && call_.receiver && value.node != kClean) {
      call_.receiver->node = values_.either(call_.receiver->node, value.node);
      interpreter_.frame_.mutate(call_.receiver->identity, *call_.receiver);
    } else if (to.kind == PortKind::Argument) {
      const int last = to.onward ? static_cast<int>(call_.arguments.size()) : to.index;
      for (int index = to.index; index <= last; ++index) {
        auto* known = std::find_if(written_.begin(), written_.end(),
                                   [&](const auto& each) { return each.first == index; });
        if (known == written_.end()) known = &written_.emplace_back(index, clean());
        known->second = values_.either(known->second, value);
      }
    }
  }
}

Identity LibraryCall::answer_to(Identity object, std::string_view method, Symbol key) {
  return values_.below(values_.below(object, {}, ~key), {}, ~world_.symbols.intern(method));
}

Value LibraryCall::finish(Value result) {
  if (model_.guard) {
    const Argument* subject = call_.at(static_cast<std::size_t>(model_.guard->argument - 1));
    using enum rules::Guard::Outcome;
    const auto [argument, keeps, when] = *model_.guard;
    const Value test = subject == nullptr ? clean()
                       : when == False    ? guard(subject->value, flow::chars::kAll, keeps)
                                          : guard(subject->value, keeps);
    if (when == Returns) {
      interpreter_.frame_.assume(values_.test(test).if_true);
    } else {
      result.test = test.test;
    }
  }
  if (model_.textless)
    return {kClean, facts_[result.fact].kind == Fact::Kind::Bool ? result.fact : kSomeNumber,
            result.identity, result.test};
  if (model_.result_class == "static" && call_.receiver) {
    return {values_.either(result.node, call_.receiver->node), call_.receiver->fact,
            call_.receiver->identity};
  }
  if (!model_.result_class.empty() && !facts_.is(result.fact, Fact::Kind::Object)) {
    result.fact = world_.classes.instance(
        world_.classes.named(world_.symbols.borrow(model_.result_class), values_.at.unit));
  }
  if (model_.transparent && (call_.at(0) != nullptr || call_.receiver)) {
    const Value subject = call_.at(0) != nullptr ? call_.at(0)->value : *call_.receiver;
    if (subject.identity != 0)
      result.identity = values_.new_identity({.stands_for = subject.identity});
    if (facts_.constant(subject.fact)) result.fact = facts_.softened(subject.fact);
  }
  if (result_keeps_ != 0 && result_keeps_ != flow::chars::kAll && result.identity == 0 &&
      !call_.receiver)
    result.identity = values_.bind(0, Bond::Copy, argument(0).identity, result_keeps_);
  // Asking an object twice for one key gives one value, so a guard on the first answer holds.
  const bool has_only_key =
      call_.arguments.size() == 1 ||
      (call_.arguments.size() == 2 && call_.arguments[1].value.node == kClean);
  if (call_.receiver && result.identity == 0 && has_only_key &&
      facts_.constant(call_.arguments[0].value.fact)) {
    result.identity = answer_to(call_.receiver->identity, method_name(),
                                facts_[call_.arguments[0].value.fact].subject);
  }
  if (facts_[result.fact].kind <= Fact::Kind::Number) result.fact = kUnknown;
  return result;
}

Value LibraryCall::apply() {
  values_.at = call_.place.position;
  if (call_.arguments.size() > 1) interpreter_.doubt_placeholders(call_);
  if (model_.callback != 0 &&
      (model_.intrinsic == rules::Intrinsic::None || model_.intrinsic == rules::Intrinsic::Route))
    run_callback();
  const bool formats = model_.intrinsic == rules::Intrinsic::Format ||
                       model_.intrinsic == rules::Intrinsic::FormatArray;
  for (std::size_t i = formats ? 1 : 0; i < model_.flows.size(); ++i) {
    if (model_.flows[i].to.kind != PortKind::Callback) run_flow(model_.flows[i]);
  }
  const std::optional<Value> computed = run_intrinsic();
  Value result{result_.node, model_.result_class.empty() ? facts_.blurred(result_.fact) : kUnknown};
  if (facts_.is(result.fact, Fact::Kind::Object)) result.identity = result_.identity;
  if (computed) {
    result = {values_.either(result.node, computed->node), computed->fact, computed->identity,
              computed->test};
  }
  // A function that prints to a stream is given that first.
  if (model_.prints && (model_.first == 1 || text(-1) == kResponseStream))
    interpreter_.output(std::exchange(result, clean(kSomeNumber)), call_.place);
  for (const auto& [index, value] : written_)
    write_argument(index, {value.node, facts_.blurred(value.fact)});
  if (model_.never_returns) interpreter_.end_request();
  return finish(result);
}

Value LibraryCall::apply_as(const Subject& callee) {
  callee_ = &callee;
  selector_ = selector();
  if (call_.receiver && !model_.inert) {
    world_.terms.add_input(world_.terms.call(callee, flow::term::kReceiver, selector_),
                           call_.receiver->node, call_.place);
  }
  return interpreter_.frame_.guarded_itself(
      interpreter_.name_call(callee, call_, apply(), selector_, model_.inert));
}

}  // namespace cocoa::dcfg
