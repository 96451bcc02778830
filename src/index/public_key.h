#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "crypto/curve.h"

namespace cocoa::index {

/// The public half of an owner's or an analyser's key (docs/formats/key.md).
struct PublicKey {
  crypto::Point signing{};
  crypto::Point agreement{};

  /// One line of ASCII without its line end, as in KEY.pub.
  [[nodiscard]] std::string to_text() const;
  /// White space around the text is ignored. `name` is what messages call it.
  static PublicKey from_text(std::string_view text, const std::string& name);
  static PublicKey open(const std::filesystem::path& path);

  /// 128 bits of its SHA-256, in hexadecimal groups, for people to compare.
  [[nodiscard]] std::string fingerprint() const;

  bool operator==(const PublicKey&) const = default;
};

}  // namespace cocoa::index
