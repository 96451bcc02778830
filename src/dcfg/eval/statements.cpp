// Statements other than loops: sequence, choice and exceptions.
#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {

using itl::Op;

Value Interpreter::exec(const Node& node) {
  switch (node.op) {
    case Op::Block: return exec_block(node);
    case Op::If: exec_if(node); break;
    case Op::Loop: exec_loop(node); break;
    case Op::Each: exec_each(node); break;
    case Op::Switch: exec_switch(node); break;
    case Op::Try: exec_try(node); break;
    case Op::Break:
    case Op::Continue:
    case Op::Goto: exec_jump(node); break;
    case Op::Return: exec_return(node); break;
    case Op::Output:
    case Op::Exit:
      for (const itl::NodeId id : children(node)) calls_.output(eval(node_at(id)), place_of(node));
      if (node.op == Op::Exit) run_.end_request();
      break;
    case Op::Throw: {
      const Value exception = eval(child(node, 0));
      run_.exceptions.raise(exception);
      run_.exceptions.leave_by_throw();
      break;
    }
    case Op::BindGlobal:
      run_.scope.bind(symbol(node.text),
                      {frame_.slot({Variable::Kind::Global, symbol(node.text)})});
      break;
    case Op::BindStatic: bind_static(node); break;
    case Op::Unset:
      for (const itl::NodeId id : children(node)) {
        const Node& place = node_at(id);
        tell_of_missing_field(place, itl::Role::RemoveMissingField);
        // Unsetting a reference leaves what it referred to.
        if (place.op != Op::Variable || !run_.scope.unbind(symbol(place.text)))
          assign(place, clean(kUnset));
      }
      break;
    case Op::Define: define(symbol(node.text), eval(child(node, 0))); break;
    default: break;
  }
  return clean();
}

void Interpreter::bind_static(const Node& node) {
  if (std::count(memo_tables_.begin(), memo_tables_.end(), node.text) != 0) return;
  if (std::ranges::count(world_.program.survey_of(run_.routine).constant_statics, node.text) != 0)
    return write(run_.scope.locate(symbol(node.text)), eval(child(node, 0)));
  const Slot slot = frame_.slot({Variable::Kind::Static, symbol(node.text), run_.routine});
  run_.scope.bind(symbol(node.text), {slot});
  // Only the first call gives it this value, so its fact says nothing of the others.
  if (const NodeId initial = eval(child(node, 0)).node; initial != kClean)
    frame_.set(slot, {values_.either(frame_.get(slot).node, initial), kUnknown});
}

Value Interpreter::exec_block(const Node& node) {
  Value last = clean();
  for (const itl::NodeId id : children(node)) {
    const Node& statement = node_at(id);
    if (statement.op == Op::Label) {
      exec_label(statement);
    } else {
      const bool is_followed =
          frame_.state.live && &node == &node_at(body_.code->body) && id != children(node).back();
      followed_ = is_followed ? &statement : nullptr;
      unused_ = &statement;
      last = eval(statement);
      const bool is_call = statement.op >= Op::Call && statement.op <= Op::New;
      if (is_followed && is_call && !frame_.state.live &&
          node_at(children(node).back()).op != Op::Exit) {
        stand_at(statement);
        world_.gap("this call never seems to return, so the rest of the file was not followed");
      }
    }
  }
  return last;
}

void Interpreter::exec_if(const Node& node) {
  State after;
  std::size_t next = 0;
  for (; next + 1 < node.child_count && frame_.state.live; next += 2) {
    Branches outcome = branch(child(node, next));
    frame_.state = std::move(outcome.yes);
    eval(child(node, next + 1));
    stand_at(child(node, next));
    frame_.merge(after, std::exchange(frame_.state, std::move(outcome.no)));
  }
  if (next < node.child_count) eval(child(node, next));
  stand_at(node);
  frame_.merge(after, take(frame_.state));
  frame_.state = std::move(after);
}

Value Interpreter::exec_switch(const Node& node) {
  const bool is_match = node.op == Op::Match;
  Value subject = eval(child(node, 0));
  if (is_named_constant(*body_.code, child(node, 0))) subject.fact = facts_.softened(subject.fact);
  const auto cases = children(node).subspan(1);
  std::vector<State> entries(cases.size());
  State* fallback = nullptr;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const auto labels = children(node_at(cases[i])).subspan(1);
    if (labels.empty()) fallback = &entries[i];
    for (const itl::NodeId label : labels) {
      Branches outcome = match_case(node_at(label), subject, is_match || node.has(itl::kStrict));
      frame_.merge(entries[i], std::move(outcome.yes));
      frame_.state = std::move(outcome.no);
    }
  }
  Pending after{{}, clean()};
  if (fallback != nullptr || !is_match)
    frame_.merge(fallback != nullptr ? *fallback : after.state, take(frame_.state));
  frame_.state = {};

  if (!is_match) body_.loops.emplace_back();
  for (std::size_t i = 0; i < cases.size(); ++i) {
    stand_at(node_at(cases[i]));
    frame_.merge(frame_.state, std::move(entries[i]));
    const Value value = eval(child(node_at(cases[i]), 0));
    if (is_match) frame_.arrive(after, value);
  }
  if (!is_match) {
    frame_.merge(after.state, take(frame_.state));
    frame_.merge(after.state, std::move(body_.loops.back().breaks));
    frame_.merge(after.state, std::move(body_.loops.back().continues));
    body_.loops.pop_back();
  }
  return frame_.resume(after);
}

void Interpreter::exec_return(const Node& node) {
  Value value = eval(child(node, 0));
  stand_at(node);
  const itl::Function* function = run_.function();
  if (function != nullptr && run_.including.empty() && frame_.state.live) {
    if (function->result.is_string) value = calls_.as_text(value);
    if (value.node != kClean && !function->result.textless)
      run_.instance->returns.push_back({value.node, place_of(node)});
  }
  frame_.arrive(body_.returned, value);
}

void Interpreter::exec_try(const Node& node) {
  const bool has_finally = child(node, 1).op != Op::None;
  Pending outer_return = has_finally ? std::exchange(body_.returned, {}) : Pending();
  if (has_finally) run_.exceptions.enter_try({});
  run_.exceptions.enter_try(frame_.state);
  eval(child(node, 0));
  Exceptions::Caught raised = run_.exceptions.leave_try();

  State after = take(frame_.state);
  for (const itl::NodeId id : children(node).subspan(2)) {
    const Node& clause = node_at(id);
    frame_.state = raised.state;
    stand_at(clause);
    Value caught = clean();
    for (const itl::NodeId name : children(clause).subspan(2)) {
      const ClassId wanted = classes_of(node_at(name))[0];
      caught.fact = facts_.join(caught.fact, world_.classes.instance(wanted));
      for (Value& each : raised.thrown) {
        const bool is_known = each.fact != kUnknown;
        if (is_known && !world_.classes.may_be(facts_[each.fact].subject, wanted)) continue;
        caught.node = values_.either(caught.node, each.node);
        if (is_known) each.node = kClean;
      }
    }
    assign(child(clause, 0), caught);
    eval(child(clause, 1));
    frame_.merge(after, take(frame_.state));
  }
  frame_.state = std::move(raised.state);
  run_.exceptions.may_throw();
  for (const Value uncaught : raised.thrown) run_.exceptions.raise(uncaught);
  frame_.state = std::move(after);

  if (!has_finally) return;
  Exceptions::Caught escaping = run_.exceptions.leave_try();
  exec_finally(child(node, 1), escaping, outer_return);
}

// The block runs once for the paths that leave and once for those that go on, so that neither
// sees the other's values. Inside such a repeat, one run serves both.
void Interpreter::exec_finally(const Node& body, Exceptions::Caught& escaping,
                               Pending& outer_return) {
  const Pending returning = std::exchange(body_.returned, std::move(outer_return));
  const bool repeats = !std::exchange(in_repeated_finally_, true);
  State going_on = take(frame_.state);
  const bool goes_on = going_on.live;
  frame_.state = std::move(escaping.state);
  frame_.merge(frame_.state, returning.state);
  if (!repeats) frame_.merge(frame_.state, take(going_on));
  eval(body);
  run_.exceptions.may_throw();
  for (const Value uncaught : escaping.thrown) run_.exceptions.raise(uncaught);
  if (returning.state.live)
    frame_.merge(body_.returned.state, body_.returned.value, frame_.state, returning.value);
  if (repeats) {
    frame_.state = std::move(going_on);
    eval(body);
    in_repeated_finally_ = false;
  } else if (!goes_on) {
    frame_.state = {};
  }
}

}  // namespace cocoa::dcfg
