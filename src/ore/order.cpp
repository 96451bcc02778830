#include "ore/order.h"

#include <algorithm>

namespace cocoa::ore {

void Oracle::masks(const crypto::Block& nonce, std::span<const crypto::Block> keys,
                   std::uint8_t* masks) {
  std::copy(keys.begin(), keys.end(), scratch_.begin());
  aes_.rekey(nonce);
  aes_.encrypt(std::span(scratch_).first(keys.size()));
  for (std::size_t i = 0; i < keys.size(); ++i) {
    masks[i] = static_cast<std::uint8_t>(
        (load<std::uint64_t>(&scratch_[i]) ^ load<std::uint64_t>(&keys[i])) % 3);
  }
}

std::strong_ordering compare(const LeftCiphertext& left, const RightCiphertext& right,
                             Oracle& oracle) {
  static constexpr std::array<unsigned, kTritsPerByte> kPlaceValues = {1, 3, 9, 27, 81};
  std::array<std::uint8_t, kBlocks> masks{};
  oracle.masks(right.nonce, left.keys, masks.data());
  for (std::size_t block = 0; block < kBlocks; ++block) {
    const std::size_t digit = block * kSlots + left.slots[block];
    const unsigned masked =
        right.trits[digit / kTritsPerByte] / kPlaceValues[digit % kTritsPerByte];
    const unsigned trit = (masked + 3 - masks[block]) % 3;
    if (trit != 0) return trit == 1 ? std::strong_ordering::greater : std::strong_ordering::less;
  }
  return std::strong_ordering::equal;
}

}  // namespace cocoa::ore
