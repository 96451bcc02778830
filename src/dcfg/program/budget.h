#pragma once

#include <cstddef>

#include "dcfg/domain/facts.h"

namespace cocoa::dcfg {

/// How much precision a program can afford. A small one gets all that it can use, and in a large
/// one the extra work stays a fraction of reading it once. Sizes count ITL nodes.
struct Budget {
  explicit Budget(std::size_t program_size);

  std::size_t constant_copies;  ///< For each routine: copies made for constant arguments.
  std::size_t class_copies;     ///< Likewise, for the classes of arguments.
  std::size_t accessor_copies;  ///< For all accessors together: copies for their keys and modes.
  std::size_t keys;             ///< For each accessor: how many keys.
  std::size_t own_copies;       ///< For all routines together: copies that serve one call each.
  std::size_t inlining;         ///< For each file: running it in the scope of its includer.
  std::size_t unrolling;        ///< For each nest of loops over known arrays.
  std::size_t shared_ports;     ///< Shared variables that a function takes from each caller.
  std::size_t namesakes;        ///< Methods tried by name alone; twice as many overrides are,
                                ///< and callees whose name is partly known.
  std::size_t thrown_classes;   ///< Told apart among the exceptions that leave one routine.
  std::size_t steps;            ///< For the whole program; only a hostile one gets near it.
  /// Whether to follow what seldom matters and is dear to know: changes through aliases, changes
  /// before a throw, conditions that are tested twice, callees' writes to the request, the state of
  /// injected services, and accessors of hidden fields.
  bool is_thorough;
  Facts::Room facts;
};

}  // namespace cocoa::dcfg
