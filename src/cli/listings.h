// Exposures, terms and tasks, as text that is safe for a terminal and as JSON.
#pragma once

#include <span>
#include <string>

#include "index/grant.h"
#include "index/index.h"
#include "rules/task.h"
#include "scheme/analyser_side.h"

namespace cocoa::cli {

/// Unless `verbose`, terms that never occur in the program are counted but not listed, and only
/// the most opened folders are.
std::string exposure_to_text(const scheme::Exposure& exposure, bool verbose);
std::string exposure_to_json(const scheme::Exposure& exposure, const index::Index& index,
                             const index::Grant& grant);

/// One line for each term: task, role and term.
std::string terms_to_text(index::Scheme scheme, std::span<const rules::Task> tasks);

std::string tasks_to_text(std::span<const rules::Task> tasks);
std::string tasks_to_json(index::Scheme scheme, std::span<const rules::Task> tasks);

}  // namespace cocoa::cli
