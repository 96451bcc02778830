#pragma once

#include <chrono>
#include <map>
#include <mutex>
#include <string>

namespace cocoa::service {

/// Lets each account do `count` things at once, and after that `count` in each `period`, evenly
/// spread. It keeps one time for each account: the generic cell rate algorithm (ITU-T I.371).
class Throttle {
 public:
  using Clock = std::chrono::steady_clock;

  Throttle(unsigned count, Clock::duration period) : period_(period), cost_(period / count) {}

  /// Zero if the account may go ahead, which is then counted. Otherwise how long it must wait.
  Clock::duration admit(const std::string& account, Clock::time_point now = Clock::now());

 private:
  Clock::duration period_;
  Clock::duration cost_;
  std::mutex mutex_;
  std::map<std::string, Clock::time_point> paid_until_;
};

}  // namespace cocoa::service
