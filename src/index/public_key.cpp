#include "index/public_key.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "base/text.h"
#include "crypto/hash.h"
#include "index/envelope.h"

namespace cocoa::index {
namespace {

constexpr std::size_t kTypoCheckSize = 4;

std::string both_points(const PublicKey& key) {
  return std::string(view_of(key.signing)).append(view_of(key.agreement));
}

std::string_view without_margins(std::string_view text) {
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  constexpr std::string_view kSpace = " \t\r\n";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

}  // namespace

std::string PublicKey::to_text() const {
  std::string bytes = both_points(*this);
  bytes.append(view_of(crypto::sha256(bytes)).substr(0, kTypoCheckSize));
  return std::string(magic_of(FileKind::PublicKey)) +
         std::to_string(newest_version(FileKind::PublicKey)) + "-" + to_hex(bytes);
}

PublicKey PublicKey::from_text(std::string_view text, const std::string& name) {
  text = without_margins(text);
  check_kind(text, FileKind::PublicKey, name);
  std::uint32_t version = 0;
  std::from_chars(text.data() + magic_of(FileKind::PublicKey).size(), text.data() + text.size(),
                  version);
  if (version != 0) check_version(FileKind::PublicKey, version, name);

  const std::optional<std::string> bytes = from_hex(text.substr(text.find('-') + 1));
  if (bytes && bytes->size() == sizeof(PublicKey) + kTypoCheckSize) {
    const PublicKey key{load<crypto::Point>(bytes->data()),
                        load<crypto::Point>(bytes->data() + sizeof(crypto::Point))};
    if (key.to_text() == text) return key;
  }
  throw Error(ErrorKind::Damaged, name + ": is damaged: the public key was cut short or altered");
}

PublicKey PublicKey::open(const std::filesystem::path& path) {
  return from_text(read_file_of(FileKind::PublicKey, path), path.string());
}

std::string PublicKey::fingerprint() const {
  const crypto::Digest digest = crypto::sha256(both_points(*this));
  std::string text;
  for (std::size_t at = 0; at < 16; at += 4) {
    text.append(at == 0 ? "" : "-").append(to_hex(view_of(digest).substr(at, 4)));
  }
  return text;
}

}  // namespace cocoa::index
