// Secrets that wipe themselves. Search for `expose_secret` to find every read of their bytes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/bytes.h"

namespace cocoa::crypto {

/// Zeroes memory in a way that the compiler cannot leave out.
void wipe(void* memory, std::size_t size);

void fill_random(void* memory, std::size_t size);

template <typename Value>
Value random() {
  Value value;
  fill_random(&value, sizeof value);
  return value;
}

/// A passphrase, or a file that holds a key.
class SecretText {
 public:
  /// Takes the bytes, and leaves no copy in `text`.
  explicit SecretText(std::string&& text);
  SecretText(SecretText&& other) noexcept;
  SecretText& operator=(SecretText&&) = delete;
  ~SecretText();

  [[nodiscard]] std::string_view expose_secret() const { return text_; }

 private:
  std::string text_;
};

/// 256 secret bits.
class Key {
 public:
  static constexpr std::size_t kSize = 32;

  static Key random();
  /// `bytes` has kSize of them.
  static Key from_bytes(std::string_view bytes);
  /// scrypt with N = 2^`cost`, r = 8 and p = 1, which takes 2^`cost` KiB of memory.
  static Key from_passphrase(const SecretText& passphrase, std::string_view salt, unsigned cost);

  Key(Key&& other) noexcept;
  Key& operator=(Key&& other) noexcept;
  ~Key();

  /// HKDF-SHA-256 with `purpose` as its info: independent for each purpose and salt.
  [[nodiscard]] Key derive(std::string_view purpose, std::string_view salt = {}) const;

  [[nodiscard]] std::string_view expose_secret() const { return view_of(bytes_); }

 private:
  Key() = default;

  ByteArray<kSize> bytes_{};
};

}  // namespace cocoa::crypto
