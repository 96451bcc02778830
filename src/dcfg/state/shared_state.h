// Storage that outlives a call: globals, statics, the runtime's variables, constants and hooks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstdint>
#include <tuple>

#include "dcfg/domain/values.h"
#include "dcfg/program/classes.h"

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

/// A cell is a node that holds every value ever put in it, whoever put it there.
enum class Cell : std::uint8_t {
  Published,  ///< A shared variable's values at the moments when unseen code could read it.
  Late,       ///< What callbacks wrote to it. They may run on any page.
  Spilled,    ///< The same, and what functions wrote that have too many variables to hand back.
  Session,
  Constant,
  Sent,       ///< Into a generator.
  Instances,  ///< The objects of a class, for its methods that only a framework calls.
  Services,   ///< Those that a framework constructs, to hand them to whoever names their class.
};

class SharedState {
 public:
  SharedState(Program& program, Classes& classes, Facts& facts, Draft& draft, Terms& terms,
              Values& values)
      : program_(program),
        classes_(classes),
        facts_(facts),
        draft_(draft),
        terms_(terms),
        values_(values) {}

  void put(Cell cell, Variable variable, NodeId value);
  NodeId take(Cell cell, Variable variable);

  std::uint32_t number_of(Variable variable) {
    return numbers_.try_emplace(variable, static_cast<std::uint32_t>(numbers_.size()))
        .first->second;
  }

  /// The parts of the request that the running instances have read: one key of an ambient variable,
  /// or the variable itself for any key.
  std::vector<Identity> request_reads;
  /// What the callbacks seen so far write. Any call may run one.
  VariableSet written_by_callbacks;

  /// Whether code outside the running frame can name the variable.
  [[nodiscard]] bool is_visible(Variable variable) const {
    return variable.kind == Variable::Kind::Static ||
           (variable.kind == Variable::Kind::Global && program_.is_shared_global(variable.name));
  }
  /// A global that the program only sets to constants is not worth a port on every call. In the
  /// rare case that it gets anything else, as by a computed name, that goes through its cell.
  [[nodiscard]] bool is_setting(Variable variable) const {
    return variable.kind == Variable::Kind::Global && program_.is_setting(variable.name);
  }
  /// What the variable has been seen to hold: its classes or an outline, never a constant.
  FactId hint(Variable variable);
  void remember(Variable variable, FactId fact);

  /// A read of a variable of the runtime, as the request left it.
  Value read_ambient(Symbol name, const Key& key);
  /// Adds to `request_reads`, and returns the identity of what is read.
  Identity note_read(Symbol name, Field field);
  /// In state that persists, a key that the program makes up names an area of its own, and none of
  /// the keys that are spelled out elsewhere.
  Key filed_under(Symbol name, const Key& key);
  /// Where such keys file their values; kAnyField if the variable does not persist.
  Field private_area(Symbol name);
  Identity ambient_identity(Symbol name);
  /// Names a read of state that persists, even if this page has just written it.
  Value as_read_of(Symbol name, Field field, Value written);
  /// Shows a write to other pages, if the variable persists.
  void write_ambient(Symbol name, const Key& key, Value value);

 private:
  NodeId cell_node(Cell cell, Variable variable);
  NodeId ambient_node(Symbol name, Field field);

  Program& program_;
  Classes& classes_;
  Facts& facts_;
  Draft& draft_;
  Terms& terms_;
  Values& values_;
  absl::flat_hash_map<std::pair<Cell, Variable>, NodeId> cells_;
  absl::flat_hash_map<Variable, FactId> hints_;
  absl::flat_hash_map<Variable, std::uint32_t> numbers_;
  FactId some_array_ = facts_.make({Fact::Kind::Array, false, 0, kUnknown});
  absl::flat_hash_map<Symbol, Identity> ambient_identities_;
};

}  // namespace cocoa::dcfg
