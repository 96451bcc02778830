#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "report/about.h"
#include "report/report.h"

namespace cocoa::report {

/// A high `xss` finding with a trace across two files, a low `audit-log` one, and an omission.
Report sample_report();

/// The sample, with `text` in every string that a source tree or a rules file decides.
Report report_full_of(const std::string& text);

About about_full_of(const std::string& text);

/// Pages that each hand `$_GET` to one helper's `echo`.
Report report_of_pages(std::uint32_t count);

/// The sample, with its first trace replaced by `count` steps that say "hop".
Report report_with_steps(std::uint32_t count);

/// A finding of the sample's first task, with no trace.
Finding bare_finding(std::string path, std::uint32_t line, std::uint32_t line_hash);

std::size_t occurrences(std::string_view text, std::string_view part);

}  // namespace cocoa::report
