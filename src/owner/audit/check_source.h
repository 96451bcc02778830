#pragma once

#include <filesystem>

#include "owner/catalogue.h"
#include "owner/owned_index.h"

namespace cocoa::owner {

/// Makes the index again from `source`, with the exclusions and models of its manifest, and
/// compares every entry. Throws Forged if a file or an entry differs, and a usage error if another
/// release made the index. Returns the catalogue of `source`, which says what was left out: the
/// index's own is the owner's word.
Catalogue check_source(const UnsealedIndex& index, const std::filesystem::path& source,
                       unsigned jobs);

/// Throws a usage error unless `release`, which made the file `name`, is this one.
void require_this_release(const std::string& release, const std::string& name);

}  // namespace cocoa::owner
