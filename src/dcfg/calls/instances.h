// A routine is interpreted once for each sort of caller that could change what it does, as far as
// its allowances go. All calls of one sort share that instance, and the solver tells them apart.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <deque>
#include <functional>
#include <vector>

#include "dcfg/state/instance.h"
#include "dcfg/state/world.h"

namespace cocoa::dcfg {

class Instances {
 public:
  /// `run` interprets the body of a new instance.
  Instances(World& world, std::function<void(Instance&)> run);

  /// The most specific instance for `wanted` that exists or can be afforded. In a recursion it
  /// may be unfinished; its ports and result can be linked all the same.
  Instance& select(const Signature& wanted, RequestView request);
  /// The one that assumes nothing.
  Instance& generic(RoutineId routine, ClassId self);

  /// How many shared variables the routine may take from each caller.
  std::size_t most_shared_ports(RoutineId routine);
  [[nodiscard]] bool has_any(RoutineId routine) const { return usage_[routine].instances > 0; }
  [[nodiscard]] bool is_called(RoutineId routine) const { return usage_[routine].is_called; }
  /// Interprets the instances that were put off because the stack was deep.
  void finish_deferred();

 private:
  /// What a copy is made for, from the most telling to the least.
  enum Tier : std::uint8_t {
    kConstants,
    kKeys,
    kModes,
    kFlags,
    kClasses,
    kNeededClasses,
    kRequest,
    kTiers
  };

  struct Usage {
    std::uint32_t instances = 0;
    std::uint32_t calls = 0;
    std::uint32_t running = 0;
    bool is_called = false;  ///< By other code than its own.
    std::array<std::uint32_t, kTiers> spent{};
    std::size_t steered_size =
        ~std::size_t{0};  ///< What the latest copy for a key or a mode has run.
    std::uint32_t key_copies = 0;
    std::size_t brought_by_keys = 0;  ///< The size of the copies that those needed in turn.
  };
  /// The instances of one signature, which differ in what they assume of the request.
  using Variants = absl::InlinedVector<Instance*, 1>;

  Signature declared(RoutineId routine, ClassId self);
  Signature refined(Signature plain, const Signature& wanted, Detail detail);
  /// Adds the constants that `tier` tells apart, and returns whether there are any.
  bool steer(Signature& signature, const Signature& wanted, Tier tier);

  std::size_t mentions(RoutineId routine);
  bool has_few_callers(RoutineId routine);
  [[nodiscard]] std::size_t price(RoutineId routine, Tier tier);
  /// Spends the price of a copy, if its allowance has that much left.
  bool afford(RoutineId routine, Tier tier);
  Instance& best_for(const Signature& wanted, const RequestView& request);
  /// The instance that assumes no more than the declaration does.
  Instance& last_resort(Signature plain, const RequestView& request);
  Instance* find(Signature& signature, const RequestView& request);
  Instance& create(const Signature& signature, const RequestView& request);
  void interpret(Instance& instance);

  World& world_;
  std::function<void(Instance&)> run_;
  std::deque<Instance> all_;
  absl::flat_hash_map<Signature, Variants> by_signature_;
  absl::flat_hash_map<std::pair<RoutineId, ClassId>, Signature> declared_;
  std::vector<Usage> usage_;
  std::vector<Instance*> deferred_;
  std::size_t spent_on_keys_ = 0;
};

}  // namespace cocoa::dcfg
