// What an index was made from. It lies under the catalogue's seal, so the index commits to it and
// does not show it.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/codec.h"
#include "crypto/hash.h"
#include "rules/load.h"

namespace cocoa::owner {

/// What the project's settings file says about grants. `authorise` sees no source tree, so the
/// index carries this to it.
struct GrantSettings {
  std::string file;  ///< Empty if there was none.
  std::vector<std::string> tasks;
  std::vector<std::string> sources;
  std::vector<rules::RulesFile> rules;
};

struct Manifest {
  std::string release;
  std::uint64_t entries = 0;  ///< Without padding.
  crypto::Digest source{};
  std::vector<std::string> excludes;
  std::vector<rules::RulesFile> rules;
  GrantSettings settings;
};

/// Of the files that were analysed. `texts` has one for each of `paths`, which are sorted.
crypto::Digest digest_of_source(std::span<const std::string> paths,
                                std::span<const std::string> texts, unsigned jobs);

/// It is not to be compressed: a rules file may be the analyser's, who could then test guesses of
/// the owner's names by the size of the index.
void encode(const Manifest& manifest, Encoder& out);
Manifest decode_manifest(Decoder& in);

}  // namespace cocoa::owner
