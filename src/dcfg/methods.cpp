// Finding what a method call runs: by the receiver's class where it is known, else by the name.
#include <algorithm>

#include "dcfg/interpreter.h"
#include "dcfg/library_call.h"
#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

bool passes_data(const Call& call) {
  return call.receiver.value_or(Value()).node != kClean || call.has_data();
}

}  // namespace

Value Interpreter::eval_method_call(const Node& node) {
  const bool unused = unused_ == &node;
  const Value object = eval(child(node, 0));
  const Value name = eval(child(node, 1));
  if (node.has(itl::kNoCall)) return values_.list(std::array{object, name});
  const bool has_arguments = node.child_count > 2;
  Call call = gather(node, 2);
  call.result_unused = unused;
  // Evaluating the arguments may have changed the object.
  call.receiver =
      has_arguments && object.identity != 0 && values_.origin(object.identity).parent == 0
          ? frame_.guarded(frame_.current(object.identity).value_or(object))
          : object;
  if (!facts_.is(call.receiver->fact, Fact::Kind::Object)) call.receiver->fact = object.fact;
  const auto names = facts_.options(name.fact);
  return any_of(names.size(), [&](std::size_t i) {
    Call own = call;
    const std::string_view text = facts_.outline_of(names[i]);
    if (child(node, 1).op == itl::Op::String) return call_method(facts_[names[i]].subject, own);
    return has_hole(text) ? call_computed({name.node, names[i]}, own)
                          : call_method(world_.program.canonical(text), own);
  });
}

// A router calls any method whose name fits, and so does a request that spells the whole name.
Value Interpreter::call_computed(Value name, Call& call) {
  const bool is_outlined = facts_.is_partly_known(name.fact);
  const Symbol outline =
      world_.program.canonical(facts_.outline_of(is_outlined ? name.fact : kUnknown));
  const std::size_t most = 2 * world_.budget.namesakes;
  std::vector<std::pair<FactId, Symbol>> targets;
  bool is_complete = is_outlined || values_.is_from_outside(name);
  for (const FactId object : facts_.options(call.receiver->fact)) {
    if (!is_complete || !facts_.is(object, Fact::Kind::Object)) continue;
    const Names fitting =
        world_.classes.methods_fitting(facts_[object].subject, outline, self_, most);
    for (const Symbol method : fitting) targets.emplace_back(object, method);
    is_complete = !fitting.empty();
  }
  if (!is_complete || targets.empty() || targets.size() > 2 * most) {
    if (passes_data(call)) world_.gap("which method this calls is not known");
    return call_unresolved(call);
  }
  return any_of(targets.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver->fact = targets[i].first;
    return call_method(targets[i].second, own);
  });
}

Value Interpreter::eval_static_call(const Node& node) {
  const bool unused = unused_ == &node;
  const itl::Op scope = child(node, 0).op;
  const auto classes = classes_of(child(node, 0));
  const Value name = eval(child(node, 1));
  if (node.has(itl::kNoCall) && !classes.empty()) {
    return values_.list(std::array{clean(world_.classes.instance(classes[0], true)), name});
  }
  Call call = gather(node, 2);
  call.result_unused = unused;
  const auto text = facts_.constant(name.fact);
  if (!text) return call_unknown(call);
  const Symbol method = child(node, 1).op == itl::Op::String ? facts_[name.fact].subject
                                                             : world_.program.canonical(*text);
  if (classes.empty()) return call_on_unknown(0, method, call);

  return any_of(classes.size(), [&](std::size_t i) {
    Call own = call;
    // These forms keep the object, or the class, that the running method was called on.
    const bool forwards =
        scope == itl::Op::OwnClass || scope == itl::Op::BaseClass || scope == itl::Op::LateClass ||
        (self_ != 0 && self_ != classes[i] && world_.classes.is_a(self_, classes[i]));
    own.receiver =
        forwards ? frame_.guarded(receiver()) : clean(world_.classes.instance(classes[i], true));
    own.is_on_class = !forwards;
    const bool exact = scope != itl::Op::LateClass || facts_[own.receiver->fact].exact;
    const bool constructs = world_.symbols[method] == flow::term::kConstructor;
    const Symbol called =
        constructs ? world_.classes.player(classes[i], itl::Role::Constructor).value_or(method)
                   : method;
    return call_on_class(classes[i], exact, called, own);
  });
}

Value Interpreter::call_method(Symbol name, Call& call) {
  if (!frame_.state.live) return clean();
  if (const auto result = call_generator(name, call)) return *result;
  auto options = facts_.options(call.receiver->fact);
  options.erase(std::remove_if(options.begin(), options.end(),
                               [&](FactId fact) { return !facts_.is(fact, Fact::Kind::Object); }),
                options.end());
  if (options.empty()) return call_on_unknown(0, name, call);
  return any_of(options.size(), [&](std::size_t i) {
    Call own = call;
    own.receiver->fact = options[i];
    return call_on_class(facts_[options[i]].subject, facts_[options[i]].exact, name, own);
  });
}

Value Interpreter::call_on_class(ClassId id, bool exact, Symbol name, Call& call) {
  Classes& classes = world_.classes;
  const Subject& subject = classes.method_subject(id, name);
  const std::optional<Method> declared = classes.method(id, name);
  if (declared && declared->model != nullptr)
    return LibraryCall(*this, *declared->model, call).apply_as(subject);

  absl::InlinedVector<Method, 2> methods;
  if (declared) methods.push_back(*declared);
  const auto overrides = exact ? std::span<const Method>() : classes.overrides(id, name);
  if (overrides.size() <= 2 * world_.budget.namesakes) {
    methods.insert(methods.end(), overrides.begin(), overrides.end());
  } else if (passes_data(call)) {
    world_.gap("too many classes implement this method to follow them all");
  }
  if (!methods.empty()) return name_call(subject, call, call_bodies(methods, call));
  if (classes[id].is_enum()) {
    // Only the value of one of its cases gives a case.
    Test found;
    if (call.at(0) != nullptr) values_.narrow(found.if_true, call.at(0)->value.identity, 0);
    if (world_.symbols[name] == "from") frame_.assume(found.if_true);
    return values_.tested(std::move(found), classes.instance(id));
  }

  for (const itl::Role role : {itl::Role::MissingMethod, itl::Role::MissingStaticMethod}) {
    if (!classes.player(id, role) || (call.is_on_class && role == itl::Role::MissingMethod))
      continue;
    absl::InlinedVector<Value, 4> arguments;
    for (const Argument& argument : call.arguments) arguments.push_back(argument.value);
    const auto result =
        call_role(*call.receiver, role, {clean(facts_.text(name)), values_.list(arguments)});
    if (result) return name_call(subject, call, *result);
  }
  return call_on_unknown(id, name, call);
}

Value Interpreter::call_on_unknown(ClassId id, Symbol name, Call& call) {
  Classes& classes = world_.classes;
  const Subject& subject = classes.method_subject(id, name);
  absl::InlinedVector<Method, 2> methods;
  const auto namesakes = id == 0 ? classes.declaring(name) : std::span<const ClassId>();
  for (const ClassId owner :
       namesakes.size() <= world_.budget.namesakes ? namesakes : std::span<const ClassId>()) {
    // A request that validates itself is only ever handed to code that names its class.
    if (classes.method(owner, world_.symbols.borrow(flow::term::kOnInjection))) continue;
    if (const auto method = classes.method(owner, name)) methods.push_back(*method);
  }
  if (!methods.empty()) {
    Value result = call_bodies(methods, call);
    // The rules may know the method by its class.
    for (const ClassId owner : namesakes)
      result = name_call(classes.method_subject(owner, name), call, result);
    return name_call(subject, call, result);
  }
  if (const auto* model = lookup(world_.program.knowledge.unknown_receiver, world_.symbols[name])) {
    return LibraryCall(*this, **model, call).apply_as(subject);
  }
  if (classes.declaring(name).empty() ||
      (id != 0 && classes[id].syntax == nullptr && classes[id].descendants.empty())) {
    return name_call(subject, call, call_unknown(call));
  }
  if (passes_data(call)) world_.gap("the class of this method's object is not known");
  return name_call(subject, call, call_unresolved(call));
}

Value Interpreter::call_bodies(std::span<const Method> methods, Call& call) {
  const std::optional<Value> object = call.receiver;
  const bool is_guess = !object || !facts_.is(object->fact, Fact::Kind::Object);
  const State before = is_guess ? frame_.state : State();
  const Value result = any_of(methods.size(), [&](std::size_t i) {
    call.receiver = object;
    if (methods[i].model != nullptr) return LibraryCall(*this, *methods[i].model, call).apply();
    return invoke({methods[i].routine, methods[i].self}, call);
  });
  // A guess at the callee must not end the path.
  if (is_guess && !frame_.state.live) frame_.state = before;
  return result;
}

}  // namespace cocoa::dcfg
