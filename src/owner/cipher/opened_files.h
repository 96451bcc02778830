#pragma once

#include <vector>

#include "index/grant.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// For each file of a flow index, its edges and how many of them `grant` opens. An edge belongs to
/// the file of the value that it flows into.
std::vector<scheme::Share> opened_edges_by_file(const scheme::Opened& index,
                                                const index::Grant& grant);

}  // namespace cocoa::owner
