// A hostile result in the owner's hands.
// fuzz-links: cocoa_owner
// fuzz-seeds: tests/cli/frozen/v1/flow.result tests/cli/frozen/v1/ore.result
#include "frozen.h"
#include "owner/reveal.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa;
  using index::Scheme;
  static const owner::OwnedIndex flow(fuzz::frozen_sample(Scheme::Flow).index,
                                      fuzz::frozen_owner());
  static const owner::OwnedIndex ore(fuzz::frozen_sample(Scheme::Ore).index, fuzz::frozen_owner());
  fuzz::attempt([&] {
    index::Result result =
        index::read_result(testing::mended(fuzz::input_of(data, size)), "result");
    const Scheme scheme = fuzz::scheme_of_index(result.index);
    // No mutation gets past the note's seal, and it is most of the file.
    result.note = fuzz::frozen_sample(scheme).grant.note;
    owner::reveal(scheme == Scheme::Flow ? flow : ore, result, "result");
  });
  return 0;
}
