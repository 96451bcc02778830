// Whole bodies: how a page, a function or a callback starts.
#include <algorithm>

#include "dcfg/eval/interpreter.h"
#include "dcfg/models/flows.h"
#include "dcfg/models/routes.h"
#include "flow/term.h"

namespace cocoa::dcfg {

Interpreter::Interpreter(World& world, Instances& instances, Frame::Kind kind, UnitId unit,
                         ClassId self, Instance* instance)
    : world_(world),
      facts_(world.facts),
      values_(world.values),
      instances_(instances),
      run_(world, kind, unit, self, instance),
      frame_(run_.frame),
      calls_(run_, instances, *this),
      body_{&world.program.units[unit]} {}

void Interpreter::run_page() {
  world_.page.unit = run_.unit;
  ++world_.page.number;
  world_.page.loaded.clear();
  world_.page_constants.clear();
  frame_.is_outermost = true;
  world_.shared.request_reads.clear();
  include(run_.unit, false, {{run_.unit, 1}});
  run_.end_request();
  call_unused_closures();
}

void Interpreter::run_instance() {
  Instance& instance = *run_.instance;
  const Signature& signature = instance.signature;
  const Routine& routine = world_.program.routine(signature.routine);

  frame_.is_outermost = signature.outermost;
  frame_.state.spot = signature.spot;
  frame_.assume(instance.request.guards);
  for (const auto& [variable, port] : instance.request_ports) {
    world_.draft.from_outside[port] = 1;
    const Identity identity =
        variable.detail == kAnyField ? 0 : run_.ambients.identity_of(variable);
    frame_.initialise(frame_.slot(variable), values_.identified({port, kUnknown, identity}));
  }
  run_.repeats_file = signature.repeats_file;
  memo_tables_ = world_.program.survey_of(signature.routine).memo_tables;
  world_.values.at = world_.draft.nodes[instance.ports[kReceiverPort].in.node];
  if (signature.buffered) {
    frame_.state.buffers = 1;
    frame_.initialise(run_.response.capture(), clean(world_.facts.text(0)));
  }
  if (signature.self != 0) {
    frame_.initialise(frame_.slot({Variable::Kind::Receiver}), instance.ports[kReceiverPort].in);
  }
  share_captured(signature.routine);
  if (routine.function != nullptr) {
    bind_ports(*routine.function);
  } else {
    run_.including.push_back(routine.unit);
    world_.inlined[routine.unit] += 1;
    if (!signature.outermost) run_.scope.extract(instance.ports[kCapturesPort].in);
  }
  exec(node_at(routine.function != nullptr ? routine.function->body : body_.code->body));
  frame_.arrive(body_.returned, clean(kNull));
  summarise();
  instance.steps = steps_;
  call_unused_closures();
}

// A variable that a closure takes by reference is shared from the start, like a static one.
void Interpreter::share_captured(RoutineId routine) {
  for (const itl::TextId text : world_.program.survey_of(routine).captured_by_reference) {
    const Symbol name = symbol(text);
    const Value before = run_.scope.read(run_.scope.locate(name));
    const Slot slot =
        frame_.slot({Variable::Kind::Static, name, world_.program.file_routine(run_.unit)});
    const itl::Function* function = world_.program.routine(routine).function;
    const bool inherited =
        function != nullptr && std::any_of(function->captures.begin(), function->captures.end(),
                                           [&](const itl::Capture& each) {
                                             return each.name == text && each.by_reference;
                                           });
    if (!inherited) frame_.set(slot, before);
    run_.scope.bind(name, {slot});
  }
}

void Interpreter::bind_ports(const itl::Function& function) {
  const Value captures = run_.instance->ports[kCapturesPort].in;
  for (const itl::Capture& capture : function.captures) {
    const Symbol name = symbol(capture.name);
    if (capture.by_reference) {
      run_.scope.bind(
          name,
          {frame_.slot({Variable::Kind::Static, name, world_.program.file_routine(run_.unit)})});
    } else {
      write(run_.scope.locate(name), values_.load(captures, field_named(name)));
    }
  }
  for (std::uint32_t index = 0; index < function.parameters.size(); ++index) {
    const itl::Parameter& parameter = function.parameters[index];
    Value value = run_.instance->ports[kFirstParameterPort + index].in;
    if (const Signature& signature = run_.instance->signature;
        signature.element_port == kFirstParameterPort + index)
      value = values_.identified(
          values_.any_element(value, run_.instance->ports[signature.key_port].in));
    const bool is_enum = facts_.is(value.fact, Fact::Kind::Object) &&
                         world_.classes[facts_[value.fact].subject].is_enum();
    // All callers of this copy pass that very word. A longer text may be a query, which is traced
    // to the caller that wrote it.
    const bool is_word = facts_[value.fact].exact && facts_.is_scalar_constant(value.fact) &&
                         !parameter.by_reference &&
                         facts_.outline_of(value.fact).find(' ') == std::string_view::npos;
    if (parameter.type.textless || is_enum || is_word) value = clean(value.fact);
    const Location variable = run_.scope.locate(symbol(parameter.name));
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
  if (!method || !world_.program.library.has(method->model, Behaviour::kRunsOnInjection)) return;
  Call call{{values_.at}, {}, object};
  calls_.call_method(name, call);
}

// A closure that was handed to unknown code still runs, on what it captured.
void Interpreter::call_unused_closures() {
  for (const Value closure : std::exchange(run_.closures, {})) {
    const RoutineId routine = facts_[closure.fact].subject;
    if (instances_.has_any(routine)) continue;
    const Routine& code = world_.program.routine(routine);
    later([&](Calls& calls) {
      Call call{{{code.unit, code.function->line}},
                {{clean(), nullptr, 0, Argument::Repeats::Yes}}};
      calls.call_value(closure, call);
    });
  }
}

void Interpreter::later(absl::FunctionRef<void(Calls&)> work) {
  const Position here = values_.at;
  Interpreter then(world_, instances_, Frame::Kind::Detached, run_.unit, run_.self);
  work(then.calls_);
  then.frame_.publish(Cell::Late);
  if (then.run_.cell_writes) world_.shared.written_by_callbacks.add(*then.run_.cell_writes);
  then.call_unused_closures();
  values_.at = here;
}

void Interpreter::serve(absl::FunctionRef<void(Calls&)> work) {
  later([&](Calls& calls) {
    Cells& cells = world_.shared.cells;
    if (world_.program.dialect.starts_each_request_afresh()) cells.running = cells.add_handler();
    work(calls);
  });
}

void Interpreter::run_uncalled(RoutineId routine) {
  const Routine& code = world_.program.routine(routine);
  const ClassId self = run_.self;
  Call call{{{code.unit, code.function->line}},
            {{clean(), nullptr, 0, Argument::Repeats::WhereUntyped}}};
  world_.values.at = call.place.position;
  if (self != 0) call.receiver = clean(world_.classes.instance(self));
  call.result_is_output = true;
  // Code outside the program calls a method only by a name that a class of its own has declared.
  const std::vector<ClassId>& lineage = world_.classes[self].lineage;
  call.is_idle =
      code.function->role == itl::Role::Plain && !code.function->is_entry &&
      world_.program.mentions(symbol(code.function->name)) == 0 &&
      std::ranges::all_of(lineage, [&](ClassId each) {
        return world_.classes[each].syntax != nullptr && world_.classes[each].library == nullptr;
      });
  const Value result = calls_.invoke({routine, self}, call);
  if (code.function->role == itl::Role::Constructor) {
    for (const ClassId ancestor : world_.classes[self].lineage)
      world_.shared.cells.put(Cell::Services, {Variable::Kind::Receiver, 0, ancestor},
                              call.receiver->node);
  }
  // Output that was captured only to be returned is written by whoever called for it.
  if (world_.program.survey_of(routine).captures_output) calls_.output(result, call.place);
  frame_.publish(Cell::Published);
  if (!frame_.has_written_shared()) return;
  // Pages see what it adds to shared variables. If they saw all that it leaves in them, every page
  // would get, by way of code that may never run, what every other page has put there.
  Interpreter page(world_, instances_, Frame::Kind::Page, run_.unit, self);
  Call again{call.place, call.arguments,
             self != 0 ? std::optional(clean(world_.classes.instance(self))) : std::nullopt};
  again.result_is_output = true;
  page.calls_.invoke({routine, self}, again);
  page.frame_.publish(Cell::Late);
}

void Interpreter::run_handler(RoutineId routine, const rules::Handler& handler) {
  const Routine& code = world_.program.routine(routine);

  Call call{{{code.unit, code.function->line}}};
  // The name of its class says too little: it may be a hook that runs before the real handler.
  call.is_guess = !handler.class_prefix.empty();
  world_.values.at = call.place.position;
  const std::array method{clean(world_.classes.instance(run_.self)),
                          clean(world_.facts.text(symbol(code.function->name)))};
  call.add(world_.values.list(method));
  CallContext handling(run_, calls_, *this, *handler.model, call, nullptr);
  dcfg::apply_model(handling);
  constrain_by_settings(world_, route_of(handling), code,
                        handling.option("requirements", "requirements"));
}

}  // namespace cocoa::dcfg
