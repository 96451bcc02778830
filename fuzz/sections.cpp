// What lies under the owner's seals: the catalogue, the positions, a grant's note and the source.
// The input is read as it is, and as a patch to each real plaintext.
// fuzz-links: cocoa_owner
// fuzz-seeds: tests/cli/frozen/source
#include <algorithm>
#include <vector>

#include "frozen.h"
#include "owner/archive.h"
#include "owner/flow_notes.h"
#include "owner/note.h"
#include "owner/section.h"

namespace {

using namespace cocoa;

std::vector<std::string> real_plaintexts() {
  const fuzz::Sample& sample = fuzz::frozen_sample(index::Scheme::Flow);
  const owner::OwnedIndex owned(sample.index, fuzz::frozen_owner());
  return {owner::open_section(owned.keys().catalogue, sample.index.contents().catalogue, "index"),
          owner::encode_tasks(owner::open_note(owned, sample.grant.note, "grant")),
          owned.source_archive(), owner::compress(owned.source_archive())};
}

void read_as_every_section(const std::string& bytes) {
  fuzz::attempt([&] {
    Decoder in(bytes, "index");
    const owner::Catalogue catalogue = owner::decode_catalogue(in);
    owner::decode_positions(in.rest(), catalogue.paths.size());
  });
  fuzz::attempt([&] { owner::decode_tasks(bytes, "grant"); });
  fuzz::attempt([&] { static_cast<void>(owner::read_archive(bytes, "index").file_at("lib/a")); });
  fuzz::attempt([&] { owner::decompress(std::string_view(bytes).substr(0, 1024), "index"); });
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<std::string> plaintexts = real_plaintexts();
  read_as_every_section(fuzz::input_of(data, size));
  for (std::string bytes : plaintexts) {
    // Each three bytes are a position and the byte to put there.
    for (std::size_t at = 0; at + 3 <= std::min<std::size_t>(size, 24); at += 3) {
      bytes[load<std::uint16_t>(data + at) % bytes.size()] = static_cast<char>(data[at + 2]);
    }
    read_as_every_section(bytes);
  }
  return 0;
}
