#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "index/index.h"
#include "keys/identity.h"
#include "owner/audit/manifest.h"
#include "owner/catalogue.h"
#include "owner/index_keys.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// An index with its catalogue open, in the hands of whoever has its opening.
class UnsealedIndex {
 public:
  /// Throws WrongKey if `opening` is another index's.
  UnsealedIndex(index::Index index, const crypto::Key& opening);

  [[nodiscard]] const index::Index& index() const { return index_; }
  [[nodiscard]] const IndexKeys& keys() const { return keys_; }
  [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
  /// An index of version 1 has none.
  [[nodiscard]] const std::optional<Manifest>& manifest() const { return manifest_; }
  [[nodiscard]] scheme::Opened for_scheme() const;

 private:
  index::Index index_;
  IndexKeys keys_;
  std::optional<Manifest> manifest_;
  Catalogue catalogue_;
  std::string section_;  ///< The catalogue's bytes, then the scheme's notes.
  std::size_t notes_at_ = 0;
};

/// An index in the hands of its owner, who may have had it back from anyone.
class OwnedIndex : public UnsealedIndex {
 public:
  /// Throws WrongKey if another key made the index, and Forged if any byte has changed since.
  /// `owner` must outlive this object.
  OwnedIndex(const index::Index& index, const keys::Identity& owner);

  [[nodiscard]] const keys::Identity& owner() const { return owner_; }
  [[nodiscard]] const crypto::Key& opening() const { return owner_keys_.opening; }

  [[nodiscard]] bool has_source() const { return !index().contents().source.empty(); }
  /// The archive of the tree (see owner/archive.h). Throws a usage error if there is none.
  [[nodiscard]] std::string source_archive() const;

 private:
  OwnedIndex(const index::Index& index, const keys::Identity& owner, OwnerKeys keys);

  const keys::Identity& owner_;
  OwnerKeys owner_keys_;
};

}  // namespace cocoa::owner
