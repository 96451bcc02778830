#include "crypto/hash.h"

#include <array>

#include "crypto/openssl.h"

namespace cocoa::crypto {
namespace {

const EVP_MD* sha256_algorithm() {
  static EVP_MD* const algorithm = required(EVP_MD_fetch(nullptr, "SHA2-256", nullptr), "SHA-256");
  return algorithm;
}

}  // namespace

Sha256::Sha256() : context_(required(EVP_MD_CTX_new(), "SHA-256"), EVP_MD_CTX_free) {
  require(EVP_DigestInit_ex2(context_.get(), sha256_algorithm(), nullptr) == 1, "SHA-256");
}

void Sha256::update(std::string_view bytes) {
  require(EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size()) == 1, "SHA-256");
}

Digest Sha256::digest() const {
  const Sha256 fork;
  Digest digest;
  require(EVP_MD_CTX_copy_ex(fork.context_.get(), context_.get()) == 1 &&
              EVP_DigestFinal_ex(fork.context_.get(), digest.data(), nullptr) == 1,
          "SHA-256");
  return digest;
}

Digest sha256(std::string_view bytes) {
  Digest digest;
  require(EVP_Digest(bytes.data(), bytes.size(), digest.data(), nullptr, sha256_algorithm(),
                     nullptr) == 1,
          "SHA-256");
  return digest;
}

Mac Mac::hmac_sha256(std::string_view key) {
  static EVP_MAC* const hmac = required(EVP_MAC_fetch(nullptr, "HMAC", nullptr), "HMAC");
  return {hmac, name_parameter(OSSL_MAC_PARAM_DIGEST, "SHA2-256"), key};
}

Mac Mac::aes_cmac(const Key& key) {
  static EVP_MAC* const cmac = required(EVP_MAC_fetch(nullptr, "CMAC", nullptr), "CMAC");
  return {cmac, name_parameter(OSSL_MAC_PARAM_CIPHER, "AES-256-CBC"), key.expose_secret()};
}

Mac::Mac(EVP_MAC* algorithm, const OSSL_PARAM& primitive, std::string_view key)
    : context_(required(EVP_MAC_CTX_new(algorithm), "a MAC"), EVP_MAC_CTX_free) {
  const std::array parameters{primitive, OSSL_PARAM_construct_end()};
  require(EVP_MAC_init(context_.get(), unsigned_bytes(key), key.size(), parameters.data()) == 1,
          "a MAC");
}

Digest Mac::operator()(std::string_view message) {
  Digest digest{};
  std::size_t size = 0;
  require(EVP_MAC_update(context_.get(), unsigned_bytes(message), message.size()) == 1 &&
              EVP_MAC_final(context_.get(), digest.data(), &size, digest.size()) == 1 &&
              EVP_MAC_init(context_.get(), nullptr, 0, nullptr) == 1,
          "a MAC");
  return digest;
}

bool equal(std::string_view left, std::string_view right) {
  return left.size() == right.size() && CRYPTO_memcmp(left.data(), right.data(), left.size()) == 0;
}

}  // namespace cocoa::crypto
