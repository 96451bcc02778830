// One entry of the index (docs/ore.md):
//
//     DET(D_t, c)  ->  RND(R_t, {D_u, R_u, ORE(line), ORE(depth), ORE(order), ORE(type)})
//
// DET is HMAC-SHA-256, and RND is AES-256-GCM.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "crypto/aead.h"
#include "crypto/hash.h"
#include "index/table.h"
#include "ore/detector.h"
#include "ore/order.h"

namespace cocoa::ore {

struct TokenKeys {
  crypto::Digest labels{};  ///< D_t, which also stands for the token.
  crypto::Digest values{};  ///< R_t
};

struct Value {
  TokenKeys target;
  std::array<OrderedNumber, kNumbers> numbers;
};

inline constexpr std::size_t kEntrySize =
    sizeof(index::Label) + sizeof(Value) + crypto::kSealOverhead;
static_assert(kEntrySize == 1256, "the format has no padding");

/// Writes and reads the entries of one token. Counters start at 1.
class TokenCipher {
 public:
  explicit TokenCipher(const TokenKeys& keys);

  index::Label label(std::uint32_t counter);
  void write(std::uint32_t counter, const Value& value, char* entry);
  /// Nothing if the entry was not written under these keys.
  [[nodiscard]] std::optional<Value> read(std::string_view entry) const;

 private:
  crypto::Mac labels_;
  crypto::Key values_;
};

}  // namespace cocoa::ore
