// A hostile grant, signed afresh so that its queries reach the solver.
// fuzz-links: cocoa_analyser cocoa_keys
// fuzz-seeds: tests/cli/frozen/v1/flow.grant tests/cli/frozen/v1/flow.sealed-grant
// tests/cli/frozen/v1/ore.grant
#include "analyser/analyse.h"
#include "frozen.h"

namespace {

using namespace cocoa;

std::string signed_again(std::string file) {
  constexpr std::size_t kTail = sizeof(crypto::Signature) + index::kChecksumSize;
  if (file.size() < index::kEnvelopeHeadSize + kTail) return file;
  static const crypto::SigningKey key = fuzz::frozen_owner().signing_key();
  const std::size_t end = file.size() - kTail;
  const std::string fields = file.substr(index::kEnvelopeHeadSize, end - index::kEnvelopeHeadSize);
  std::string message = "cocoa grant " + std::to_string(index::version_of(file));
  store(&file[end], key.sign(message.append(view_of(crypto::sha256(fields)))));
  return testing::mended(file);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const crypto::AgreementKey key = fuzz::frozen_owner().agreement_key();
  const std::string file = fuzz::input_of(data, size);
  fuzz::attempt([&] {
    index::unseal_grant(testing::mended(file), "grant", key, index::GrantReader::AnalyserOrSigner);
  });
  fuzz::attempt([&] {
    const index::Grant grant = index::read_grant(signed_again(file), "grant");
    const index::Index& index = fuzz::frozen_sample(fuzz::scheme_of_index(grant.index)).index;
    analyser::analyse(index, grant, "grant", 1);
    analyser::expose(index, grant, "grant");
  });
  return 0;
}
