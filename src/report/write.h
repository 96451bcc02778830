#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "report/about.h"
#include "report/report.h"

namespace cocoa::report {

enum class Format : std::uint8_t { Text, Json, Sarif, Gitlab, Html, Github };

/// GitHub keeps no more results of a run than this, and refuses a run of five times as many.
inline constexpr std::size_t kGithubResults = 5000;

/// The values of `--format`.
std::vector<std::string> format_names();

/// Throws a usage error for a name that is not one of `format_names()`.
Format parse_format(std::string_view name);

/// The format that the ending of a file's name asks for. Text if it asks for none.
Format format_for_file(std::string_view name);

struct Style {
  Format format = Format::Text;
  bool colour = false;   ///< Text only.
  bool verbose = false;  ///< Text only: every trace and omission, and findings set aside.
};

/// Whether text for this file descriptor should be coloured: it is a terminal that is not `dumb`,
/// and NO_COLOR is unset or empty.
bool wants_colour(int descriptor);

/// The whole report, as valid UTF-8 whatever bytes the report holds.
std::string render(const Report& report, const Style& style, const About& about = {});

}  // namespace cocoa::report
