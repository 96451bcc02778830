// A generator is an array of all that it yields. What it returns is a field beside those, and what
// it is sent goes through a cell.
#include "dcfg/interpreter.h"

namespace cocoa::dcfg {
namespace {

Field field_called(World& world, std::string_view name) {
  return field_named(world.symbols.borrow(name));
}

Variable mailbox_of(RoutineId generator) { return {Variable::Kind::Static, 0, generator}; }

}  // namespace

Value Interpreter::eval_yield(const Node& node) {
  const Value key = eval(child(node, 0));
  Value yielded = eval(child(node, 1));
  stand_at(node);
  if (instance_ == nullptr) return clean();
  const Key returned{field_called(world_, "#returned"), {}, true};
  Value result{world_.shared.take(Cell::Sent, mailbox_of(routine_)), kUnknown};
  if (node.has(itl::kSpread)) {
    result = values_.load(yielded, returned);
    yielded.node = values_.derive(yielded.node, returned.action(flow::Action::Kind::Erase));
  } else {
    yielded = values_.store(clean(kEmptyArray), {kAnyField, key}, yielded);
  }
  world_.draft.add_edge(instance_->result.node, yielded.node);
  instance_->result.fact = facts_.blurred(yielded.fact);
  return result;
}

void Interpreter::finish_generator(Value returned) {
  Value& generator = instance_->result;
  const Key key{field_called(world_, "#returned"), {}, true};
  world_.draft.add_edge(generator.node, returned.node, key.action(flow::Action::Kind::Store));
  const FactId element =
      facts_.is(generator.fact, Fact::Kind::Array) ? facts_[generator.fact].element : kUnknown;
  const Member maker{field_called(world_, "#generator"),
                     facts_.make({Fact::Kind::Closure, true, routine_})};
  generator.fact = facts_.make({Fact::Kind::Array, false, 0, element}, {&maker, 1});
}

std::optional<Value> Interpreter::call_generator(Symbol name, const Call& call) {
  const Value generator = *call.receiver;
  if (facts_.is(generator.fact, Fact::Kind::Object)) return std::nullopt;
  const Field field = field_called(world_, "#generator");
  const Members members = facts_.members(generator.fact);
  if (members.empty() || members[0].field != field) return std::nullopt;

  const std::string_view method = world_.symbols[name];
  if (method == "send" && call.at(0) != nullptr)
    world_.shared.put(Cell::Sent, mailbox_of(facts_[members[0].fact].subject),
                      call.at(0)->value.node);
  if (method == "getreturn")
    return values_.load({generator.node, kUnknown}, {field_called(world_, "#returned"), {}, true});
  if (method == "key") return values_.load(generator, kKeyField);
  return method == "current" || method == "send" ? values_.any_element(generator) : clean();
}

}  // namespace cocoa::dcfg
