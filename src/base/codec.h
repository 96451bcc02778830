// The few encodings from which every file format is made (docs/formats/README.md).
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/bytes.h"

namespace cocoa {

class Encoder {
 public:
  /// A little-endian number or a ByteArray, at its full width.
  template <typename Value>
  void fixed(const Value& value) {
    static_assert(std::has_unique_object_representations_v<Value>);
    bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  /// Seven bits to a byte, low bits first (LEB128).
  void number(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7U) bytes_ += static_cast<char>(value | 0x80U);
    bytes_ += static_cast<char>(value);
  }

  template <typename Enum>
  void choice(Enum value) {
    number(static_cast<std::uint64_t>(value));
  }

  void raw(std::string_view bytes) { bytes_.append(bytes); }

  /// A length, then the bytes.
  void text(std::string_view bytes) {
    number(bytes.size());
    raw(bytes);
  }

  /// A count, then what `write` makes of each item.
  template <typename Items, typename Write>
  void list(const Items& items, Write write) {
    number(items.size());
    for (const auto& item : items) write(item);
  }

  [[nodiscard]] const std::string& bytes() const { return bytes_; }
  std::string take() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

/// Reads what an Encoder wrote, from bytes that may be hostile: whatever does not fit throws a
/// Damaged error, and no count can claim more items than there are bytes left.
class Decoder {
 public:
  /// `bytes` must outlive the decoder. Messages call them `name`.
  Decoder(std::string_view bytes, std::string name) : rest_(bytes), name_(std::move(name)) {}

  template <typename Value>
  Value fixed() {
    return load<Value>(raw(sizeof(Value)).data());
  }

  std::uint64_t number(std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
    std::uint64_t value = 0;
    if (!rest_.empty() && static_cast<std::uint8_t>(rest_.front()) < 0x80) {
      value = static_cast<std::uint8_t>(rest_.front());
      rest_.remove_prefix(1);
    } else {
      value = long_number();
    }
    if (value > most) fail("a number is out of range");
    return value;
  }

  std::uint32_t number32() {
    return static_cast<std::uint32_t>(number(std::numeric_limits<std::uint32_t>::max()));
  }

  /// A position among `size` items.
  std::uint32_t below(std::size_t size) {
    const std::uint32_t value = number32();
    if (value >= size) fail("a number is out of range");
    return value;
  }

  bool flag() { return number(1) != 0; }

  template <typename Enum>
  Enum choice(Enum last) {
    return static_cast<Enum>(number(static_cast<std::uint64_t>(last)));
  }

  std::string_view raw(std::size_t size);
  std::string_view text() { return raw(number()); }

  /// The number of items that follow, each of at least one byte.
  std::size_t count() {
    const std::uint64_t value = number();
    if (value > rest_.size()) fail("a list is longer than the file");
    return value;
  }

  /// A count, then that many results of `read`.
  template <typename Read>
  auto list(Read read) {
    std::vector<decltype(read())> items;
    for (std::size_t left = count(); left > 0; --left) items.push_back(read());
    return items;
  }

  [[nodiscard]] std::string_view rest() const { return rest_; }

  /// Fails unless every byte was read.
  void finish() const;
  [[noreturn]] void fail(std::string_view what) const;

 private:
  std::uint64_t long_number();

  std::string_view rest_;
  std::string name_;
};

}  // namespace cocoa
