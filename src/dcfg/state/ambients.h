// The variables that the runtime supplies, such as a request's parameters, as the running code has
// left them.
#pragma once

#include "dcfg/state/frame.h"
#include "dcfg/state/request_view.h"
#include "dcfg/state/world.h"

namespace cocoa::dcfg {

class Ambients {
 public:
  Ambients(World& world, Frame& frame) : world_(world), values_(world.values), frame_(frame) {}

  Value read(Symbol name, const Key& key);
  /// Other pages are shown only what is `added`, since they have what the part held before.
  void write(Slot slot, Value value, NodeId added);
  void write(Slot slot, Value value) { write(slot, value, value.node); }
  /// What callers and callees call a key of a variable, or all of it.
  Identity identity_of(Variable part);
  /// What the running code has put under the key with that identity, if anything.
  std::optional<Value> replacement(Identity part);
  /// For a key that is partly known.
  void write_outlined(Symbol name, Field outline, Value value);
  /// Whether callers and callees see a write to this slot. They do not for a variable that
  /// persists, which they read from its cell, nor for one whose keys a copy as a whole would mix
  /// up.
  [[nodiscard]] bool crosses_calls(Slot slot) const;
  /// For a callee of the running code.
  RequestView view();

 private:
  [[nodiscard]] bool is_handed_on(Variable part) const;
  /// The value as a framework hands it on. The keys of a whole variable stay as they are.
  NodeId prepared(Symbol name, Value value, bool is_whole);

  World& world_;
  Values& values_;
  Frame& frame_;
};

}  // namespace cocoa::dcfg
