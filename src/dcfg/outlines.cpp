#include "dcfg/outlines.h"

#include <absl/container/flat_hash_map.h>

namespace cocoa::dcfg {
namespace {

using Kind = flow::Action::Kind;

/// An outline that fits more keys than this is taken for any key.
constexpr std::size_t kMaxKeysOfOutline = 12;

std::string_view start_of(std::string_view outline) {
  return outline.substr(0, outline.find(kHole));
}

std::string_view end_of(std::string_view outline) {
  return outline.substr(outline.rfind(kHole) + 1);
}

bool may_be_equal(std::string_view a, std::string_view b) {
  return (start_of(a).starts_with(start_of(b)) || start_of(b).starts_with(start_of(a))) &&
         (end_of(a).ends_with(end_of(b)) || end_of(b).ends_with(end_of(a)));
}

/// The keys that a draft loads, or those that it stores.
class UsedKeys {
 public:
  UsedKeys(const Draft& draft, const Symbols& symbols, Kind kind) {
    std::vector<bool> seen(symbols.size());
    for (const Draft::Edge& edge : draft.edges) {
      if (edge.action.kind() != kind || !is_named(edge.action.number())) continue;
      const Symbol name = name_of(edge.action.number());
      if (seen[name]) continue;
      seen[name] = true;
      (has_hole(symbols[name]) ? outlines_ : names_).emplace_back(symbols[name], name);
    }
    std::sort(names_.begin(), names_.end());
  }

  [[nodiscard]] const auto& outlines() const { return outlines_; }

  /// Stops once there are too many.
  [[nodiscard]] std::vector<Field> fitting(std::string_view outline) const {
    std::vector<Field> found;
    const std::string_view start = start_of(outline);
    auto each = std::lower_bound(names_.begin(), names_.end(), std::pair(start, Symbol{0}));
    for (; each != names_.end() && each->first.starts_with(start) &&
           found.size() <= kMaxKeysOfOutline;
         ++each) {
      if (fits(outline, each->first)) found.push_back(field_named(each->second));
    }
    return found;
  }

 private:
  std::vector<std::pair<std::string_view, Symbol>> names_;
  std::vector<std::pair<std::string_view, Symbol>> outlines_;
};

}  // namespace

bool fits(std::string_view outline, std::string_view name) {
  if (!has_hole(outline)) return outline == name;
  const std::string_view start = start_of(outline);
  const std::string_view end = end_of(outline);
  return name.size() >= start.size() + end.size() && name.starts_with(start) && name.ends_with(end);
}

void match_outlined_keys(Draft& draft, const Symbols& symbols) {
  const UsedKeys loaded(draft, symbols, Kind::Load);
  const UsedKeys stored(draft, symbols, Kind::Store);
  absl::flat_hash_map<std::pair<Kind, Symbol>, std::vector<Field>> matches;
  for (const auto& [outline, symbol] : loaded.outlines())
    matches[{Kind::Load, symbol}] = stored.fitting(outline);
  for (const auto& [outline, symbol] : stored.outlines()) {
    std::vector<Field>& fields = matches[{Kind::Store, symbol}] = loaded.fitting(outline);
    for (const auto& [other, other_symbol] : loaded.outlines()) {
      if (other_symbol != symbol && may_be_equal(outline, other))
        fields.push_back(field_named(other_symbol));
    }
  }
  std::vector<bool> is_outline(symbols.size());
  for (const auto& entry : matches) is_outline[entry.first.second] = true;

  for (std::size_t index = 0, end = draft.edges.size(); index < end; ++index) {
    const auto [use, definition, action] = draft.edges[index];
    if ((action.kind() != Kind::Load && action.kind() != Kind::Store) ||
        !is_named(action.number()) || !is_outline[name_of(action.number())])
      continue;
    const std::vector<Field>& fields = matches.at({action.kind(), name_of(action.number())});
    const Field property = action.number() & flow::Action::kProperty;
    if (fields.size() > kMaxKeysOfOutline) {
      draft.edges[index].action = flow::Action(action.kind(), kAnyField + property);
      continue;
    }
    for (const Field field : fields)
      draft.add_edge(use, definition, flow::Action(action.kind(), field + property));
  }
}

}  // namespace cocoa::dcfg
