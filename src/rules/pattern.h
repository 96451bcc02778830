// The syntax tree of a PCRE pattern, over bytes. It may match more than the pattern, never less,
// and a Bytes node is exact within ASCII.
#pragma once

#include <climits>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flow/chars.h"

namespace cocoa::rules {

struct Pattern {
  enum class Kind : std::uint8_t {
    Bytes,      ///< One of `bytes`.
    Sequence,   ///< Each part in turn.
    Choice,     ///< One of the parts.
    Repeat,     ///< The part, from `least` to `most` times.
    Capture,    ///< The part. Groups are numbered in pre-order.
    Start,      ///< The start of the subject.
    End,        ///< The end of the subject, or a line break that ends it.
    Unless,     ///< Consumes nothing, and the part must not come next.
    Assertion,  ///< Consumes nothing. Its part, if it has one, may capture.
  };
  static constexpr unsigned kUnbounded = UINT_MAX;

  Kind kind = Kind::Sequence;
  flow::ByteSet bytes;
  unsigned least = 1;
  unsigned most = 1;
  std::vector<Pattern> parts;
  std::string name;  ///< Of a capture, if it has one.
};

/// `text` has delimiters and flags. Nothing is returned for what is invalid or not understood.
std::optional<Pattern> parse_pattern(std::string_view text);

/// The set of the bytes in `ranges`, such as "a-z_".
flow::ByteSet bytes_in(std::string_view ranges);

}  // namespace cocoa::rules
