// Loops and jumps. Most bodies are interpreted once; the phis at the head carry values around.
#include <algorithm>

#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {

using itl::Op;

Frame::LoopHead Interpreter::open_loop(const Node& node, const LoopSurvey& found) {
  const auto slots = [&](const std::vector<const Node*>& variables) {
    std::vector<Slot> all;
    for (const Node* variable : variables) {
      if (const auto slot = locate(*variable).slot) all.push_back(*slot);
    }
    return all;
  };
  std::vector<Slot> assigned = slots(found.assigned);
  for (const Sweep& sweep : body_.sweeps) assigned.push_back(sweep.element);
  std::vector<Slot> passed = slots(found.passed);
  // An included file can change any variable.
  for (Slot slot = 0; found.includes && slot < frame_.state.slots.size(); ++slot) {
    if (frame_.slots()[slot].variable.kind <= Variable::Kind::Global && frame_.is_set(slot))
      passed.push_back(slot);
  }
  stand_at(node);
  return frame_.open_loop(assigned, passed, found.has_effects || run_.scope.has_references());
}

void Interpreter::exec_loop(const Node& node) {
  const Frame::LoopHead head = open_loop(node, survey_loop(*body_.code, node));
  State after;
  const auto test = [&] {
    if (child(node, 0).op == Op::None) return;
    Branches outcome = branch(child(node, 0));
    after = std::move(outcome.no);
    frame_.state = std::move(outcome.yes);
  };
  if (!node.has(itl::kBodyFirst)) test();
  Loop& loop = body_.loops.emplace_back();
  eval(child(node, 1));
  stand_at(node);
  frame_.merge(frame_.state, std::move(loop.continues));
  eval(child(node, 2));
  if (node.has(itl::kBodyFirst)) test();
  frame_.merge(after, std::move(loop.breaks));
  body_.loops.pop_back();
  frame_.close_loop(head, frame_.state, after);
  frame_.state = std::move(after);
}

// Where all keys are known, each round runs by itself, with its own key and constants.
bool Interpreter::unroll(const Node& node, Value array, std::size_t size) {
  const Fact fact = facts_[array.fact];
  const bool is_list = fact.kind == Fact::Kind::Array && fact.exact;
  const std::size_t count = is_list ? fact.subject : fact.member_count;
  if ((!is_list && !facts_.is_record(array.fact)) || node.has(itl::kByReference) || count == 0 ||
      count > kMaxMembers || rounds_ * count * size > kUnrolledSize) {
    return false;
  }
  const Members members = facts_.members(array.fact);
  rounds_ *= count;
  Loop& loop = body_.loops.emplace_back();
  for (std::uint32_t round = 0; round < count; ++round) {
    stand_at(node);
    const Value key =
        clean(is_list ? facts_.number(round) : facts_.text(name_of(members[round].field)));
    assign(child(node, 1), key);
    assign(child(node, 2), values_.load(array, values_.key(key)));
    eval(child(node, 3));
    frame_.merge(frame_.state, take(loop.continues));
  }
  frame_.merge(frame_.state, std::move(loop.breaks));
  body_.loops.pop_back();
  rounds_ /= count;
  return true;
}

void Interpreter::exec_each(const Node& node) {
  const Value subject = eval(child(node, 0));
  const LoopSurvey found = survey_loop(*body_.code, node);
  if (unroll(node, subject, found.size)) return;
  stand_at(node);
  const Value source = calls_.call_role(subject, itl::Role::Iterate, {}).value_or(subject);
  const std::optional<Sweep> sweep = find_sweep(node, subject, found);
  const Frame::LoopHead head = open_loop(node, found);
  State after = frame_.state;
  const Value keys = values_.identified(values_.load(source, kKeyField));
  const Value element = values_.identified(
      calls_.call_role(source, itl::Role::Current, {}).value_or(values_.any_element(source, keys)));
  assign(child(node, 1), keys);
  if (child(node, 2).op == Op::Variable && node.has(itl::kByReference))
    run_.scope.unbind(symbol(child(node, 2).text));
  assign(child(node, 2), {element.node,
                          facts_.key_outline(element.fact) != 0 ? facts_.softened(element.fact)
                                                                : facts_.blurred(element.fact),
                          element.identity});

  if (sweep) {
    frame_.initialise(sweep->element,
                      {element.node, facts_.blurred(element.fact), element.identity});
    body_.sweeps.push_back(*sweep);
  }
  Loop& loop = body_.loops.emplace_back();
  eval(child(node, 3));
  stand_at(node);
  frame_.merge(frame_.state, std::move(loop.continues));
  std::optional<Value> replacement;
  if (sweep) body_.sweeps.pop_back();
  if (sweep && sweep->is_only_write && frame_.state.live && !loop.breaks.live)
    replacement = frame_.guarded(frame_.get(sweep->element));
  if (node.has(itl::kByReference) && child(node, 2).op == Op::Variable)
    replacement = eval(child(node, 2));

  // A check that every round passes holds for the whole array, unless the loop can be left early.
  const bool complete = !loop.breaks.live;
  bool checks_fields = false;
  for (const Narrowing& each : complete ? frame_.state.narrowings : Narrowings()) {
    if (each.identity == element.identity && child(node, 1).op == Op::None) {
      values_.narrow(after.narrowings, subject.identity, each.keeps | Narrowing::kKeysUnchecked);
    }
    const bool is_place = child(node, 0).op == Op::Variable || child(node, 0).op == Op::Field ||
                          child(node, 0).op == Op::Index;
    if (!replacement && is_place && each.keeps != 0 &&
        values_.is_below(each.identity, element.identity))
      checks_fields = true;
  }
  if (checks_fields) replacement = frame_.guarded(element);
  frame_.merge(after, std::move(loop.breaks));
  body_.loops.pop_back();
  frame_.close_loop(head, frame_.state, after);
  frame_.state = std::move(after);
  if (replacement) {
    assign(sweep ? *sweep->array : child(node, 0),
           values_.store(complete ? clean() : Value{subject.node, kUnknown}, {kAnyField, keys},
                         *replacement));
  }
}

void Interpreter::exec_jump(const Node& node) {
  stand_at(node);
  if (node.op == Op::Goto) {
    Label& label = body_.labels[node.text];
    State nowhere;
    if (label.head) frame_.close_loop(*label.head, frame_.state, nowhere);
    frame_.merge(label.waiting, take(frame_.state));
  } else if (!body_.loops.empty()) {
    Loop& loop =
        body_.loops[body_.loops.size() - std::clamp<std::size_t>(node.text, 1, body_.loops.size())];
    frame_.merge(node.op == Op::Break ? loop.breaks : loop.continues, take(frame_.state));
  }
}

// A later goto may come back here from anywhere, so every variable gets a phi.
void Interpreter::exec_label(const Node& node) {
  stand_at(node);
  Label& label = body_.labels[node.text];
  frame_.merge(frame_.state, take(label.waiting));
  if (!frame_.state.live) return;
  const itl::Function* function = run_.including.empty() ? run_.function() : nullptr;
  const Node& whole = node_at(function != nullptr ? function->body : body_.code->body);
  Frame::LoopHead head = open_loop(whole, survey_loop(*body_.code, whole));
  body_.labels[node.text].head = std::move(head);
}

}  // namespace cocoa::dcfg
