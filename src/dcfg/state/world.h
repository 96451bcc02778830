// All that the interpreters of one application share.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <memory>
#include <span>
#include <typeindex>

#include "dcfg/graph/drawing.h"
#include "dcfg/program/classes.h"
#include "dcfg/program/steering.h"
#include "dcfg/state/shared_state.h"
#include "rules/regex.h"

namespace cocoa::dcfg {

class World {
 public:
  /// State that some behaviours keep for the whole program, such as a framework's hooks.
  class Part {
   public:
    virtual ~Part() = default;
    /// Called once, when all the code has run. It may still add to the draft.
    virtual void finish(World& /*world*/) {}
  };

  World(std::span<const itl::Unit> units, std::vector<bool> members, const Language& language,
        Drawing& drawing)
      : symbols(drawing.symbols),
        draft(drawing.draft),
        terms(drawing.terms),
        program(units, std::move(members), language, symbols),
        inlined(units.size()),
        drawing_(drawing) {}

  /// Records that a flow could be lost at the running line.
  void gap(std::string_view message) { drawing_.add_gap(values.at, message); }
  const rules::RegexFacts& regex(std::string_view pattern);
  /// Whether the program's own body comes before `model`.
  bool yields(const rules::Model& model);

  /// A number for the set of marks that the running page has defined; 0 for none.
  std::uint32_t page_marks();
  /// The field called `name`, which must outlive the world.
  Field field(std::string_view name) { return field_named(symbols.borrow(name)); }
  /// A certain constant.
  Value text(std::string_view characters) { return clean(facts.text(symbols.intern(characters))); }

  /// The one part of this type, which is made when it is first asked for.
  template <typename Kind>
  Kind& part() {
    for (const auto& [type, each] : parts_) {
      if (type == typeid(Kind)) return static_cast<Kind&>(*each);
    }
    return static_cast<Kind&>(*parts_.emplace_back(typeid(Kind), std::make_unique<Kind>()).second);
  }
  void finish_parts();

  Symbols& symbols;
  Draft& draft;
  Terms& terms;
  Program program;
  Facts facts{symbols};
  Values values{draft, facts};
  Page page{.number = 1, .loaded_by = std::vector<std::uint32_t>(program.units.size())};
  Classes classes{program, facts, page};
  SharedState shared{program, classes, facts, draft, terms, values};
  Steering steering{program, classes};

  /// For each file, the steps spent in its own code; 0 if it never ran.
  std::vector<std::size_t> inlined;
  /// For each file, how often it was included in the outermost scope.
  std::vector<std::uint32_t> includers = std::vector<std::uint32_t>(inlined.size());
  std::size_t steps = 0;
  unsigned depth = 0;  ///< Of the interpreters' recursion.

  struct Definition {
    Value value;
    bool is_final = false;  ///< Every path of the page has come by it.
  };
  absl::flat_hash_map<Symbol, Definition> page_constants;
  absl::flat_hash_map<std::tuple<UnitId, itl::NodeId, ClassId>, Value> initialisers;
  absl::flat_hash_map<ClassId, FactId> new_objects;

 private:
  absl::flat_hash_map<std::vector<Symbol>, std::uint32_t> sets_of_marks_;
  Drawing& drawing_;
  absl::node_hash_map<Symbol, rules::RegexFacts> regexes_;
  std::vector<std::pair<std::type_index, std::unique_ptr<Part>>> parts_;
};

}  // namespace cocoa::dcfg
