#include "service/jobs/log.h"

#include <fmt/format.h>

#include <chrono>
#include <cstdio>
#include <ctime>

#include "base/text.h"

namespace cocoa::service {

std::string format_time(Time time) {
  const std::time_t seconds = time / 1000;
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z", parts.tm_year + 1900,
                     parts.tm_mon + 1, parts.tm_mday, parts.tm_hour, parts.tm_min, parts.tm_sec,
                     time % 1000);
}

void log(std::string_view message) {
  const auto now = std::chrono::duration_cast<std::chrono::milliseconds>(
      std::chrono::system_clock::now().time_since_epoch());
  const std::string line = fmt::format("{} {}\n", format_time(now.count()), printable(message));
  std::fputs(line.c_str(), stderr);
}

}  // namespace cocoa::service
