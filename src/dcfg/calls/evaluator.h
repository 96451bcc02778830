// The little that calls and models need from the interpreter above them.
#pragma once

#include <absl/functional/function_ref.h>

#include "dcfg/calls/call.h"

namespace cocoa::dcfg {

class Calls;

class Evaluator {
 public:
  /// Writes to the place that `target` names in the running code, as for a reference parameter.
  virtual void assign(const itl::Node& target, Value value) = 0;
  /// As the running code would read it, through the accessor that may stand in for it.
  virtual Value read_field(Value object, const Key& key) = 0;
  /// The value of a default or of a constant's definition, as written in class `self`.
  virtual Value initial_value(Initialiser initialiser, ClassId self) = 0;

  virtual Value named_constant(Symbol name, bool or_global) = 0;
  virtual void define(Symbol name, Value value) = 0;
  /// Runs a model in place of a body. With a `callee`, the call is posted under its terms.
  virtual Value apply_model(const rules::Model& model, Call& call, const Subject* callee) = 0;
  /// Shows a finished call, and what it gave, to the rules of storage.
  virtual void note_call(const Subject& callee, const Call& call, Value result) = 0;
  /// Runs `work` as a framework would run a callback: at some later, unknown moment.
  virtual void later(absl::FunctionRef<void(Calls&)> work) = 0;
  /// The same for the handler of a route, of which one request runs only one.
  virtual void serve(absl::FunctionRef<void(Calls&)> work) = 0;

 protected:
  ~Evaluator() = default;
};

}  // namespace cocoa::dcfg
