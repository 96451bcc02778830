#include "crypto/base64.h"

#include <algorithm>
#include <climits>

#include "crypto/openssl.h"

namespace cocoa::crypto {

std::string to_base64(std::string_view bytes) {
  require(bytes.size() < INT_MAX / 2, "Base64");
  // OpenSSL ends the text with a zero byte, for which a string has room.
  std::string text((bytes.size() + 2) / 3 * 4, '\0');
  EVP_EncodeBlock(reinterpret_cast<unsigned char*>(text.data()), unsigned_bytes(bytes),
                  static_cast<int>(bytes.size()));
  return text;
}

std::optional<std::string> from_base64(std::string_view text) {
  if (text.size() >= INT_MAX / 2) return std::nullopt;
  std::string standard(text);
  std::replace(standard.begin(), standard.end(), '-', '+');
  std::replace(standard.begin(), standard.end(), '_', '/');
  standard.append((4 - standard.size() % 4) % 4, '=');
  std::string bytes(standard.size() / 4 * 3, '\0');
  EVP_DecodeBlock(reinterpret_cast<unsigned char*>(bytes.data()), unsigned_bytes(standard),
                  static_cast<int>(standard.size()));
  bytes.resize((standard.find_last_not_of('=') + 1) * 3 / 4);
  // OpenSSL forgives much, so only what encodes to the same text again is taken.
  if (to_base64(bytes) != standard) return std::nullopt;
  return bytes;
}

}  // namespace cocoa::crypto
