// One writer for each format of docs/reports.md.
#pragma once

#include <string>
#include <string_view>

#include "report/write.h"

namespace cocoa::report {

/// The `format` and `version` members of a JSON report. New members do not raise the version.
inline constexpr std::string_view kJsonFormat = "cocoa-report";
inline constexpr unsigned kJsonVersion = 1;

std::string render_text(const Report& report, const Style& style);
std::string render_json(const Report& report);
std::string render_sarif(const Report& report);
std::string render_gitlab(const Report& report);
std::string render_html(const Report& report);

}  // namespace cocoa::report
