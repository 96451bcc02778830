// The keys of one index, each with one use. None says anything about another, or another index.
#pragma once

#include "crypto/key.h"
#include "index/index.h"

namespace cocoa::owner {

/// Those that follow from the index's opening. They read its graph and its catalogue. The keys that
/// authenticate the file and seal the archived source are not among them.
struct IndexKeys {
  crypto::Key scheme;     ///< The root of the keys of the entries.
  crypto::Key padding;    ///< Makes the dummy entries.
  crypto::Key catalogue;  ///< Seals that section.
  crypto::Key note;       ///< Seals the notes in grants.
  crypto::Key auditor;    ///< Opens sealed grants.
  /// Stands in the header. As a hash of the opening it also commits the index to that one opening,
  /// which the seals alone would not: AES-GCM can be made to open under two keys.
  index::KeyCheck check;

  static IndexKeys derive(const crypto::Key& opening) {
    return {opening.derive("scheme"),
            opening.derive("padding"),
            opening.derive("catalogue"),
            opening.derive("note"),
            opening.derive("auditor"),
            load<index::KeyCheck>(opening.derive("check").expose_secret().data())};
  }
};

/// Those that follow from the index's root key, which only the owner can derive.
struct OwnerKeys {
  crypto::Key opening;
  crypto::Key source;  ///< Seals that section.
  crypto::Key tag;     ///< Authenticates the whole file.

  static OwnerKeys derive(const crypto::Key& root, std::uint32_t version) {
    return {version == 1 ? crypto::Key::from_bytes(root.expose_secret()) : root.derive("opening"),
            root.derive("source"), root.derive("tag")};
  }
};

}  // namespace cocoa::owner
