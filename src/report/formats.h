// One writer for each format of docs/reports.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/fingerprint.h"
#include "report/write.h"

namespace cocoa::report {

/// The `format` and `version` members of a JSON report. New members do not raise the version.
inline constexpr std::string_view kJsonFormat = "cocoa-report";
inline constexpr unsigned kJsonVersion = 1;

/// Its `baseline_version` member, which says what a finding excuses when the report is used as a
/// baseline. In version 1, which lacks the member, that is a whole sink.
inline constexpr unsigned kBaselineVersion = 2;

/// All that a writer is given.
struct Contents {
  const Report& report;  ///< With its paths as they are to be shown.
  const About& about;
  std::vector<Fingerprint> prints;  ///< One for each finding.
};

std::string render_text(const Contents& contents, const Style& style);
std::string render_json(const Contents& contents);
std::string render_sarif(const Contents& contents);
std::string render_github(const Contents& contents);
std::string render_gitlab(const Contents& contents);
std::string render_html(const Contents& contents);

}  // namespace cocoa::report
