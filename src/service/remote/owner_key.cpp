#include "service/remote/owner_key.h"

#include <fmt/format.h>

#include "cli/passphrase.h"

namespace cocoa::service::remote {

void OwnerKey::declare(cli::Flags& flags) {
  options_.declare(flags, "The owner's private key (default: owner.key beside the saved login)",
                   cli::Need::Optional);
}

std::filesystem::path OwnerKey::usual_path() const {
  const auto profile = service_.profile_path();
  // CI has no saved login, and a key that was made there would be gone after the job.
  if (profile && std::filesystem::exists(*profile)) return profile->parent_path() / "owner.key";
  throw Error(ErrorKind::Usage, "give --key, with a key that `cocoa keygen` made");
}

keys::Identity OwnerKey::load() const {
  cli::KeyOptions chosen = options_;
  if (!chosen.path.empty()) return chosen.load();
  chosen.path = usual_path().string();
  if (std::filesystem::exists(chosen.path)) return chosen.load();
  throw Error(ErrorKind::Usage,
              chosen.path + ": does not exist: give --key, with the key that made the index");
}

keys::Identity OwnerKey::load_or_make(cli::Console& console) const {
  if (!options_.path.empty() || std::filesystem::exists(usual_path())) return load();
  const std::optional<crypto::SecretText> passphrase = cli::stored_passphrase(passphrase_file());
  keys::Identity identity = keys::Identity::generate();
  identity.save(usual_path(), passphrase ? &*passphrase : nullptr);
  console.warn(fmt::format(
      "made your key {}, {} a passphrase. Back it up: nothing else can read your results",
      usual_path().string(), passphrase ? "with" : "without"));
  return identity;
}

}  // namespace cocoa::service::remote
