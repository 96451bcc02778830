#pragma once

#include <cstddef>

#include "base/parallel.h"

namespace cocoa {

/// Does two independent things, at once if `jobs` allows. If both throw, the first one's error
/// wins.
template <typename First, typename Second>
void side_by_side(unsigned jobs, First first, Second second) {
  parallel_for(2, jobs, [&](std::size_t item, unsigned) { item == 0 ? first() : second(); });
}

}  // namespace cocoa
