#include "keys/identity.h"

#include <system_error>
#include <utility>

#include "base/codec.h"
#include "base/error.h"
#include "base/files.h"
#include "crypto/aead.h"
#include "index/envelope.h"

namespace cocoa::keys {
namespace {

using index::FileKind;
using PassphraseSalt = ByteArray<16>;

/// A file must not be able to ask for more than 1 GiB.
constexpr unsigned kMaxPassphraseCost = 20;

}  // namespace

Identity Identity::generate() { return Identity(crypto::Key::random()); }

Identity Identity::open(const std::filesystem::path& path, const AskPassphrase& ask) {
  const crypto::SecretText file(index::read_file_of(FileKind::Key, path));
  return parse(file.expose_secret(), path.string(), ask);
}

Identity Identity::parse(std::string_view file, const std::string& name, const AskPassphrase& ask) {
  Decoder in(index::open_envelope(file, FileKind::Key, name), name);
  const unsigned cost = in.fixed<std::uint8_t>();
  if (cost == 0) {
    Identity identity(crypto::Key::from_bytes(in.raw(crypto::Key::kSize)));
    in.finish();
    return identity;
  }

  const std::string_view salt = in.raw(sizeof(PassphraseSalt));
  const std::string_view sealed = in.raw(crypto::Key::kSize + crypto::kSealOverhead);
  in.finish();
  if (cost > kMaxPassphraseCost) {
    throw Error(ErrorKind::Limit, name + ": its passphrase takes more than 1 GiB to check");
  }
  if (!ask) throw Error(ErrorKind::WrongKey, name + ": is protected by a passphrase");
  auto seed = crypto::unseal(crypto::Key::from_passphrase(ask(), salt, cost), sealed);
  if (!seed) throw Error(ErrorKind::WrongKey, name + ": wrong passphrase");
  return Identity(crypto::Key::from_bytes(crypto::SecretText(std::move(*seed)).expose_secret()));
}

crypto::SecretText Identity::serialise(const crypto::SecretText* passphrase, unsigned cost) const {
  if (passphrase == nullptr) return serialise();
  const auto salt = crypto::random<PassphraseSalt>();
  Encoder out;
  out.fixed(static_cast<std::uint8_t>(cost));
  out.fixed(salt);
  out.raw(crypto::seal(crypto::Key::from_passphrase(*passphrase, view_of(salt), cost),
                       seed().expose_secret()));
  return crypto::SecretText(index::enclose(FileKind::Key, out.bytes()));
}

void Identity::save(const std::filesystem::path& path, const crypto::SecretText* passphrase) const {
  require_unused(path);
  write_file(path, serialise(passphrase).expose_secret(), {.owner_only = true, .replace = false});
  try {
    write_file(public_key_path(path), public_key().to_text() + "\n", {.replace = false});
  } catch (const Error&) {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
    throw;
  }
}

crypto::Key Identity::index_key(std::string_view salt) const {
  return seed().derive("cocoa index", salt);
}

std::filesystem::path public_key_path(const std::filesystem::path& path) {
  return path.string() + ".pub";
}

void require_unused(const std::filesystem::path& path) {
  if (path == "-") throw Error(ErrorKind::Usage, "a key is written to a file, never to a terminal");
  for (const std::filesystem::path& file : {path, public_key_path(path)}) {
    std::error_code unknown;
    if (std::filesystem::exists(std::filesystem::symlink_status(file, unknown))) {
      throw Error(ErrorKind::Io,
                  file.string() + ": already exists, and a key is never overwritten");
    }
  }
}

}  // namespace cocoa::keys
