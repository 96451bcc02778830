#include "dcfg/accessors.h"

namespace cocoa::dcfg {
namespace {

constexpr std::uint32_t kLargestAccessor = 80;
/// One that only hands its key on does little else.
constexpr std::uint32_t kLargestForwarder = 60;
constexpr unsigned kMaxForwarders = 8;
constexpr std::size_t kMaxNamesakes = 64;

}  // namespace

std::uint64_t Accessors::find_keys(RoutineId routine, unsigned depth) {
  if (const auto& known = keys_[routine]) return *known;
  if (depth == kMaxForwarders) return 0;
  keys_[routine] = 0;
  const Routine& code = program_.routine(routine);
  const std::uint32_t size = program_.survey_of(routine).size;
  if (code.function == nullptr || code.function->parameters.empty() || size > kLargestAccessor)
    return 0;

  const itl::Unit& unit = program_.units[code.unit];
  const auto bit_of = [&](const itl::Node& node) {
    return node.op == itl::Op::Variable ? parameter_bit(code.function->parameters, node.text) : 0;
  };
  const auto key_of = [&](const itl::Node& node) {
    return node.op == itl::Op::Index ? bit_of(unit.child(node, 1)) : 0;
  };
  std::uint64_t keys = 0;
  std::uint64_t names_of_objects = 0;
  walk(unit, unit.nodes[code.function->body], [&](const itl::Node& node) {
    using enum itl::Op;
    if (node.op == Index || node.op == Field) keys |= bit_of(unit.child(node, 1));
    // Every key of a registry of objects would be searched for every field of them.
    if (node.op == CallMethod || node.op == Field ||
        (node.op == Assign && unit.child(node, 1).op == New))
      names_of_objects |= key_of(unit.child(node, 0));
    if (node.op == DynamicVariable) keys |= bit_of(unit.child(node, 0));
    if (size > kLargestForwarder ||
        (node.op != Call && node.op != CallMethod && node.op != CallStatic))
      return;
    const std::size_t first = node.op == Call ? 0 : 2;
    for (std::size_t i = first; i < std::min<std::size_t>(node.child_count, 64); ++i) {
      const std::uint64_t bit = bit_of(unit.child(node, i));
      if (bit != 0 && (keys_of_callee(code, node, depth + 1) >> (i - first) & 1U) != 0) keys |= bit;
    }
  });
  keys_[routine] = keys & ~names_of_objects;
  return keys & ~names_of_objects;
}

std::uint64_t Accessors::keys_of_callee(const Routine& caller, const itl::Node& call,
                                        unsigned depth) {
  const itl::Unit& unit = program_.units[caller.unit];
  std::uint64_t keys = 0;
  if (call.op == itl::Op::Call) {
    const std::string_view name = unit.text(call.text);
    auto bodies = program_.functions_named(program_.symbols.borrow(name));
    if (bodies.empty())
      bodies = program_.functions_named(program_.symbols.borrow(unqualified(name)));
    return bodies.empty() ? 0 : find_keys(bodies[0], depth);
  }
  if (unit.child(call, 1).op != itl::Op::String) return 0;
  const Symbol name = program_.symbol(caller.unit, unit.child(call, 1).text);
  const ClassId own = classes_.declared_at(caller.unit, caller.function->owner);
  const bool on_self = unit.child(call, 0).op == itl::Op::This && own != 0;
  const auto owners = on_self ? std::span(&own, 1) : classes_.declaring(name);
  for (const ClassId owner : owners.first(std::min(owners.size(), kMaxNamesakes))) {
    const auto method = classes_.method(owner, name);
    if (method && method->model == nullptr) keys |= find_keys(method->routine, depth);
  }
  return keys;
}

}  // namespace cocoa::dcfg
