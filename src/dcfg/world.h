// All that the interpreters of one program share.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/node_hash_map.h>

#include <array>
#include <span>
#include <string>

#include "dcfg/accessors.h"
#include "dcfg/budget.h"
#include "dcfg/classes.h"
#include "dcfg/instances.h"
#include "dcfg/routes.h"
#include "dcfg/shared_state.h"
#include "rules/regex.h"

namespace cocoa::dcfg {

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
  Program program;
  Budget budget{program.size()};
  Facts facts{symbols, budget.facts};
  Draft draft;
  Terms terms{symbols};
  Values values{draft, facts};
  Page page{.number = 1, .loaded_by = std::vector<std::uint32_t>(program.units.size())};
  Classes classes{program, facts, page};
  SharedState shared{program, classes, facts, draft, terms, values};
  Accessors accessors{program, classes};
  Instances instances{*this};

  std::vector<std::size_t>
      inlined;  ///< The steps spent in each file's own code; 0 if it never ran.
  std::size_t steps = 0;
  unsigned depth = 0;  ///< Of the interpreters' recursion.

  absl::flat_hash_map<Symbol, Value> page_constants;
  absl::flat_hash_map<std::tuple<UnitId, itl::NodeId, ClassId>, Value> initialisers;
  absl::flat_hash_map<ClassId, FactId> new_objects;
  std::vector<Route> routes;
  absl::flat_hash_set<RoutineId> routed;
  std::vector<Gap> gaps;

 private:
  absl::flat_hash_set<std::pair<UnitId, std::uint32_t>> gap_lines_;
  absl::node_hash_map<Symbol, Hook> hooks_;
  absl::node_hash_map<Symbol, rules::RegexFacts> regexes_;
};

}  // namespace cocoa::dcfg
