// The names of one running routine, and the places that they stand for.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

#include "dcfg/state/ambients.h"

namespace cocoa::dcfg {

/// Something that can be assigned to: a path of keys from a variable or from an object.
struct Location {
  std::optional<Slot> slot;
  Value object;  ///< Or, for the slot of an ambient variable, its key if that is computed.
  std::vector<Key> path;
  Field outline = kAnyField;  ///< Of the key, if the slot is an ambient variable's unknown one.
};

class Scope {
 public:
  Scope(World& world, Frame& frame, Ambients& ambients)
      : facts_(world.facts), values_(world.values), frame_(frame), ambients_(ambients) {}

  [[nodiscard]] Variable variable_named(Symbol name) const {
    return {frame_.is_outermost ? Variable::Kind::Global : Variable::Kind::Local, name};
  }
  Location locate(Symbol name);
  /// The place of which a call has returned a reference.
  Location locate_returned(Value result);
  Value read(const Location& location);

  /// From now on, the name is a reference to that place.
  void bind(Symbol name, Location location) { bindings_[name] = std::move(location); }
  /// Returns whether it was a reference.
  bool unbind(Symbol name) { return bindings_.erase(name) != 0; }
  [[nodiscard]] bool has_references() const { return !bindings_.empty(); }

  /// All the variables, as an array by name.
  Value defined_variables(std::span<const Symbol> except = {});
  /// The same as `extract`, for globals. A function leaves that to its callers.
  void export_globals(Value variables);
  /// The reverse of `defined_variables`: the array's elements become variables.
  void extract(Value variables, bool overwrites = true);

 private:
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Ambients& ambients_;
  absl::flat_hash_map<Symbol, Location> bindings_;
};

}  // namespace cocoa::dcfg
