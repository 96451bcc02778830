#include "cli/passphrase.h"

#include <fcntl.h>

#include <cstdlib>
#include <cstring>
#include <utility>

#include <openssl/evp.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

namespace cocoa::cli {
namespace {

constexpr int kMaxPassphraseBytes = 1024;
constexpr std::uint64_t kMaxPassphraseFileBytes = 64 << 10;

crypto::SecretText first_line_of(const std::string& file) {
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  const crypto::SecretText content(read_file(file, kMaxPassphraseFileBytes));
  std::string_view line = content.expose_secret();
  if (line.starts_with(kByteOrderMark)) line.remove_prefix(kByteOrderMark.size());
  line = line.substr(0, line.find_first_of("\r\n"));
  if (line.empty()) throw Error(ErrorKind::Usage, file + ": its first line holds no passphrase");
  return crypto::SecretText(std::string(line));
}

}  // namespace

std::optional<crypto::SecretText> stored_passphrase(const std::string& file) {
  if (!file.empty()) return first_line_of(file);
  const char* value = std::getenv(kPassphraseVariable);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return crypto::SecretText(value);
}

crypto::SecretText typed_passphrase(const std::string& key_path, Typed typed) {
  if (!Descriptor(open("/dev/tty", O_RDWR | O_CLOEXEC))) {
    throw Error(ErrorKind::WrongKey,
                key_path + ": needs a passphrase, and there is no terminal to ask on: use " +
                    "--passphrase-file or " + kPassphraseVariable);
  }
  const std::string prompt = "Passphrase for " + printable(key_path) + ": ";
  std::string buffer(kMaxPassphraseBytes + 1, '\0');
  const bool entered = EVP_read_pw_string(buffer.data(), kMaxPassphraseBytes, prompt.c_str(),
                                          typed == Typed::Twice ? 1 : 0) == 0;
  buffer.resize(std::strlen(buffer.c_str()));
  crypto::SecretText passphrase(std::move(buffer));
  if (!entered || passphrase.expose_secret().empty()) {
    throw Error(ErrorKind::WrongKey,
                key_path + (typed == Typed::Twice ? ": the passphrases are empty or differ"
                                                  : ": no passphrase was given"));
  }
  return passphrase;
}

}  // namespace cocoa::cli
