#include "crypto/key.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include <openssl/kdf.h>
#include <openssl/rand.h>

#include "crypto/openssl.h"

namespace cocoa::crypto {
namespace {

/// Short strings are copied by a move, so the bytes past the new end matter too.
void wipe_storage(std::string& text) {
  text.resize(text.capacity());
  wipe(text.data(), text.size());
  text.clear();
}

}  // namespace

void wipe(void* memory, std::size_t size) { OPENSSL_cleanse(memory, size); }

void fill_random(void* memory, std::size_t size) {
  require(RAND_priv_bytes_ex(nullptr, static_cast<unsigned char*>(memory), size, 0) == 1,
          "random numbers");
}

SecretText::SecretText(std::string&& text) {
  text_.swap(text);
  wipe_storage(text);
}

SecretText::SecretText(SecretText&& other) noexcept : SecretText(std::move(other.text_)) {}

SecretText::~SecretText() { wipe_storage(text_); }

Key Key::random() {
  Key key;
  fill_random(key.bytes_.data(), kSize);
  return key;
}

Key Key::from_bytes(std::string_view bytes) {
  require(bytes.size() == kSize, "reading a key");
  Key key;
  std::memcpy(key.bytes_.data(), bytes.data(), kSize);
  return key;
}

Key Key::from_passphrase(const SecretText& passphrase, std::string_view salt, unsigned cost) {
  constexpr std::uint64_t kBlockSize = 8;
  const std::uint64_t rounds = std::uint64_t{1} << cost;
  const std::uint64_t memory_limit = 128 * kBlockSize * (rounds + 16);
  const std::string_view text = passphrase.expose_secret();
  Key key;
  require(EVP_PBE_scrypt(text.data(), text.size(), unsigned_bytes(salt), salt.size(), rounds,
                         kBlockSize, 1, memory_limit, key.bytes_.data(), kSize) == 1,
          "scrypt, probably for want of memory");
  return key;
}

Key::Key(Key&& other) noexcept : bytes_(other.bytes_) { wipe(other.bytes_.data(), kSize); }

Key& Key::operator=(Key&& other) noexcept {
  if (this != &other) {
    bytes_ = other.bytes_;
    wipe(other.bytes_.data(), kSize);
  }
  return *this;
}

Key::~Key() { wipe(bytes_.data(), kSize); }

Key Key::derive(std::string_view purpose, std::string_view salt) const {
  static EVP_KDF* const hkdf = required(EVP_KDF_fetch(nullptr, "HKDF", nullptr), "HKDF");
  const Owned<EVP_KDF_CTX> context(required(EVP_KDF_CTX_new(hkdf), "HKDF"), EVP_KDF_CTX_free);
  const std::array parameters{
      name_parameter(OSSL_KDF_PARAM_DIGEST, "SHA2-256"),
      octet_parameter(OSSL_KDF_PARAM_KEY, expose_secret()),
      octet_parameter(OSSL_KDF_PARAM_INFO, purpose),
      salt.empty() ? OSSL_PARAM_construct_end() : octet_parameter(OSSL_KDF_PARAM_SALT, salt),
      OSSL_PARAM_construct_end()};
  Key key;
  require(EVP_KDF_derive(context.get(), key.bytes_.data(), kSize, parameters.data()) == 1, "HKDF");
  return key;
}

}  // namespace cocoa::crypto
