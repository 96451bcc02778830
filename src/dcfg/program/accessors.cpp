#include "dcfg/program/accessors.h"

#include <algorithm>

namespace cocoa::dcfg {
namespace {

using itl::Op;

std::uint64_t bit_of(const Routine& code, const itl::Node& node) {
  return node.op == Op::Variable ? parameter_bit(code.function->parameters, node.text) : 0;
}

bool is_constant(const itl::Unit& unit, const itl::Node& node) {
  return node.op == Op::String || node.op == Op::Number || is_named_constant(unit, node);
}

/// The parameter, if any, by whose value `node` chooses a branch.
std::uint64_t chooser(const Routine& code, const itl::Unit& unit, const itl::Node& node) {
  if (node.op == Op::Switch || node.op == Op::Match) return bit_of(code, unit.child(node, 0));
  if (node.op != Op::Equal) return 0;
  const itl::Node& left = unit.child(node, 0);
  const itl::Node& right = unit.child(node, 1);
  return is_constant(unit, right) ? bit_of(code, left)
                                  : (is_constant(unit, left) ? bit_of(code, right) : 0);
}

}  // namespace

bool Accessors::is_defence(const itl::Unit& unit, const itl::Node& node) const {
  if (node.op == Op::Cast) return program_.dialect.is_number_type(unit.text(node.text));
  const rules::Model* model = node.op == Op::Call ? program_.library.model_of(unit, node) : nullptr;

  return model != nullptr && (model->guard || program_.library.has(model, Behaviour::kDefends) ||
                              unit.text(node.text).ends_with("intval"));
}

Accessors::Parameters Accessors::find(RoutineId routine, unsigned depth) {
  if (const auto& known = known_[routine]) return *known;
  if (depth == kMaxForwarders) return {};
  known_[routine].emplace();
  const Routine& code = program_.routine(routine);
  const std::uint32_t size = program_.survey_of(routine).size;
  if (code.function == nullptr || code.function->parameters.empty() || size > kLargestWithModes)
    return {};

  const itl::Unit& unit = program_.units[code.unit];
  const auto key_of = [&](const itl::Node& node) {
    return node.op == Op::Index ? bit_of(code, unit.child(node, 1)) : 0;
  };
  Parameters found;
  std::uint64_t names_of_objects = 0;
  std::uint64_t choosers = 0;
  bool defends = false;
  walk(unit, unit.nodes[code.function->body], [&](const itl::Node& node) {
    using enum Op;
    if (node.op == Index || node.op == Field) found.keys |= bit_of(code, unit.child(node, 1));
    // Every key of a registry of objects would be searched for every field of them.
    if (node.op == CallMethod || node.op == Field ||
        (node.op == Assign && unit.child(node, 1).op == New))
      names_of_objects |= key_of(unit.child(node, 0));
    if (node.op == DynamicVariable) found.keys |= bit_of(code, unit.child(node, 0));
    choosers |= chooser(code, unit, node);
    defends = defends || is_defence(unit, node);
    if (node.op != Call && node.op != CallMethod && node.op != CallStatic) return;
    const Parameters handed = handed_on(code, node, depth);
    if (size <= kLargestForwarder) found.keys |= handed.keys;
    found.modes |= handed.modes;
  });
  found.keys &= size > kLargestAccessor ? 0 : ~names_of_objects;
  if (defends) found.modes |= choosers;
  return *(known_[routine] = found);
}

Accessors::Parameters Accessors::handed_on(const Routine& caller, const itl::Node& call,
                                           unsigned depth) {
  const itl::Unit& unit = program_.units[caller.unit];
  const std::size_t first = call.op == Op::Call ? 0 : 2;
  std::optional<Parameters> callee;
  Parameters handed;
  for (std::size_t i = first; i < std::min<std::size_t>(call.child_count, 64); ++i) {
    const std::uint64_t bit = bit_of(caller, unit.child(call, i));
    if (bit == 0) continue;
    if (!callee) callee = of_callee(caller, call, depth + 1);
    if ((callee->keys >> (i - first) & 1U) != 0) handed.keys |= bit;
    if ((callee->modes >> (i - first) & 1U) != 0) handed.modes |= bit;
  }
  return handed;
}

Accessors::Parameters Accessors::of_callee(const Routine& caller, const itl::Node& call,
                                           unsigned depth) {
  const itl::Unit& unit = program_.units[caller.unit];
  if (call.op == Op::Call) {
    const rules::Model* model = program_.library.model_of(unit, call);
    if (program_.library.has(model, Behaviour::kTakesPattern)) return {.modes = 1};
    const std::string_view name = unit.text(call.text);
    auto bodies = program_.functions_named(program_.symbols.borrow(name));
    if (bodies.empty())
      bodies =
          program_.functions_named(program_.symbols.borrow(program_.dialect.unqualified(name)));
    return bodies.empty() ? Parameters() : find(bodies[0], depth);
  }
  if (unit.child(call, 1).op != Op::String) return {};
  const Symbol name = program_.symbol(caller.unit, unit.child(call, 1).text);
  const ClassId own = classes_.declared_at(caller.unit, caller.function->owner);
  const Op object = unit.child(call, 0).op;
  const bool on_self = (object == Op::This || object == Op::OwnClass) && own != 0;
  const auto owners = on_self ? std::span(&own, 1) : classes_.declaring(name);
  Parameters all;
  for (const ClassId owner : owners.first(std::min(owners.size(), kMaxAccessorNamesakes))) {
    const auto method = classes_.method(owner, name);
    if (!method || method->model != nullptr) continue;
    const Parameters one = find(method->routine, depth);
    all = {all.keys | one.keys, all.modes | one.modes};
  }
  return all;
}

}  // namespace cocoa::dcfg
