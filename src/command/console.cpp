#include "command/console.h"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <utility>

#include <fmt/core.h>

#include "base/text.h"

namespace cocoa::cli {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view kEraseLine = "\r\x1b[K";

/// If standard error is broken too, nobody is left to tell.
void to_standard_error(const std::string& text) { std::fputs(text.c_str(), stderr); }

bool has_terminal() {
  const char* type = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && type != nullptr && std::string_view(type) != "dumb";
}

}  // namespace

int guard(const std::function<int()>& work) {
  // A write past `ulimit -f` is then an error like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return work();
  } catch (const std::bad_alloc&) {
    std::fputs("cocoa: error: out of memory\n", stderr);
  } catch (const std::exception& error) {
    to_standard_error("cocoa: error: " + printable(error.what()) + "\n");
  }
  return kExitError;
}

void ConsoleOptions::declare(Flags& flags) {
  flags.flag("-q,--quiet", quiet, "Print only warnings and errors on standard error");
  flags.flag("--timings", timings, "Print the seconds that each stage took on standard error");
}

Console::Console(ConsoleOptions options)
    : options_(options), shows_progress_(!options.quiet && has_terminal()) {
  listen_to_stages(this);
}

Console::~Console() {
  listen_to_stages(nullptr);
  clear();
}

void Console::inform(std::string_view message) {
  if (!options_.quiet) print(printable(message) + "\n");
}

void Console::warn(std::string_view message) {
  print("cocoa: warning: " + printable(message) + "\n");
}

void Console::files_read(std::size_t done, std::size_t total) {
  if (shows_progress_) show_progress(fmt::format("parse: {} of {} files", done, total), 50ms);
}

void Console::clear() { print(""); }

void Console::started(std::string_view stage) {
  if (shows_progress_) show_progress(fmt::format("{}...", stage), 0ms);
}

void Console::finished(std::string_view stage, double seconds) {
  if (options_.timings) print(fmt::format("timing {} {:.6f}\n", stage, seconds));
}

void Console::show_progress(const std::string& text, Clock::duration pause) {
  constexpr auto kShortWork = 250ms;
  const std::lock_guard lock(mutex_);
  const Clock::time_point now = Clock::now();
  if (now - start_ < kShortWork || now - last_shown_ < pause) return;
  to_standard_error(std::string(kEraseLine) + text);
  last_shown_ = now;
  line_is_shown_ = true;
}

void Console::print(const std::string& text) {
  const std::lock_guard lock(mutex_);
  to_standard_error(std::exchange(line_is_shown_, false) ? std::string(kEraseLine) + text : text);
}

}  // namespace cocoa::cli
