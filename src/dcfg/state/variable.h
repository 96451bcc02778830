// The names under which values are kept.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "dcfg/graph/symbols.h"

namespace cocoa::dcfg {

struct Variable {
  enum class Kind : std::uint8_t {
    Local,
    Global,
    Static,   ///< A static field, a function's static variable, or one captured by reference.
    Ambient,  ///< `detail` is the field, kAnyField, or kWhole.
    // The rest are the builder's own.
    Receiver,
    Port,       ///< The object that a caller passed, whatever becomes of the parameter.
    Extracted,  ///< The variables that were made by computed names.
    Exported,   ///< The globals that a function made so, which its callers take over.

    Keyed,    ///< What was written to an ambient variable under the key with identity `detail`.
    Element,  ///< The element that a loop is at, or with a name, a memo table.
    Buffer,
    Included,
  };
  static constexpr std::uint32_t kWhole = kKeyField;

  Kind kind = Kind::Local;
  Symbol name = 0;
  std::uint32_t detail = 0;

  [[nodiscard]] bool is_shared() const { return kind == Kind::Global || kind == Kind::Static; }
  bool operator==(const Variable&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Variable& variable) {  // NOLINT(*-identifier-naming)
    return Hash::combine(std::move(hash), std::uint64_t{variable.name} << 32U |
                                              variable.detail << 4U |
                                              static_cast<unsigned>(variable.kind));
  }
};

/// A set of shared variables, by the numbers that SharedState gives them.
class VariableSet {
 public:
  void add(std::uint32_t number) {
    if (number / 64 >= words_.size()) words_.resize(number / 64 + 1);
    words_[number / 64] |= 1ULL << number % 64;
  }
  void add(const VariableSet& other) {
    has_all_ = has_all_ || other.has_all_;
    words_.resize(std::max(words_.size(), other.words_.size()));
    for (std::size_t i = 0; i < other.words_.size(); ++i) words_[i] |= other.words_[i];
  }
  void add_all() { has_all_ = true; }
  [[nodiscard]] bool holds(std::uint32_t number) const {
    return has_all_ ||
           (number / 64 < words_.size() && (words_[number / 64] >> number % 64 & 1U) != 0);
  }

 private:
  std::vector<std::uint64_t> words_;
  bool has_all_ = false;
};

}  // namespace cocoa::dcfg
