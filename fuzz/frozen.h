// The frozen samples, which the fuzzers of the file formats put beside their input.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "../tests/support/tamper.h"
#include "base/error.h"
#include "base/files.h"
#include "index/grant.h"
#include "index/index.h"
#include "keys/identity.h"

namespace cocoa::fuzz {

inline std::string frozen_file(const std::string& name) {
  return read_file(COCOA_SOURCE_DIR "/tests/cli/frozen/v1/" + name, 1 << 24);
}

inline const keys::Identity& frozen_owner() {
  static const auto identity = keys::Identity::parse(frozen_file("owner.key"), "owner.key");
  return identity;
}

struct Sample {
  explicit Sample(const std::string& scheme)
      : index(index::Index::parse(frozen_file(scheme + ".index"), "index")),
        grant(index::read_grant(frozen_file(scheme + ".grant"), "grant")) {}

  index::Index index;
  index::Grant grant;
};

inline const Sample& frozen_sample(index::Scheme scheme) {
  static const Sample flow("flow");
  static const Sample ore("ore");
  return scheme == index::Scheme::Flow ? flow : ore;
}

inline index::Scheme scheme_of_index(const crypto::Digest& digest) {
  const bool is_ore = digest == frozen_sample(index::Scheme::Ore).index.digest();
  return is_ore ? index::Scheme::Ore : index::Scheme::Flow;
}

inline std::string input_of(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

/// Bad input may be refused, but is never an internal error or any other exception.
template <typename Work>
void attempt(Work work) {
  try {
    work();
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::Internal) throw;
  }
}

}  // namespace cocoa::fuzz
