// Ed25519 signatures, and keys wrapped for one reader with X25519.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <openssl/types.h>

#include "base/bytes.h"
#include "crypto/aead.h"
#include "crypto/key.h"

namespace cocoa::crypto {

using Point = ByteArray<32>;  ///< The public half of a key pair.
using Signature = ByteArray<64>;

class SigningKey {
 public:
  explicit SigningKey(const Key& seed);

  [[nodiscard]] Point point() const;
  [[nodiscard]] Signature sign(std::string_view message) const;

 private:
  std::unique_ptr<EVP_PKEY, void (*)(EVP_PKEY*)> pair_;
};

/// False for a `signer` of small order, in whose name anyone could sign.
bool verify(const Point& signer, std::string_view message, const Signature& signature);

/// A fresh point, then the key sealed under the secret that it shares with the reader.
using WrappedKey = ByteArray<sizeof(Point) + Key::kSize + kSealOverhead>;

/// Hides `key` from all but the holder of `reader`'s private half. It does not say who wrapped it,
/// or for whom. Nothing if `reader` is a point of small order, which would hide it from nobody.
std::optional<WrappedKey> wrap(const Key& key, const Point& reader);

class AgreementKey {
 public:
  explicit AgreementKey(const Key& seed);

  [[nodiscard]] Point point() const;
  /// Nothing if it was wrapped for another, or altered.
  [[nodiscard]] std::optional<Key> unwrap(const WrappedKey& wrapped) const;

 private:
  friend std::optional<WrappedKey> wrap(const Key& key, const Point& reader);
  [[nodiscard]] std::optional<Key> agree(const Point& peer) const;

  std::unique_ptr<EVP_PKEY, void (*)(EVP_PKEY*)> pair_;
};

}  // namespace cocoa::crypto
