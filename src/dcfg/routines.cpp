// Whole bodies: how a page, a function or a callback starts.
#include <algorithm>

#include "dcfg/interpreter.h"
#include "dcfg/library_call.h"

namespace cocoa::dcfg {

Interpreter::Interpreter(World& world, Frame::Kind kind, UnitId unit, ClassId self)
    : world_(world),
      facts_(world.facts),
      values_(world.values),
      frame_(kind, world.draft, world.facts, world.values, world.shared, world.budget.is_thorough),
      body_{unit, &world.program.units[unit]},
      self_(self),
      routine_(world.program.file_routine(unit)) {}

void Interpreter::run_page(World& world, UnitId unit) {
  world.page.unit = unit;
  ++world.page.number;
  world.page.loaded.clear();
  world.page_constants.clear();
  Interpreter page(world, Frame::Kind::Page, unit);
  page.outermost_ = true;
  page.include(unit, false, {{unit, 1}});
  page.end_request();
  page.call_unused_closures();
}

void Interpreter::run_instance(World& world, Instance& instance) {
  const Signature& signature = instance.signature;
  const Routine& routine = world.program.routine(signature.routine);
  Interpreter own(world, Frame::Kind::Function, routine.unit, signature.self);
  own.routine_ = signature.routine;
  own.instance_ = &instance;
  own.outermost_ = signature.outermost;
  own.frame_.state.spot = signature.spot;
  own.frame_.assume(signature.ambient_guards);
  world.values.at = world.draft.nodes[instance.ports[kReceiverPort].in.node];
  if (signature.buffered) {
    own.frame_.state.buffers = 1;
    own.frame_.initialise(own.buffer(), clean(world.facts.text(0)));
  }
  if (signature.self != 0) {
    own.frame_.initialise(own.frame_.slot({Variable::Kind::Receiver}),
                          instance.ports[kReceiverPort].in);
  }
  own.share_captured(signature.routine);
  if (routine.function != nullptr) {
    own.bind_ports(*routine.function);
  } else {
    own.including_.push_back(routine.unit);
    world.inlined[routine.unit] += 1;
    if (!signature.outermost) own.extract(instance.ports[kCapturesPort].in);
  }
  own.exec(
      own.node_at(routine.function != nullptr ? routine.function->body : own.body_.code->body));
  own.arrive(own.body_.returned, clean(kNull));
  own.summarise();
  own.call_unused_closures();
}

// A variable that a closure takes by reference is shared from the start, like a static one.
void Interpreter::share_captured(RoutineId routine) {
  for (const itl::TextId text : world_.program.survey_of(routine).captured_by_reference) {
    const Symbol name = symbol(text);
    const Value before = read(locate_variable(name));
    const Slot slot =
        frame_.slot({Variable::Kind::Static, name, world_.program.file_routine(body_.unit)});
    const itl::Function* function = world_.program.routine(routine).function;
    const bool inherited =
        function != nullptr && std::any_of(function->captures.begin(), function->captures.end(),
                                           [&](const itl::Capture& each) {
                                             return each.name == text && each.by_reference;
                                           });
    if (!inherited) frame_.set(slot, before);
    bindings_[name] = {slot};
  }
}

void Interpreter::bind_ports(const itl::Function& function) {
  const Value captures = instance_->ports[kCapturesPort].in;
  for (const itl::Capture& capture : function.captures) {
    const Symbol name = symbol(capture.name);
    if (capture.by_reference) {
      bindings_[name] = {
          frame_.slot({Variable::Kind::Static, name, world_.program.file_routine(body_.unit)})};
    } else {
      write(locate_variable(name), values_.load(captures, field_named(name)));
    }
  }
  for (std::uint32_t index = 0; index < function.parameters.size(); ++index) {
    const itl::Parameter& parameter = function.parameters[index];
    Value value = instance_->ports[kFirstParameterPort + index].in;
    const bool is_enum = facts_.is(value.fact, Fact::Kind::Object) &&
                         world_.classes[facts_[value.fact].subject].is_enum();
    if (parameter.type.textless || is_enum) value = clean(value.fact);
    const Location variable = locate_variable(symbol(parameter.name));
    if (frame_.slots()[*variable.slot].variable.is_shared()) {
      frame_.set(*variable.slot, value);
    } else {
      frame_.initialise(*variable.slot, value);
    }
    if (!parameter.by_reference && !parameter.type.is_string && value.node != kClean) {
      frame_.initialise(frame_.slot({Variable::Kind::Port, 0, index}), value);
    }
    if (facts_.is(value.fact, Fact::Kind::Object)) prepare_injected(value);
  }
}

// A request that carries its own rules has passed them before any code gets it.
void Interpreter::prepare_injected(Value object) {
  const Symbol name = world_.symbols.borrow(flow::term::kOnInjection);
  const auto method = world_.classes.method(facts_[object.fact].subject, name);
  if (!method || method->model == nullptr || method->model->intrinsic != rules::Intrinsic::Validate)
    return;
  Call call{{values_.at}, {}, object};
  call_method(name, call);
}

// A closure that was handed to unknown code still runs, on what it captured.
void Interpreter::call_unused_closures() {
  for (const Value closure : std::exchange(closures_, {})) {
    const RoutineId routine = facts_[closure.fact].subject;
    if (world_.instances.has_any(routine)) continue;
    const Routine& code = world_.program.routine(routine);
    detached([&](Interpreter& later) {
      Call call{{{code.unit, code.function->line}},
                {{clean(), nullptr, 0, Argument::Repeats::Yes}}};
      later.call_value(closure, call);
    });
  }
}

void Interpreter::run_uncalled(World& world, RoutineId routine, ClassId self) {
  const Routine& code = world.program.routine(routine);
  Interpreter framework(world, Frame::Kind::Detached, code.unit, self);
  Call call{{{code.unit, code.function->line}},
            {{clean(), nullptr, 0, Argument::Repeats::WhereUntyped}}};
  world.values.at = call.place.position;
  if (self != 0) call.receiver = clean(world.classes.instance(self));
  call.result_is_output = true;
  const Value result = framework.invoke({routine, self}, call);
  if (code.function->role == itl::Role::Constructor) {
    for (const ClassId ancestor : world.classes[self].lineage)
      world.shared.put(Cell::Services, {Variable::Kind::Receiver, 0, ancestor},
                       call.receiver->node);
  }
  // Output that was captured only to be returned is written by whoever called for it.
  if (world.program.survey_of(routine).captures_output) framework.output(result, call.place);
  framework.frame_.publish(Cell::Late);
}

void Interpreter::run_handler(World& world, RoutineId routine, ClassId self,
                              const rules::Model& model) {
  const Routine& code = world.program.routine(routine);
  Interpreter framework(world, Frame::Kind::Detached, code.unit, self);
  Call call{{{code.unit, code.function->line}}};
  world.values.at = call.place.position;
  const std::array method{clean(world.classes.instance(self)),
                          clean(world.facts.text(framework.symbol(code.function->name)))};
  call.add(world.values.list(method));
  LibraryCall handling(framework, model, call);
  handling.apply();
  constrain_by_settings(world, handling.route(), code);
}

}  // namespace cocoa::dcfg
