// Draws the edges between a place and the code that uses it.
//
// A wrapper serves many places. Edges to its own nodes would mix them up, so each edge goes to the
// routine that chose the place, along with a copy of what the wrapper does to the value.
#pragma once

#include "dcfg/storage/speller.h"

namespace cocoa::dcfg::storage {

/// Whether the strings around a value are stored with it, or are the quotes of a statement.
enum class Quotes : std::uint8_t { Stored, Dropped };

class Wiring {
 public:
  Wiring(World& world, Walker& walker) : world_(world), walker_(walker) {}

  /// A node of the outermost routine that holds what `trail` leads to from `value`.
  NodeId outermost(Located value, const Trail& trail = Trail(Direction::Backward),
                   Quotes quotes = Quotes::Stored);

  /// The arrays of the outermost routine whose keys `keys` is made from.
  std::vector<Spot> arrays_of_keys(Located keys);
  /// That array, through the filters that its elements pass on their way to `value`. kClean if they
  /// do not get there.
  NodeId elements_on_way(const Spot& array, Located value, const Trail& trail);

  struct Keys {
    std::vector<Symbol> named;
    bool has_others = false;
  };
  /// The keys under which a node holds anything.
  Keys keys_of(Located array);

  /// Makes `read` a value of `result` whenever it is reached through `chain`.
  void deliver(NodeId read, NodeId result, const Chain& chain);

  /// A step of a trace on which the value enters or leaves storage. `place` is for people:
  /// "column users.name".
  NodeId crossing(NodeId value, Position position, std::string_view place,
                  Remark::Doubt doubt = Remark::Doubt::None);

 private:
  World& world_;
  Walker& walker_;
};

}  // namespace cocoa::dcfg::storage
