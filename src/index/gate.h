// The source gate (docs/formats/index.md). An entry that leads to a value is encrypted twice: under
// the secret of its list, which only a walk from a granted sink finds, and under a key of its own,
// which a grant holds only if a granted source reaches that value. Without that key, the entry
// shows that it exists and nothing else, not even whether it leads where another one does.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/aes.h"
#include "index/list_cipher.h"
#include "index/table.h"

namespace cocoa::index {

constexpr bool is_gated(ListKind kind) {
  return kind == ListKind::Edges || kind == ListKind::Inputs;
}

struct GateRecord {
  Label label = 0;      ///< Of the entry.
  crypto::Block key{};  ///< Zeros if it is not known.

  [[nodiscard]] bool is_open() const { return key != crypto::Block{}; }
};

/// The gate keys that somebody has. An object serves one thread at a time.
class Keyring {
 public:
  virtual ~Keyring() = default;

  /// Sets the keys that it has in `records`, which stand for the entries of one list in order.
  virtual void fill(const flow::Handle& list, ListKind kind, std::span<GateRecord> records) = 0;
};

/// Those of a grant.
class GrantedKeys final : public Keyring {
 public:
  /// `gate` is what `pack_gate` made, and must outlive this object. Any bytes are safe.
  explicit GrantedKeys(std::string_view gate) : records_(gate, sizeof(GateRecord)) {}

  void fill(const flow::Handle& list, ListKind kind, std::span<GateRecord> records) override;

 private:
  Table records_;
};

/// Records with distinct labels, as a grant holds them. Their order says nothing of the graph.
std::string pack_gate(std::span<const GateRecord> records, unsigned jobs);

/// The inner layer. A key is stretched to the size of a payload by the Matyas-Meyer-Oseas hash
/// AES(x) ^ x under a public key, since a key schedule for each entry would double the cost of
/// encrypting. An object serves one thread at a time.
class GateCipher {
 public:
  GateCipher() { aes_.rekey({}); }

  /// Masks or unmasks each payload with the key of the record at its position.
  void toggle(std::span<const GateRecord> records, std::span<Payload> payloads);

 private:
  crypto::Aes128 aes_;
  std::vector<crypto::Block> blocks_;
};

}  // namespace cocoa::index
