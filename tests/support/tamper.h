// What somebody does who alters a file on purpose.
#pragma once

#include <cstdint>
#include <string>

#include "base/bytes.h"
#include "crypto/hash.h"
#include "index/envelope.h"

namespace cocoa::testing {

inline std::string flipped(std::string file, std::size_t at, unsigned bit = 0) {
  file.at(at) = static_cast<char>(static_cast<unsigned char>(file.at(at)) ^ (1U << bit));
  return file;
}

/// `file` with its length and checksum made right again, so that only deeper checks can refuse it.
inline std::string mended(std::string file) {
  if (file.size() < index::kEnvelopeHeadSize + index::kChecksumSize) return file;
  store<std::uint64_t>(&file[index::kEnvelopeHeadSize - sizeof(std::uint64_t)], file.size());
  file.resize(file.size() - index::kChecksumSize);
  return file.append(view_of(crypto::sha256(file)));
}

}  // namespace cocoa::testing
