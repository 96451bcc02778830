// From the detector's paths to files and lines.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "ore/dcfg.h"
#include "report/report.h"

namespace cocoa::ore {

TaskTokens tokens_of(const Dcfg& dcfg, const rules::Task& task);

/// Throws unless the DCFG was made with this task, and with every source and sink that it has now.
void require_known(const Dcfg& dcfg, std::span<const rules::Task> tasks);

/// Walks each path of each task's verdict again, and throws Forged, naming the result, if one does
/// not hold. If a sink's paths exploded, it throws a Limit error that names the sink.
std::vector<report::Finding> to_findings(const Dcfg& dcfg, std::span<const std::string> paths,
                                         std::span<const rules::Task> tasks,
                                         std::span<const Verdict> verdicts,
                                         const std::string& result_name);

}  // namespace cocoa::ore
