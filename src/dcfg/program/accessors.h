// Routines such as `get($key)`, `set($key, $value)` and `clean($value, $type)`. All of a program's
// settings or request data pass through a few of them, so one instance for all callers would mix
// every key, and lose every defence that a caller can choose.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "dcfg/program/classes.h"

namespace cocoa::dcfg {

class Accessors {
 public:
  /// Bit i stands for parameter i, used so in the routine or in one that it is handed to. None is
  /// set for a routine that is too large to copy for each constant.
  struct Parameters {
    std::uint64_t keys = 0;
    std::uint64_t modes = 0;  ///< They choose between defences, or spell one's pattern.
  };

  Accessors(Program& program, Classes& classes)
      : program_(program), classes_(classes), known_(program.routine_count()) {}

  Parameters of(RoutineId routine) { return find(routine, 0); }

 private:
  Parameters find(RoutineId routine, unsigned depth);
  Parameters handed_on(const Routine& caller, const itl::Node& call, unsigned depth);
  /// Of what `call` may run, judged by its name.
  Parameters of_callee(const Routine& caller, const itl::Node& call, unsigned depth);
  [[nodiscard]] bool is_defence(const itl::Unit& unit, const itl::Node& node) const;

  Program& program_;
  Classes& classes_;
  std::vector<std::optional<Parameters>> known_;
};

}  // namespace cocoa::dcfg
