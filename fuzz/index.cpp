// A hostile index in the analyser's hands. Entries are malleable, so mutations change its graph.
// fuzz-links: cocoa_owner
// fuzz-seeds: tests/cli/frozen/v1/flow.index tests/cli/frozen/v1/ore.index
#include "analyser/analyse.h"
#include "frozen.h"
#include "owner/owned_index.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa;
  fuzz::attempt([&] { index::Index::parse(fuzz::input_of(data, size), "index"); });
  fuzz::attempt([&] {
    const auto index = index::Index::parse(testing::mended(fuzz::input_of(data, size)), "index");
    index::Grant grant = fuzz::frozen_sample(index.scheme()).grant;
    grant.index = index.digest();
    fuzz::attempt([&] { analyser::analyse(index, grant, "grant", 1); });
    fuzz::attempt([&] { analyser::expose(index, grant, "grant"); });

    const owner::OwnedIndex owned(index, fuzz::frozen_owner());
    if (index.digest() != fuzz::frozen_sample(index.scheme()).index.digest()) __builtin_trap();
  });
  return 0;
}
