#include "base/codec.h"

#include "base/error.h"

namespace cocoa {

std::string_view Decoder::raw(std::size_t size) {
  if (size > rest_.size()) fail("a field runs past the end");
  const std::string_view bytes = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return bytes;
}

std::uint64_t Decoder::long_number() {
  std::uint64_t value = 0;
  for (unsigned shift = 0;; shift += 7) {
    const std::uint64_t byte = fixed<std::uint8_t>();
    if (shift == 63 && byte > 1) fail("a number has more than 64 bits");
    if (shift > 0 && byte == 0) fail("a number is longer than it need be");
    value |= (byte & 0x7fU) << shift;
    if (byte < 0x80) return value;
  }
}

void Decoder::finish() const {
  if (!rest_.empty()) fail("bytes follow the last field");
}

void Decoder::fail(std::string_view what) const {
  throw Error(ErrorKind::Damaged, name_ + ": is damaged: " + std::string(what));
}

}  // namespace cocoa
