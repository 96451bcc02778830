// What is known about a value before the program runs: its constant, its class, the text around
// its unknown parts. Facts choose callees, files and contexts; they never enter the graph.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "dcfg/graph/symbols.h"
#include "dcfg/limits.h"
#include "flow/text_effect.h"

namespace cocoa::dcfg {

using FactId = std::uint32_t;
using ClassId = std::uint32_t;    ///< 0: none.
using RoutineId = std::uint32_t;  ///< A function, a method, a closure or a file's own code.

inline constexpr FactId kUnset = 0;  ///< A variable that was never assigned.
inline constexpr FactId kUnknown = 1;
inline constexpr FactId kNull = 2;
inline constexpr FactId kFalse = 3;
inline constexpr FactId kTrue = 4;
inline constexpr FactId kSomeNumber = 5;
inline constexpr FactId kEmptyArray = 6;

/// The subject of an array that is not a list and whose members name all of its keys.
inline constexpr std::uint32_t kRecord = 2;

/// An outline of two holes that enclose texts, each after this mark, stands for one of the texts.
inline constexpr char kAlternative = '\x02';

struct Member {
  Field field = 0;
  FactId fact = kUnknown;

  bool operator==(const Member&) const = default;
};
using Members = absl::InlinedVector<Member, 8>;

struct Fact {
  enum class Kind : std::uint8_t {
    Unset,
    Unknown,
    Null,
    Bool,     ///< subject: 0 or 1
    Number,   ///< subject: its digits, or 0
    Text,     ///< subject: the text
    Outline,  ///< subject: the text with holes, or 0, and only a hint unless `exact`
    Array,    ///< subject: if `exact`, the length of a list; else not 0 if it is surely not empty
    Object,   ///< subject: the class, or 0 for any; if not `exact`, perhaps a subclass
    Closure,  ///< subject: the routine; the members are its captures
    Choice,   ///< One of the members.
  };

  Kind kind = Kind::Unknown;
  /// A constant that is not exact is very likely, so it may name a key but not decide a branch.
  bool exact = false;

  std::uint32_t subject = 0;
  FactId element = kUnset;  ///< Array: what all elements have in common.
  std::uint32_t first_member = 0;
  std::uint32_t member_count = 0;
  bool is_label =
      false;             ///< The value of a named constant: it differs from every other such value.
  bool is_sure = false;  ///< An array that has met no placeholder, though it may be empty.
  /// For an array that holds callables, how deep they lie. Such a table costs no depth.
  std::uint8_t callable_depth = 0;
  flow::TextEffect effect;  ///< Always known for an Outline.
};

/// How much of an argument's fact a copy of a function is made for.
enum class Detail : std::uint8_t { Constants, Classes };

class Facts {
 public:
  explicit Facts(Symbols& symbols);

  /// For a name that the builder makes up.
  Symbol symbol(std::string_view lasting) { return symbols_.borrow(lasting); }
  Facts(const Facts&) = delete;
  Facts& operator=(const Facts&) = delete;

  /// The nearest class that two classes both are, or 0.
  std::function<std::uint32_t(std::uint32_t, std::uint32_t)> common_class = [](auto, auto) {
    return 0U;
  };

  [[nodiscard]] Fact operator[](FactId id) const { return facts_[id]; }
  [[nodiscard]] bool is(FactId id, Fact::Kind kind) const { return facts_[id].kind == kind; }
  [[nodiscard]] Members members(FactId id) const;
  [[nodiscard]] bool is_record(FactId id) const {
    return is(id, Fact::Kind::Array) && !facts_[id].exact && facts_[id].subject == kRecord;
  }

  [[nodiscard]] bool is_list_of_texts(FactId id) const;

  /// Equal facts have equal ids.
  FactId make(Fact fact, std::span<const Member> members = {});
  FactId text(Symbol symbol);
  FactId number(std::int64_t value);
  FactId number_spelled(Symbol digits) { return make({Fact::Kind::Number, true, digits}); }
  /// The value of one of the runtime's own constants: a label, and certain too.
  FactId built_in(std::int64_t value) {
    return make({.kind = Fact::Kind::Number,
                 .exact = true,
                 .subject = facts_[number(value)].subject,
                 .is_label = true});
  }
  FactId outline(flow::TextEffect effect, Symbol with_holes = 0);
  FactId object(ClassId class_id, bool exact);
  /// The same, where it is sure to be an array.
  FactId as_array(FactId id);
  [[nodiscard]] bool is_surely_array(FactId id) const {
    const Fact& fact = facts_[id];
    return fact.kind == Fact::Kind::Array && (fact.is_sure || fact.exact || fact.subject != 0);
  }
  /// One of these constants, however many. Unknown if any is no plain word.
  FactId one_of(std::span<const FactId> constants);
  FactId joined_text(std::span<const FactId> parts);

  /// The text of a constant string or number.
  [[nodiscard]] std::optional<std::string_view> constant(FactId id) const;
  /// The same, or a string's outline; a lone hole if nothing is known.
  [[nodiscard]] std::string_view outline_of(FactId id) const;
  /// Whether it is a string with holes whose start or end is known, which rules most names out.
  [[nodiscard]] bool is_partly_known(FactId id) const;
  /// An outline that says which keys the value could be, or 0 if it could be any.
  Symbol key_outline(FactId id);
  [[nodiscard]] std::optional<std::int64_t> integer(FactId id) const;
  /// Only where it is certain.
  [[nodiscard]] std::optional<bool> truth(FactId id) const;
  [[nodiscard]] bool is_scalar_constant(FactId id) const;
  [[nodiscard]] absl::InlinedVector<FactId, 4> options(FactId id) const;
  flow::TextEffect effect(FactId id);

  FactId member(FactId id, Field field);
  /// Whether it is surely an array without that key.
  [[nodiscard]] bool lacks(FactId id, Field field) const;
  /// After a write to `field`. A weak write may have gone elsewhere, and kUnset removes it.
  FactId with_member(FactId id, Field field, FactId value, bool weak);
  /// `updated`, with the classes of those fields of `before` that it does not mention.
  FactId overlaid(FactId before, FactId updated);

  FactId join(FactId a, FactId b) { return join(a, b, kFactDepth); }
  /// The same, for what the elements of an array have in common.
  FactId join_elements(FactId a, FactId b) { return a == kUnset ? b : join(a, b, kFactDepth - 1); }
  /// The same constants, but no longer certain.
  FactId softened(FactId id) { return weakened(id, false, kFactDepth); }
  /// What a named constant holds. An installation may change its values, but hardly its keys.
  FactId labelled(FactId id) { return labelled(id, kFactDepth); }
  /// The same for a variable that a file leaves to its includer. Objects are no settings.
  FactId as_setting(FactId id) {
    return is(id, Fact::Kind::Object) || is(id, Fact::Kind::Closure) ? id : softened(id);
  }
  /// Only classes and outlines, for a value that may have been replaced by one like it.
  FactId blurred(FactId id) { return weakened(id, true, kFactDepth); }
  /// The part of a fact that `detail` keeps.
  FactId projected(FactId id, Detail detail) { return projected(id, detail, kFactDepth); }

 private:
  FactId join(FactId a, FactId b, unsigned depth);
  FactId labelled(FactId id, unsigned depth);
  FactId projected(FactId id, Detail detail, unsigned depth);
  FactId weakened(FactId id, bool blur, unsigned depth);
  /// Where the result of an operation on a fact is kept: kUnset until it is known.
  FactId& derived(FactId id, unsigned operation, unsigned depth);
  [[nodiscard]] std::uint8_t callable_depth(std::span<const Member> members, FactId element) const;
  FactId join_containers(FactId a, FactId b, unsigned depth);
  FactId choice(FactId a, FactId b, unsigned depth);

  struct Hash {
    const Facts* facts;
    std::size_t operator()(FactId id) const;
  };
  struct Equal {
    const Facts* facts;
    bool operator()(FactId a, FactId b) const;
  };
  [[nodiscard]] std::span<const Member> members_in_place(FactId id) const {
    return {members_.data() + facts_[id].first_member, facts_[id].member_count};
  }

  Symbols& symbols_;

  std::vector<Fact> facts_;
  std::vector<Member> members_;
  std::vector<FactId> small_numbers_ = std::vector<FactId>(1024);
  std::vector<FactId> texts_;  ///< By symbol.
  absl::flat_hash_set<FactId, Hash, Equal> distinct_{0, Hash{this}, Equal{this}};
  std::vector<std::uint32_t> first_derived_;  ///< By fact; 0 until it has a block in `derived_`.
  std::vector<FactId> derived_{kUnset};
  absl::flat_hash_map<std::array<std::uint32_t, 3>, FactId> joins_;
};

}  // namespace cocoa::dcfg
