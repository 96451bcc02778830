// The opening of an index (docs/formats/attestation.md): the key that reads that one index, so that
// whoever has the source can check it. It leads to no other index, and not to the owner's key.
#pragma once

#include <filesystem>

#include "crypto/key.h"
#include "owner/owned_index.h"

namespace cocoa::owner {

/// The file. Throws a usage error for an index that cannot be checked.
crypto::SecretText write_opening(const OwnedIndex& index);

/// Throws WrongIndex if the file at `opening` is that of another index. What comes back has a
/// manifest.
UnsealedIndex unseal_with_opening(const index::Index& index, const std::filesystem::path& opening);

}  // namespace cocoa::owner
