// A routine is interpreted once for each sort of caller that could change what it does, as far as
// the budget goes. All calls of one sort share that instance, and the solver tells them apart.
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
  std::function<void(Instance&)> run_;
  std::deque<Instance> all_;
  absl::flat_hash_map<Signature, Instance*> by_signature_;
  absl::flat_hash_map<std::pair<RoutineId, ClassId>, Signature> declared_;
  std::vector<Usage> usage_;
  std::vector<Instance*> deferred_;
  std::size_t spent_on_accessors_ = 0;
  std::size_t spent_on_privacy_ = 0;
};

}  // namespace cocoa::dcfg
