// All that the interpreters of one program share.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/node_hash_map.h>

#include <array>
#include <span>
#include <string>

#include "dcfg/classes.h"
#include "dcfg/instances.h"
#include "dcfg/shared_state.h"
#include "rules/regex.h"

namespace cocoa::dcfg {

/// How much precision a program can afford. A small one gets all that it can use, and in a large
/// one the extra work stays a fraction of reading it once. Sizes count ITL nodes.
struct Budget {
  explicit Budget(std::size_t program_size);

  std::size_t constant_copies;  ///< For each routine: copies made for constant arguments.
  std::size_t class_copies;     ///< Likewise, for the classes of arguments.
  std::size_t inlining;         ///< For each file: running it in the scope of its includer.
  std::size_t shared_ports;     ///< Shared variables that a function takes from each caller.
  std::size_t namesakes;        ///< Methods tried by name alone; twice as many overrides are.
  std::size_t steps;            ///< For the whole program; only a hostile one gets near it.
};

/// A framework's event, as a function whose body is every callback that was added to it.
struct Hook {
  std::array<NodeId, 6> parameters{};
  NodeId result = kClean;
};

struct World {
  World(std::span<const itl::Unit> units, const rules::Knowledge& knowledge)
      : program(units, knowledge, symbols), inlined(units.size()) {}

  /// Records, once for each line, that a flow could be lost there.
  void gap(std::string_view message);
  Hook& hook(Symbol name);
  const rules::RegexFacts& regex(std::string_view pattern);
  /// Whether the program's own body comes before `model`.
  bool yields(const rules::Model& model);

  Symbols symbols;
  Facts facts{symbols};
  Draft draft;
  Terms terms{symbols};
  Values values{draft, facts};
  Program program;
  Page page{.number = 1, .loaded_by = std::vector<std::uint32_t>(program.units.size())};
  Classes classes{program, facts, page};
  SharedState shared{program, classes, facts, draft, terms, values};
  Budget budget{program.size()};
  Instances instances{*this};

  std::vector<std::size_t>
      inlined;  ///< The steps spent in each file's own code; 0 if it never ran.
  std::size_t steps = 0;
  unsigned depth = 0;  ///< Of the interpreters' recursion.

  absl::flat_hash_map<Symbol, Value> page_constants;
  absl::flat_hash_map<std::tuple<UnitId, itl::NodeId, ClassId>, Value> initialisers;
  absl::flat_hash_map<ClassId, FactId> new_objects;
  std::vector<Gap> gaps;

 private:
  absl::flat_hash_set<std::pair<UnitId, std::uint32_t>> gap_lines_;
  absl::node_hash_map<Symbol, Hook> hooks_;
  absl::node_hash_map<Symbol, rules::RegexFacts> regexes_;
};

}  // namespace cocoa::dcfg
