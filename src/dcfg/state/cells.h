// Where values wait that no call hands over.
//
// Globals, statics and constants last for one request. So what some code leaves in one is seen only
// by code that the same page can run: an installer's settings do not show up on the front page.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "dcfg/domain/values.h"
#include "dcfg/graph/changes.h"
#include "dcfg/graph/terms.h"
#include "dcfg/state/variable.h"

namespace cocoa::dcfg {

/// A cell is a node that holds every value ever put in it, whoever put it there.
enum class Cell : std::uint8_t {
  Published,  ///< A shared variable's values at the moments when unseen code could read it.
  Late,       ///< What callbacks wrote to it. They may run on any page.
  Spilled,    ///< The same, and what functions wrote that have too many variables to hand back.
  Constant,
  /// A variable's detail is one key, or kAnyField for what is put under no known key. That is taken
  /// with every key, and all of them with kWhole.
  Session,
  Sent,         ///< Into a generator.
  Instances,    ///< The objects of a class, as the methods that only a framework calls leave them.
  Served,       ///< What the handlers of routes add to them, which other handlers do not see.
  Constructed,  ///< Those that the program itself makes, which such methods may be called on.
  Services,     ///< Those that a framework constructs, to hand them to whoever names their class.
};

/// Code that runs as one: a page, or an instance of a routine.
using Party = std::uint32_t;
/// A framework may run a callback during any request.
inline constexpr Party kCallbacks = 0;
/// Handlers, and code that nothing is seen to call.
inline constexpr Party kUncalled = 1;

class Cells {
 public:
  Cells(Draft& draft, const Terms& terms, Values& values)
      : draft_(draft), terms_(terms), values_(values) {}

  /// On whose behalf values are put and taken. None between entry points.
  std::optional<Party> running;

  Party add_party() { return parties_++; }
  Party add_page() { return pages_.emplace_back(add_party()); }
  /// Any page may lead to a route's handler, but none to two.
  Party add_handler() { return handlers_.emplace_back(add_party()); }
  [[nodiscard]] bool is_serving() const {
    return running && std::ranges::binary_search(handlers_, *running);
  }
  /// The running code runs `callee`.
  void note_call(Party callee) { calls_.emplace_back(running.value_or(kUncalled), callee); }

  void put(Cell cell, Variable variable, NodeId value);

  NodeId take(Cell cell, Variable variable);
  [[nodiscard]] bool is_used(Cell cell, Variable variable) const {
    return lasting_.contains({cell, variable});
  }
  /// `entry` is what the variable holds when the running function is called.
  void note_entry(Variable variable, NodeId entry) { earlier_[entry] = variable; }

  /// How the running function changes a value that it is handed, perhaps in a shared variable.
  std::optional<Change> change(NodeId before, NodeId after, std::optional<Variable> variable = {});

  /// What `after` holds besides copies of `before`, which has no edges yet.
  NodeId added_since(NodeId before, NodeId after);

  /// Joins what was taken to what was put. No code may run afterwards.
  void finish();

 private:
  /// One party's writes to a variable, or one read.
  struct Access {
    Party party;
    NodeId node;
  };
  struct Traffic {
    Cell cell;
    Variable variable;
    std::vector<Access> writes;
    std::vector<Access> reads;
  };

  Traffic& traffic(Cell cell, Variable variable);
  NodeId lasting(Cell cell, Variable variable);
  void write(Traffic& to, Party party, NodeId value);
  [[nodiscard]] bool is_opaque(NodeId node) const {
    return terms_.is_output(node) || values_.transcript.is_text(node);
  }
  [[nodiscard]] bool was_held_by(Variable variable, NodeId node) const;

  Draft& draft_;
  const Terms& terms_;
  Values& values_;
  Party parties_ = kUncalled + 1;
  std::vector<Party> pages_;
  std::vector<Party> handlers_;
  std::vector<std::pair<Party, Party>> calls_;  ///< Caller and callee. A callee's own come first.
  absl::flat_hash_map<std::pair<Cell, Variable>, NodeId> lasting_;
  absl::flat_hash_map<std::pair<Cell, Variable>, std::size_t> traffic_numbers_;
  std::vector<Traffic> traffic_;
  /// The nodes that bring what a variable already held, and that variable.
  absl::flat_hash_map<NodeId, Variable> earlier_;
};

}  // namespace cocoa::dcfg
