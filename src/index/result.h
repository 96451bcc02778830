// The result file (docs/formats/result.md): an analyser's answers, which hold no key and no name.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/hash.h"
#include "index/envelope.h"

namespace cocoa::index {

struct Answer {
  std::uint64_t findings = 0;   ///< The sinks that a source reaches.
  std::string evidence;         ///< In the encoding of the index's scheme.
  std::uint64_t undecided = 0;  ///< Sinks that were neither reached exactly nor ruled out.
  std::uint32_t version = kFormatVersion;  ///< Of the result, which decides that encoding.
};

struct Result {
  struct Task {
    std::string id;
    Answer answer;
  };

  crypto::Digest index{};
  std::vector<Task> tasks;
  std::string note;                        ///< As in the grant.
  std::uint32_t version = kFormatVersion;  ///< That of the grant, whose maker has to read it.
};

std::string write_result(const Result& result);

/// `name` is what messages call the file. Only `reveal` can tell whether the answers are true.
Result read_result(std::string_view file, const std::string& name);

}  // namespace cocoa::index
