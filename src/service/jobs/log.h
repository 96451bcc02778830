#pragma once

#include <string>
#include <string_view>

#include "service/store/records.h"

namespace cocoa::service {

/// As in RFC 3339: "2026-12-19T04:02:43.120Z".
std::string format_time(Time time);

/// One line on standard error. Callers pass ids and their own words: no token, name or body.
void log(std::string_view message);

}  // namespace cocoa::service
