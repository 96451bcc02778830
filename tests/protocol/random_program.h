#pragma once

#include <cstdint>
#include <string>

namespace cocoa::testing {

/// A PHP page in which request data meanders through calls, objects, arrays, loops and defences
/// towards sinks. A seed always gives the same one.
std::string random_program(std::uint32_t seed);

}  // namespace cocoa::testing
