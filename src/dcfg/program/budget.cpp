#include "dcfg/program/budget.h"

#include <algorithm>

namespace cocoa::dcfg {

Budget::Budget(std::size_t program_size)
    : constant_copies(std::clamp<std::size_t>(
          10'000'000'000'000 / (program_size * program_size + 1), 100, 20'000)),
      class_copies(std::max<std::size_t>(2 * constant_copies, 300)),
      accessor_copies(200'000 + program_size / 4),
      keys(constant_copies / 2),
      own_copies(constant_copies > 100 ? constant_copies : 0),
      inlining(std::max<std::size_t>(10 * constant_copies, 1000)),
      unrolling(std::max<std::size_t>(constant_copies / 4, 400)),
      shared_ports(std::clamp<std::size_t>(constant_copies / 25, 3, 64)),
      namesakes(std::clamp<std::size_t>(constant_copies / 100, 3, 16)),
      thrown_classes(constant_copies > 100 ? 4 : 1),
      steps(50'000'000 + 100 * program_size),
      is_thorough(constant_copies > 100),
      facts{constant_copies >= 2000 ? 5U : 2U,
            std::clamp<std::size_t>(constant_copies / 100, 6, kMaxMembers)} {}

}  // namespace cocoa::dcfg
