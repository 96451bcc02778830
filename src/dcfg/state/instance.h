// One interpretation of a routine: what it assumes of its callers, and what they learn from it.
#pragma once

#include <absl/container/inlined_vector.h>

#include <memory>
#include <vector>

#include "dcfg/state/cells.h"
#include "dcfg/state/request_view.h"
#include "flow/html.h"

namespace cocoa::dcfg {

/// A value that crosses a call: in, and perhaps out again.
struct Port {
  Value in;
  Value out;                  ///< Value{} if the callee leaves it alone.
  bool by_reference = false;  ///< `out` replaces the caller's variable, not the state of an object.
  NodeId at_throw = kClean;   ///< Its changed value where an exception leaves the callee.
  /// If set, a caller makes the outcome from this and its own value, and `out` has only the fact.
  std::optional<Change> change;
  WriteDepth depth = kAnyDepth;
};

// The ports that every instance has; its parameters' follow.
inline constexpr std::size_t kReceiverPort = 0;
inline constexpr std::size_t kCapturesPort = 1;  ///< A closure itself, or a template's variables.
inline constexpr std::size_t kAllArgumentsPort = 2;
inline constexpr std::size_t kFirstParameterPort = 3;

/// All that an instance may assume about its callers.
struct Signature {
  RoutineId routine = 0;
  ClassId self = 0;
  bool outermost = false;  ///< A file that runs in the outermost scope.
  bool buffered = false;   ///< Its output is captured, so it is a second result.
  flow::HtmlSpot spot = flow::HtmlSpot::Text;
  bool prints = false;  ///< What it captures and returns is sent, so each `echo` is a sink itself.
  bool repeats_file = false;  ///< A file that the page has run before.
  /// If not 0, this port is given a whole array, and its parameter is the element under the key in
  /// `key_port`. So `set(key, value)` in a loop over an array keeps that array's keys apart.
  std::uint8_t element_port = 0;
  std::uint8_t key_port = 0;
  std::uint32_t page_marks = 0;  ///< Of a file; see World::page_marks.
  std::uint32_t page = 0;        ///< Set if it is made for one page only.
  std::uint64_t from_outside =
      0;  ///< Bit i: port i visibly derives from a variable of the runtime.
  absl::InlinedVector<FactId, 8> ports;

  bool operator==(const Signature&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Signature& each) {  // NOLINT(*-identifier-naming)
    return Hash::combine(std::move(hash), each.routine, each.self, each.spot, each.page,
                         each.ports);
  }
};

struct Instance {
  struct SharedPort {
    Variable variable;
    Port port;
    bool is_for_guess = false;  ///< Only files that were included by a guess read it.
  };
  struct Return {
    NodeId value;
    Place place;
  };

  Signature signature;
  RequestView request;
  Party party = 0;
  RequestReads request_reads;
  std::vector<std::pair<Variable, NodeId>> request_ports;  ///< For the parts that are replaced.
  NodeId exported = kClean;  ///< The globals that it makes by computed names, as an array.
  std::vector<Port> ports;
  std::vector<SharedPort> shared;
  Value result;
  Value output;
  std::vector<Value> thrown;
  std::vector<Return> returns;
  Narrowings guards;              ///< What holds of the ports' values whenever it returns.
  std::vector<Literal> literals;  ///< Of these two, only the lasting ones.
  std::vector<Lemma> lemmas;
  std::vector<Containment> containments;
  std::vector<std::pair<Variable, Value>> ambient_writes;
  std::vector<UnitId> loads;
  flow::HtmlSpot end_spot = flow::HtmlSpot::Text;
  bool never_returns = false;
  bool changes_before_throw = false;
  /// Set if it, or a callee, reaches shared variables through cells: those that it may write.
  std::unique_ptr<VariableSet> cell_writes;
  bool lacks_classes =
      false;  ///< It hands data to a method of an object whose class it does not know.
  bool is_deferred = false;
  std::size_t steps = 0;  ///< Those taken in its own body.

  std::uint32_t decided_by_page = 0;
};

}  // namespace cocoa::dcfg
