#include "ore/order_key.h"

#include <algorithm>
#include <numeric>

namespace cocoa::ore {
namespace {

/// The block's number is part of it, since prefixes of different lengths must not meet.
crypto::Block function_input(std::size_t block, std::uint32_t prefix, std::size_t slot) {
  crypto::Block input{static_cast<std::uint8_t>(block), static_cast<std::uint8_t>(slot)};
  store(&input[4], prefix);
  return input;
}

void rekey_from(crypto::Aes128& aes, const char* secret) {
  auto key = load<crypto::Block>(secret);
  aes.rekey(key);
  crypto::wipe(key.data(), key.size());
}

}  // namespace

OrderKey::OrderKey(const crypto::Key& key) {
  rekey_from(slot_function_, key.expose_secret().data());
  rekey_from(shuffle_function_, key.expose_secret().data() + sizeof(crypto::Block));
}

OrderKey::~OrderKey() {
  crypto::wipe(slot_keys_.data(), sizeof slot_keys_);
  crypto::wipe(value_in_slot_.data(), sizeof value_in_slot_);
}

/// The paper's permutation: a Fisher-Yates shuffle, driven by AES in counter mode under F(k2,
/// prefix). Each draw has 64 bits, so that its bias is below 2^-56.
void OrderKey::shuffle(std::size_t block, std::uint32_t prefix) {
  crypto::Block seed = function_input(block, prefix, 0);
  shuffle_function_.encrypt({&seed, 1});
  shuffle_stream_.rekey(seed);
  std::array<crypto::Block, kSlots> draws{};
  for (std::size_t i = 0; i < kSlots; ++i) draws[i][0] = static_cast<std::uint8_t>(i);
  shuffle_stream_.encrypt(draws);

  const auto values = std::span(value_in_slot_).subspan(block * kSlots, kSlots);
  std::iota(values.begin(), values.end(), 0);
  for (std::size_t i = kSlots - 1; i > 0; --i)
    std::swap(values[i], values[load<std::uint64_t>(&draws[i]) % (i + 1)]);
  crypto::wipe(seed.data(), seed.size());
  crypto::wipe(draws.data(), sizeof draws);
}

void OrderKey::prepare(std::size_t block, std::uint32_t prefix) {
  if (prefixes_[block] == prefix) return;
  prefixes_[block] = prefix;
  shuffle(block, prefix);
  const auto keys = std::span(slot_keys_).subspan(block * kSlots, kSlots);
  for (std::size_t slot = 0; slot < kSlots; ++slot)
    keys[slot] = function_input(block, prefix, slot);
  slot_function_.encrypt(keys);
}

OrderedNumber OrderKey::encrypt(std::int32_t number) {
  // Flipping the sign bit maps signed numbers to unsigned ones in the same order.
  const std::uint64_t biased = static_cast<std::uint32_t>(number) ^ 0x80000000U;
  const auto block_of = [&](std::size_t block) {
    return static_cast<std::uint8_t>(biased >> (8 * (kBlocks - 1 - block)));
  };

  OrderedNumber out;
  for (std::size_t block = 0; block < kBlocks; ++block) {
    prepare(block, static_cast<std::uint32_t>(biased >> (8 * (kBlocks - block))));
    const std::uint8_t* values = &value_in_slot_[block * kSlots];
    const auto slot =
        static_cast<std::size_t>(std::find(values, values + kSlots, block_of(block)) - values);
    out.left.slots[block] = static_cast<std::uint8_t>(slot);
    out.left.keys[block] = slot_keys_[block * kSlots + slot];
  }

  out.right.nonce = crypto::random<crypto::Block>();
  std::array<std::uint8_t, sizeof out.right.trits * kTritsPerByte> trits{};
  oracle_.masks(out.right.nonce, slot_keys_, trits.data());
  for (std::size_t block = 0; block < kBlocks; ++block) {
    const std::uint8_t own = block_of(block);
    for (std::size_t digit = block * kSlots; digit < (block + 1) * kSlots; ++digit) {
      const std::uint8_t value = value_in_slot_[digit];
      const auto sum =
          static_cast<std::uint8_t>(trits[digit] + (value > own ? 1 : 0) + (value < own ? 2 : 0));
      trits[digit] = static_cast<std::uint8_t>(sum >= 3 ? sum - 3 : sum);
    }
  }
  for (std::size_t byte = 0; byte < out.right.trits.size(); ++byte) {
    const std::uint8_t* five = &trits[byte * kTritsPerByte];
    out.right.trits[byte] = static_cast<std::uint8_t>(five[0] + 3 * five[1] + 9 * five[2] +
                                                      27 * five[3] + 81 * five[4]);
  }
  return out;
}

}  // namespace cocoa::ore
