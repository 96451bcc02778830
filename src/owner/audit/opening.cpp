#include "owner/audit/opening.h"

#include "base/error.h"
#include "index/envelope.h"

namespace cocoa::owner {
namespace {

void require_checkable(const index::Index& index) {
  if (index.version() == 1) {
    throw Error(ErrorKind::Usage, index.name() +
                                      ": is of format version 1, which does not commit to its "
                                      "source: encrypt again");
  }
  if (index.scheme() != index::Scheme::Flow) {
    throw Error(ErrorKind::Usage,
                index.name() + ": only an index of the flow scheme can be checked against source");
  }
}

}  // namespace

crypto::SecretText write_opening(const OwnedIndex& index) {
  require_checkable(index.index());
  Encoder out;
  out.fixed(index.index().digest());
  out.raw(index.opening().expose_secret());
  const crypto::SecretText body(out.take());
  return crypto::SecretText(index::enclose(index::FileKind::Opening, body.expose_secret()));
}

UnsealedIndex unseal_with_opening(const index::Index& index, const std::filesystem::path& opening) {
  const std::string name = opening.string();
  const crypto::SecretText file(index::read_file_of(index::FileKind::Opening, opening));
  Decoder in(index::open_envelope(file.expose_secret(), index::FileKind::Opening, name), name);
  const auto digest = in.fixed<crypto::Digest>();
  const auto key = crypto::Key::from_bytes(in.raw(crypto::Key::kSize));
  in.finish();
  if (digest != index.digest() || IndexKeys::derive(key).check != index.contents().key_check) {
    throw Error(ErrorKind::WrongIndex,
                name + ": is the opening of another index, not of " + index.name());
  }
  require_checkable(index);
  return {index, key};
}

}  // namespace cocoa::owner
