#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "flow/action.h"

namespace cocoa::dcfg {

/// A string, numbered across the whole program. Symbol 0 is the empty string.
using Symbol = std::uint32_t;

/// Stands for an unknown part in the outline of a string or a key.
inline constexpr char kHole = '\x01';

class Symbols {
 public:
  Symbols() { borrow(""); }

  /// For text that outlives this table, such as a unit's.
  Symbol borrow(std::string_view text) {
    const auto [entry, is_new] = ids_.try_emplace(absl::string_view(text.data(), text.size()),
                                                  static_cast<Symbol>(texts_.size()));
    if (is_new) texts_.push_back(text);
    return entry->second;
  }

  Symbol intern(std::string_view text) {
    const auto known = ids_.find(absl::string_view(text.data(), text.size()));
    return known != ids_.end() ? known->second : borrow(owned_.emplace_back(text));
  }

  [[nodiscard]] std::size_t size() const { return texts_.size(); }
  [[nodiscard]] std::string_view operator[](Symbol symbol) const { return texts_[symbol]; }

 private:
  absl::flat_hash_map<absl::string_view, Symbol> ids_;
  std::vector<std::string_view> texts_;
  std::deque<std::string> owned_;
};

/// An array key or a property, numbered as flow::Action has them but without kProperty.
using Field = std::uint32_t;

inline constexpr Field kAnyField = flow::Action::kAnyField;
inline constexpr Field kKeyField = flow::Action::kKeyField;

constexpr Field field_named(Symbol name) { return 2 * name + flow::Action::kFirstNamedField; }
constexpr bool is_named(Field field) { return field >= flow::Action::kFirstNamedField; }
constexpr Symbol name_of(Field field) { return (field - flow::Action::kFirstNamedField) / 2; }

}  // namespace cocoa::dcfg
