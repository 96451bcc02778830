// Recovers the text that a call is given, such as a statement or a path.
//
// Where a part of the text comes from a parameter, it starts again for each caller. So one call in
// a wrapper gets one text for each chain of calls that leads to it, and the wrapper is never
// copied.
#pragma once

#include "dcfg/storage/sketcher.h"

namespace cocoa::dcfg::storage {

/// The calls by which a use was reached.
struct Chain {
  Stack stack = kOutermost;
  Place place;            ///< Where the code that chose the place makes its call.
  unsigned wrappers = 0;  ///< How many of them, from the innermost, serve many other texts too.
};

struct Spelling {
  Text text;
  Chain chain;
};

class Speller {
 public:
  Speller(World& world, Walker& walker, Clues& clues)
      : world_(world), walker_(walker), filler_(world, walker, clues) {}

  /// Every text of the use's address, with the chain of calls that leads to it.
  std::vector<Spelling> spell(const Use& use, Ask ask);
  /// The texts of some pieces within one chain of calls.
  std::vector<Text> spell(std::span<const Value> pieces, Stack stack, Ask ask) {
    return Sketcher(world_, filler_, ask, kMaxSteps, Callers::None).run(pieces, stack);
  }
  /// What a value is, if that is one constant.
  std::optional<std::string> constant(Located value);
  bool is_from_unknown_code(Located value) { return filler_.fillings(value).is_from_unknown_code; }

  /// Asks about every hole, from the last.
  static std::vector<sql::Question> every_hole(std::string_view text);

 private:
  World& world_;
  Walker& walker_;
  Filler filler_;
  /// By the file and line of a call, and its rule.
  absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, const rules::StorageRule*>, unsigned>
      failures_;
};

}  // namespace cocoa::dcfg::storage
