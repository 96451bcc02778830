#pragma once

#include <string>
#include <string_view>

#include "index/index.h"
#include "keys/identity.h"
#include "owner/catalogue.h"
#include "owner/index_keys.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// An index in the hands of its owner, who may have had it back from anyone.
class OwnedIndex {
 public:
  /// Throws WrongKey if another key made the index, and Forged if any byte has changed since.
  /// `owner` must outlive this object.
  OwnedIndex(index::Index index, const keys::Identity& owner);

  [[nodiscard]] const index::Index& index() const { return index_; }
  [[nodiscard]] const keys::Identity& owner() const { return owner_; }
  [[nodiscard]] const IndexKeys& keys() const { return keys_; }
  [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
  [[nodiscard]] scheme::Opened for_scheme() const;

  [[nodiscard]] bool has_source() const { return !index_.contents().source.empty(); }
  /// The archive of the tree (see owner/archive.h). Throws a usage error if there is none.
  [[nodiscard]] std::string source_archive() const;

 private:
  index::Index index_;
  const keys::Identity& owner_;
  IndexKeys keys_;
  Catalogue catalogue_;
  std::string section_;  ///< The catalogue's bytes, then the scheme's notes.
  std::size_t notes_at_ = 0;
};

}  // namespace cocoa::owner
