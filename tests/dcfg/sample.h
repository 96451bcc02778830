// A program that has been read and linked, for the parts of the builder to work on.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "dcfg/state/world.h"
#include "php/dialect/dialect.h"
#include "php/lower.h"
#include "rules/load.h"

namespace cocoa::dcfg::testing {

/// The code of each file after its opening tag, by path.
using Files = std::map<std::string, std::string>;

inline const Language& php_language() {
  static const rules::Knowledge knowledge = rules::load_knowledge();
  static const Language language{"php", php::php_dialect(), knowledge};
  return language;
}

inline std::vector<itl::Unit> lowered(const Files& files) {
  std::vector<itl::Unit> units;
  for (const auto& [path, code] : files) units.push_back(php::lower(path, "<?php " + code));
  return units;
}

struct Sample {
  explicit Sample(const Files& files = {}) : units(lowered(files)) {}

  Symbol symbol(std::string_view name) { return world.symbols.intern(name); }
  RoutineId function(std::string_view name) {
    return world.program.functions_named(symbol(name))[0];
  }
  ClassId class_named(std::string_view name) { return world.classes.named(symbol(name), 0); }

  /// The nodes without definitions from which `node` is drawn.
  [[nodiscard]] std::set<NodeId> origins(NodeId node) const {
    std::set<NodeId> found;
    for (const Draft::Edge& edge : drawing.draft.edges) {
      if (edge.use == node) found.merge(origins(edge.definition));
    }
    if (found.empty() && node != kClean) found.insert(node);
    return found;
  }

  std::vector<itl::Unit> units;
  Drawing drawing;
  World world{units, std::vector<bool>(units.size(), true), php_language(), drawing};
};

}  // namespace cocoa::dcfg::testing
