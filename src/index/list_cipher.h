// The flow scheme's encrypted lists: the counter construction of Cash et al., "Dynamic Searchable
// Encryption in Very-Large Databases" (NDSS 2014), with AES as the pseudorandom function.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "crypto/aes.h"
#include "flow/graph.h"
#include "index/table.h"

namespace cocoa::index {

/// Keeps the lists under one secret apart. The numbers are part of the format.
enum class ListKind : std::uint8_t { Edges = 1, Inputs = 2, Outputs = 3, Members = 4 };

/// An Edges entry holds the definition's secret and the action's bits; an Inputs entry the value's
/// secret, then place and result; a Members entry the member's secret and zeros.
struct Link {
  flow::Handle secret;
  std::uint64_t detail;
};

/// An Outputs entry holds up to three tags, then zeros.
using Tags = std::array<flow::NodeTag, 3>;

using Payload = ByteArray<24>;
static_assert(sizeof(Link) == sizeof(Payload) && sizeof(Tags) == sizeof(Payload));

inline constexpr std::size_t kFlowEntrySize = sizeof(Label) + sizeof(Payload);

/// Whoever has a secret can find and read its lists, and nobody else can tell their entries from
/// random bytes. Entries are not authenticated one by one: the index is, as a whole.
/// An object serves one thread at a time.
class ListCipher {
 public:
  /// Chooses the secret for the calls that follow.
  void use(const flow::Handle& secret) { aes_.rekey(secret); }

  /// The tag of the node that has this secret. Its low half is never 0.
  flow::NodeTag tag();

  /// Writes one entry for each payload to `entries`, and returns their end.
  char* encrypt(ListKind kind, std::span<const Payload> payloads, char* entries);

  /// The list's payloads, which last until the next call.
  std::span<Payload> decrypt(ListKind kind, const Table& table);
  /// The labels of the entries that it read.
  [[nodiscard]] std::span<const Label> labels() const { return labels_; }

 private:
  /// Label and pad of entries `first` up to `first + count`, two blocks to each.
  const char* masks(ListKind kind, std::uint64_t first, std::size_t count);

  crypto::Aes128 aes_;
  std::vector<crypto::Block> blocks_;
  std::vector<Payload> payloads_;
  std::vector<Label> labels_;
};

}  // namespace cocoa::index
