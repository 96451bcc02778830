// The data and control flow graph of a whole program, in flat arrays.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "flow/action.h"

namespace cocoa::dcfg {

using NodeId = std::uint32_t;
inline constexpr NodeId kNoNode = ~0U;

/// What the owner knows of a step besides its line. It enters no entry of an index.
struct Remark {
  /// Global marks the node by which a global or a static enters a function, as a hidden parameter.
  /// Statement marks a string that starts as SQL does, and names its variable. Included is as
  /// Global, for a file that runs as a function.
  enum class Subject : std::uint8_t {
    None,
    Variable,
    Key,
    Function,
    Storage,
    Global,
    Statement,
    Included
  };
  /// Why the step might not exist in any run of the program. ComputedKey marks a read of one
  /// element by a name that is not known, which is a guess only if the element had a name. Library
  /// marks a function outside the program, which is taken to return what it is given.
  enum class Doubt : std::uint8_t {
    None,
    UnknownKey,
    GuessedCallee,
    SharedState,
    ComputedKey,
    Library
  };

  Subject subject = Subject::None;
  Doubt doubt = Doubt::None;
  std::string name;

  /// Whether the step is in doubt whatever comes before or after it.
  [[nodiscard]] bool is_guess() const { return doubt != Doubt::None && doubt < Doubt::ComputedKey; }
};

struct Position {
  std::uint32_t unit = 0;  ///< Index into the units that the graph was built from.
  std::uint32_t line = 0;
  /// Index into Graph::remarks, where 0 says nothing. In a draft, see remarks.h.
  std::uint32_t remark = 0;

  bool operator==(const Position& other) const { return unit == other.unit && line == other.line; }
};

/// Where a value goes into a term.
struct Place {
  Position position;
  std::uint32_t column = 0;
};

struct Input {
  NodeId value = 0;
  std::uint32_t place = 0;  ///< Index into Graph::places.
  NodeId result = kNoNode;  ///< The result of the same call.
};

/// The posting list of one term (see flow/term.h). A broad term such as `$_GET` holds the narrow
/// ones as members, so that no posting is stored twice. A member has no members of its own.
template <typename Posting>
struct TermList {
  std::string term;
  std::vector<Posting> postings;
  std::vector<std::uint32_t> members;  ///< Indexes into the vector that holds this list.
};

/// Code that was analysed less exactly than the rest, or not at all.
struct Gap {
  Position position;
  std::string message;
};

/// Its orders and numbers follow the source. An index is made from a copy in which they do not, so
/// an array that runs beside the edges needs a line in owner/cipher/shuffle.cpp.
struct Graph {
  /// Node n has the edges from first_edge[n] up to first_edge[n + 1].
  std::vector<std::uint32_t> first_edge{0};
  std::vector<NodeId> edge_definition;
  std::vector<flow::Action> edge_action;
  std::vector<Position> edge_position;

  std::vector<Position> node_position;
  std::vector<Place> places;
  std::vector<TermList<Input>> inputs;
  std::vector<TermList<NodeId>> outputs;
  std::vector<Gap> gaps;
  std::vector<Remark> remarks{{}};

  [[nodiscard]] std::uint32_t node_count() const {
    return static_cast<std::uint32_t>(first_edge.size() - 1);
  }
};

}  // namespace cocoa::dcfg
