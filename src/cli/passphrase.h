// A passphrase comes from a file, the environment or the terminal, and never from an argument,
// which other users could read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "crypto/key.h"

namespace cocoa::cli {

inline constexpr const char* kPassphraseVariable = "COCOA_PASSPHRASE";

/// The first line of `file` if that is named, or else the variable's value if it has one.
std::optional<crypto::SecretText> stored_passphrase(const std::string& file);

enum class Typed : std::uint8_t { Once, Twice };

/// Asks on the terminal, without echo, for the passphrase of the key at `key_path`.
crypto::SecretText typed_passphrase(const std::string& key_path, Typed typed);

}  // namespace cocoa::cli
