#include "dcfg/program/frameworks.h"

#include <algorithm>

#include "dcfg/program/library.h"

namespace cocoa::dcfg {

Frameworks::Frameworks(std::span<const itl::Unit> units, const std::vector<bool>& members,
                       const Language& language)
    : units_(units), language_(language), shown_(units.size()) {
  absl::flat_hash_map<std::string_view, Set> defines;
  Set bit = 1;
  for (const rules::Framework& each : language.knowledge.frameworks) {
    for (const std::string& name : each.signs) signs_[name] |= bit;
    for (const std::string& name : each.method_signs) method_signs_[name] |= bit;
    for (const std::string& name : each.defines) defines[name] |= bit;
    bit <<= 1U;
  }
  std::vector<std::string_view> declared_signs;
  const auto declare = [&](std::string_view name) {
    if (const auto found = defines.find(name); found != defines.end()) held_ |= found->second;
    if (signs_.contains(name)) declared_signs.push_back(name);
  };
  for (UnitId id = 0; id < units.size(); ++id) {
    if (!members[id]) {
      shown_[id] = 0;
      continue;
    }
    const itl::Unit& unit = units[id];
    for (const itl::Class& each : unit.classes) declare(unit.text(each.name));
    for (const itl::Function& each : unit.functions) {
      if (each.is_method) {
        method_signs_.erase(unit.text(each.name));
      } else {
        declare(unit.text(each.name));
      }
    }
  }
  for (const std::string_view name : declared_signs) signs_[name] &= held_;
}

// A string that is spelled like a sign is none, so this reads the code and not its table of texts.
Frameworks::Set Frameworks::shown_by(UnitId id) {
  if (shown_[id]) return *shown_[id];
  const itl::Unit& unit = units_[id];
  Set shown = 0;
  const auto note = [&](std::string_view name) {
    if (const auto found = signs_.find(name); found != signs_.end()) shown |= found->second;
  };
  const auto note_class = [&](itl::TextId text) {
    std::string_view name = unit.text(text);
    note(name);
    // Each qualifier, with its separator.
    while (!name.empty()) {
      name.remove_suffix(language_.dialect.unqualified(name).size());
      note(name);
      name.remove_suffix(name.empty() ? 0 : 1);
    }
  };
  for (const itl::Node& node : unit.nodes) {
    if (node.op == itl::Op::ClassName) note_class(node.text);
    if (node.op == itl::Op::Global || node.op == itl::Op::BindGlobal) note(unit.text(node.text));
    if (node.op == itl::Op::Call) note(language_.dialect.unqualified(unit.text(node.text)));
    if (node.op != itl::Op::CallMethod) continue;
    const auto found = method_signs_.find(unit.text(unit.child(node, 1).text));
    if (found != method_signs_.end()) shown |= found->second;
  }
  for (const itl::Class& each : unit.classes) note_class(each.parent);
  for (const itl::Function& function : unit.functions) {
    for (const itl::Parameter& each : function.parameters)
      std::for_each(each.type.classes.begin(), each.type.classes.end(), note_class);
  }
  return shown_[id].emplace(shown);
}

bool Frameworks::is_used(rules::FrameworkId id) {
  const Set wanted = id == 0 ? 0 : Set{1} << (id - 1U);
  if ((held_ & wanted) == wanted) return true;
  if (!used_) {
    Set used = 0;
    for (UnitId unit = 0; unit < units_.size(); ++unit) used |= shown_by(unit);
    used_ = used;
  }
  return (*used_ & wanted) != 0;
}

const rules::Model* Frameworks::guess(std::string_view method) {
  if (const auto* models = lookup(language_.knowledge.guesses, method)) {
    for (const rules::Model* model : *models) {
      if (is_used(model->framework)) return model;
    }
  }
  const auto* model = lookup(language_.knowledge.unknown_receiver, method);
  return model == nullptr ? nullptr : *model;
}

flow::Chars Frameworks::prepared(std::string_view variable, UnitId unit) {
  flow::Chars keeps = flow::chars::kAll;
  Set bit = 1;
  for (const rules::Framework& each : language_.knowledge.frameworks) {
    const bool prepares =
        std::find(each.prepared.begin(), each.prepared.end(), variable) != each.prepared.end();
    if (prepares && (shown_by(unit) & bit) != 0) keeps &= each.prepared_keeps;
    bit <<= 1U;
  }
  return keeps;
}

}  // namespace cocoa::dcfg
