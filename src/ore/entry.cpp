#include "ore/entry.h"

#include <algorithm>

namespace cocoa::ore {

TokenCipher::TokenCipher(const TokenKeys& keys)
    : labels_(crypto::Mac::hmac_sha256(view_of(keys.labels))),
      values_(crypto::Key::from_bytes(view_of(keys.values))) {}

index::Label TokenCipher::label(std::uint32_t counter) {
  ByteArray<sizeof counter> message{};
  store(message.data(), counter);
  return load<index::Label>(labels_(view_of(message)).data());
}

void TokenCipher::write(std::uint32_t counter, const Value& value, char* entry) {
  store(entry, label(counter));
  const std::string sealed =
      crypto::seal(values_, {reinterpret_cast<const char*>(&value), sizeof value},
                   {entry, sizeof(index::Label)});
  std::copy(sealed.begin(), sealed.end(), entry + sizeof(index::Label));
}

std::optional<Value> TokenCipher::read(std::string_view entry) const {
  const auto plain = crypto::unseal(values_, entry.substr(sizeof(index::Label)),
                                    entry.substr(0, sizeof(index::Label)));
  if (!plain || plain->size() != sizeof(Value)) return std::nullopt;
  return load<Value>(plain->data());
}

}  // namespace cocoa::ore
