#pragma once

#include "crypto/key.h"
#include "index/index.h"
#include "keys/identity.h"

namespace cocoa::owner {

/// The keys of one index, each with one use. None says anything about another, or another index.
struct IndexKeys {
  crypto::Key scheme;     ///< The root of the keys of the entries.
  crypto::Key catalogue;  ///< Seals that section.
  crypto::Key source;     ///< Likewise.
  crypto::Key note;       ///< Seals the notes in grants.
  crypto::Key tag;        ///< Authenticates the whole file.
  index::KeyCheck check;

  static IndexKeys derive(const keys::Identity& owner, const index::Salt& salt) {
    const crypto::Key root = owner.index_key(view_of(salt));
    return {
        root.derive("scheme"), root.derive("catalogue"),
        root.derive("source"), root.derive("note"),
        root.derive("tag"),    load<index::KeyCheck>(root.derive("check").expose_secret().data())};
  }
};

}  // namespace cocoa::owner
