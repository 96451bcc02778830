#include "dcfg/state/world.h"

#include <algorithm>

namespace cocoa::dcfg {

const rules::RegexFacts& World::regex(std::string_view pattern) {
  const auto [entry, is_new] = regexes_.try_emplace(symbols.intern(pattern));
  if (is_new) entry->second = rules::analyse_regex(pattern);
  return entry->second;
}

bool World::yields(const rules::Model& model) {
  const auto is_defined = [&](const std::string& marker) {
    return !program.functions_named(symbols.borrow(marker)).empty();
  };
  if (!model.yields_to_program) return !program.frameworks.is_used(model.framework);
  return std::none_of(model.library_markers.begin(), model.library_markers.end(), is_defined);
}

std::uint32_t World::page_marks() {
  std::vector<Symbol> defined;
  for (const Symbol mark : program.page_marks) {
    if (page_constants.contains(mark)) defined.push_back(mark);
  }
  if (defined.empty()) return 0;
  return sets_of_marks_.try_emplace(std::move(defined), sets_of_marks_.size() + 1).first->second;
}

void World::finish_parts() {
  shared.cells.finish();
  // A part may ask for another as it finishes, so the list can grow.
  std::size_t next = 0;
  while (next < parts_.size()) parts_[next++].second->finish(*this);
}

}  // namespace cocoa::dcfg
