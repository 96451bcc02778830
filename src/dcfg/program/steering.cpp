#include "dcfg/program/steering.h"

#include <algorithm>

#include "dcfg/program/derivations.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

bool is_constant(const itl::Unit& unit, const itl::Node& node) {
  return (node.op >= Op::Null && node.op <= Op::ClassName) || is_named_constant(unit, node);
}

void add(Steering::Parameters& all, const Steering::Parameters& more) {
  all = {all.keys | more.keys, all.modes | more.modes, all.flags | more.flags,
         all.shapes | more.shapes};
}

/// How `node` itself uses the parameters, apart from handing them to a callee.
Steering::Parameters uses_in(const itl::Unit& unit, const itl::Node& node,
                             const Derivations& from) {
  const auto bits = [&](std::size_t index) { return from.spelled_by(unit.child(node, index)); };
  Steering::Parameters found;
  switch (node.op) {
    case Op::Index:
    case Op::Field:
    case Op::StaticField:
    case Op::CallMethod: return {.keys = bits(1)};
    case Op::CallStatic: return {.keys = bits(0) | bits(1)};
    case Op::Include: return {.keys = from.affected_by(unit.child(node, 0))};
    case Op::DynamicVariable:
    case Op::CallValue:
    case Op::Item:
    case Op::New: return {.keys = bits(0)};
    case Op::Switch:
    case Op::Match: return {.modes = bits(0)};
    case Op::Equal:
      if (is_constant(unit, unit.child(node, 0))) return {.modes = bits(1)};
      return {.modes = is_constant(unit, unit.child(node, 1)) ? bits(0) : 0};
    case Op::Conditional: return {.flags = bits(0)};
    case Op::If:
    case Op::Not:
    case Op::And:
    case Op::Or:
      for (std::size_t index = 0; index < node.child_count; ++index) found.flags |= bits(index);
      return found;
    default: return found;
  }
}

/// The parameters that name an object in a registry. Told apart, every key of the registry would
/// be searched for every field of its objects.
std::uint64_t names_of_objects(const itl::Unit& unit, const itl::Node& node,
                               const Derivations& from) {
  const bool takes_object = node.op == Op::CallMethod || node.op == Op::Field ||
                            (node.op == Op::Assign && unit.child(node, 1).op == Op::New &&
                             unit.child(unit.child(node, 1), 0).op == Op::ClassName);
  if (!takes_object || unit.child(node, 0).op != Op::Index) return 0;
  return from.spelled_by(unit.child(unit.child(node, 0), 1));
}

}  // namespace

Steering::Steering(Program& program, Classes& classes)
    : program_(program), classes_(classes), known_(program.routine_count()) {
  for (const auto& [name, described] : program.knowledge.classes) {
    for (const auto& [method, model] : described.methods) {
      if (program.library.has(model, Behaviour::kTakesKey)) methods_with_keys_.insert(method);
    }
  }
}

Steering::Parameters Steering::find(RoutineId routine, unsigned depth) {
  if (const auto& known = known_[routine]) return *known;
  if (depth == kMaxForwarders) return {};
  known_[routine].emplace();
  const Routine& code = program_.routine(routine);
  if (code.function == nullptr || code.function->parameters.empty()) return {};

  const itl::Unit& unit = program_.units[code.unit];
  Derivations from(unit, *code.function, program_.library);
  Parameters found;
  std::uint64_t registered = 0;
  walk(unit, unit.nodes[code.function->body], [&](const itl::Node& node) {
    from.note(node);
    add(found, uses_in(unit, node, from));
    registered |= names_of_objects(unit, node, from);
    if (node.op != Op::Call && node.op != Op::CallMethod && node.op != Op::CallStatic) return;
    const auto arguments = unit.children_of(node).subspan(node.op == Op::Call ? 0 : 2);
    std::optional<Parameters> callee;
    for (std::size_t i = 0; i < std::min<std::size_t>(arguments.size(), 64); ++i) {
      const std::uint64_t bits = from.spelled_by(unit.nodes[arguments[i]]);
      if (bits == 0) continue;
      if (!callee) callee = of_callee(code, node, depth + 1);
      const auto handed = [&](std::uint64_t used) { return (used >> i & 1U) != 0 ? bits : 0; };
      add(found, {handed(callee->keys), handed(callee->modes), handed(callee->flags),
                  handed(callee->shapes)});
    }
  });
  found.keys &= ~registered;
  return *(known_[routine] = found);
}

Steering::Parameters Steering::of_model(const rules::Model& model) const {
  const auto has = [&](unsigned traits) { return program_.library.has(&model, traits); };
  const std::uint64_t first = 1ULL << std::clamp(model.first - 1, 0, 63);
  return {.keys = (has(Behaviour::kTakesKey | Behaviour::kCallsFirst) ? first : 0) |
                  (has(Behaviour::kTakesPath) ? first << 1U : 0) |
                  (has(Behaviour::kTakesOptions) ? first << 2U : 0),
          .modes = (has(Behaviour::kTakesPattern | Behaviour::kSetsHeader) ? first : 0) |
                   (has(Behaviour::kDefends) ? ~first : 0),
          .shapes = has(Behaviour::kTestsShape) ? first : 0};
}

Steering::Parameters Steering::of_callee(const Routine& caller, const itl::Node& call,
                                         unsigned depth) {
  const itl::Unit& unit = program_.units[caller.unit];
  const rules::Model* model = program_.library.model_of(unit, call);
  if (model != nullptr && (call.op != Op::Call || !model->yields_to_program))
    return of_model(*model);
  Parameters all = model != nullptr ? of_model(*model) : Parameters();
  if (call.op == Op::Call) {
    const Symbol name = program_.symbol(caller.unit, call.text);
    auto bodies = program_.functions_named(name);
    if (bodies.empty()) bodies = program_.functions_named(program_.unqualified(name));
    for (const RoutineId body : bodies.first(std::min(bodies.size(), kMaxSteeringNamesakes)))
      add(all, find(body, depth));
    return all;
  }
  if (unit.child(call, 1).op != Op::String) return {};
  const Symbol name = program_.symbol(caller.unit, unit.child(call, 1).text);
  if (methods_with_keys_.contains(program_.dialect.plain_name(program_.symbols[name])))
    all.keys = 1;

  const itl::Node& object = unit.child(call, 0);
  ClassId named = 0;
  if (object.op == Op::This || object.op == Op::OwnClass || object.op == Op::BaseClass)
    named = classes_.declared_at(caller.unit, caller.function->owner);
  if (object.op == Op::BaseClass) named = classes_[named].parent;
  if (object.op == Op::ClassName)
    named = classes_.named(program_.symbol(caller.unit, object.text), caller.unit);
  const auto owners = named != 0 && classes_.method(named, name)
                          ? std::span<const ClassId>(&named, 1)
                          : classes_.declaring(name);
  for (const ClassId owner : owners.first(std::min(owners.size(), kMaxSteeringNamesakes))) {
    if (const auto method = classes_.method(owner, name))
      add(all, method->model != nullptr ? of_model(*method->model) : find(method->routine, depth));
  }
  return all;
}

}  // namespace cocoa::dcfg
