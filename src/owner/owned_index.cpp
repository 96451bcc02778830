#include "owner/owned_index.h"

#include <utility>

#include "base/error.h"
#include "base/stage.h"
#include "owner/section.h"

namespace cocoa::owner {

OwnedIndex::OwnedIndex(index::Index index, const keys::Identity& owner)
    : index_(std::move(index)),
      owner_(owner),
      keys_(IndexKeys::derive(owner, index_.contents().salt)) {
  const Stage stage("unseal");
  if (!crypto::equal(view_of(keys_.check), view_of(index_.contents().key_check))) {
    throw Error(ErrorKind::WrongKey,
                index_.name() + ": wrong key: the index was encrypted with another key");
  }
  if (!index_.is_authentic(keys_.tag)) {
    throw Error(ErrorKind::Forged, index_.name() + ": was altered after it was encrypted");
  }
  section_ = open_section(keys_.catalogue, index_.contents().catalogue, index_.name());
  Decoder in(section_, index_.name());
  catalogue_ = decode_catalogue(in);
  notes_at_ = section_.size() - in.rest().size();
}

scheme::Opened OwnedIndex::for_scheme() const {
  return {index_.table(), keys_.scheme, std::string_view(section_).substr(notes_at_),
          catalogue_.paths};
}

std::string OwnedIndex::source_archive() const {
  if (!has_source()) {
    throw Error(ErrorKind::Usage,
                index_.name() + ": holds no source: it was not encrypted with --with-source");
  }
  return open_section(keys_.source, index_.contents().source, index_.name());
}

}  // namespace cocoa::owner
