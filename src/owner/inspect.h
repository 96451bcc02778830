#pragma once

#include <string>

#include "owner/encrypt.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// The ITL of a tree. It is read again: a project keeps none, which would only raise the peak of
/// memory in every other command.
std::string list_itl(const std::filesystem::path& source, const SourceOptions& options,
                     scheme::Listing listing);

/// The project's entries under a throwaway key, in label order: what an analyser would hold, beside
/// what each one means.
std::string list_entries(const Project& project, scheme::Listing listing, unsigned jobs);

}  // namespace cocoa::owner
