#include "dcfg/program/survey.h"

#include <algorithm>

namespace cocoa::dcfg {
namespace {

using itl::Op;

bool is_call(Op op) { return op >= Op::Call && op <= Op::New; }

bool outlives_call(const itl::Unit& unit, const itl::Node& place) {
  if (place.op == Op::Index) return outlives_call(unit, unit.child(place, 0));
  return place.op == Op::Field || place.op == Op::StaticField || place.op == Op::Global;
}

/// The children of `node` whose constant value can change what the node does.
std::span<const itl::NodeId> steering_children(const itl::Unit& unit, const itl::Node& node) {
  const auto children = unit.children_of(node);
  switch (node.op) {
    case Op::Index:
    case Op::Field:
    case Op::If:
    case Op::Not:
    case Op::And:
    case Op::Or:
    case Op::Equal:
    case Op::Include:
    case Op::Argument:
    case Op::DynamicVariable: return children;
    case Op::Conditional:
    case Op::Switch:
    case Op::Match:
    case Op::Item: return children.first(1);
    case Op::Assign:
      return outlives_call(unit, unit.child(node, 0)) ? children.last(1) : children.first(0);
    default: return is_call(node.op) ? children : children.first(0);
  }
}

void note_library_call(const rules::Model& model, const Library& library, Survey& found) {
  found.captures_output |= library.has(&model, Behaviour::kTakesOutput);
  found.reads_all_arguments |= library.has(&model, Behaviour::kReadsArguments);
  found.closes_output |= library.has(&model, Behaviour::kClosesOutput);
  found.writes_output |= model.prints || library.has(&model, Behaviour::kWritesOutput);
  // The type of the response may come from any parameter, by way of a table of headers.
  if (library.has(&model, Behaviour::kSetsHeader)) found.steering = ~std::uint64_t{0};
}

void note_target(const itl::Unit& unit, const itl::Node& target, LoopSurvey& found) {
  switch (target.op) {
    case Op::Variable:
    case Op::Global: found.assigned.push_back(&target); break;
    case Op::Index: note_target(unit, unit.child(target, 0), found); break;
    case Op::Item: note_target(unit, unit.child(target, 1), found); break;
    case Op::Array:
      for (const itl::NodeId item : unit.children_of(target))
        note_target(unit, unit.nodes[item], found);
      break;
    case Op::None: break;
    default: found.has_effects = true;
  }
}

}  // namespace

bool same_tree(const itl::Unit& unit, const itl::Node& a, const itl::Node& b) {
  if (a.op != b.op || a.text != b.text || a.child_count != b.child_count) return false;
  for (std::size_t i = 0; i < a.child_count; ++i) {
    if (!same_tree(unit, unit.child(a, i), unit.child(b, i))) return false;
  }
  return true;
}

std::string_view written_ending(const itl::Unit& unit, const itl::Node& path) {
  if (path.op == Op::String) return unit.text(path.text);
  const std::size_t first = path.op == Op::CallMethod || path.op == Op::CallStatic ? 2 : 0;
  if ((path.op != Op::Concat && !is_call(path.op)) || path.child_count <= first) return "";
  return written_ending(unit, unit.child(path, path.child_count - 1));
}

std::uint64_t parameter_bit(std::span<const itl::Parameter> parameters, itl::TextId name) {
  const auto index = std::find_if(parameters.begin(), parameters.end(),
                                  [&](const itl::Parameter& each) { return each.name == name; }) -
                     parameters.begin();
  return index < std::min<std::ptrdiff_t>(std::ssize(parameters), 64) ? 1ULL << index : 0;
}

Survey survey(const itl::Unit& unit, itl::NodeId body, std::span<const itl::Parameter> parameters,
              const Library& library) {
  Survey found;
  const auto bit_of = [&](const itl::Node& node) {
    return node.op == Op::Variable ? parameter_bit(parameters, node.text) : 0;
  };
  const itl::Node* returned = nullptr;
  bool uses_output = false;
  walk(unit, unit.nodes[body], [&](const itl::Node& node) {
    ++found.size;
    if (node.op == Op::Return) returned = &unit.child(node, 0);

    found.includes |= node.op == Op::Include;
    found.writes_output |= node.op == Op::Output || node.op == Op::Include;
    found.keeps_table |= node.op == Op::BindStatic ||
                         (node.op == Op::Assign && unit.child(node, 0).op == Op::Index &&
                          outlives_call(unit, unit.child(node, 0)));
    found.uses_class |= node.op == Op::LateClass ||
                        (node.op == Op::CallStatic && unit.child(node, 0).op != Op::ClassName);
    for (const itl::NodeId id : steering_children(unit, node)) {
      const itl::Node& child = unit.nodes[id];
      found.steering |= bit_of(child);
      if (child.op != Op::Concat || node.op == Op::Assign) continue;
      for (const itl::NodeId part : unit.children_of(child))
        found.steering |= bit_of(unit.nodes[part]);
    }
    if (node.op == Op::Closure) {
      for (const itl::Capture& capture : unit.functions[node.text].captures) {
        if (capture.by_reference) found.captured_by_reference.push_back(capture.name);
        found.steering |= parameter_bit(parameters, capture.name);
      }
    }

    if (node.op == Op::CallValue) found.called |= bit_of(unit.child(node, 0));

    if (const rules::Model* model = library.model_of(unit, node)) {
      note_library_call(*model, library, found);
      uses_output |= library.has(model, Behaviour::kTakesOutput) && &node != returned;
      const bool calls = library.has(model, Behaviour::kCallsFirst);
      const auto callback = static_cast<std::size_t>(calls ? model->first : model->callback);
      if (node.op == Op::Call && callback >= 1 && callback <= node.child_count)
        found.called |= bit_of(unit.child(node, callback - 1));
    }
  });
  found.returns_output = found.captures_output && !uses_output;
  return found;
}

LoopSurvey survey_loop(const itl::Unit& unit, const itl::Node& loop) {
  LoopSurvey found;
  walk(unit, loop, [&](const itl::Node& node) {
    ++found.size;
    if (node.op == Op::Assign || node.op == Op::Alias || node.op == Op::Catch) {
      note_target(unit, unit.child(node, 0), found);
    } else if (node.op == Op::Unset) {
      for (const itl::NodeId place : unit.children_of(node))
        note_target(unit, unit.nodes[place], found);
    } else if (node.op == Op::Each) {
      if (node.has(itl::kByReference)) note_target(unit, unit.child(node, 0), found);
      note_target(unit, unit.child(node, 1), found);
      note_target(unit, unit.child(node, 2), found);
    } else if (is_call(node.op) || node.op == Op::Include || node.op == Op::Output) {
      found.has_effects = true;
      found.includes |= node.op == Op::Include;
      for (const itl::NodeId id :
           is_call(node.op) ? unit.children_of(node) : std::span<const itl::NodeId>()) {
        if (unit.nodes[id].op == Op::Variable) found.passed.push_back(&unit.nodes[id]);
      }
    }
  });
  return found;
}

}  // namespace cocoa::dcfg
