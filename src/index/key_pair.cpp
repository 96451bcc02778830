#include "index/key_pair.h"

#include <string>

#include "base/codec.h"
#include "base/error.h"
#include "index/envelope.h"

namespace cocoa::index {

KeyPair KeyPair::open(const std::filesystem::path& path) {
  const std::string name = path.string();
  const crypto::SecretText file(read_file_of(FileKind::Key, path));
  Decoder in(open_envelope(file.expose_secret(), FileKind::Key, name), name);
  if (in.fixed<std::uint8_t>() != 0) {
    throw Error(ErrorKind::WrongKey, name + ": is protected by a passphrase");
  }
  KeyPair pair(crypto::Key::from_bytes(in.raw(crypto::Key::kSize)));
  in.finish();
  return pair;
}

crypto::SecretText KeyPair::serialise() const {
  Encoder out;
  out.fixed<std::uint8_t>(0);
  out.raw(seed_.expose_secret());
  const crypto::SecretText body(out.take());
  return crypto::SecretText(enclose(FileKind::Key, body.expose_secret()));
}

PublicKey KeyPair::public_key() const { return {signing_key().point(), agreement_key().point()}; }

crypto::SigningKey KeyPair::signing_key() const {
  return crypto::SigningKey(seed_.derive("cocoa signing"));
}

crypto::AgreementKey KeyPair::agreement_key() const {
  return crypto::AgreementKey(seed_.derive("cocoa agreement"));
}

}  // namespace cocoa::index
