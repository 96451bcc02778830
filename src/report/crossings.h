// Lines that many findings pass through. Hundreds of findings seldom have hundreds of causes.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "report/report.h"

namespace cocoa::report {

struct Crossing {
  Location location;
  std::size_t findings = 0;
};

inline constexpr std::string_view kCrossingsHeading = "Lines that many findings pass through";
inline constexpr std::string_view kCrossingsAdvice =
    "Read these first. A check at such a line, or a sanitiser in your rules if the code is safe "
    "already, may settle them all.";

/// The busiest first. Each open finding counts towards one line at most, by its first trace.
std::vector<Crossing> crossings_of(const Report& report);

}  // namespace cocoa::report
