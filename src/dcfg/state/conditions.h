// What the outcome of a condition shows about the values that it tested.
#pragma once

#include "dcfg/state/response.h"

namespace cocoa::dcfg {

struct Branches {
  State yes;
  State no;
};

class Conditions {
 public:
  Conditions(World& world, Frame& frame, Response& response)
      : world_(world),
        facts_(world.facts),
        values_(world.values),
        frame_(frame),
        response_(response) {}

  /// Ends the running path, and returns it once for each outcome.
  Branches split(Value condition);
  Value negated(Value value);
  Value equal(Value left, Value right, bool strict);
  /// The Narrowing::allowed of a value that was found equal to `allowed`.
  [[nodiscard]] NodeId allowed_node(Value allowed) const;

 private:
  /// The outcome of comparing two constants, if it is certain.
  [[nodiscard]] std::optional<bool> settled(FactId left, FactId right, bool strict) const;

  World& world_;
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Response& response_;
};

}  // namespace cocoa::dcfg
