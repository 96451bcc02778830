#include "crypto/stream.h"

#include <algorithm>
#include <cstring>

namespace cocoa::crypto {

std::uint64_t RandomStream::next() {
  const std::size_t word = words_drawn_ % (2 * kBlocks);
  if (word == 0) {
    std::uint64_t counter = words_drawn_ / 2;
    for (Block& block : blocks_) store(block.data(), std::array<std::uint64_t, 2>{counter++, 0});
    aes_.encrypt(blocks_);
  }
  ++words_drawn_;
  return load<std::array<std::uint64_t, 2>>(blocks_[word / 2].data())[word % 2];
}

void RandomStream::fill(std::span<char> bytes) {
  for (std::size_t at = 0; at < bytes.size(); at += sizeof(std::uint64_t)) {
    const std::uint64_t word = next();
    std::memcpy(&bytes[at], &word, std::min(sizeof word, bytes.size() - at));
  }
}

}  // namespace cocoa::crypto
