// The variables that the runtime supplies, such as a request's parameters, as the running code has
// left them.
#pragma once

#include "dcfg/state/frame.h"
#include "dcfg/state/world.h"

namespace cocoa::dcfg {

class Ambients {
 public:
  Ambients(World& world, Frame& frame) : world_(world), values_(world.values), frame_(frame) {}

  Value read(Symbol name, const Key& key);
  void write(Slot slot, Value value);
  /// For a key that is partly known.
  void write_outlined(Symbol name, Field outline, Value value);

 private:
  World& world_;
  Values& values_;
  Frame& frame_;
};

}  // namespace cocoa::dcfg
