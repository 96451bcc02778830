#include "dcfg/program/tags.h"

#include <algorithm>

#include "flow/term.h"
#include "rules/yaml/node.h"

namespace cocoa::dcfg {
namespace {

void add_tags(const itl::Unit& unit, const itl::Function& function,
              const itl::Annotation& annotation, std::vector<Tag>& tags) {
  Tag tag;
  std::string_view kinds;
  for (const itl::Setting& setting : annotation.settings) {
    const std::string_view word = unit.text(setting.value);
    const std::size_t sign = word.find('$');
    if (sign == std::string_view::npos) {
      // Any later words are prose.
      if (kinds.empty()) kinds = word;
      continue;
    }
    const auto& parameters = function.parameters;
    const auto named = std::find_if(parameters.begin(), parameters.end(), [&](const auto& each) {
      return unit.text(each.name) == word.substr(sign + 1);
    });
    // A condition on a parameter, or a slip, says nothing that holds for every call.
    if (named == parameters.end() || word.starts_with('(')) return;
    if (!tag.argument)
      tag = {"", static_cast<std::size_t>(named - parameters.begin()), named->variadic};
  }
  for (const std::string_view kind : yaml::split_words(kinds)) {
    tags.emplace_back(tag).channel.append(unit.text(annotation.name)).append(":").append(kind);
  }
}

}  // namespace

Tags tags_in(std::span<const itl::Unit> units, const std::vector<bool>& members,
             const Language& language, Symbols& symbols) {
  const std::vector<std::string>& known = language.knowledge.tags;
  Tags tags;
  for (std::size_t id = 0; id < units.size(); ++id) {
    if (!members[id]) continue;
    const itl::Unit& unit = units[id];
    for (const itl::Function& function : unit.functions) {
      for (const itl::Annotation& annotation : function.annotations) {
        if (std::find(known.begin(), known.end(), unit.text(annotation.name)) == known.end())
          continue;
        const std::string_view name = language.dialect.plain_name(unit.text(function.name));
        const Symbol callee = symbols.intern(
            function.is_method
                ? flow::term::method(unit.text(unit.classes[function.owner].name), name)
                : std::string(name));
        add_tags(unit, function, annotation, tags[callee]);
      }
    }
  }
  return tags;
}

}  // namespace cocoa::dcfg
