// Names of which only the start or the end is known, such as "user_$id" or "{$page}Controller",
// and names that are one of a list.
#pragma once

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <string_view>

#include "dcfg/domain/facts.h"
#include "dcfg/graph/draft.h"

namespace cocoa::dcfg {

inline bool has_hole(std::string_view outline) {
  return outline.find(kHole) != std::string_view::npos;
}

/// Whether `name` has the start and the end of `outline`.
bool fits(std::string_view outline, std::string_view name);

/// The texts that an outline lists, or nothing if it is no such list; see kAlternative.
std::string_view alternatives(std::string_view outline);

using Names = absl::InlinedVector<Symbol, 4>;

/// Finds the declarations that an outline could name.
class NameSearch {
 public:
  explicit NameSearch(const Symbols& symbols) : symbols_(symbols) {}

  /// The keys of `table` that fit, in a fixed order. None if there are more than `most`.
  template <typename Table>
  Names fitting(Symbol outline, const Table& table, std::size_t most) {
    Names found;
    for (const auto& entry : table) {
      if (fits(symbols_[outline], symbols_[entry.first])) found.push_back(entry.first);
      if (found.size() > most) return {};
    }
    std::sort(found.begin(), found.end(),
              [&](Symbol a, Symbol b) { return symbols_[a] < symbols_[b]; });
    return found;
  }

 private:
  const Symbols& symbols_;
};

/// A key that is partly known is a field of its own while the graph is drawn. Once all keys are
/// known, this lets it meet those that it could be.
void match_outlined_keys(Draft& draft, Symbols& symbols);

}  // namespace cocoa::dcfg
