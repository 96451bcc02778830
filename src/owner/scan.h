#pragma once

#include <span>

#include "owner/encrypt.h"
#include "report/report.h"
#include "rules/task.h"

namespace cocoa::owner {

/// The whole protocol in one process. Index, grant and result are real, and stay in memory.
report::Report scan(const Project& project, const keys::Identity& owner,
                    std::span<const rules::Task> tasks, const EncryptOptions& options = {});

}  // namespace cocoa::owner
