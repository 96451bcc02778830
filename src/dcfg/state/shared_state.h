// Storage that outlives a call: globals, statics, the runtime's variables, constants and hooks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstdint>
#include <tuple>

#include "dcfg/domain/values.h"
#include "dcfg/program/classes.h"
#include "dcfg/state/cells.h"

namespace cocoa::dcfg {

class SharedState {
 public:
  SharedState(Program& program, Classes& classes, Facts& facts, Draft& draft, Terms& terms,
              Values& values)
      : cells(draft, terms, values),
        program_(program),
        classes_(classes),
        facts_(facts),
        draft_(draft),
        terms_(terms),
        values_(values) {}

  Cells cells;

  std::uint32_t number_of(Variable variable) {
    return numbers_.try_emplace(variable, static_cast<std::uint32_t>(numbers_.size()))
        .first->second;
  }

  /// The parts of the request that the running instances have read: one key of an ambient variable,
  /// or the variable itself for any key.
  std::vector<Identity> request_reads;
  /// What the callbacks seen so far write. Any call may run one.
  VariableSet written_by_callbacks;

  /// Those that pages use for different things, so that every call hands them on however many it
  /// has.
  VariableSet never_spilled;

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
  [[nodiscard]] bool is_assigned(Variable variable) const {
    return program_.is_assigned(variable.name);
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
  /// Stands for the client of the request, as one more of its parts. On a console it is empty.
  [[nodiscard]] Identity client() const { return client_; }
  /// A truth value that shows, if it is true, that the program runs on a console.
  Value console_test();
  /// Names a read of state that persists, even if this page has just written it.
  Value as_read_of(Symbol name, Field field, Value written);
  /// Shows a write to other pages, if the variable persists.
  void write_ambient(Symbol name, const Key& key, Value value);
  /// Lets tasks name what the running line puts into such a variable, at whatever depth.
  void note_assigned(Symbol name, Value value);

 private:
  [[nodiscard]] bool is_spelled_out(Field field) const;
  NodeId ambient_node(Symbol name, Field field);

  Program& program_;
  Classes& classes_;
  Facts& facts_;
  Draft& draft_;
  Terms& terms_;
  Values& values_;

  absl::flat_hash_map<Variable, FactId> hints_;
  absl::flat_hash_map<Variable, std::uint32_t> numbers_;
  FactId some_array_ = facts_.make({Fact::Kind::Array, false, 0, kUnknown});
  absl::flat_hash_map<Symbol, Identity> ambient_identities_;
  Identity client_ = values_.new_identity({.is_ambient = true});
};

}  // namespace cocoa::dcfg
