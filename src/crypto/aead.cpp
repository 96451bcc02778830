#include "crypto/aead.h"

#include "crypto/openssl.h"

namespace cocoa::crypto {
namespace {

constexpr std::size_t kNonceSize = 12;
constexpr std::size_t kTagSize = kSealOverhead - kNonceSize;

class Gcm {
 public:
  Gcm(const Key& key, std::string_view nonce, std::string_view context, bool sealing)
      : context_(required(EVP_CIPHER_CTX_new(), "GCM"), EVP_CIPHER_CTX_free) {
    static EVP_CIPHER* const gcm =
        required(EVP_CIPHER_fetch(nullptr, "AES-256-GCM", nullptr), "GCM");
    require(EVP_CipherInit_ex2(context_.get(), gcm, unsigned_bytes(key.expose_secret()),
                               unsigned_bytes(nonce), sealing ? 1 : 0, nullptr) == 1,
            "GCM");
    update(context, nullptr);
  }

  /// With no `output`, the bytes are only authenticated.
  void update(std::string_view input, char* output) {
    constexpr std::size_t kMostAtOnce = std::size_t{1} << 24U;  // OpenSSL counts bytes in an int.
    for (std::size_t at = 0; at < input.size(); at += kMostAtOnce) {
      const std::string_view some = input.substr(at, kMostAtOnce);
      auto* to = output == nullptr ? nullptr : reinterpret_cast<unsigned char*>(output + at);
      int written = 0;
      require(EVP_CipherUpdate(context_.get(), to, &written, unsigned_bytes(some),
                               static_cast<int>(some.size())) == 1,
              "GCM");
    }
  }

  void write_tag(char* tag) { require(finish() && control(EVP_CTRL_AEAD_GET_TAG, tag), "GCM"); }

  bool has_tag(std::string tag) { return control(EVP_CTRL_AEAD_SET_TAG, tag.data()) && finish(); }

 private:
  bool control(int request, char* tag) {
    return EVP_CIPHER_CTX_ctrl(context_.get(), request, kTagSize, tag) == 1;
  }

  bool finish() {
    unsigned char nothing = 0;
    int written = 0;
    return EVP_CipherFinal_ex(context_.get(), &nothing, &written) == 1;
  }

  Owned<EVP_CIPHER_CTX> context_;
};

}  // namespace

std::string seal(const Key& key, std::string_view plaintext, std::string_view context) {
  std::string sealed(plaintext.size() + kSealOverhead, '\0');
  fill_random(sealed.data(), kNonceSize);
  Gcm gcm(key, sealed, context, true);
  gcm.update(plaintext, &sealed[kNonceSize]);
  gcm.write_tag(&sealed[kNonceSize + plaintext.size()]);
  return sealed;
}

std::optional<std::string> unseal(const Key& key, std::string_view sealed,
                                  std::string_view context) {
  if (sealed.size() < kSealOverhead) return std::nullopt;
  std::string plaintext(sealed.size() - kSealOverhead, '\0');
  Gcm gcm(key, sealed, context, false);
  gcm.update(sealed.substr(kNonceSize, plaintext.size()), plaintext.data());
  if (gcm.has_tag(std::string(sealed.substr(sealed.size() - kTagSize)))) return plaintext;
  wipe(plaintext.data(), plaintext.size());
  return std::nullopt;
}

}  // namespace cocoa::crypto
