// The variables of one running routine, in SSA form.
//
// The ITL is structured, so the construction of Braun et al., "Simple and efficient construction of
// static single assignment form" (CC 2013), needs no blocks: a State holds the current definition
// of each variable, merging two States places the phis, a loop's head gets phis that its back
// edges complete, and `reduce` removes those that turn out trivial.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <memory>
#include <optional>
#include <vector>

#include "dcfg/domain/values.h"
#include "dcfg/state/shared_state.h"
#include "flow/html.h"

namespace cocoa::dcfg {

using Slot = std::uint32_t;

/// All that is known at one point of a routine. A default State is a point that is never reached.
struct State {
  bool live = false;
  flow::HtmlSpot spot = flow::HtmlSpot::Text;  ///< Where the output so far has ended.
  bool is_unusual = false;   ///< So the path that it merges with decides the content type.
  std::uint8_t buffers = 0;  ///< How many captures of output are open.
  std::vector<Value> slots;  ///< Past the end, and where Value{}: not assigned.
  Narrowings narrowings;
  std::vector<Literal> literals;
  std::vector<std::shared_ptr<const Lemma>> lemmas;
};

/// Moves a state out, and leaves a point that is never reached.
inline State take(State& state) { return std::exchange(state, State()); }

/// Paths that wait to go on somewhere else, and the value that they carry.
struct Pending {
  State state;
  Value value;
};

class Frame {
 public:
  /// Where shared variables get their first value.
  enum class Kind : std::uint8_t {
    Page,      ///< Nowhere, but for late writes.
    Function,  ///< From the caller, as parameters that it does not see.
    Detached,  ///< From their cells: a framework calls this code at some unknown time.
  };

  struct SlotInfo {
    Variable variable;
    Value entry;               ///< A shared variable's value on entry, once it has been asked for.
    std::uint32_t number = 0;  ///< Of a shared variable, in a VariableSet.
    NodeId spilled_entry = kClean;  ///< Its entry value with what callees have spilled.
    bool is_setting = false;        ///< See SharedState::is_setting.
    bool written = false;
    bool is_named = false;          ///< By the running code itself, and not only by its callees.
    bool is_read_for_sure = false;  ///< Before it was set, and not only `is_in_guess`.
    NodeId published = kClean;
    NodeId synchronised = kClean;    ///< The latest value that takes in the late writes,
    NodeId unsynchronised = kClean;  ///< and what it was made from.
  };

  struct LoopHead {
    std::vector<std::pair<Slot, NodeId>> phis;
    Slot first_unseen = 0;
  };

  Frame(Kind kind, Draft& draft, Facts& facts, Values& values, SharedState& shared)
      : kind_(kind),

        draft_(draft),
        facts_(facts),
        values_(values),
        shared_(shared) {}

  State state{.live = true};
  bool is_outermost = false;           ///< Its variables are the globals.
  bool extraction_overwrites = false;  ///< Computed names may have replaced a set variable.
  bool is_in_guess = false;  ///< The running file is one of several that an include could name.

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] std::span<const Slot> ambient_slots() const { return ambient_slots_; }
  [[nodiscard]] const std::vector<SlotInfo>& slots() const { return slots_; }
  Slot slot(Variable variable);
  /// The same, where only a callee names the variable.
  Slot slot_for_callee(Variable variable);
  [[nodiscard]] std::optional<Slot> find(Variable variable) const;
  [[nodiscard]] bool is_set(Slot slot) const { return is_set(slot, state); }
  Value get(Slot slot) { return get(slot, state); }
  /// The same, but a shared variable that is not set is not looked for among the extracted ones.
  Value get_declared(Slot slot);
  void set(Slot slot, Value value);
  /// Gives a slot its first value, which is not a write.
  void initialise(Slot slot, Value value);

  /// The value as the guards in force leave it, its fields included.
  Value guarded(Value value) { return guarded(value, state); }
  /// The same for the value alone, which is enough for one that is about to be taken apart.
  Value guarded_itself(Value value) { return guarded_itself(value, state); }
  void assume(const Narrowings& narrowings);
  /// Whether the running path is only taken on a command line, where output is no page.
  [[nodiscard]] bool is_on_console() const;
  void learn(Literal literal);
  void add_lemma(Lemma lemma);
  /// For a field that has just been given `value`.
  void note_write(Identity field, FactId value);

  /// What was read from under `identity` is no longer what a new read gives.
  void forget_below(Identity identity);
  /// The same for one value that is about to be replaced.
  void forget(Identity identity);

  /// The first variable whose value has this identity.
  [[nodiscard]] std::optional<Slot> holding(Identity identity) const;
  /// The latest state of the object that has this identity, if some variable leads to it.
  std::optional<Value> current(Identity identity);
  /// Shows a change to an object through every variable and container that holds it.
  /// Containers keep what they held, so they take only the part of it that was `added`.
  void mutate(Identity identity, Value changed, NodeId added, WriteDepth depth = kAnyDepth);
  void mutate(Identity identity, Value changed) { mutate(identity, changed, changed.node); }
  /// That of the deepest change to an object, or 0 if there was none.
  [[nodiscard]] WriteDepth depth_written(Identity root) const {
    const auto found = mutated_.find(root);
    return found == mutated_.end() ? 0 : found->second;
  }
  [[nodiscard]] bool was_mutated(Identity root) const { return mutated_.contains(root); }
  /// An object that is being put somewhere, with the changes that this frame has yet to make.
  Value with_future(Value object);
  /// From now on, a change to the holder may be a change to the object.
  void hold(Containment containment);
  [[nodiscard]] const std::vector<Containment>& containments() const { return containments_; }

  /// Joins strings, and remembers of what, so that a later guard on a part holds for the whole.
  Value concatenated(std::span<const Value> parts);

  /// Adds the paths that reach `from` to those that reach `into`.
  void merge(State& into, State from);
  /// The same for paths that each have a value, as the arms of a conditional do.
  void merge(State& into, Value& value, State from, Value from_value);

  /// Ends the running path, which goes on at `place` with `value`.
  void arrive(Pending& place, Value value) { merge(place.state, place.value, take(state), value); }
  /// Goes on with the paths that have arrived, and returns their value.
  Value resume(Pending& from) {
    state = take(from.state);
    return from.value == Value() ? clean() : from.value;
  }
  /// Runs `attempt(i)` for each i from the same state, and merges the outcomes.
  template <typename Attempt>
  Value any_of(std::size_t count, Attempt attempt) {
    if (count == 1) return attempt(0);
    const State before = take(state);
    Pending all;
    for (std::size_t i = 0; i < count; ++i) {
      state = before;
      arrive(all, attempt(i));
    }
    return resume(all);
  }
  /// Runs `work` on some paths only, as for a callback that may never be called.
  template <typename Work>
  void perhaps(Work work) {
    State before = state;
    work();
    merge(state, std::move(before));
  }

  /// Gives a phi to each variable that the loop could change.
  LoopHead open_loop(std::span<const Slot> assigned, std::span<const Slot> passed,
                     bool has_effects);
  /// Completes the phis from a back edge, and tells `exit` what later rounds may bring.
  void close_loop(const LoopHead& head, const State& back, State& exit);

  /// Whether the value is that of a variable which a running loop may yet add to.
  [[nodiscard]] bool is_growing(Value value) const { return growing_.contains(value.node); }

  [[nodiscard]] bool has_written_shared() const;
  /// Puts the shared variables that this frame has written in their cells.
  void publish(Cell cell);
  /// For a call that reads and writes shared variables through their cells.
  void synchronise(const VariableSet& written);

 private:
  struct Arms {
    NodeId phi;
    NodeId into;
    NodeId from;
  };

  void merge_lemmas(State& into, const State& from, std::span<const Arms> arms);
  void forget_lemmas(Identity changed);
  static bool is_set(Slot slot, const State& in) {
    return slot < in.slots.size() && in.slots[slot] != Value();
  }
  Value get(Slot slot, const State& in);
  [[nodiscard]] bool needs_identity(Value value) const;
  Value entry_value(Slot slot);
  [[nodiscard]] bool may_be_extracted(Variable variable, const State& in) const;
  /// Whether `value` is known to be empty in that state.
  static bool is_empty(Value value, const State& in);
  Value guarded(Value value, const State& in);
  Value guarded_itself(Value value, const State& in);
  NodeId under_checked_key(Value element, const State& in);
  Value phi(Value a, const State& in_a, Value b, const State& in_b);
  std::uint32_t phi_test(Value a, const State& in_a, Value b, const State& in_b);
  void show_to_held(Identity holder, NodeId added, WriteDepth depth);
  NodeId with_guarded_parts(NodeId text, const State& in, unsigned depth);

  Kind kind_;

  Draft& draft_;
  Facts& facts_;
  Values& values_;
  SharedState& shared_;
  std::vector<SlotInfo> slots_;
  absl::flat_hash_map<Variable, Slot> by_variable_;
  std::vector<Slot> shared_slots_;
  std::vector<Slot> ambient_slots_;
  VariableSet spilled_;  ///< What the callees so far may have written to cells.
  unsigned open_loops_ = 0;
  std::optional<Slot> extracted_;
  absl::flat_hash_map<Identity, WriteDepth> mutated_;
  absl::flat_hash_map<Identity, NodeId> futures_;
  absl::flat_hash_set<NodeId> growing_;
  std::vector<Containment> containments_;
  std::vector<Identity> shown_;  ///< The objects that have seen the running change.
  absl::flat_hash_map<NodeId, std::vector<Value>> parts_;
};

}  // namespace cocoa::dcfg
