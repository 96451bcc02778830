#pragma once

#include <memory>
#include <string_view>

#include <openssl/types.h>

#include "base/bytes.h"
#include "crypto/key.h"

namespace cocoa::crypto {

using Digest = ByteArray<32>;

class Sha256 {
 public:
  Sha256();

  void update(std::string_view bytes);
  /// Of all the bytes so far. More may follow.
  [[nodiscard]] Digest digest() const;

 private:
  std::unique_ptr<EVP_MD_CTX, void (*)(EVP_MD_CTX*)> context_;
};

Digest sha256(std::string_view bytes);

/// A keyed function of messages, on a kept context. An object serves one thread at a time.
class Mac {
 public:
  static Mac hmac_sha256(std::string_view key);
  /// Only the first 16 bytes of its digests are set; the rest are zero.
  static Mac aes_cmac(const Key& key);

  Digest operator()(std::string_view message);

 private:
  Mac(EVP_MAC* algorithm, const OSSL_PARAM& primitive, std::string_view key);

  std::unique_ptr<EVP_MAC_CTX, void (*)(EVP_MAC_CTX*)> context_;
};

/// Takes the same time wherever the two differ.
bool equal(std::string_view left, std::string_view right);

}  // namespace cocoa::crypto
