#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "crypto/aes.h"
#include "crypto/key.h"

namespace cocoa::crypto {

/// Random choices that the holder of a key can make again, and that nobody else can tell from coin
/// flips: AES-256 of the numbers 0, 1, 2 and so on. A key serves one stream.
class RandomStream {
 public:
  explicit RandomStream(const Key& key) : aes_(key) {}

  /// Uniform among `bound` numbers, to within `bound` / 2^64.
  std::uint64_t below(std::uint64_t bound) { return next() % bound; }

  void fill(std::span<char> bytes);

  /// Fisher and Yates, spelled out because std::shuffle differs between standard libraries.
  template <typename Item>
  void shuffle(std::span<Item> items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  /// Enough to hide the cost of a call to OpenSSL.
  static constexpr std::size_t kBlocks = 64;

  std::uint64_t next();

  Aes256 aes_;
  std::array<Block, kBlocks> blocks_{};
  std::uint64_t words_drawn_ = 0;
};

}  // namespace cocoa::crypto
