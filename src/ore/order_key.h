// The owner's half of the order-revealing encryption in order.h.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "crypto/key.h"
#include "ore/order.h"

namespace cocoa::ore {

/// An object serves one thread at a time.
class OrderKey {
 public:
  explicit OrderKey(const crypto::Key& key);
  OrderKey(const OrderKey&) = delete;
  OrderKey& operator=(const OrderKey&) = delete;
  ~OrderKey();

  OrderedNumber encrypt(std::int32_t number);

 private:
  /// Makes the tables of `block` those for the blocks before it being `prefix`.
  void prepare(std::size_t block, std::uint32_t prefix);
  void shuffle(std::size_t block, std::uint32_t prefix);

  crypto::Aes128 slot_function_;     ///< The paper's F under k1.
  crypto::Aes128 shuffle_function_;  ///< F under k2.
  crypto::Aes128 shuffle_stream_;
  Oracle oracle_;

  // Numbers that follow each other mostly share their prefixes, so the last tables are kept.
  std::array<std::optional<std::uint32_t>, kBlocks> prefixes_;
  std::array<std::uint8_t, kBlocks * kSlots> value_in_slot_{};
  std::array<crypto::Block, kBlocks * kSlots> slot_keys_{};
};

}  // namespace cocoa::ore
