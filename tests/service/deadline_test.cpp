#include "service/store/deadline.h"

#include <gtest/gtest.h>

#include <optional>
#include <thread>

#include "support/failure.h"

namespace cocoa::service {
namespace {

constexpr std::chrono::hours kAges{1};

TEST(Turnstile, AWaiterThatGivesUpBlocksNobody) {
  Turnstile turnstile(1, "a turn");
  std::optional<Turnstile::Turn> held(std::in_place, turnstile, Deadline(kAges));
  EXPECT_FAILS(Io, Turnstile::Turn(turnstile, Deadline(std::chrono::milliseconds(1))));
  held.reset();
  // A free place is taken whatever the deadline.
  EXPECT_NO_THROW(Turnstile::Turn(turnstile, Deadline(-kAges)));
}

TEST(Turnstile, TheCurfewEndsAWaitThatHasBegun) {
  Turnstile turnstile(1, "a turn");
  Deadline::Curfew curfew(Deadline::Clock::time_point::max());
  const Turnstile::Turn held(turnstile, Deadline(kAges));
  const Deadline deadline(kAges, &curfew);
  EXPECT_FALSE(deadline.has_passed());
  const std::jthread waiter([&] { EXPECT_FAILS(Io, Turnstile::Turn(turnstile, deadline)); });
  curfew = Deadline::Clock::now();
}

}  // namespace
}  // namespace cocoa::service
