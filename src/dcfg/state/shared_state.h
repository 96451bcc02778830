// Storage that outlives a call: globals, statics, the runtime's variables, constants and hooks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <bitset>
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

/// A set of variables that may hold a few more than were put in it.
class VariableFilter {
 public:
  void add(Variable variable) { bits_.set(bit_of(variable)); }
  void add(const VariableFilter& other) { bits_ |= other.bits_; }
  void add_all() { bits_.set(); }
  [[nodiscard]] bool may_hold(Variable variable) const { return bits_[bit_of(variable)]; }

 private:
  static constexpr unsigned kLogBits = 11;
  static std::size_t bit_of(Variable variable) {
    return (variable.name + 31 * variable.detail) * 0x9e3779b1U >> (32 - kLogBits);
  }

  std::bitset<1U << kLogBits> bits_;
};

/// A cell is a node that holds every value ever put in it, whoever put it there.
enum class Cell : std::uint8_t {
  Published,  ///< A shared variable's values at the moments when unseen code could read it.
  Late,       ///< What such code wrote to it.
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

  /// What the callbacks seen so far write. Any call may run one.
  VariableFilter written_by_callbacks;

  /// Whether code outside the running frame can name the variable.
  [[nodiscard]] bool is_visible(Variable variable) const {
    return variable.kind == Variable::Kind::Static ||
           (variable.kind == Variable::Kind::Global && program_.is_shared_global(variable.name));
  }
  /// What the variable was last seen to hold: a class or an outline, never a constant.
  FactId hint(Variable variable);
  void remember(Variable variable, FactId fact);

  /// A read of a variable of the runtime, as the request left it.
  Value read_ambient(Symbol name, const Key& key);
  /// In state that persists, a key that an object holds names that object's own private area.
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
  absl::flat_hash_map<Symbol, Identity> ambient_identities_;
};

}  // namespace cocoa::dcfg
