// What the builder has drawn so far. All the languages of one program draw on the same one.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <vector>

#include "dcfg/graph/draft.h"
#include "dcfg/graph/symbols.h"
#include "dcfg/graph/terms.h"

namespace cocoa::dcfg {

class Drawing {
 public:
  /// Records, once for each line, that a flow could be lost there.
  void add_gap(Position position, std::string_view message) {
    if (gap_lines_.emplace(position.unit, position.line).second)
      gaps.push_back({position, std::string(message)});
  }

  Symbols symbols;
  Draft draft{symbols};
  Terms terms{symbols};
  std::vector<Gap> gaps;

 private:
  absl::flat_hash_set<std::pair<std::uint32_t, std::uint32_t>> gap_lines_;
};

}  // namespace cocoa::dcfg
