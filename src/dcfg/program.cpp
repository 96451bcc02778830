#include "dcfg/program.h"

#include <absl/strings/ascii.h>

namespace cocoa::dcfg {
namespace {

template <typename Item>
std::span<const Item> listed(const absl::flat_hash_map<Symbol, std::vector<Item>>& table,
                             Symbol name) {
  const auto found = table.find(name);
  return found == table.end() ? std::span<const Item>() : found->second;
}

}  // namespace

Program::Program(std::span<const itl::Unit> all_units, const rules::Knowledge& known,
                 Symbols& table)
    : units(all_units),
      knowledge(known),
      symbols(table),
      files(all_units),
      looks_included_(all_units.size()) {
  for (UnitId id = 0; id < units.size(); ++id) {
    const itl::Unit& unit = units[id];
    size_ += unit.nodes.size();
    unit_symbols_.emplace_back(unit.text_offsets.size());
    first_routine_.push_back(static_cast<RoutineId>(routines_.size()));
    routines_.push_back({id});
    for (const itl::Function& function : unit.functions) {
      if (!function.is_method && function.name != 0) {
        functions_[symbol(id, function.name)].push_back(static_cast<RoutineId>(routines_.size()));
      }
      routines_.push_back({id, &function});
    }
    index_code(id);
  }
}

void Program::index_code(UnitId id) {
  const itl::Unit& unit = units[id];
  for (const itl::Node& node : unit.nodes) {
    if (node.op == itl::Op::Global || node.op == itl::Op::BindGlobal) {
      shared_globals_.insert(symbol(id, node.text));
    } else if (node.op == itl::Op::Define) {
      constants_[symbol(id, node.text)].push_back({id, unit.children_of(node)[0]});
    } else if (node.op == itl::Op::Include) {
      const std::string_view path = written_ending(unit, unit.child(node, 0));
      for (const UnitId named : files.named(path.substr(path.rfind('/') + 1)))
        looks_included_[named] = true;
    } else if (node.op == itl::Op::Call && node.child_count >= 2 &&
               unit.child(node, 0).op == itl::Op::String) {
      const rules::Model* model = model_of(unit, node, knowledge);
      if (model != nullptr && model->intrinsic == rules::Intrinsic::Define) {
        constants_[symbol(id, unit.child(node, 0).text)].push_back({id, unit.children_of(node)[1]});
      }
    }
  }
}

Symbol Program::canonical(std::string_view name) {
  if (name.starts_with('\\')) name.remove_prefix(1);
  return symbols.intern(absl::AsciiStrToLower(std::string(name)));
}

const Survey& Program::survey_of(RoutineId id) {
  Routine& each = routines_[id];
  if (!each.survey) {
    const itl::Unit& unit = units[each.unit];
    each.survey = each.function == nullptr
                      ? survey(unit, unit.body, {}, knowledge)
                      : survey(unit, each.function->body, each.function->parameters, knowledge);
  }
  return *each.survey;
}

std::span<const RoutineId> Program::functions_named(Symbol name) const {
  return listed(functions_, name);
}

std::span<const Initialiser> Program::constants_named(Symbol name) const {
  return listed(constants_, name);
}

}  // namespace cocoa::dcfg
