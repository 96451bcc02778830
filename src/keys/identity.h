// The one secret that an owner or an analyser keeps, and its file (docs/formats/key.md).
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "crypto/key.h"
#include "index/key_pair.h"

namespace cocoa::keys {

/// scrypt's N is 2 to this power: 128 MiB, and a third of a second.
inline constexpr unsigned kPassphraseCost = 17;

/// Called only if the key has a passphrase.
using AskPassphrase = std::function<crypto::SecretText()>;

class Identity : public index::KeyPair {
 public:
  static Identity generate();

  /// Throws WrongKey for a wrong passphrase, or if one is needed and `ask` is empty.
  static Identity open(const std::filesystem::path& path, const AskPassphrase& ask = {});
  /// Likewise for a file in memory, which messages call `name`.
  static Identity parse(std::string_view file, const std::string& name,
                        const AskPassphrase& ask = {});

  using KeyPair::serialise;
  /// The key file. `passphrase` may be null.
  [[nodiscard]] crypto::SecretText serialise(const crypto::SecretText* passphrase,
                                             unsigned cost = kPassphraseCost) const;

  /// Writes `path` with mode 0600, and `path`.pub. It replaces neither.
  void save(const std::filesystem::path& path,
            const crypto::SecretText* passphrase = nullptr) const;

  /// The key from which all those of the index with this salt are derived.
  [[nodiscard]] crypto::Key index_key(std::string_view salt) const;

 private:
  explicit Identity(crypto::Key seed) : KeyPair(std::move(seed)) {}
};

std::filesystem::path public_key_path(const std::filesystem::path& path);

/// Throws unless both files of a key at `path` are yet to be made.
void require_unused(const std::filesystem::path& path);

}  // namespace cocoa::keys
