// Private and public key files.
// fuzz-links: cocoa_keys
// fuzz-seeds: tests/cli/frozen/v1/owner.key tests/cli/frozen/v1/analyser.key
// tests/cli/frozen/v1/owner.key.pub
#include "frozen.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa;
  std::string file = fuzz::input_of(data, size);
  fuzz::attempt([&] { index::PublicKey::from_text(file, "key"); });
  fuzz::attempt([&] { keys::Identity::parse(file, "key"); });

  // scrypt is slow on purpose, so only its cheap and its forbidden costs are tried.
  if (size > index::kEnvelopeHeadSize && data[index::kEnvelopeHeadSize] <= 20) {
    file[index::kEnvelopeHeadSize] &= 3;
  }
  fuzz::attempt([&] {
    keys::Identity::parse(testing::mended(file), "key", [] { return crypto::SecretText("guess"); });
  });
  return 0;
}
