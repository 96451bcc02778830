// Builds the hierarchy: parents, interfaces, and the members that traits bring.
#include <algorithm>

#include "dcfg/program/classes.h"

namespace cocoa::dcfg {

Classes::Classes(Program& program, Facts& facts, Page& page)
    : program_(program), facts_(facts), page_(page) {
  for (UnitId unit = 0; unit < program.units.size(); ++unit) {
    first_class_.push_back(static_cast<ClassId>(classes_.size()));
    if (!program.owns(unit)) continue;
    for (const itl::Class& syntax : program.units[unit].classes) {
      const Symbol name = program.symbol(unit, syntax.name);
      by_name_[name].push_back(static_cast<ClassId>(classes_.size()));
      classes_.push_back({name, unit, &syntax});
    }
  }
  for (ClassId id = 1; id < classes_.size(); ++id) link(id, 0);
  facts.common_class = [this](ClassId a, ClassId b) {
    const std::vector<ClassId>& lineage = classes_[a].lineage;
    const auto found = std::ranges::find_if(
        lineage, [&](ClassId each) { return classes_[each].syntax != nullptr && is_a(b, each); });
    return found == lineage.end() ? 0 : *found;
  };
}

absl::InlinedVector<ClassId, 2> Classes::find_or_add(Symbol name, UnitId from) {
  std::vector<ClassId>& candidates = by_name_[name];
  if (candidates.empty()) {
    candidates.push_back(static_cast<ClassId>(classes_.size()));
    classes_.push_back({name, from});
  }
  return page_.rivals<ClassId>(candidates, from, program_.files,
                               [&](ClassId id) { return classes_[id].unit; });
}

bool Classes::is_declared(Symbol name) const {
  const auto found = by_name_.find(name);
  return found != by_name_.end() && classes_[found->second[0]].syntax != nullptr;
}

ClassId Classes::named(Symbol name, UnitId from) { return all_named(name, from)[0]; }

absl::InlinedVector<ClassId, 2> Classes::all_named(Symbol name, UnitId from) {
  auto found = find_or_add(name, from);
  for (const ClassId id : found) link(id, 0);
  return found;
}

void Classes::link(ClassId id, unsigned depth) {
  Class& own = classes_[id];
  if (std::exchange(own.is_linked, true)) return;
  own.lineage = {id};
  own.library = lookup(program_.knowledge.classes, program_.symbols[own.name]);
  if (own.library != nullptr && own.library->only_with != 0) {
    if (!program_.frameworks.is_used(own.library->only_with)) own.library = nullptr;
  } else if (own.syntax != nullptr && own.library != nullptr && own.library->methods.empty() &&
             program_.dialect.unqualified(program_.symbols[own.name]) ==
                 program_.symbols[own.name]) {
    // An application's own DB or Route is not the facade of that name, which only fronts a parent.
    own.library = nullptr;
  }
  if (depth > kMaxAncestors) return;

  const auto inherit = [&](Symbol name) {
    const ClassId base = find_or_add(name, own.unit)[0];
    link(base, depth + 1);
    for (const ClassId ancestor : std::vector(classes_[base].lineage)) {
      if (is_a(id, ancestor) || own.lineage.size() > kMaxAncestors) continue;
      own.lineage.push_back(ancestor);
      // A test's mock never stands in for the program's own class.
      const bool is_mock = is_test(id) && !is_test(ancestor);
      if (own.syntax != nullptr && !is_mock) classes_[ancestor].descendants.push_back(id);
    }
    return base;
  };
  if (own.syntax != nullptr) {
    const auto symbol = [&](itl::TextId text) { return program_.symbol(own.unit, text); };
    declare_members(id);
    if (own.syntax->parent != 0) own.parent = inherit(symbol(own.syntax->parent));
    for (const itl::TextId name : own.syntax->interfaces) inherit(symbol(name));
    for (const itl::TextId name : own.syntax->traits) use_trait(id, inherit(symbol(name)));
  }
  if (own.library != nullptr) {
    for (const std::string& name : own.library->parents) inherit(program_.symbols.borrow(name));
  }
}

void Classes::declare_members(ClassId id) {
  Class& own = classes_[id];
  for (const std::uint32_t index : own.syntax->methods) {
    const itl::Function& function = program_.units[own.unit].functions[index];
    if (function.body == 0) continue;
    const Symbol name = program_.symbol(own.unit, function.name);
    own.methods.emplace(name, program_.function_routine(own.unit, index));
    if (function.role != itl::Role::Plain) own.roles.emplace_back(function.role, name);
    if (!is_test(id)) declaring_[name].push_back(id);
  }
  for (const itl::Member& member : own.syntax->fields) {
    own.fields.emplace(program_.symbol(own.unit, member.name), Declared{id, own.unit, &member});
  }
  for (const itl::Member& member : own.syntax->constants) {
    own.constants.emplace(program_.symbol(own.unit, member.name), Declared{id, own.unit, &member});
  }
}

void Classes::use_trait(ClassId id, ClassId trait) {
  if (id == trait) return;
  Class& own = classes_[id];
  const Class& used = classes_[trait];
  const auto symbol = [&](itl::TextId text) { return program_.symbol(own.unit, text); };
  const auto& rules = own.syntax->trait_rules;
  for (const auto& entry : used.methods) {
    const bool loses = std::any_of(rules.begin(), rules.end(), [&](const itl::TraitRule& rule) {
      return rule.alias == 0 && rule.trait != 0 && symbol(rule.method) == entry.first &&
             symbol(rule.trait) != used.name;
    });
    if (!loses) own.methods.insert(entry);
  }
  for (const itl::TraitRule& rule : rules) {
    const auto aliased = used.methods.find(symbol(rule.method));
    if (rule.alias != 0 && aliased != used.methods.end() &&
        (rule.trait == 0 || symbol(rule.trait) == used.name)) {
      own.methods.emplace(symbol(rule.alias), aliased->second);
    }
  }
  own.roles.insert(own.roles.end(), used.roles.begin(), used.roles.end());
  // Each class that uses a trait has its own copy of the trait's static fields.
  for (const auto& [name, field] : used.fields)
    own.fields.emplace(name, Declared{id, field.unit, field.member});
}

}  // namespace cocoa::dcfg
