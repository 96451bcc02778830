#include "dcfg/program/constant_statics.h"

#include <algorithm>

#include "dcfg/program/program.h"

namespace cocoa::dcfg {
namespace {

using itl::Op;

bool may_change_arguments(Program& program, UnitId id, const itl::Node& call) {
  if (call.op != Op::Call) return true;
  const auto bodies = program.functions_named(program.symbol(id, call.text));
  const auto takes_reference = [&](RoutineId body) {
    return std::ranges::any_of(program.routine(body).function->parameters,
                               &itl::Parameter::by_reference);
  };
  const rules::Model* model = program.library.model_of(program.units[id], call);
  if (model == nullptr) return bodies.empty() || std::ranges::any_of(bodies, takes_reference);
  return std::ranges::any_of(model->flows, [](const rules::Flow& flow) {
    return flow.to.kind == rules::Port::Kind::Argument;
  });
}

}  // namespace

std::vector<itl::TextId> constant_statics(Program& program, const Routine& routine) {
  const itl::Unit& unit = program.units[routine.unit];
  const itl::Node& body = unit.nodes[routine.function->body];
  std::vector<itl::TextId> constants;
  walk(unit, body, [&](const itl::Node& node) {
    if (node.op == Op::BindStatic && unit.child(node, 0).op == Op::Array)
      constants.push_back(node.text);
  });
  if (constants.empty()) return constants;

  const auto drop_within = [&](const itl::Node& tree) {
    walk(unit, tree, [&](const itl::Node& node) {
      if (node.op == Op::Variable) std::erase(constants, node.text);
    });
  };
  for (const itl::Node* target : survey_loop(unit, body).assigned) drop_within(*target);
  walk(unit, body, [&](const itl::Node& node) {
    if (node.op == Op::Include || node.op == Op::DynamicVariable || node.op == Op::Closure)
      constants.clear();
    const bool is_call = node.op >= Op::Call && node.op <= Op::New;
    if (node.op == Op::Alias || node.op == Op::Return || node.has(itl::kByReference) ||
        (is_call && may_change_arguments(program, routine.unit, node))) {
      for (const itl::NodeId id : unit.children_of(node)) {
        const itl::Node& place = unit.nodes[id];
        if (place.op == Op::Variable || place.op == Op::Index || place.op == Op::Argument)
          drop_within(place);
      }
    }
  });
  return constants;
}

}  // namespace cocoa::dcfg
