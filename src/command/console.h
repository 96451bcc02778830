// Standard error: warnings, progress, timings and the last word of a failed run.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>

#include "base/stage.h"
#include "command/flags.h"

namespace cocoa::cli {

inline constexpr int kExitClean = 0;
inline constexpr int kExitFindings = 1;
inline constexpr int kExitError = 2;

/// The exit status of `work`. Whatever it throws becomes a message and kExitError.
int guard(const std::function<int()>& work);

struct ConsoleOptions {
  bool quiet = false;
  bool timings = false;

  void declare(Flags& flags);
};

/// Listens to the stages while it lives. Threads may share it, and any text is safe to give it.
class Console final : private StageListener {
 public:
  explicit Console(ConsoleOptions options = {});
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() override;

  /// What was done. `--quiet` drops it.
  void inform(std::string_view message);
  void warn(std::string_view message);
  void files_read(std::size_t done, std::size_t total);
  /// Takes the progress line away, before something else is written to the terminal.
  void clear();

 private:
  using Clock = std::chrono::steady_clock;

  void started(std::string_view stage) override;
  void finished(std::string_view stage, double seconds) override;
  void show_progress(const std::string& text, Clock::duration pause);
  void print(const std::string& text);

  ConsoleOptions options_;
  bool shows_progress_;
  std::mutex mutex_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_shown_;
  bool line_is_shown_ = false;
};

}  // namespace cocoa::cli
