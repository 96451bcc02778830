#pragma once

#include <span>
#include <vector>

#include "index/gate.h"
#include "index/index.h"
#include "index/list_cipher.h"

namespace cocoa::index {

/// Reads the lists of a flow index through both of its layers. An index of version 1 has no gate,
/// so all its entries are open. An object serves one thread at a time.
class ListReader {
 public:
  /// The index's bytes and `keyring` must outlive the reader.
  ListReader(const Index& index, Keyring& keyring)
      : table_(index.table()), keyring_(index.version() > 1 ? &keyring : nullptr) {}

  /// Chooses the secret for the calls that follow.
  void use(const flow::Handle& secret);

  flow::NodeTag tag() { return cipher_.tag(); }

  /// The list's payloads, with zeros for each closed entry. They last until the next call.
  std::span<const Payload> read(ListKind kind);

  /// One for each payload, if the list that was read last lies behind the gate.
  [[nodiscard]] std::span<const GateRecord> records() const { return records_; }

  [[nodiscard]] std::size_t entry_count() const { return table_.size(); }

 private:
  Table table_;
  Keyring* keyring_;
  flow::Handle secret_{};
  ListCipher cipher_;
  GateCipher gate_;
  std::vector<GateRecord> records_;
};

inline bool is_closed(const Link& link) { return link.secret == flow::Handle{}; }

}  // namespace cocoa::index
