// The owner's sealed sections: compressed, then padded, then encrypted.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "crypto/key.h"

namespace cocoa::owner {

/// The most that a section may hold before it is compressed.
inline constexpr std::uint64_t kMaxSectionBytes = std::uint64_t{4} << 30U;

/// One Zstandard frame.
std::string compress(std::string_view bytes);

/// The bytes of the frame with which `padded` starts. `name` is what messages call the file.
std::string decompress(std::string_view padded, const std::string& name);

/// Seals `frame`, after adding the zeros that make the result `size` bytes long if it is shorter.
std::string seal_section(const crypto::Key& key, std::string frame, std::size_t size = 0,
                         std::string_view context = {});

/// What was sealed, with its zeros. Throws Forged if the seal does not hold.
std::string unseal_section(const crypto::Key& key, std::string_view sealed, const std::string& name,
                           std::string_view context = {});

/// What was compressed. Likewise.
std::string open_section(const crypto::Key& key, std::string_view sealed, const std::string& name,
                         std::string_view context = {});

}  // namespace cocoa::owner
