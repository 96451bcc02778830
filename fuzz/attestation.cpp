// A hostile attestation, and a hostile statement as if its signature held.
// fuzz-links: cocoa_attest cocoa_keys
// fuzz-seeds: tests/cli/frozen/v2/flow.attestation
#include "attest/envelope.h"
#include "frozen.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa;
  static const index::PublicKey signer =
      index::PublicKey::open(COCOA_SOURCE_DIR "/tests/cli/frozen/v2/analyser.key.pub");
  const std::string file = fuzz::input_of(data, size);
  fuzz::attempt([&] { attest::check(file, signer, "attestation"); });
  fuzz::attempt([&] { attest::write_statement(attest::read_statement(file, "statement")); });
  return 0;
}
