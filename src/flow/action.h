#pragma once

#include <cstdint>
#include <string>

#include "flow/chars.h"

namespace cocoa::flow {

/// What an edge does to the value that flows along it, in the 64 bits that an entry has for it.
/// An edge points from a use back to a definition; the comments read in the direction of flow.
class Action {
 public:
  enum class Kind : std::uint8_t {
    Copy,     ///< Unchanged.
    Flatten,  ///< Any part of the value may become any part of the result.
    Splice,   ///< Becomes part of a string. Operand: the TextEffect of what stands before it.
    Filter,   ///< Loses or regains characters. Operand: a Filter.
    Load,     ///< One field is read. Operand: the field.
    Store,    ///< Becomes one field. Operand: the field.
    Erase,    ///< Unchanged but for one field, which is overwritten. Operand: the field.
    Pass,     ///< An argument becomes a parameter. Operand: the call site.
    Return,   ///< A result leaves its function. Operand: the call site.
    Share,    ///< Passes through storage that outlives calls, so call sites no longer match.
    Plain,    ///< Unchanged, but known to hold no object.
  };
  static constexpr unsigned kKindCount = 11;

  /// A field is an opaque even number, or one of the first two below. Adding kProperty makes it an
  /// object's field and not an array's, so that an unknown key is not taken for an unknown field.
  static constexpr std::uint32_t kAnyField = 0;  ///< One whose name is not known.
  static constexpr std::uint32_t kKeyField = 2;  ///< The keys themselves.
  static constexpr std::uint32_t kFirstNamedField = 4;
  static constexpr std::uint32_t kProperty = 1;

  constexpr Action() = default;
  constexpr explicit Action(Kind kind, std::uint64_t operand = 0)
      : bits_(operand << kKindBits | static_cast<std::uint64_t>(kind)) {}
  constexpr explicit Action(Filter filter)
      : Action(Kind::Filter,
               (filter.keeps & kLowChars) |
                   static_cast<std::uint64_t>(filter.decoding) << kDecodingAt |
                   std::uint64_t{stored_form(filter.keeps) & ~kLowChars} << kDecodingBits) {}

  /// Any bits are safe to use: no flow follows an edge of unknown kind.
  static constexpr Action from_bits(std::uint64_t bits) {
    Action action;
    action.bits_ = bits;
    return action;
  }

  /// Stands for an edge that a grant does not open. It keeps its place in its list.
  static constexpr Action closed() { return from_bits((1U << kKindBits) - 1); }

  /// False for a closed edge, whose definition means nothing.
  [[nodiscard]] constexpr bool is_open() const {
    return static_cast<unsigned>(kind()) < kKindCount;
  }
  [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }
  [[nodiscard]] constexpr Kind kind() const {
    return static_cast<Kind>(bits_ & ((1U << kKindBits) - 1));
  }
  [[nodiscard]] constexpr std::uint64_t operand() const { return bits_ >> kKindBits; }
  /// The operand as a field or a call site.
  [[nodiscard]] constexpr std::uint32_t number() const {
    return static_cast<std::uint32_t>(operand());
  }
  [[nodiscard]] constexpr Filter filter() const {
    const auto high = static_cast<Chars>(operand() >> kDecodingBits) & chars::kAll & ~kLowChars;
    return {stored_form((number() & kLowChars) | high),
            static_cast<Decoding>(number() >> kDecodingAt)};
  }

  bool operator==(const Action&) const = default;

 private:
  static constexpr unsigned kKindBits = 4;
  // A filter's decoding stands between its first 24 classes, which are all that version 1 has, and
  // the rest.
  static constexpr unsigned kDecodingAt = 24;
  static constexpr unsigned kDecodingBits = 8;
  static constexpr Chars kLowChars = (1U << kDecodingAt) - 1;
  std::uint64_t bits_ = 0;
};

/// A short form for listings, such as "load 7".
std::string describe(Action action);

}  // namespace cocoa::flow
