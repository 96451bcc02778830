// Bytes of any length are a std::string or a std::string_view; those of a fixed length, an array.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace cocoa {

static_assert(std::endian::native == std::endian::little, "the formats are read in place");

template <std::size_t Size>
using ByteArray = std::array<std::uint8_t, Size>;

template <std::size_t Size>
std::string_view view_of(const ByteArray<Size>& bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), Size};
}

/// A little-endian number or an array, from memory of any alignment.
template <typename Value>
Value load(const void* from) {
  Value value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <typename Value>
void store(void* to, const Value& value) {
  std::memcpy(to, &value, sizeof value);
}

}  // namespace cocoa
