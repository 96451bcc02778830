// Loops and jumps. Most bodies are interpreted once; the phis at the head carry values around.
#include <algorithm>

#include "dcfg/eval/interpreter.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

bool same_tree(const itl::Unit& unit, const itl::Node& a, const itl::Node& b) {
  if (a.op != b.op || a.text != b.text || a.child_count != b.child_count) return false;
  for (std::size_t i = 0; i < a.child_count; ++i) {
    if (!same_tree(unit, unit.child(a, i), unit.child(b, i))) return false;
  }
  return true;
}

/// In `foreach (a as k => v) { ...; a[k] = x; }`, the assignment, which replaces every element.
const itl::Node* find_sweep(const itl::Unit& unit, const itl::Node& each) {
  const itl::Node* sweep = nullptr;
  for (const itl::NodeId id : unit.children_of(unit.child(each, 3))) {
    const itl::Node& statement = unit.nodes[id];
    if (statement.op != Op::Assign) continue;
    const itl::Node& target = unit.child(statement, 0);
    if (target.op == Op::Index && unit.child(each, 1).op == Op::Variable &&
        same_tree(unit, unit.child(target, 0), unit.child(each, 0)) &&
        same_tree(unit, unit.child(target, 1), unit.child(each, 1))) {
      sweep = &statement;
    }
  }
  return sweep;
}

}  // namespace

Frame::LoopHead Interpreter::open_loop(const Node& node, const LoopSurvey& found) {
  const auto slots = [&](const std::vector<const Node*>& variables) {
    std::vector<Slot> all;
    for (const Node* variable : variables) {
      if (const auto slot = locate(*variable).slot) all.push_back(*slot);
    }
    return all;
  };
  const std::vector<Slot> assigned = slots(found.assigned);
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
      count > kMaxMembers || rounds_ * count * size > world_.budget.unrolling) {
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

  const auto outer_watch = std::exchange(watched_, {find_sweep(*body_.code, node), {}});
  Loop& loop = body_.loops.emplace_back();
  eval(child(node, 3));
  stand_at(node);
  std::optional<Value> replacement;
  if (!loop.continues.live && watched_.second != Value()) replacement = watched_.second;
  watched_ = outer_watch;
  frame_.merge(frame_.state, std::move(loop.continues));
  if (node.has(itl::kByReference) && child(node, 2).op == Op::Variable)
    replacement = eval(child(node, 2));

  // A check that every round passes holds for the whole array, unless the loop can be left early.
  const bool complete = !loop.breaks.live;
  for (const Narrowing& each : complete ? frame_.state.narrowings : Narrowings()) {
    if (each.identity == element.identity && child(node, 1).op == Op::None) {
      values_.narrow(after.narrowings, subject.identity, each.keeps | Narrowing::kKeysUnchecked);
    }
  }
  frame_.merge(after, std::move(loop.breaks));
  body_.loops.pop_back();
  frame_.close_loop(head, frame_.state, after);
  frame_.state = std::move(after);
  if (replacement) {
    assign(child(node, 0), values_.store(complete ? clean() : Value{subject.node, kUnknown},
                                         {kAnyField, keys}, *replacement));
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
