// What the callers of a function learn when its body ends.
#include "dcfg/eval/interpreter.h"
#include "dcfg/state/generators.h"

namespace cocoa::dcfg {

void Interpreter::summarise() {
  Instance& own = *run_.instance;
  const itl::Function* function = run_.function();
  Value result = frame_.resume(body_.returned);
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
      port.change = world_.shared.cells.change(port.in.node, port.out.node);
      if (!port.by_reference) port.depth = frame_.depth_written(port.in.identity);
    } else if (port.out != Value()) {
      // A recursive call has already taken this node for the outcome.
      world_.draft.add_edge(std::exchange(port.out, {}).node, port.in.node);
    }
  }

  const bool is_generator = function != nullptr && function->is_generator;
  if (function != nullptr) {
    const FactId declared = world_.classes.fact_of(function->result, run_.unit, run_.self);
    if (function->result.textless) result.node = kClean;
    if (facts_[result.fact].kind <= Fact::Kind::Unknown) result.fact = declared;
  }
  if (is_generator) {
    finish_generator(run_, result);
  } else {
    complete(own.result, result);
    if (world_.draft.last_edge[own.result.node] == Draft::kNoEdge) own.result.node = kClean;
  }
  if (own.signature.buffered && frame_.state.live) {
    frame_.state.buffers = 1;
    complete(own.output, frame_.get(run_.response.capture()));
  }
  own.never_returns = !frame_.state.live && !is_generator;
  summarise_knowledge();
  summarise_shared();
  summarise_throws();
}

void Interpreter::summarise_knowledge() {
  Instance& own = *run_.instance;
  own.guards = frame_.state.narrowings;
  for (const Literal literal : frame_.state.literals) {
    if (literal.is_lasting) own.literals.push_back(literal);
  }
  for (const auto& lemma : frame_.state.lemmas) {
    if (lemma->given.is_lasting) own.lemmas.push_back(*lemma);
  }
  own.containments = frame_.containments();
  own.end_spot = frame_.state.spot;
}

void Interpreter::summarise_throws() {
  if (!run_.exceptions.escaped.live) return;
  std::swap(frame_.state, run_.exceptions.escaped);
  const auto note = [&](Port& port, Value value) {
    if (value.node == port.in.node) return;
    port.at_throw = frame_.guarded(value).node;
    run_.instance->changes_before_throw |= port.at_throw != kClean;
  };
  const itl::Function* function = run_.function();
  for (std::size_t index = 0; index < run_.instance->ports.size(); ++index) {
    Port& port = run_.instance->ports[index];
    if (port.by_reference) {
      note(port, run_.scope.read(run_.scope.locate(
                     symbol(function->parameters[index - kFirstParameterPort].name))));
    } else if (frame_.was_mutated(port.in.identity))
      note(port, frame_.current(port.in.identity).value_or(port.in));
  }
  for (Instance::SharedPort& each : run_.instance->shared)
    note(each.port, frame_.get(frame_.slot_for_callee(each.variable)));
  std::swap(frame_.state, run_.exceptions.escaped);
}

void Interpreter::summarise_shared() {
  Instance& own = *run_.instance;
  for (Slot slot = 0; slot < frame_.slots().size(); ++slot) {
    const Frame::SlotInfo info = frame_.slots()[slot];
    const auto made_globals =
        frame_.is_outermost ? Variable::Kind::Extracted : Variable::Kind::Exported;
    if (info.variable.kind == made_globals && frame_.is_set(slot))
      own.exported = frame_.get(slot).node;
    if (info.variable.kind == Variable::Kind::Ambient && info.written &&
        run_.ambients.crosses_calls(slot)) {
      own.ambient_writes.emplace_back(info.variable, frame_.guarded(frame_.get(slot)));
    }
    if (!info.variable.is_shared()) continue;
    Port port{info.is_setting && !frame_.is_outermost ? Value() : info.entry};
    if (info.written && frame_.is_set(slot)) port.out = frame_.guarded(frame_.get(slot));
    if (frame_.was_mutated(port.in.identity)) port.depth = frame_.depth_written(port.in.identity);
    // A file's variables may be settings, which an installation changes.
    if (frame_.is_outermost) port.out.fact = facts_.as_setting(port.out.fact);
    if (port.in != Value() || port.out != Value())
      own.shared.push_back({info.variable, port, frame_.is_outermost && !info.is_read_for_sure});
  }

  spill_shared();
  for (auto& [variable, port, is_for_guess] : own.shared)
    port.change = world_.shared.cells.change(port.in.node, port.out.node, variable);
  own.cell_writes = std::move(run_.cell_writes);
}

// A routine with too many shared variables uses their cells, first of all for those that only its
// callees name. So an accessor that also logs still tells its callers apart.
void Interpreter::spill_shared() {
  Instance& own = *run_.instance;
  const std::size_t most = own.is_deferred ? 0 : instances_.most_shared_ports(run_.routine);
  if (own.shared.size() <= most || (own.signature.outermost && !own.is_deferred)) return;
  const auto kept =
      std::stable_partition(own.shared.begin(), own.shared.end(), [&](const auto& each) {
        return !own.is_deferred &&
               world_.shared.never_spilled.holds(world_.shared.number_of(each.variable));
      });
  auto spilled = std::stable_partition(kept, own.shared.end(), [&](const auto& each) {
    return frame_.slots()[frame_.slot_for_callee(each.variable)].is_named;
  });
  if (std::cmp_greater(spilled - kept, most)) spilled = kept;
  Cells& cells = world_.shared.cells;
  VariableSet& written = run_.use_cells();
  for (const auto& [variable, port, is_for_guess] : std::span(spilled, own.shared.end())) {
    if (port.out != Value()) written.add(world_.shared.number_of(variable));
    cells.put(Cell::Spilled, variable, port.out.node);
    if (port.in.node == kClean) continue;
    world_.draft.add_edge(port.in.node, cells.take(Cell::Published, variable));
    world_.draft.add_edge(port.in.node, cells.take(Cell::Spilled, variable));
  }
  own.shared.erase(spilled, own.shared.end());
}

}  // namespace cocoa::dcfg
