// Abstract values, and the operations on them that add to the draft.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <span>
#include <tuple>
#include <vector>

#include "dcfg/domain/facts.h"
#include "dcfg/domain/outlines.h"
#include "dcfg/domain/transcript.h"
#include "dcfg/graph/draft.h"
#include "dcfg/graph/terms.h"
#include "flow/chars.h"

namespace cocoa::dcfg {

/// Two values with one identity are the same value, or the same object at different times. A
/// guard on one holds for the other, and a change to one is a change to the other. 0: none yet.
using Identity = std::uint32_t;

/// What a guard has shown: the value holds only these characters.
struct Narrowing {
  static constexpr flow::Chars kKeysUnchecked = 1U << 31U;  ///< In `keeps`, of an array.

  Identity identity = 0;
  flow::Chars keeps = 0;
  /// For a check against an allow-list, the list's elements. The value equals one of them, so
  /// input that turns out to reach the list reaches the value too.
  NodeId allowed = kClean;
  FactId fact = kUnknown;  ///< What else is known of it, such as the constants that it is one of.

  bool operator==(const Narrowing&) const = default;
};
using Narrowings = std::vector<Narrowing>;

/// The value with this identity is true, or it is false.
struct Literal {
  Identity identity = 0;
  bool truth = false;
  /// A field that was just made true, as a list of errors is, is taken to stay so through calls.
  bool is_lasting = false;

  [[nodiscard]] Literal opposite() const { return {identity, !truth, is_lasting}; }
  bool operator==(const Literal&) const = default;
};

/// What else is known wherever a literal is.
struct Lemma {
  Literal given;
  Narrowings guards;
  std::vector<std::pair<NodeId, NodeId>> arms;  ///< A phi, and the one value that it then has.
};

/// What follows from a value's being true or false.
struct Test {
  Narrowings if_true;
  Narrowings if_false;
  Narrowings if_zero;
  bool is_position = false;  ///< 0 is a result too, so `if_false` needs a strict comparison.
  bool can_be_true = true;
  bool can_be_false = true;
  bool is_seldom_true = false;
  /// If the value is a number, which: a comparison may then say less than its truth does.
  enum class Range : std::uint8_t { NoNumber, ZeroOrOne, Count, Signed } range = Range::NoNumber;
};

struct Value {
  NodeId node = kClean;
  FactId fact = kUnset;
  Identity identity = 0;
  std::uint32_t test = 0;

  bool operator==(const Value&) const = default;
};

constexpr Value clean(FactId fact = kUnknown) { return {kClean, fact}; }

/// The key of an element or a field.
struct Key {
  Field field = kAnyField;
  Value value;  ///< If it is computed.
  bool is_property = false;
  Field outline = kAnyField;  ///< If it is partly known; see match_outlined_keys.

  [[nodiscard]] flow::Action action(flow::Action::Kind kind) const {
    return flow::Action(
        kind, (field == kAnyField ? outline : field) + (is_property ? flow::Action::kProperty : 0));
  }
};

/// How many fields lead to the part of an object that a write replaces. What lay there, or nearer,
/// is not changed by it.
using WriteDepth = std::size_t;
inline constexpr WriteDepth kAnyDepth = 1000;

/// An object can be changed through another: one that has it in a field or, with kAnyField, one
/// that may be the same.
struct Containment {
  Identity holder = 0;
  Field field = kAnyField;
  Identity object = 0;
  bool is_element = false;  ///< The field is an array, which holds the object.

  bool operator==(const Containment&) const = default;
};

/// How a value was made from the one that it stands for, and so what a guard on it shows of that.
enum class Derivation : std::uint8_t {
  Same,       ///< Whatever it shows.
  Default,    ///< It is that value or a harmless one, so a guard on either holds for both.
  Part,       ///< As a URL's host: if the program chose it, the whole lacks `chars`.
  Remainder,  ///< `chars` were taken out, so the whole holds only those besides.
  Copy,       ///< It holds only `chars`, and so does the whole if the two are equal.
  Start,      ///< What it equals, the whole starts with.
  Length,     ///< Its length.
  Span,       ///< The length of its start that holds only `chars`.
  Resolved,   ///< A path made absolute: if the program chose its start, the whole lacks `chars`.
  Seal,       ///< A keyed digest: if it equals anything, the program once vouched for the whole.
};

class Values {
 public:
  /// Identities form trees: a field's identity lies below its object's.
  struct Origin {
    Identity parent = 0;
    Field field = kAnyField;
    Identity stands_for = 0;  ///< A guard on this value bears on that one; see `derivation`.
    bool is_property = false;
    bool is_ambient = false;
    bool is_guarded = false;  ///< It, or something below it, was narrowed at some time.
    Derivation derivation = Derivation::Same;
    flow::Chars chars = 0;

    [[nodiscard]] Key key() const { return {field, {}, is_property}; }
  };

  Values(Draft& draft, Facts& facts) : draft_(draft), facts_(facts) {}

  /// Where new nodes are said to be.
  Position at;
  Transcript transcript;

  NodeId fresh() { return draft_.add_node(at); }
  NodeId derive(NodeId from, flow::Action action);
  NodeId either(NodeId a, NodeId b);
  Value either(Value a, Value b) { return {either(a.node, b.node), facts_.join(a.fact, b.fact)}; }
  [[nodiscard]] bool is_from_outside(Value value) const {
    return draft_.from_outside[value.node] != 0;
  }

  Value filtered(Value value, flow::Filter filter);
  Value flattened(Value value);
  /// The same value, known to hold no object.
  NodeId plain(NodeId node) { return derive(node, flow::Action(flow::Action::Kind::Plain)); }
  /// The value as part of a string, behind text with the effect `before`.
  Value spliced(Value value, flow::TextEffect before);
  Value concatenated(std::span<const Value> parts);
  Value shared(Value value);

  Key key(Value value);
  Key property(Value name);
  Value load(Value base, const Key& key);
  Value load(Value base, Field field) { return load(base, Key{field}); }
  /// Some element, whose key is `key` if that is given: each call gives another.
  Value any_element(Value base, Value key = clean());
  /// If `element` was read under `key`, which is computed, the array that it was read from.
  [[nodiscard]] NodeId container_of(Value element, Value key) const;
  /// Marks a new node as a guess.
  Value doubted(NodeId node, Remark::Doubt doubt);
  /// `base` with one field written. Unless `weak`, a named field loses what it held.
  Value store(Value base, const Key& key, Value element, bool weak = false);
  Value append(Value base, Value element);
  Value list(std::span<const Value> elements);
  /// The elements of both arrays. A list's get new positions; those under names keep them.
  Value merged(Value first, Value second);

  Identity new_identity(Origin origin);
  Value identified(Value value);
  /// `detail` tells apart the elements under kAnyField.
  Identity below(Identity parent, const Key& key, std::uint32_t detail = 0);
  [[nodiscard]] const Origin& origin(Identity identity) const { return origins_[identity]; }
  /// Ties `identity` to `subject`, and returns it.
  Identity bind(Identity identity, Derivation derivation, Identity subject, flow::Chars chars = 0);
  void unbind(Identity identity) { origins_[identity].stands_for = 0; }
  /// Adds what `derived == other` shows of the value to which `derived` is bound.
  void narrow_by_equality(Narrowings& list, Value derived, Value other);
  /// What a text can hold if it starts with `prefix`, which is of the program's choosing.
  flow::Chars after_prefix(Value prefix);
  [[nodiscard]] Identity root(Identity identity) const;
  [[nodiscard]] bool is_below(Identity identity, Identity ancestor) const;

  /// Adds to `list` that `value`, and what it stands for, holds only `keeps`.
  void narrow(Narrowings& list, Identity identity, flow::Chars keeps, NodeId allowed = kClean);
  void narrow(Narrowings& list, const Narrowing& one) {
    narrow(list, one.identity, one.keeps, one.allowed);
    pin(list, one.identity, one.fact);
  }
  /// Adds to `list` that the value is a text with this fact, if that says anything.
  void pin(Narrowings& list, Identity identity, FactId fact);
  /// What holds whichever of the two lists holds.
  Narrowings common(const Narrowings& a, const Narrowings& b);
  Value tested(Test test, FactId fact = kUnknown);
  /// The same value and test, for a number in that range.
  Value ranging(Value value, Test::Range range);
  [[nodiscard]] const Test& test(Value value) const { return tests_[value.test]; }

 private:
  [[nodiscard]] bool is_statement(NodeId node) const;
  void mark_as_statement(NodeId node);
  void convert_unknown_keys(NodeId to, NodeId from, bool to_properties);
  Narrowing& entry_for(Narrowings& list, Identity identity);

  Draft& draft_;
  Facts& facts_;
  std::vector<Origin> origins_{{}};
  absl::flat_hash_map<std::tuple<Identity, Field, std::uint32_t>, Identity> below_;
  std::deque<Test> tests_{1};
  NodeId last_erased_ = kClean;
  unsigned erasures_in_a_row_ = 0;

  /// Where an element was read from, under a key that is not known.

  struct Taken {
    NodeId container;
    Identity key;
    bool is_property;
  };
  absl::flat_hash_map<NodeId, Taken> taken_;
};

}  // namespace cocoa::dcfg
