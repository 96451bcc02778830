#include "index/gate.h"

#include "base/error.h"

namespace cocoa::index {

static_assert(sizeof(GateRecord) == sizeof(Label) + sizeof(crypto::Block));

void GrantedKeys::fill(const flow::Handle& /*list*/, ListKind /*kind*/,
                       std::span<GateRecord> records) {
  for (const GateRecord& record : records) records_.expect(record.label);
  for (GateRecord& record : records) {
    if (const auto position = records_.find(record.label)) {
      record.key = load<crypto::Block>(records_.entry(*position).data() + sizeof(Label));
    }
  }
}

std::string pack_gate(std::span<const GateRecord> records, unsigned jobs) {
  const std::string_view bytes(reinterpret_cast<const char*>(records.data()), records.size_bytes());
  std::string sorted(bytes.size(), '\0');
  if (!sort_by_label({bytes, sizeof(GateRecord)}, sorted.data(), jobs)) {
    throw Error(ErrorKind::Internal, "a grant would hold the key of one entry twice");
  }
  return sorted;
}

void GateCipher::toggle(std::span<const GateRecord> records, std::span<Payload> payloads) {
  using Words = std::array<std::uint64_t, 2>;
  if (blocks_.size() < 2 * records.size()) blocks_.resize(2 * records.size());
  for (std::size_t at = 0; at < records.size(); ++at) {
    const auto key = load<Words>(records[at].key.data());
    store(blocks_[2 * at].data(), key);
    store(blocks_[2 * at + 1].data(), Words{key[0] ^ 1U, key[1]});
  }
  aes_.encrypt({blocks_.data(), 2 * records.size()});
  for (std::size_t at = 0; at < records.size(); ++at) {
    const auto key = load<Words>(records[at].key.data());
    const auto first = load<Words>(blocks_[2 * at].data());
    const auto second = load<Words>(blocks_[2 * at + 1].data());
    auto words = load<Tags>(payloads[at].data());
    words[0] ^= first[0] ^ key[0];
    words[1] ^= first[1] ^ key[1];
    words[2] ^= second[0] ^ key[0] ^ 1U;
    store(payloads[at].data(), words);
  }
}

}  // namespace cocoa::index
