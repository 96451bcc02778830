#include "index/list_reader.h"

namespace cocoa::index {

void ListReader::use(const flow::Handle& secret) {
  secret_ = secret;
  cipher_.use(secret);
}

std::span<const Payload> ListReader::read(ListKind kind) {
  const std::span<Payload> payloads = cipher_.decrypt(kind, table_);
  records_.clear();
  if (keyring_ == nullptr || !is_gated(kind) || payloads.empty()) return payloads;

  for (const Label label : cipher_.labels()) records_.push_back({label});
  keyring_->fill(secret_, kind, records_);
  gate_.toggle(records_, payloads);
  for (std::size_t at = 0; at < payloads.size(); ++at) {
    if (!records_[at].is_open()) payloads[at] = {};
  }
  return payloads;
}

}  // namespace cocoa::index
