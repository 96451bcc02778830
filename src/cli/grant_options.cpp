#include "cli/grant_options.h"

#include <fmt/core.h>

#include "base/error.h"
#include "index/envelope.h"

namespace cocoa::cli {

void GrantOptions::declare(Flags& flags, const std::string& key_help) {
  flags.value("-g,--grant", "FILE", path, "The grant for that index", Need::Required);
  key.declare(flags, key_help, Need::Optional);
  flags.value("--signer", "FILE", signer, "Refuse the grant unless this public key signed it");
}

std::optional<keys::Identity> GrantOptions::load_key() const {
  if (key.path.empty()) return std::nullopt;
  return key.load();
}

std::string GrantOptions::read() const { return index::read_file_of(index::FileKind::Grant, path); }

index::Grant GrantOptions::open(const std::string& file,
                                const std::optional<keys::Identity>& identity,
                                index::GrantReader reader) const {
  index::Grant grant = index::read_grant(
      identity ? index::unseal_grant(file, path, identity->agreement_key(), reader) : file, path);
  if (!signer.empty() && grant.signer != index::PublicKey::open(signer)) {
    throw Error(ErrorKind::Forged, fmt::format("{}: was signed by {}, which is not the key in {}",
                                               path, grant.signer.fingerprint(), signer));
  }
  return grant;
}

}  // namespace cocoa::cli
