#include "dcfg/program/derivations.h"

#include "dcfg/program/survey.h"

namespace cocoa::dcfg {

using itl::Op;

Derivations::Derivations(const itl::Unit& unit, const itl::Function& function,
                         const Library& library)
    : unit_(unit), library_(library) {
  for (std::size_t i = 0; i < std::min<std::size_t>(function.parameters.size(), 64); ++i)
    origins_[function.parameters[i].name] = {1ULL << i, 1ULL << i};
}

std::uint64_t Derivations::number_of(const itl::Node& place) const {
  if (place.op == Op::Variable) return place.text;
  const bool is_own_field = place.op == Op::Field && unit_.child(place, 0).op == Op::This &&
                            unit_.child(place, 1).op == Op::String;
  return is_own_field ? std::uint64_t{unit_.child(place, 1).text} << 32U : 0;
}

Derivations::Origins Derivations::origins_of(const itl::Node& place) const {
  const std::uint64_t number = number_of(place);
  const auto found = number == 0 ? origins_.end() : origins_.find(number);
  return found == origins_.end() ? Origins() : found->second;
}

void Derivations::assign(const itl::Node& target, Origins value) {
  if (value.affected == 0) return;
  if (const std::uint64_t number = number_of(target)) {
    Origins& known = origins_[number];
    known = {known.spelled | value.spelled, known.affected | value.affected};
  } else if (target.op == Op::Index || target.op == Op::Field) {
    assign(unit_.child(target, 0), {0, value.affected});
  } else if (target.op == Op::Array) {
    for (const itl::NodeId item : unit_.children_of(target))
      assign(unit_.child(unit_.nodes[item], 1), {0, value.affected});
  }
}

void Derivations::note(const itl::Node& node) {
  if (node.op != Op::Assign && node.op != Op::Alias && node.op != Op::Each) return;
  const itl::Node& source = unit_.child(node, node.op == Op::Each ? 0 : 1);
  const Origins value{spelled_by(source), affected_by(source)};
  if (node.op != Op::Each) return assign(unit_.child(node, 0), value);
  assign(unit_.child(node, 1), value);
  assign(unit_.child(node, 2), value);
}

std::uint64_t Derivations::spelled_by(const itl::Node& node) const {
  auto parts = unit_.children_of(node);
  if (node.op == Op::Call) {
    const rules::Model* model = library_.model_of(unit_, node);
    if (model == nullptr || (!model->transparent && model->behaviour.empty()) || model->textless)
      return 0;
  } else if (node.op == Op::Conditional) {
    parts = parts.subspan(1);
  } else if (node.op != Op::Concat && node.op != Op::Coalesce && node.op != Op::Argument) {
    return origins_of(node).spelled;
  }
  std::uint64_t bits = 0;
  for (const itl::NodeId part : parts) bits |= spelled_by(unit_.nodes[part]);
  return bits;
}

std::uint64_t Derivations::affected_by(const itl::Node& node) const {
  std::uint64_t bits = 0;
  walk(unit_, node, [&](const itl::Node& each) { bits |= origins_of(each).affected; });
  return bits;
}

}  // namespace cocoa::dcfg
