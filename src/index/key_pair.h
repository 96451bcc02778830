// The keys with which a party signs and receives (docs/formats/key.md). They open no index: only
// keys::Identity derives an owner's keys, and the analyser's code does not link it.
#pragma once

#include <filesystem>
#include <utility>

#include "crypto/curve.h"
#include "crypto/key.h"
#include "index/public_key.h"

namespace cocoa::index {

class KeyPair {
 public:
  static KeyPair generate() { return KeyPair(crypto::Key::random()); }

  /// Throws WrongKey if the file has a passphrase.
  static KeyPair open(const std::filesystem::path& path);

  /// The key file, with no passphrase.
  [[nodiscard]] crypto::SecretText serialise() const;

  [[nodiscard]] PublicKey public_key() const;
  [[nodiscard]] crypto::SigningKey signing_key() const;
  [[nodiscard]] crypto::AgreementKey agreement_key() const;

 protected:
  explicit KeyPair(crypto::Key seed) : seed_(std::move(seed)) {}

  [[nodiscard]] const crypto::Key& seed() const { return seed_; }

 private:
  crypto::Key seed_;
};

}  // namespace cocoa::index
