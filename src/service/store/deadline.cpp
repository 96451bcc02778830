#include "service/store/deadline.h"

#include <string>

#include "base/error.h"

namespace cocoa::service {
namespace {

/// How late a sleeper may notice its deadline, or that the curfew has moved.
constexpr std::chrono::milliseconds kNap{50};

}  // namespace

bool Deadline::has_passed() const {
  const Clock::time_point now = Clock::now();
  return now >= end_ || (curfew_ != nullptr && now >= curfew_->load());
}

std::chrono::milliseconds Deadline::nap(std::string_view awaited) const {
  if (has_passed()) throw Error(ErrorKind::Io, "gave up waiting for " + std::string(awaited));
  return kNap;
}

Turnstile::Turn::Turn(Turnstile& turnstile, const Deadline& deadline) : turnstile_(turnstile) {
  std::unique_lock lock(turnstile_.mutex_);
  turnstile_.queue_.push_back(this);
  const auto leave_queue = [this] {
    std::erase(turnstile_.queue_, this);
    turnstile_.changed_.notify_all();
  };
  try {
    while (turnstile_.free_ == 0 || turnstile_.queue_.front() != this) {
      turnstile_.changed_.wait_for(lock, deadline.nap(turnstile_.awaited_));
    }
  } catch (...) {
    leave_queue();
    throw;
  }
  --turnstile_.free_;
  leave_queue();
}

Turnstile::Turn::~Turn() {
  const std::lock_guard lock(turnstile_.mutex_);
  ++turnstile_.free_;
  turnstile_.changed_.notify_all();
}

}  // namespace cocoa::service
