#include "dcfg/world.h"

namespace cocoa::dcfg {

void World::gap(std::string_view message) {
  if (gap_lines_.emplace(values.at.unit, values.at.line).second)
    gaps.push_back({values.at, std::string(message)});
}

Hook& World::hook(Symbol name) {
  const auto [entry, is_new] = hooks_.try_emplace(name);
  if (is_new) {
    for (NodeId& parameter : entry->second.parameters) parameter = draft.add_node({});
    entry->second.result = draft.add_node({});
  }
  return entry->second;
}

const rules::RegexFacts& World::regex(std::string_view pattern) {
  const auto [entry, is_new] = regexes_.try_emplace(symbols.intern(pattern));
  if (is_new) entry->second = rules::analyse_regex(pattern);
  return entry->second;
}

bool World::yields(const rules::Model& model) {
  return model.yields_to_program &&
         (model.library_marker.empty() ||
          program.functions_named(symbols.borrow(model.library_marker)).empty());
}

}  // namespace cocoa::dcfg
