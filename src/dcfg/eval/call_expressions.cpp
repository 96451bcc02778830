// Evaluates the parts of a call, and hands them to Calls.
#include "dcfg/eval/interpreter.h"
#include "dcfg/models/flows.h"
#include "flow/term.h"

namespace cocoa::dcfg {

using itl::Op;

Call Interpreter::gather(const Node& node, std::size_t first_argument) {
  Call call{place_of(node)};
  call.result_unused = unused_ == &node;
  for (const itl::NodeId id : children(node).subspan(first_argument)) {
    const Node& written = node_at(id);
    const Node& expression = written.op == Op::Argument ? child(written, 0) : written;
    const Value value = eval(expression);
    if (written.op == Op::Argument && written.has(itl::kSpread)) {
      calls_.spread(call, value);
    } else {
      call.arguments.push_back(
          {value, &expression, written.op == Op::Argument ? symbol(written.text) : 0});
    }
  }
  stand_at(node);
  run_.exceptions.may_throw();
  return call;
}

Value Interpreter::eval_call(const Node& node) {
  if (node.op == Op::Call) {
    const Symbol name = symbol(node.text);
    if (node.has(itl::kNoCall)) {
      const bool is_global =
          node.has(itl::kOrGlobal) && world_.program.functions_named(name).empty();
      return clean(facts_.text(is_global ? world_.program.unqualified(name) : name));
    }
    Call call = gather(node, 0);
    return calls_.call_function(name, node.has(itl::kOrGlobal), call);
  }
  if (node.op == Op::New) {
    Value name;
    const auto found = resolve_class(child(node, 0), &name);
    Call call = gather(node, 1);
    const std::size_t known = found.targets.size();
    const bool is_open = known == 0 || found.incomplete != Incomplete::No;
    return frame_.any_of(known + (is_open ? 1 : 0), [&](std::size_t i) {
      if (i < known) return calls_.construct(found.targets[i], call, symbol(node.text));
      // Text around the name confines it to a family of classes, as in a router.
      if (name.fact == kUnknown) post_called_name(name, call.place);
      world_.gap("the class of this new object is not known");
      call.receiver = clean();
      call.result_unused = true;
      calls_.call_unknown(call);
      return Value{call.receiver->node, Resolver(world_).some_object(name.fact)};
    });
  }
  const Value callee = eval(child(node, 0));
  if (node.has(itl::kNoCall)) return callee;
  Call call = gather(node, 1);
  if (!facts_.is(callee.fact, Fact::Kind::Closure)) post_called_name(callee, call.place);
  return calls_.call_value(callee, call);
}

// A name such as "show_$page" can only be one of a family that the program offers for the purpose.
void Interpreter::post_called_name(Value name, Place place) {
  const auto names_family = [&](FactId fact) {
    const std::string_view outline = facts_.outline_of(fact);
    return has_hole(outline) && outline.find(kHole) >= kLeastLettersOfFamily;
  };
  if (std::ranges::all_of(facts_.options(name.fact), names_family)) return;
  world_.terms.add_input(world_.terms.channel(flow::term::kCalledName), name.node, place);
}

Value Interpreter::eval_method_call(const Node& node) {
  const bool unused = unused_ == &node;
  const Value object = eval(child(node, 0));
  const Value name = eval(child(node, 1));
  if (node.has(itl::kNoCall)) return values_.list(std::array{object, name});
  const bool has_arguments = node.child_count > 2;
  Call call = gather(node, 2);
  call.result_unused = unused;
  if (node.text != 0) call.declared_class = world_.classes.named(symbol(node.text), run_.unit);
  // Evaluating the arguments may have changed the object.
  call.receiver =
      has_arguments && object.identity != 0 && values_.origin(object.identity).parent == 0
          ? frame_.guarded(frame_.current(object.identity).value_or(object))
          : object;
  if (!facts_.is(call.receiver->fact, Fact::Kind::Object)) call.receiver->fact = object.fact;
  const auto names = facts_.options(name.fact);
  return frame_.any_of(names.size(), [&](std::size_t i) {
    Call own = call;
    const std::string_view text = facts_.outline_of(names[i]);
    if (child(node, 1).op == itl::Op::String)
      return calls_.call_method(facts_[names[i]].subject, own);
    return has_hole(text) ? calls_.call_computed({name.node, names[i]}, own)
                          : calls_.call_method(world_.program.canonical(text), own);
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
  if (!text && classes.size() == 1) {
    call.receiver = clean(world_.classes.instance(classes[0], true));
    return calls_.call_computed(name, call);
  }
  if (!text) {
    if (call.has_data()) world_.gap(explain(Incomplete::UnknownName));
    return calls_.call_unknown(call);
  }
  const Symbol method = child(node, 1).op == itl::Op::String ? facts_[name.fact].subject
                                                             : world_.program.canonical(*text);
  if (classes.empty()) return calls_.call_on_unknown(0, method, call);

  return frame_.any_of(classes.size(), [&](std::size_t i) {
    Call own = call;
    // These forms keep the object, or the class, that the running method was called on.
    const bool forwards =
        scope == itl::Op::OwnClass || scope == itl::Op::BaseClass || scope == itl::Op::LateClass ||
        (run_.self != 0 && run_.self != classes[i] && world_.classes.is_a(run_.self, classes[i]));
    own.receiver = forwards ? frame_.guarded(run_.receiver())
                            : clean(world_.classes.instance(classes[i], true));
    own.is_on_class = !forwards;
    const bool exact = scope != itl::Op::LateClass || facts_[own.receiver->fact].exact;
    const bool constructs = world_.symbols[method] == flow::term::kConstructor;
    const Symbol called =
        constructs ? world_.classes.player(classes[i], itl::Role::Constructor).value_or(method)
                   : method;
    return calls_.call_on_class(classes[i], exact, called, own);
  });
}

Value Interpreter::apply_model(const rules::Model& model, Call& call, const Subject* callee) {
  if (callee != nullptr)
    call.place.position = remarked(call.place.position, Remark::Subject::Function, callee->name);
  CallContext context(run_, calls_, *this, model, call, callee);
  return dcfg::apply_model(context);
}

}  // namespace cocoa::dcfg
