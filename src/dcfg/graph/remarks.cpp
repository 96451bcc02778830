#include "dcfg/graph/remarks.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

namespace cocoa::dcfg {
namespace {

Remark unpacked(std::uint32_t packed, const Symbols& symbols) {
  const std::uint32_t kind = packed & ((1U << kRemarkKindBits) - 1);
  const auto doubt = static_cast<Remark::Doubt>(kind & ((1U << kRemarkDoubtBits) - 1));
  const std::string_view name = symbols[packed >> kRemarkKindBits];
  // The builder's own names, and names with holes, would mean nothing to a reader.
  const bool is_readable =
      !name.empty() && name[0] != '#' &&
      std::none_of(name.begin(), name.end(), [](char c) { return c >= 0 && c < ' '; });
  const auto subject = static_cast<Remark::Subject>(kind >> kRemarkDoubtBits);
  if (!is_readable)
    return {subject >= Remark::Subject::Global ? subject : Remark::Subject::None, doubt};
  return {subject, doubt, std::string(name)};
}

}  // namespace

void list_remarks(Graph& graph, const Symbols& symbols) {
  absl::flat_hash_map<std::uint32_t, std::uint32_t> listed;
  const auto list = [&](Position& position) {
    if (position.remark == 0) return;
    const auto [entry, is_new] =
        listed.try_emplace(position.remark, static_cast<std::uint32_t>(graph.remarks.size()));
    if (is_new) graph.remarks.push_back(unpacked(position.remark, symbols));
    position.remark = entry->second;
  };
  for (Position& position : graph.node_position) list(position);
  for (Position& position : graph.edge_position) list(position);
  for (Place& place : graph.places) place.position.remark = 0;
}

}  // namespace cocoa::dcfg
