// What the outcome of a condition shows about the values that it tested.
#pragma once

#include "dcfg/state/instance.h"
#include "dcfg/state/response.h"

namespace cocoa::dcfg {

struct Branches {
  State yes;
  State no;
};

class Conditions {
 public:
  /// `instance` is null for code that has no caller.
  Conditions(World& world, Frame& frame, Response& response, const Instance* instance)
      : world_(world),
        facts_(world.facts),
        values_(world.values),
        frame_(frame),
        response_(response),
        instance_(instance) {}

  /// Ends the running path, and returns it once for each outcome.
  Branches split(Value condition);
  Value negated(Value value);
  Value equal(Value left, Value right, bool strict);
  /// The Narrowing::allowed of a `needle` that was found among the elements or the keys of `list`.
  NodeId allowed_node(Value needle, Value list, Field part);

 private:
  /// The outcome of comparing two constants, if it is certain.
  [[nodiscard]] std::optional<bool> settled(FactId left, FactId right, bool strict) const;

  World& world_;
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Response& response_;
  const Instance* instance_;
};

}  // namespace cocoa::dcfg
