#include "crypto/curve.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.h"
#include "crypto/openssl.h"

namespace cocoa::crypto {
namespace {

Owned<EVP_PKEY> key_pair(const char* curve, const Key& seed) {
  return {required(EVP_PKEY_new_raw_private_key_ex(
                       nullptr, curve, nullptr, unsigned_bytes(seed.expose_secret()), Key::kSize),
                   curve),
          EVP_PKEY_free};
}

Owned<EVP_PKEY> public_half(const char* curve, const Point& point) {
  return {
      required(EVP_PKEY_new_raw_public_key_ex(nullptr, curve, nullptr, point.data(), point.size()),
               curve),
      EVP_PKEY_free};
}

Point point_of(const EVP_PKEY* pair) {
  Point point;
  std::size_t size = point.size();
  require(EVP_PKEY_get_raw_public_key(pair, point.data(), &size) == 1, "reading a public key");
  return point;
}

Owned<EVP_MD_CTX> signature_context() {
  return {required(EVP_MD_CTX_new(), "Ed25519"), EVP_MD_CTX_free};
}

Key wrapping_key(const Key& shared, const Point& ephemeral, const Point& reader) {
  return shared.derive("cocoa wrap", std::string(view_of(ephemeral)).append(view_of(reader)));
}

/// OpenSSL takes these points as Ed25519 keys. Each is known by its y, which is all of the encoding
/// but its last bit. With p = 2^255 - 19, the values 0 and 1 can also be spelled as p and p + 1.
bool has_small_order(Point point) {
  constexpr std::array<std::string_view, 7> kOrdinates{
      "0100000000000000000000000000000000000000000000000000000000000000",  // order 1
      "eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
      "ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",  // order 2
      "0000000000000000000000000000000000000000000000000000000000000000",  // order 4
      "edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
      "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",  // order 8
      "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a"};
  point.back() &= 0x7fU;
  return std::count(kOrdinates.begin(), kOrdinates.end(), to_hex(view_of(point))) > 0;
}

}  // namespace

SigningKey::SigningKey(const Key& seed) : pair_(key_pair("ED25519", seed)) {}

Point SigningKey::point() const { return point_of(pair_.get()); }

Signature SigningKey::sign(std::string_view message) const {
  const auto context = signature_context();
  Signature signature;
  std::size_t size = signature.size();
  require(EVP_DigestSignInit(context.get(), nullptr, nullptr, nullptr, pair_.get()) == 1 &&
              EVP_DigestSign(context.get(), signature.data(), &size, unsigned_bytes(message),
                             message.size()) == 1,
          "Ed25519");
  return signature;
}

bool verify(const Point& signer, std::string_view message, const Signature& signature) {
  if (has_small_order(signer)) return false;
  const auto key = public_half("ED25519", signer);
  const auto context = signature_context();
  require(EVP_DigestVerifyInit(context.get(), nullptr, nullptr, nullptr, key.get()) == 1,
          "Ed25519");
  return EVP_DigestVerify(context.get(), signature.data(), signature.size(),
                          unsigned_bytes(message), message.size()) == 1;
}

AgreementKey::AgreementKey(const Key& seed) : pair_(key_pair("X25519", seed)) {}

Point AgreementKey::point() const { return point_of(pair_.get()); }

std::optional<Key> AgreementKey::agree(const Point& peer) const {
  const Owned<EVP_PKEY_CTX> context(
      required(EVP_PKEY_CTX_new_from_pkey(nullptr, pair_.get(), nullptr), "X25519"),
      EVP_PKEY_CTX_free);
  require(EVP_PKEY_derive_init(context.get()) == 1, "X25519");
  ByteArray<Key::kSize> shared{};
  std::size_t size = shared.size();
  std::optional<Key> key;
  // OpenSSL refuses the all-zero secret that a point of small order gives.
  if (EVP_PKEY_derive_set_peer(context.get(), public_half("X25519", peer).get()) == 1 &&
      EVP_PKEY_derive(context.get(), shared.data(), &size) == 1) {
    key = Key::from_bytes(view_of(shared));
  }
  wipe(shared.data(), shared.size());
  return key;
}

std::optional<WrappedKey> wrap(const Key& key, const Point& reader) {
  const AgreementKey ephemeral(Key::random());
  const std::optional<Key> shared = ephemeral.agree(reader);
  if (!shared) return std::nullopt;
  const Point point = ephemeral.point();
  const std::string wrapped =
      std::string(view_of(point)) + seal(wrapping_key(*shared, point, reader), key.expose_secret());
  return load<WrappedKey>(wrapped.data());
}

std::optional<Key> AgreementKey::unwrap(const WrappedKey& wrapped) const {
  const auto ephemeral = load<Point>(wrapped.data());
  const std::optional<Key> shared = agree(ephemeral);
  if (!shared) return std::nullopt;
  std::optional<std::string> bytes =
      unseal(wrapping_key(*shared, ephemeral, point()), view_of(wrapped).substr(sizeof(Point)));
  if (!bytes) return std::nullopt;
  return Key::from_bytes(SecretText(std::move(*bytes)).expose_secret());
}

}  // namespace cocoa::crypto
