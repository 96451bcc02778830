// A routine is interpreted once for each sort of caller that could change what it does, as far as
// the budget goes. All calls of one sort share that instance, and the solver tells them apart.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <deque>
#include <memory>
#include <vector>

#include "dcfg/shared_state.h"
#include "dcfg/values.h"
#include "flow/html.h"

namespace cocoa::dcfg {

struct World;

/// A value that crosses a call: in, and perhaps out again.
struct Port {
  Value in;
  Value out;                  ///< Value{} if the callee leaves it alone.
  bool by_reference = false;  ///< `out` replaces the caller's variable, not the state of an object.
  NodeId at_throw = kClean;   ///< Its changed value where an exception leaves the callee.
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
  std::uint32_t page = 0;  ///< Set if it is made for one page only.
  std::uint64_t from_outside =
      0;  ///< Bit i: port i visibly derives from a variable of the runtime.
  absl::InlinedVector<FactId, 8> ports;
  Narrowings ambient_guards;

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
  };
  struct Return {
    NodeId value;
    Place place;
  };

  Signature signature;
  std::vector<Port> ports;
  std::vector<SharedPort> shared;
  Value result;
  Value output;
  std::vector<Value> thrown;
  std::vector<Return> returns;
  Narrowings guards;              ///< What holds of the ports' values whenever it returns.
  std::vector<Literal> literals;  ///< Of these two, only the lasting ones.
  std::vector<Lemma> lemmas;
  std::vector<Holding> holdings;
  std::vector<std::pair<Variable, Value>> ambient_writes;
  std::vector<UnitId> loads;
  flow::HtmlSpot end_spot = flow::HtmlSpot::Text;
  bool never_returns = false;
  bool changes_before_throw = false;
  /// Set if it, or a callee, reaches shared variables through cells: those that it may write.
  std::unique_ptr<VariableFilter> cell_writes;
  bool is_deferred = false;
  bool is_given_data = false;
  std::uint32_t decided_by_page = 0;
};

class Instances {
 public:
  explicit Instances(World& world);

  /// What a call asks of an instance, besides its signature.
  struct Wishes {
    bool keys = false;     ///< An accessor should tell its keys apart.
    bool privacy = false;  ///< A walk that enters the instance should find no other caller.
  };

  /// The most specific instance for `wanted` that exists or can be afforded. In a recursion it
  /// may be unfinished; its ports and result can be linked all the same.
  Instance& select(const Signature& wanted, Wishes wishes);
  /// The one that assumes nothing.
  Instance& generic(RoutineId routine, ClassId self);

  [[nodiscard]] bool has_any(RoutineId routine) const { return usage_[routine].instances > 0; }
  [[nodiscard]] bool is_called(RoutineId routine) const { return usage_[routine].is_called; }
  /// Interprets the instances that were put off because the stack was deep.
  void finish_deferred();

 private:
  struct Usage {
    std::uint32_t instances = 0;
    std::uint32_t keys = 0;
    std::uint32_t modes = 0;
    std::uint32_t running = 0;
    bool is_called = false;              ///< By other code than its own.
    std::array<std::size_t, 2> spent{};  ///< By Detail.
  };

  Signature declared(RoutineId routine, ClassId self);
  Signature refined(Signature plain, const Signature& wanted, Detail detail);
  Instance& best_for(const Signature& wanted, bool keys_matter);
  /// The copy of an accessor for the constant keys and modes in `wanted`, if there are any.
  Instance* for_accessor(const Signature& general, const Signature& wanted, std::size_t size);
  Instance* find(Signature& signature);
  Instance& create(const Signature& signature);
  void interpret(Instance& instance);

  World& world_;
  std::deque<Instance> all_;
  absl::flat_hash_map<Signature, Instance*> by_signature_;
  absl::flat_hash_map<std::pair<RoutineId, ClassId>, Signature> declared_;
  std::vector<Usage> usage_;
  std::vector<Instance*> deferred_;
  std::size_t spent_on_accessors_ = 0;
  std::size_t spent_on_privacy_ = 0;
};

}  // namespace cocoa::dcfg
