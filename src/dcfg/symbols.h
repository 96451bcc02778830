#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::dcfg {

/// A string, numbered across the whole program. Symbol 0 is the empty string.
using Symbol = std::uint32_t;

class Symbols {
 public:
  Symbols() { borrow(""); }

  /// For text that outlives this table, such as a unit's.
  Symbol borrow(std::string_view text) {
    const auto [entry, is_new] = ids_.try_emplace(text, static_cast<Symbol>(texts_.size()));
    if (is_new) texts_.push_back(text);
    return entry->second;
  }

  Symbol intern(std::string_view text) {
    const auto known = ids_.find(text);
    return known != ids_.end() ? known->second : borrow(owned_.emplace_back(text));
  }

  [[nodiscard]] std::string_view operator[](Symbol symbol) const { return texts_[symbol]; }

 private:
  absl::flat_hash_map<std::string_view, Symbol> ids_;
  std::vector<std::string_view> texts_;
  std::deque<std::string> owned_;
};

/// An array key or a property: a symbol, shifted past the two fields that flow::Action reserves.
using Field = std::uint32_t;

constexpr Field field_named(Symbol name) { return name + 2; }
constexpr bool is_named(Field field) { return field >= 2; }
constexpr Symbol name_of(Field field) { return field - 2; }

}  // namespace cocoa::dcfg
