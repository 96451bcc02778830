// Where the exceptions of one running routine go, and the states in which they leave.
#pragma once

#include <deque>
#include <vector>

#include "dcfg/state/frame.h"
#include "dcfg/state/instance.h"
#include "dcfg/state/world.h"

namespace cocoa::dcfg {

class Exceptions {
 public:
  /// What has reached one `try`: the paths, and one value for each class of exception.
  struct Caught {
    State state;
    std::vector<Value> thrown;
  };

  /// `instance` is null for code that has no caller.
  Exceptions(World& world, Frame& frame, Instance* instance)
      : world_(world),
        facts_(world.facts),
        values_(world.values),
        frame_(frame),
        instance_(instance) {}

  /// Until `leave_try`, exceptions are collected, starting with those thrown in `state`.
  void enter_try(State state) { handlers_.push_back({std::move(state)}); }
  Caught leave_try();
  /// Whether any code could see the state in which an exception leaves.
  [[nodiscard]] bool is_observed() const { return !handlers_.empty() || instance_ != nullptr; }

  /// The running path may go on in a handler too.
  void may_throw();
  /// It goes on only there.
  void leave_by_throw();
  /// Hands an exception's value to whoever catches it.
  void raise(Value exception);

  State escaped;  ///< The paths on which an exception leaves the routine.

 private:
  World& world_;
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Instance* instance_;
  std::deque<Caught> handlers_;
};

}  // namespace cocoa::dcfg
