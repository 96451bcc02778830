// What the owner must know of the source to make a report. It is sealed inside the index, so that
// the owner keeps nothing but the key.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.h"
#include "base/codec.h"
#include "itl/unit.h"
#include "report/report.h"

namespace cocoa::owner {

using TextDigest = ByteArray<16>;

struct Catalogue {
  struct LineHash {
    std::uint32_t line = 0;
    std::uint32_t hash = 0;
  };
  struct File {
    std::uint32_t lines = 0;
    bool is_dependency = false;
    TextDigest digest{};  ///< Tells whether a file on disk is still the one that was encrypted.
    std::vector<itl::Suppression> suppressions;
    std::vector<LineHash>
        line_hashes;  ///< Of the lines that could hold a sink or hand data to one.
  };

  std::string root;                ///< Absolute.
  std::vector<std::string> paths;  ///< Relative to the root, sorted.
  std::vector<File> files;         ///< One for each path.
  std::vector<report::Omission> omissions;

  /// The position of `path`, which is one of `paths`.
  [[nodiscard]] std::size_t position_of(std::string_view path) const;
};

TextDigest digest_of_text(std::string_view text);

/// Hashes of the lines of `text` whose numbers, from 1, are set in `wanted`.
std::vector<Catalogue::LineHash> hash_lines(std::string_view text, const std::vector<bool>& wanted);

void encode(const Catalogue& catalogue, Encoder& out);
Catalogue decode_catalogue(Decoder& in);

}  // namespace cocoa::owner
