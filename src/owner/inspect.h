#pragma once

#include <string>

#include "owner/encrypt.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// The project's entries under a throwaway key, in label order: what an analyser would hold, beside
/// what each one means.
std::string list_entries(const Project& project, scheme::Listing listing, unsigned jobs);

}  // namespace cocoa::owner
