// One run of a page, of a function or of a callback: all the state that belongs to it alone.
#pragma once

#include <memory>
#include <vector>

#include "dcfg/state/conditions.h"
#include "dcfg/state/exceptions.h"
#include "dcfg/state/scope.h"

namespace cocoa::dcfg {

class Activation {
 public:
  /// For a page, or for code that a framework calls at some unknown time.
  Activation(World& shared, Frame::Kind kind, UnitId file, ClassId in_class = 0,
             Instance* of = nullptr)
      : world(shared),
        instance(of),
        routine(of != nullptr ? of->signature.routine : shared.program.file_routine(file)),
        self(in_class),
        unit(file),
        frame(kind, shared.draft, shared.facts, shared.values, shared.shared),
        interrupted_(shared.shared.cells.running) {
    Cells& cells = shared.shared.cells;
    if (of != nullptr) {
      cells.running = of->party;
    } else if (!interrupted_) {
      cells.running = kind == Frame::Kind::Page ? cells.add_page() : kUncalled;
    } else if (kind == Frame::Kind::Detached) {
      cells.running = kCallbacks;
    }
  }
  ~Activation() { world.shared.cells.running = interrupted_; }
  Activation(const Activation&) = delete;
  Activation& operator=(const Activation&) = delete;

  /// Null where a file's own code runs.
  [[nodiscard]] const itl::Function* function() const {
    return world.program.routine(routine).function;
  }
  /// The object that the running method was called on.
  Value receiver() {
    const Slot slot = frame.slot({Variable::Kind::Receiver});
    return frame.is_set(slot) ? frame.get(slot) : clean(world.classes.instance(self));
  }
  /// Ends the running path for good.
  void end_request() {
    frame.publish(Cell::Published);
    frame.state = {};
  }
  /// Notes that this run reaches shared variables through cells, and returns those that it writes.
  VariableSet& use_cells() {
    if (!cell_writes) cell_writes = std::make_unique<VariableSet>();
    return *cell_writes;
  }

  World& world;
  Instance* const instance;  ///< Null if nothing in the program calls this code.
  const RoutineId routine;
  const ClassId self;
  UnitId unit;                    ///< The file whose code is running, which an include changes.
  std::vector<UnitId> including;  ///< The files whose own code is running, outermost first.

  Frame frame;
  Ambients ambients{world, frame};
  Scope scope{world, frame, ambients};
  Response response{world, frame};
  Exceptions exceptions{world, frame, instance};
  Conditions conditions{world, frame, response, instance};
  bool repeats_file = false;    ///< The page has run this file before, so its constants stand.
  std::vector<Value> closures;  ///< Those that this run has made.
  std::unique_ptr<VariableSet> cell_writes;

 private:
  std::optional<Party> interrupted_;
};

}  // namespace cocoa::dcfg
