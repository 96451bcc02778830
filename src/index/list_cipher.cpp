#include "index/list_cipher.h"

#include <algorithm>
#include <bit>

namespace cocoa::index {
namespace {

Payload padded(const void* payload, const char* mask) {
  auto words = load<Tags>(payload);
  const auto pad = load<Tags>(mask + sizeof(Label));
  for (std::size_t at = 0; at < words.size(); ++at) words[at] ^= pad[at];
  return std::bit_cast<Payload>(words);
}

}  // namespace

flow::NodeTag ListCipher::tag() {
  crypto::Block block{};  // No list has kind 0, so no mask is made from this block.
  aes_.encrypt({&block, 1});
  const auto tag = load<flow::NodeTag>(block.data());
  return static_cast<std::uint32_t>(tag) == 0 ? tag | 1U : tag;
}

const char* ListCipher::masks(ListKind kind, std::uint64_t first, std::size_t count) {
  if (blocks_.size() < 2 * count) blocks_.resize(2 * count);
  for (std::size_t at = 0; at < 2 * count; ++at) {
    store(blocks_[at].data(), std::array{2 * first + at, static_cast<std::uint64_t>(kind)});
  }
  aes_.encrypt({blocks_.data(), 2 * count});
  return reinterpret_cast<const char*>(blocks_.data());
}

char* ListCipher::encrypt(ListKind kind, std::span<const Payload> payloads, char* entries) {
  const char* mask = masks(kind, 0, payloads.size());
  for (const Payload& payload : payloads) {
    store(entries, load<Label>(mask));
    store(entries + sizeof(Label), padded(payload.data(), mask));
    mask += kFlowEntrySize;
    entries += kFlowEntrySize;
  }
  return entries;
}

std::span<Payload> ListCipher::decrypt(ListKind kind, const Table& table) {
  payloads_.clear();
  labels_.clear();
  // Most lists are short, and four masks cost little more than one.
  for (std::size_t batch = 4;; batch = std::min<std::size_t>(batch * 2, 64)) {
    const char* mask = masks(kind, payloads_.size(), batch);
    for (std::size_t at = 0; at < batch; ++at)
      table.expect(load<Label>(mask + at * kFlowEntrySize));
    for (std::size_t left = batch; left > 0; --left, mask += kFlowEntrySize) {
      const auto position = table.find(load<Label>(mask));
      if (!position) return payloads_;
      labels_.push_back(load<Label>(mask));
      payloads_.push_back(padded(table.entry(*position).data() + sizeof(Label), mask));
    }
  }
}

}  // namespace cocoa::index
