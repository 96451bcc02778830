// The parameters whose constant value can change what a routine does, as in `get($key)` or
// `clean($value, $type)`. All of a program's settings or request data pass through a few such
// routines, so one instance for all callers would mix every key, and lose every defence that a
// caller can choose.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "dcfg/program/classes.h"

namespace cocoa::dcfg {

class Steering {
 public:
  /// Bit i stands for parameter i, used so in the routine or in one that it is handed to.
  struct Parameters {
    std::uint64_t keys = 0;    ///< They name an element, a variable, a file or a callee.
    std::uint64_t modes = 0;   ///< They are compared with constants, or tune a defence.
    std::uint64_t flags = 0;   ///< They are tested for truth.
    std::uint64_t shapes = 0;  ///< They may be an array or a single value, and are asked which.
  };

  Steering(Program& program, Classes& classes);

  Parameters of(RoutineId routine) { return find(routine, 0); }

 private:
  Parameters find(RoutineId routine, unsigned depth);
  /// Of what `call` may run, judged by its name.
  Parameters of_callee(const Routine& caller, const itl::Node& call, unsigned depth);
  [[nodiscard]] Parameters of_model(const rules::Model& model) const;

  Program& program_;
  Classes& classes_;
  std::vector<std::optional<Parameters>> known_;
  absl::flat_hash_set<std::string_view> methods_with_keys_;  ///< Of any library class.
};

}  // namespace cocoa::dcfg
