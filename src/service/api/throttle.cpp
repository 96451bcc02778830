#include "service/api/throttle.h"

#include <algorithm>

namespace cocoa::service {

Throttle::Clock::duration Throttle::admit(const std::string& account, Clock::time_point now) {
  const std::lock_guard lock(mutex_);
  Clock::time_point& paid_until = paid_until_.try_emplace(account, now).first->second;
  const Clock::time_point next = std::max(paid_until, now) + cost_;
  if (next - now > period_) return next - now - period_;
  paid_until = next;
  return {};
}

}  // namespace cocoa::service
