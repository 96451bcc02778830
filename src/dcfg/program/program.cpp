#include "dcfg/program/program.h"

#include "dcfg/program/constant_statics.h"
#include "dcfg/program/memo_tables.h"
#include "dcfg/program/page_marks.h"

namespace cocoa::dcfg {
namespace {

template <typename Item>
std::span<const Item> listed(const absl::flat_hash_map<Symbol, std::vector<Item>>& table,
                             Symbol name) {
  const auto found = table.find(name);
  return found == table.end() ? std::span<const Item>() : found->second;
}

bool is_written_out(const itl::Unit& unit, const itl::Node& node) {
  using enum itl::Op;
  if (node.op != Array && node.op != Item && node.op != Concat && node.op != Arithmetic)
    return node.op <= FilePath || node.op == Constant || node.op == ClassConstant;
  const auto parts = unit.children_of(node);
  return std::all_of(parts.begin(), parts.end(),
                     [&](itl::NodeId part) { return is_written_out(unit, unit.nodes[part]); });
}

}  // namespace

Program::Program(std::span<const itl::Unit> all_units, std::vector<bool> members,
                 const Language& language, Symbols& table)
    : units(all_units),
      knowledge(language.knowledge),
      dialect(language.dialect),
      library(language),
      symbols(table),
      files(all_units, members),
      frameworks(all_units, members, language),
      tags(tags_in(all_units, members, language, table)),
      request_caches(request_caches_in(all_units, members, table)),
      members_(std::move(members)),
      looks_included_(all_units.size()) {
  for (UnitId id = 0; id < units.size(); ++id) {
    const itl::Unit& unit = units[id];
    unit_symbols_.emplace_back(owns(id) ? unit.text_offsets.size() : 0);
    first_routine_.push_back(static_cast<RoutineId>(routines_.size()));
    if (!owns(id)) continue;
    size_ += unit.nodes.size();
    routines_.push_back({id});
    for (const itl::Function& function : unit.functions) {
      if (!function.is_method && function.name != 0) {
        functions_[symbol(id, function.name)].push_back(static_cast<RoutineId>(routines_.size()));
      }
      routines_.push_back({id, &function});
    }
    index_code(id);
  }
  for (UnitId id = 0; id < units.size(); ++id) {
    if (!owns(id) || looks_included_[id] || !refuses_to_be_page(units[id])) continue;
    fragments_.push_back(id);
    looks_included_[id] = true;
  }
  page_marks = page_marks_of(*this);
}

// As in `defined('IN_APPLICATION') or die;`.
bool Program::refuses_to_be_page(const itl::Unit& unit) const {
  const itl::Node& body = unit.nodes[unit.body];
  if (body.child_count < 2 || unit.child(body, 0).op == itl::Op::Block) return false;
  bool tests = false;
  bool exits = false;
  walk(unit, unit.child(body, 0), [&](const itl::Node& node) {
    exits = exits || node.op == itl::Op::Exit;
    tests = tests || library.has(library.model_of(unit, node), Behaviour::kTestsConstant);
  });
  return tests && exits;
}

void Program::mention(Symbol name) {
  if (name >= mentions_.size()) mentions_.resize(2 * std::size_t{name} + 1);
  ++mentions_[name];
}

void Program::note_assignment(UnitId id, const itl::Node& target, bool is_constant) {
  const itl::Unit& unit = units[id];
  if (target.op == itl::Op::Index) return note_assignment(id, unit.child(target, 0), is_constant);
  if (target.op == itl::Op::Field) return note_assignment(id, unit.child(target, 0), false);
  if (target.op == itl::Op::Array) {
    for (const itl::NodeId item : unit.children_of(target))
      note_assignment(id, unit.child(unit.nodes[item], 1), false);
  }
  if (target.op != itl::Op::Variable && target.op != itl::Op::Global) return;
  const Symbol name = symbol(id, target.text);
  if (name >= assigned_.size()) assigned_.resize(2 * std::size_t{name} + 1);
  assigned_[name] |= is_constant ? kConstants : kOthers;
}

void Program::index_code(UnitId id) {
  const itl::Unit& unit = units[id];
  for (const itl::Node& node : unit.nodes) {
    if (node.op == itl::Op::Assign || node.op == itl::Op::Alias)
      note_assignment(id, unit.child(node, 0), is_written_out(unit, unit.child(node, 1)));
    if (node.op == itl::Op::Each) note_assignment(id, unit.child(node, 2), false);
    if (node.op == itl::Op::Call && !unit.is_test) mention(symbol(id, node.text));
    if ((node.op == itl::Op::CallMethod || node.op == itl::Op::CallStatic) &&
        unit.child(node, 1).op == itl::Op::String && !unit.is_test)
      mention(symbol(id, unit.child(node, 1).text));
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
      if (library.has(library.model_of(unit, node), Behaviour::kDefinesConstant)) {
        constants_[symbol(id, unit.child(node, 0).text)].push_back({id, unit.children_of(node)[1]});
      }
    }
  }
}

const Survey& Program::survey_of(RoutineId id) {
  Routine& each = routines_[id];
  if (!each.survey) {
    const itl::Unit& unit = units[each.unit];
    each.survey = each.function == nullptr
                      ? survey(unit, unit.body, {}, library)
                      : survey(unit, each.function->body, each.function->parameters, library);
    if (each.function != nullptr && each.survey->keeps_table) {
      each.survey->memo_tables = memo_tables(unit, *each.function, library);
      each.survey->constant_statics = constant_statics(*this, each);
    }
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
