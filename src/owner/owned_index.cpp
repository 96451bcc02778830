#include "owner/owned_index.h"

#include <utility>

#include "base/error.h"
#include "base/stage.h"
#include "owner/section.h"

namespace cocoa::owner {

UnsealedIndex::UnsealedIndex(index::Index index, const crypto::Key& opening)
    : index_(std::move(index)), keys_(IndexKeys::derive(opening)) {
  const Stage stage("unseal");
  if (!crypto::equal(view_of(keys_.check), view_of(index_.contents().key_check))) {
    throw Error(ErrorKind::WrongKey,
                index_.name() + ": wrong key: the index was encrypted with another key");
  }
  const std::string padded =
      unseal_section(keys_.catalogue, index_.contents().catalogue, index_.name());
  Decoder head(padded, index_.name());
  if (index_.version() > 1) manifest_ = decode_manifest(head);
  section_ = decompress(head.rest(), index_.name());
  Decoder in(section_, index_.name());
  catalogue_ = decode_catalogue(in);
  notes_at_ = section_.size() - in.rest().size();
}

scheme::Opened UnsealedIndex::for_scheme() const {
  return {index_, keys_.scheme, std::string_view(section_).substr(notes_at_), catalogue_.paths};
}

OwnedIndex::OwnedIndex(const index::Index& index, const keys::Identity& owner)
    : OwnedIndex(
          index, owner,
          OwnerKeys::derive(owner.index_key(view_of(index.contents().salt)), index.version())) {}

OwnedIndex::OwnedIndex(const index::Index& index, const keys::Identity& owner, OwnerKeys keys)
    : UnsealedIndex(index, keys.opening), owner_(owner), owner_keys_(std::move(keys)) {
  if (!index.is_authentic(owner_keys_.tag)) {
    throw Error(ErrorKind::Forged, index.name() + ": was altered after it was encrypted");
  }
}

std::string OwnedIndex::source_archive() const {
  if (!has_source()) {
    throw Error(ErrorKind::Usage,
                index().name() + ": holds no source: it was not encrypted with --with-source");
  }
  return open_section(owner_keys_.source, index().contents().source, index().name());
}

}  // namespace cocoa::owner
