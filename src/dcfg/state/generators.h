// A generator is an array of all that it yields. What it returns is a field beside those, and what
// it is sent goes through a cell.
#pragma once

#include <optional>

#include "dcfg/state/activation.h"

namespace cocoa::dcfg {

/// Adds to the running generator, and returns what the yield gives back.
Value yield_element(Activation& run, Value key, Value element);
Value yield_all(Activation& run, Value elements);
void finish_generator(Activation& run, Value returned);

/// The routine that made `value`, if it is a generator.
std::optional<RoutineId> generator_of(World& world, Value value);
void send_to_generator(World& world, RoutineId generator, Value sent);
Value returned_by_generator(World& world, Value generator);

}  // namespace cocoa::dcfg
