#include "analyser/roles.h"

#include <bit>

namespace cocoa::analyser {

const std::vector<flow::Input>& TermLists::inputs(const flow::Handle& term) {
  const auto [entry, is_new] = inputs_.try_emplace(term);
  if (is_new) entry->second = graph_.inputs(term);
  return entry->second;
}

const std::vector<flow::NodeTag>& TermLists::outputs(const flow::Handle& term) {
  const auto [entry, is_new] = outputs_.try_emplace(term);
  if (is_new) entry->second = graph_.outputs(term);
  return entry->second;
}

Roles assign_roles(TermLists& lists, const flow::Query& query) {
  Roles roles;
  for (std::uint32_t index = 0; index < query.sources.size(); ++index) {
    const flow::Query::Source& source = query.sources[index];
    for (const flow::NodeTag tag : lists.outputs(source.outputs)) {
      NodeRole& role = roles[tag];
      if (role.source && std::popcount(role.supplies) <= std::popcount(source.supplies)) continue;
      role.source = index;
      role.supplies = source.supplies;
    }
  }
  for (const flow::Query::Sanitiser& sanitiser : query.sanitisers) {
    for (const flow::NodeTag tag : lists.outputs(sanitiser.outputs)) {
      roles[tag].keeps &= sanitiser.keeps;
    }
  }
  for (const flow::Query::PassThrough& model : query.pass_throughs) {
    absl::flat_hash_map<std::uint32_t, std::vector<flow::Handle>> arguments;
    for (const flow::Input& input : lists.inputs(model.inputs)) {
      arguments[input.result].push_back(input.value);
    }
    for (const flow::NodeTag tag : lists.outputs(model.outputs)) {
      auto& passes = roles[tag].passes;
      if (!passes) passes.emplace();
      const std::vector<flow::Handle>& own = arguments[static_cast<std::uint32_t>(tag)];
      passes->insert(passes->end(), own.begin(), own.end());
    }
  }
  return roles;
}

}  // namespace cocoa::analyser
