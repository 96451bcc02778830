// What the callers of a function learn when its body ends.
#include "dcfg/interpreter.h"

namespace cocoa::dcfg {

void Interpreter::summarise() {
  Instance& own = *instance_;
  const itl::Function* function = world_.program.routine(routine_).function;
  Value result = resume(body_.returned);
  const auto complete = [&](Value& out, Value value) {
    if (out.node == kClean) out.node = world_.draft.add_node({});
    world_.draft.add_edge(out.node, frame_.guarded(value).node);
    out = {out.node, value.fact, value.identity, value.test};
  };

  for (std::uint32_t index = 0; index < own.ports.size(); ++index) {
    Port& port = own.ports[index];
    const auto parameter = static_cast<std::uint32_t>(index - kFirstParameterPort);
    std::optional<Value> out;
    if (port.by_reference) {
      out = frame_.get(
          frame_.slot({Variable::Kind::Local, symbol(function->parameters[parameter].name)}));
    } else if (frame_.was_mutated(port.in.identity)) {
      out = frame_.current(port.in.identity);
    }
    if (out && frame_.state.live) {
      complete(port.out, out->fact == kUnset ? clean() : *out);
    } else if (port.out != Value()) {
      // A recursive call has already taken this node for the outcome.
      world_.draft.add_edge(std::exchange(port.out, {}).node, port.in.node);
    }
  }

  const bool is_generator = function != nullptr && function->is_generator;
  if (function != nullptr) {
    const FactId declared = world_.classes.fact_of(function->result, body_.unit, self_);
    if (function->result.textless) result.node = kClean;
    if (facts_[result.fact].kind <= Fact::Kind::Unknown) result.fact = declared;
  }
  if (is_generator) {
    finish_generator(result);
  } else {
    complete(own.result, result);
  }
  if (own.signature.buffered && frame_.state.live) {
    frame_.state.buffers = 1;
    complete(own.output, frame_.get(buffer()));
  }
  own.never_returns = !frame_.state.live && !is_generator;
  summarise_knowledge();
  summarise_shared();
  summarise_throws();
}

void Interpreter::summarise_knowledge() {
  Instance& own = *instance_;
  own.guards = frame_.state.narrowings;
  for (const Literal literal : frame_.state.literals) {
    if (literal.is_lasting) own.literals.push_back(literal);
  }
  for (const auto& lemma : frame_.state.lemmas) {
    if (lemma->given.is_lasting) own.lemmas.push_back(*lemma);
  }
  own.holdings = frame_.holdings();
  own.end_spot = frame_.state.spot;
}

void Interpreter::summarise_throws() {
  if (!escaped_.live) return;
  std::swap(frame_.state, escaped_);
  const auto note = [&](Port& port, Value value) {
    if (value.node == port.in.node) return;
    port.at_throw = frame_.guarded(value).node;
    instance_->changes_before_throw |= port.at_throw != kClean;
  };
  const itl::Function* function = world_.program.routine(routine_).function;
  for (std::size_t index = 0; index < instance_->ports.size(); ++index) {
    Port& port = instance_->ports[index];
    if (port.by_reference) {
      note(port,
           read(locate_variable(symbol(function->parameters[index - kFirstParameterPort].name))));
    } else if (frame_.was_mutated(port.in.identity))
      note(port, frame_.current(port.in.identity).value_or(port.in));
  }
  for (auto& [variable, port] : instance_->shared) note(port, frame_.get(frame_.slot(variable)));
  std::swap(frame_.state, escaped_);
}

void Interpreter::summarise_shared() {
  Instance& own = *instance_;
  for (Slot slot = 0; slot < frame_.slots().size(); ++slot) {
    const Frame::SlotInfo info = frame_.slots()[slot];
    if (info.variable.kind == Variable::Kind::Ambient && frame_.is_set(slot) &&
        world_.budget.is_thorough && world_.shared.compartment(info.variable.name) == kAnyField) {
      own.ambient_writes.emplace_back(info.variable, frame_.guarded(frame_.get(slot)));
    }
    if (!info.variable.is_shared()) continue;
    Port port{info.entry};
    if (info.written && frame_.is_set(slot)) port.out = frame_.guarded(frame_.get(slot));
    if (port.in != Value() || port.out != Value()) own.shared.push_back({info.variable, port});
  }

  const bool too_many = own.shared.size() > world_.budget.shared_ports && !own.signature.outermost;
  if (too_many || own.is_deferred) {
    for (const auto& [variable, port] : std::exchange(own.shared, {})) {
      VariableFilter& written = cell_writes();
      if (port.out != Value()) written.add(variable);
      world_.shared.put(Cell::Late, variable, port.out.node);
      if (port.in.node == kClean) continue;
      world_.draft.add_edge(port.in.node, world_.shared.take(Cell::Published, variable));
      world_.draft.add_edge(port.in.node, world_.shared.take(Cell::Late, variable));
    }
  }
  own.cell_writes = std::move(cell_writes_);
}

VariableFilter& Interpreter::cell_writes() {
  if (!cell_writes_) cell_writes_ = std::make_unique<VariableFilter>();
  return *cell_writes_;
}

}  // namespace cocoa::dcfg
