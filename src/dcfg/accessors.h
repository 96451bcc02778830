// Small routines such as `get($key)` and `set($key, $value)`. All of a program's settings or
// request data pass through a few of them, so one instance for all callers would mix every key.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "dcfg/classes.h"

namespace cocoa::dcfg {

class Accessors {
 public:
  Accessors(Program& program, Classes& classes)
      : program_(program), classes_(classes), keys_(program.routine_count()) {}

  /// Bit i: parameter i is used as a key, here or in an accessor that it is handed to.
  /// 0 for a routine that is too large to copy for each key.
  std::uint64_t key_parameters(RoutineId routine) { return find_keys(routine, 0); }

 private:
  std::uint64_t find_keys(RoutineId routine, unsigned depth);
  /// The key parameters of what `call` may run, judged by its name.
  std::uint64_t keys_of_callee(const Routine& caller, const itl::Node& call, unsigned depth);

  Program& program_;
  Classes& classes_;
  std::vector<std::optional<std::uint64_t>> keys_;
};

}  // namespace cocoa::dcfg
