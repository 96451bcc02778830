// Order-revealing encryption of 32-bit numbers in 8-bit blocks: the large-domain construction of
// Lewi and Wu, "Order-Revealing Encryption: New Constructions, Applications, and Lower Bounds",
// CCS 2016. This is the half that needs no key; order_key.h encrypts.
//
// A comparison reveals the order of two numbers, and the first block in which they differ.
#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>

#include "crypto/aes.h"

namespace cocoa::ore {

inline constexpr std::size_t kBlocks = 4;
inline constexpr std::size_t kSlots = 256;  ///< The values of one block.
inline constexpr std::size_t kTritsPerByte = 5;

/// Deterministic: for each block, one slot of a permuted table, and the key that unmasks it.
struct LeftCiphertext {
  std::array<crypto::Block, kBlocks> keys{};
  std::array<std::uint8_t, kBlocks> slots{};
};

/// Randomised: for each block, how every value compares with it, permuted and masked.
struct RightCiphertext {
  crypto::Block nonce{};
  /// Block after block, as digits in base 3 with the lowest first.
  ByteArray<(kBlocks * kSlots + kTritsPerByte - 1) / kTritsPerByte> trits{};
};

/// With both halves, any two numbers under one key can be compared.
struct OrderedNumber {
  LeftCiphertext left;
  RightCiphertext right;
};

/// The paper's random oracle H, into the integers modulo 3: H(key, nonce) is AES of the key under
/// the nonce, xored with the key. That way round, one key schedule serves a whole ciphertext.
class Oracle {
 public:
  /// H(keys[i], nonce) to masks[i], for up to kBlocks * kSlots keys.
  void masks(const crypto::Block& nonce, std::span<const crypto::Block> keys, std::uint8_t* masks);

 private:
  crypto::Aes128 aes_;
  std::array<crypto::Block, kBlocks * kSlots> scratch_{};
};

/// How the number in `left` compares with that in `right`.
std::strong_ordering compare(const LeftCiphertext& left, const RightCiphertext& right,
                             Oracle& oracle);

}  // namespace cocoa::ore
