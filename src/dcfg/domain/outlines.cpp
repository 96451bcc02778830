#include "dcfg/domain/outlines.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_split.h>

namespace cocoa::dcfg {
namespace {

using Kind = flow::Action::Kind;

constexpr std::size_t most_keys(Kind kind) {
  return kind == Kind::Load ? kMaxKeysLoaded : kMaxKeysStored;
}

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

bool has_name(flow::Action action) {
  return (action.kind() == Kind::Load || action.kind() == Kind::Store) && is_named(action.number());
}

/// Replaces an edge by one for each field.
void rekey(Draft& draft, std::size_t index, std::span<const Field> fields) {
  const auto [use, definition, action] = draft.edges[index];
  const auto with = [action = action](Field field) {
    return flow::Action(action.kind(), field + (action.number() & flow::Action::kProperty));
  };
  draft.edges[index].action = with(fields[0]);
  for (const Field field : fields.subspan(1)) draft.add_edge(use, definition, with(field));
}

void spell_out(Draft& draft, std::size_t index, Symbols& symbols) {
  const flow::Action action = draft.edges[index].action;
  const std::string_view listed = alternatives(symbols[name_of(action.number())]);
  if (listed.empty()) return;
  std::vector<Field> fields;
  for (const absl::string_view name :
       absl::StrSplit(absl::string_view(listed.data(), listed.size()), kAlternative))
    fields.push_back(field_named(symbols.borrow({name.data(), name.size()})));

  rekey(draft, index, fields);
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

  void add_overlapping(std::string_view outline, std::vector<Field>& fields) const {
    for (const auto& [other, symbol] : outlines_) {
      if (other != outline && may_be_equal(outline, other)) fields.push_back(field_named(symbol));
    }
  }

  [[nodiscard]] std::vector<Field> fitting(std::string_view outline) const {
    std::vector<Field> found;
    const std::string_view start = start_of(outline);
    auto each = std::lower_bound(names_.begin(), names_.end(), std::pair(start, Symbol{0}));
    for (; each != names_.end() && each->first.starts_with(start); ++each) {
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

std::string_view alternatives(std::string_view outline) {
  const bool is_list = outline.size() > 2 && outline[0] == kHole && outline[1] == kAlternative &&
                       outline.find(kHole, 1) == outline.size() - 1;
  return is_list ? outline.substr(2, outline.size() - 3) : std::string_view();
}

void match_outlined_keys(Draft& draft, Symbols& symbols) {
  std::vector<std::size_t> outlined;
  for (std::size_t index = 0; index < draft.edges.size(); ++index) {
    if (has_name(draft.edges[index].action) &&
        has_hole(symbols[name_of(draft.edges[index].action.number())]))
      outlined.push_back(index);
  }
  for (const std::size_t index : outlined) spell_out(draft, index, symbols);

  const UsedKeys loaded(draft, symbols, Kind::Load);
  const UsedKeys stored(draft, symbols, Kind::Store);
  absl::flat_hash_map<std::uint64_t, std::vector<Field>> matches;
  // For a stored key, the loaded outlines that it fits and that have too many keys to spell out.
  absl::flat_hash_map<Field, std::vector<Field>> families;
  const std::size_t drawn = draft.edges.size();
  for (const std::size_t index : outlined) {
    const flow::Action action = draft.edges[index].action;
    const std::string_view outline = has_name(action) ? symbols[name_of(action.number())] : "";
    if (!has_hole(outline)) continue;
    const auto [entry, is_new] = matches.try_emplace(action.bits());
    std::vector<Field>& fields = entry->second;
    if (is_new) {
      const bool loads = action.kind() == Kind::Load;
      const Field own = field_named(name_of(action.number()));
      fields = (loads ? stored : loaded).fitting(outline);
      if (fields.size() > most_keys(action.kind())) {
        if (!loads || start_of(outline).size() + end_of(outline).size() < kLeastLettersOfFamily) {
          rekey(draft, index, fields = {kAnyField});
          continue;
        }
        const Field proxy = field_named(symbols.intern(std::string(outline) + kHole));
        for (const Field key : std::exchange(fields, {proxy})) families[key].push_back(proxy);
      }
      if (!loads) loaded.add_overlapping(outline, fields);
      fields.insert(fields.begin(), own);
    }
    rekey(draft, index, fields);
  }
  for (std::size_t index = 0; index < drawn && !families.empty(); ++index) {
    const flow::Action action = draft.edges[index].action;
    if (!has_name(action) || action.kind() != Kind::Store) continue;
    const Field own = field_named(name_of(action.number()));
    const auto outlines = families.find(own);
    if (outlines == families.end()) continue;
    std::vector<Field> fields{own};
    fields.insert(fields.end(), outlines->second.begin(), outlines->second.end());
    rekey(draft, index, fields);
  }
}

}  // namespace cocoa::dcfg
