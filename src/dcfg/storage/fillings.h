// What an unknown part of a text can be, one step back: a constant, or the pieces of a string.
#pragma once

#include <absl/container/node_hash_map.h>

#include "dcfg/state/world.h"
#include "dcfg/storage/use.h"
#include "dcfg/storage/walker.h"

namespace cocoa::dcfg::storage {

struct Filling {
  const Transcript::Text* text = nullptr;  ///< The pieces, in the calls of `stack`; or else
  std::string_view outline;                ///< the text itself, perhaps with holes.
  Stack stack = kOutermost;
  Field element = kAnyField;  ///< Its position, if it was picked from a list.
};

struct Fillings {
  std::vector<Filling> options;  ///< The string that was built last comes first.
  std::vector<Filling> hints;    ///< For when no option is left.
  /// Parameters of the outermost routine that it comes from, so that only a caller can say more.
  absl::InlinedVector<NodeId, 2> ports;
  bool is_in_holder = true;  ///< In all of those, it lies in a field or a global.
  bool is_from_unknown_code = false;
  Symbol field = 0;  ///< The field or key that it was read from, or the word it was asked by.
};

class Filler {
 public:
  Filler(World& world, Walker& walker, Clues& clues);

  const Fillings& fillings(Located hole);
  /// A count of the work done so far, to which readers of texts add theirs.
  std::size_t& steps() { return walker_.steps; }
  /// The sites of the calls that pass the port anything.
  void add_callers(NodeId port, std::vector<std::uint32_t>& sites);

 private:
  /// What the transcript and the clues have on a node.
  enum Mark : std::uint8_t { kText = 1, kPassing = 2, kFieldRead = 4, kWordGiven = 8 };

  /// Whether the node is a field that only ever holds some words, which it then adds.
  bool add_field_words(NodeId node, Fillings& found);
  FactId word_in(ClassId id, Symbol field);
  void add_constants(FactId fact, bool with_holes, std::vector<Filling>& to) const;
  /// Adds what the call on top of the stack passes. True if that is all that it can be.
  bool add_passed(const Spot& spot, Fillings& found);
  FactId member(FactId container, flow::Action load);
  void search(Located hole, Fillings& found);

  World& world_;
  Walker& walker_;
  Clues& clues_;
  std::vector<std::uint8_t> marks_;
  Transcript& transcript_;
  absl::flat_hash_map<NodeId, std::uint32_t> last_passing_;  ///< By port; one more than its index.
  std::vector<std::uint32_t> previous_passing_;              ///< Likewise, by passing.
  absl::node_hash_map<std::tuple<NodeId, FactId, Stack>, Fillings> known_;
};

}  // namespace cocoa::dcfg::storage
