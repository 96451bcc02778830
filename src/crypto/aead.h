// AES-256-GCM with a random nonce. A sealed message shows its length and nothing else.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "crypto/key.h"

namespace cocoa::crypto {

/// A 12-byte nonce before the ciphertext, and a 16-byte tag after it.
inline constexpr std::size_t kSealOverhead = 28;

/// `context` is authenticated but not stored. One key is good for 2^32 messages.
std::string seal(const Key& key, std::string_view plaintext, std::string_view context = {});

/// Nothing unless `sealed` is just as `seal` made it, with this key and context.
std::optional<std::string> unseal(const Key& key, std::string_view sealed,
                                  std::string_view context = {});

}  // namespace cocoa::crypto
