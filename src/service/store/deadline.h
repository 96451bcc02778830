// Every wait in the server has a deadline, and stopping the server brings them all forward.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <string_view>

namespace cocoa::service {

class Deadline {
 public:
  using Clock = std::chrono::steady_clock;
  /// A time that no deadline outlasts, and that another thread may move.
  using Curfew = std::atomic<Clock::time_point>;

  explicit Deadline(Clock::duration patience, const Curfew* curfew = nullptr)
      : end_(Clock::now() + patience), curfew_(curfew) {}

  [[nodiscard]] bool has_passed() const;

  /// How long to sleep before asking again. Once the deadline has passed, this throws an Error
  /// that says what was `awaited`.
  [[nodiscard]] std::chrono::milliseconds nap(std::string_view awaited) const;

 private:
  Clock::time_point end_;
  const Curfew* curfew_;
};

/// Lets a few threads through at a time, in the order of their coming. So work that is done in
/// many short turns, such as a large upload, delays a newcomer by one turn.
class Turnstile {
 public:
  /// `awaited` names a turn in the message of a wait that is given up.
  Turnstile(unsigned places, std::string_view awaited) : free_(places), awaited_(awaited) {}

  /// Holds a place while it lives.
  class Turn {
   public:
    Turn(Turnstile& turnstile, const Deadline& deadline);
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn();

   private:
    Turnstile& turnstile_;
  };

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<const Turn*> queue_;
  unsigned free_;
  std::string_view awaited_;
};

}  // namespace cocoa::service
