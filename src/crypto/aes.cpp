#include "crypto/aes.h"

#include <algorithm>

#include "crypto/openssl.h"

namespace cocoa::crypto {
namespace {

void transform_blocks(EVP_CIPHER_CTX* context, std::span<Block> blocks) {
  constexpr std::size_t kMostAtOnce = std::size_t{1} << 20U;  // OpenSSL counts bytes in an int.
  while (!blocks.empty()) {
    const std::span<Block> some = blocks.first(std::min(blocks.size(), kMostAtOnce));
    auto* bytes = reinterpret_cast<unsigned char*>(some.data());
    require(EVP_Cipher(context, bytes, bytes, static_cast<unsigned>(some.size_bytes())) > 0, "AES");
    blocks = blocks.subspan(some.size());
  }
}

Owned<EVP_CIPHER_CTX> aes256_context(const Key& key, bool forward) {
  static EVP_CIPHER* const aes = required(EVP_CIPHER_fetch(nullptr, "AES-256-ECB", nullptr), "AES");
  Owned<EVP_CIPHER_CTX> context(required(EVP_CIPHER_CTX_new(), "AES"), EVP_CIPHER_CTX_free);
  require(EVP_CipherInit_ex2(context.get(), aes, unsigned_bytes(key.expose_secret()), nullptr,
                             forward ? 1 : 0, nullptr) == 1,
          "AES");
  return context;
}

}  // namespace

Aes128::Aes128() : context_(required(EVP_CIPHER_CTX_new(), "AES"), EVP_CIPHER_CTX_free) {
  static EVP_CIPHER* const aes = required(EVP_CIPHER_fetch(nullptr, "AES-128-ECB", nullptr), "AES");
  require(EVP_EncryptInit_ex2(context_.get(), aes, nullptr, nullptr, nullptr) == 1, "AES");
}

void Aes128::rekey(const Block& key) {
  require(EVP_EncryptInit_ex2(context_.get(), nullptr, key.data(), nullptr, nullptr) == 1, "AES");
}

void Aes128::encrypt(std::span<Block> blocks) { transform_blocks(context_.get(), blocks); }

Aes256::Aes256(const Key& key)
    : forward_(aes256_context(key, true)), backward_(aes256_context(key, false)) {}

void Aes256::encrypt(std::span<Block> blocks) { transform_blocks(forward_.get(), blocks); }

void Aes256::decrypt(std::span<Block> blocks) { transform_blocks(backward_.get(), blocks); }

}  // namespace cocoa::crypto
