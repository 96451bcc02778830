// Where a Smarty template's name is not known, any template may run. Given every variable, each
// would show what any page assigns under a name that it prints. But a page nearly always spells the
// name of its own template, or shares it. So such a template is given only what the pages that name
// it assign, and what common code does.
#include <algorithm>

#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

std::string_view stem_of(std::string_view path) {
  path.remove_prefix(path.find_last_of("/:") + 1);
  return path.substr(0, path.rfind('.'));
}

bool assigns_variables(const itl::Unit& unit) {
  return std::any_of(unit.nodes.begin(), unit.nodes.end(), [&](const itl::Node& node) {
    return node.op == itl::Op::CallMethod && unit.child(node, 1).op == itl::Op::String &&
           unit.text(unit.child(node, 1).text).starts_with("assign");
  });
}

class Namers : public World::Part {
 public:
  static Namers& of(World& world) {
    auto& namers = world.part<Namers>();
    if (!std::exchange(namers.is_indexed_, true)) namers.index(world);
    return namers;
  }

  /// For each file that assigns variables and names templates, all that it assigns.
  std::map<UnitId, NodeId> assigned;
  std::multimap<const Template*, UnitId> by_template;

 private:
  void index(World& world) {
    const Templates& templates = Templates::of(world);
    std::multimap<std::string_view, const Template*> by_stem;
    for (const Template& each : templates.all()) {
      if (each.engine == Engine::Smarty) by_stem.emplace(stem_of(each.path), &each);
    }

    for (UnitId id = 0; !by_stem.empty() && id < world.program.units.size(); ++id) {
      const itl::Unit& unit = world.program.units[id];
      if (!world.program.owns(id) || templates.at(id) != nullptr ||
          world.program.looks_included(id) || !assigns_variables(unit))
        continue;
      std::set<std::string_view> stems{stem_of(unit.path)};
      for (const itl::Node& node : unit.nodes) {
        if (node.op != itl::Op::String) continue;
        const std::string_view text = unit.text(node.text);
        stems.insert({stem_of(text), text.substr(text.find_last_of("/:") + 1)});
      }
      for (const std::string_view stem : stems) {
        for (auto [each, end] = by_stem.equal_range(stem); each != end; ++each) {
          by_template.emplace(each->second, id);
          if (!assigned.contains(id)) assigned[id] = world.draft.add_node({});
        }
      }
    }
  }

  bool is_indexed_ = false;
};

Slot variables_slot(CallContext& call, std::string_view name) {
  const Variable variable{Variable::Kind::Static, call.world.symbols.borrow(name)};
  call.world.shared.never_spilled.add(call.world.shared.number_of(variable));
  return call.frame.slot(variable);
}

constexpr std::string_view kAllVariables = "Smarty's variables";
constexpr std::string_view kCommonVariables = "Smarty's common variables";

}  // namespace

Value smarty_variables(CallContext& call) {
  return {call.frame.guarded(call.frame.get(variables_slot(call, kAllVariables))).node, kUnknown};
}

void change_smarty_variables(CallContext& call, absl::FunctionRef<NodeId(Value)> change) {
  const auto apply_to = [&](std::string_view name) {
    const Slot slot = variables_slot(call, name);
    call.frame.set(slot, {change({call.frame.get(slot).node, kUnknown}), kUnknown});
  };
  apply_to(kAllVariables);
  const auto& assigned = Namers::of(call.world).assigned;
  if (const auto own = assigned.find(call.run.unit); own != assigned.end()) {
    call.world.draft.add_edge(own->second, call.values.shared({change(clean()), kUnknown}).node);
  } else if (!assigned.empty()) {
    apply_to(kCommonVariables);
  }
}

Value variables_for_guess(CallContext& call, const Template& guessed, Value all, Value handed) {
  const Namers& namers = Namers::of(call.world);
  auto [each, end] = namers.by_template.equal_range(&guessed);
  if (each == end) return all;
  call.world.gap(
      "which template this runs is not known, so each was given only the variables of the files "
      "that name it");
  NodeId given =
      call.values.either(handed.node, call.frame.get(variables_slot(call, kCommonVariables)).node);
  for (; each != end; ++each) given = call.values.either(given, namers.assigned.at(each->second));
  return {given, all.fact};
}

}  // namespace cocoa::php::dialect
