// AES as a pseudorandom permutation of single blocks. To encrypt a message, see aead.h.
#pragma once

#include <memory>
#include <span>

#include <openssl/types.h>

#include "base/bytes.h"
#include "crypto/key.h"

namespace cocoa::crypto {

using Block = ByteArray<16>;

/// AES-128 on a kept context, for work that changes its key every few blocks.
/// An object serves one thread at a time.
class Aes128 {
 public:
  Aes128();

  void rekey(const Block& key);
  /// Each block by itself, in place. `rekey` comes first.
  void encrypt(std::span<Block> blocks);

 private:
  std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> context_;
};

/// AES-256 under one key. An object serves one thread at a time.
class Aes256 {
 public:
  explicit Aes256(const Key& key);

  /// Both take each block by itself, in place.
  void encrypt(std::span<Block> blocks);
  void decrypt(std::span<Block> blocks);

 private:
  std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> forward_;
  std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> backward_;
};

}  // namespace cocoa::crypto
