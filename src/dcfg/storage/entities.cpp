#include "dcfg/storage/entities.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

/// As mappers spell it. An irregular noun only matters to SQL that names the same table.
std::string plural_of(std::string noun) {
  const bool y_follows_consonant =
      noun.size() > 1 && noun.ends_with('y') &&
      std::string_view("aeiou").find(noun[noun.size() - 2]) == std::string_view::npos;
  if (y_follows_consonant) return noun.replace(noun.size() - 1, 1, "ies");
  const bool hisses =
      noun.ends_with('s') || noun.ends_with('x') || noun.ends_with("ch") || noun.ends_with("sh");
  return noun + (hisses ? "es" : "s");
}

std::string snake_case(std::string_view name) {
  std::string words;
  for (const char byte : name) {
    if (absl::ascii_isupper(static_cast<unsigned char>(byte)) && !words.empty()) words += '_';
    words += absl::ascii_tolower(static_cast<unsigned char>(byte));
  }
  return words;
}

/// The class's name with its capitals, which the ITL may have folded but its file still has.
std::string_view spelled_name(World& world, const Class& declared) {
  const std::string_view name = world.program.dialect.unqualified(world.symbols[declared.name]);
  std::string_view file = world.program.units[declared.unit].path;
  file = file.substr(file.rfind('/') + 1, name.size());
  const bool is_same =
      std::equal(name.begin(), name.end(), file.begin(), file.end(), [](char a, char b) {
        return absl::ascii_tolower(static_cast<unsigned char>(a)) ==
               absl::ascii_tolower(static_cast<unsigned char>(b));
      });
  return is_same ? file : name;
}

/// The strings in the initial value of a field.
std::vector<std::string> strings_in(World& world, ClassId id, const std::string& field) {
  const Declared* declared = world.classes.field(id, world.symbols.borrow(field));
  if (declared == nullptr) return {};
  const itl::Unit& unit = world.program.units[declared->unit];
  std::vector<std::string> strings;
  for (std::vector<itl::NodeId> pending{declared->member->value}; !pending.empty();) {
    const itl::Node& node = unit.nodes[pending.back()];
    pending.pop_back();
    if (node.op == itl::Op::String) strings.emplace_back(unit.text(node.text));
    pending.insert(pending.end(), unit.children_of(node).begin(), unit.children_of(node).end());
  }
  return strings;
}

std::optional<Entity> entity_by(World& world, ClassId id, const rules::EntityRule& rule) {
  const Class& declared = world.classes[id];
  const itl::Unit& unit = world.program.units[declared.unit];
  const auto is_mark = [&](std::string_view name) {
    return std::find(rule.marks.begin(), rule.marks.end(), name) != rule.marks.end();
  };
  bool is_marked = std::any_of(declared.lineage.begin(), declared.lineage.end(), [&](ClassId each) {
    return each != id && is_mark(world.symbols[world.classes[each].name]);
  });
  // Annotations may stand in comments, so the namespace that is customary for entities counts too.
  const Dialect& dialect = world.program.dialect;
  std::string_view space = world.symbols[declared.name];
  space.remove_suffix(std::min(space.size(), dialect.unqualified(space).size() + 1));
  is_marked = is_marked || (declared.syntax->kind == itl::Class::Kind::Class &&
                            is_mark(dialect.unqualified(space)));
  std::vector<std::string> tables = strings_in(world, id, rule.table);
  for (const itl::Annotation& annotation : declared.syntax->annotations) {
    is_marked = is_marked || is_mark(unit.text(annotation.name));
    if (unit.text(annotation.name) != dialect.canonical(rule.table)) continue;
    for (const itl::Setting& setting : annotation.settings) {
      if (setting.is_text && (setting.argument == 0 || unit.text(setting.argument) == "name"))
        tables.emplace_back(unit.text(setting.value));
    }
  }
  // A base class shares its code between many tables.
  if (!is_marked || (tables.empty() && declared.syntax->is_abstract)) return std::nullopt;
  const std::string name = snake_case(spelled_name(world, declared));
  return Entity{!tables.empty()  ? absl::AsciiStrToLower(tables[0])
                : rule.is_plural ? plural_of(name)
                                 : name,
                strings_in(world, id, rule.fillable)};
}

}  // namespace

const Entity* Entities::of(World& world, FactId object) {
  if (!world.facts.is(object, Fact::Kind::Object)) return nullptr;
  const ClassId id = world.facts[object].subject;
  const auto [entry, is_new] = known_.try_emplace(id);
  if (is_new && world.classes[id].syntax != nullptr) {
    for (const rules::EntityRule& rule : world.program.knowledge.storage.entities) {
      if (!entry->second) entry->second = entity_by(world, id, rule);
    }
  }
  return entry->second ? &*entry->second : nullptr;
}

}  // namespace cocoa::dcfg::storage
