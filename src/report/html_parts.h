// The parts of the HTML report. Those of class `paper` show only in print, and those of class
// `screen` never do.
#pragma once

#include <span>
#include <string>

#include "report/formats.h"
#include "report/items.h"

namespace cocoa::report {

/// The project, date and commit, and the counts by severity.
std::string html_cover(const Contents& contents);
/// The analyser's advice and, for print, the verdict and tables of the tasks and the items.
std::string html_overview(const Contents& contents, std::span<const Item> items);
std::string html_findings(const Report& report, std::span<const Item> items);
/// For print: the findings that were accepted, and why.
std::string html_accepted(const Report& report, std::span<const Item> items);
std::string html_method(const Contents& contents);
std::string html_attestation(const About& about);

}  // namespace cocoa::report
