// The owner's last step: from a result to files, lines and traces.
#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "index/result.h"
#include "owner/encrypt.h"
#include "owner/owned_index.h"
#include "report/report.h"

namespace cocoa::owner {

/// Walks every path in the result again, and throws Forged if one does not hold; WrongIndex if the
/// result, which messages call `name`, is for another index. The report has no code yet.
report::Report reveal(const OwnedIndex& index, const index::Result& result, const std::string& name,
                      unsigned jobs = 0);

/// Adds the code that the traces touch: from the index if it holds the source, and otherwise from
/// files that have not changed since `encrypt`. They are looked for under `source` if it is given,
/// and else where they were. Returns how many files were not to be had.
std::size_t attach_code(report::Report& report, const OwnedIndex& index,
                        const std::filesystem::path& source = {});

/// Likewise, from a project that is still in memory.
void attach_code(report::Report& report, const Project& project);

/// What `reveal` would report, found with no encryption.
report::Report find_in_plain(const Project& project, std::span<const rules::Task> tasks,
                             unsigned jobs);

}  // namespace cocoa::owner
