// Linking one call to one body: Pass edges in and Return edges out, each marked with the call site,
// so that the solver can match them.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <map>

#include "dcfg/calls/evaluator.h"
#include "dcfg/calls/instances.h"
#include "dcfg/state/activation.h"

namespace cocoa::dcfg {

/// A body to run, and what it runs with besides its arguments.
struct Target {
  RoutineId routine = 0;
  ClassId self = 0;
  Value captures = clean();
  bool outermost = false;
  bool repeats_file = false;
};

class Linker {
 public:
  Linker(Activation& run, Instances& instances, Evaluator& evaluator, Calls& calls)
      : run_(run),
        world_(run.world),
        facts_(world_.facts),
        values_(world_.values),
        frame_(run.frame),
        instances_(instances),
        evaluator_(evaluator),
        calls_(calls) {}

  Value invoke(const Target& target, Call& call);

 private:
  Value link(const Target& target, Call& call);
  /// An object that a framework calls back has been through its other callbacks too. They leave it
  /// in the `shared` cell.
  Value call_back(const Target& target, Call& call, Cell shared);
  // linker.cpp: the way in.
  absl::InlinedVector<Value, 8> actual_values(const Target& target, Call& call);
  Signature signature_for(const Target& target, const Call& call, std::span<const Value> actual);

  /// Replaces an element that is passed with its key by its array; see Signature::element_port.
  void pair_key_with_element(Signature& wanted, std::span<Value> actual);

  // outcomes.cpp: the way back.
  void take_back_globals(Value made, const Call& call);
  void take_back_request(const Instance& callee, std::uint32_t site, std::span<const Value> actual);
  [[nodiscard]] bool has_input(std::span<const Value> actual) const;
  /// `handed` has what each of the callee's shared variables was given.
  Value take_back(const Instance& callee, std::uint32_t site, std::span<const Value> actual,
                  std::span<const NodeId> handed, Call& call);
  void take_back_thrown(const Instance& callee, std::uint32_t site, std::span<const Value> actual,
                        const Call& call);
  Value looked_up(RoutineId routine, std::span<const Value> actual, Value result);
  Value asked_again(const Instance& callee, Value result);

  Activation& run_;
  World& world_;
  Facts& facts_;
  Values& values_;
  Frame& frame_;
  Instances& instances_;
  Evaluator& evaluator_;
  Calls& calls_;
  /// By key, then by accessor and its other constants; see looked_up.
  absl::flat_hash_map<Symbol, std::map<std::vector<FactId>, Identity>> answers_;
  /// By routine, and the identities of the shared variables that it reads; see asked_again.
  std::map<std::vector<Identity>, Identity> verdicts_;
};

}  // namespace cocoa::dcfg
