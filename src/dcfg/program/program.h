// The declarations of all units, linked by name.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "dcfg/domain/facts.h"
#include "dcfg/domain/outlines.h"
#include "dcfg/graph/symbols.h"
#include "dcfg/program/file_finder.h"
#include "dcfg/program/frameworks.h"
#include "dcfg/program/library.h"
#include "dcfg/program/request_caches.h"
#include "dcfg/program/survey.h"
#include "dcfg/program/tags.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

/// A function, or with no `function`, the code of a file outside its functions.
struct Routine {
  UnitId unit = 0;
  const itl::Function* function = nullptr;
  std::optional<Survey> survey;
};

/// An expression that is evaluated when it is first needed.
struct Initialiser {
  UnitId unit = 0;
  itl::NodeId value = 0;
};

class Program {
 public:
  /// Units that are not among the `members` keep their numbers, but declare nothing here.
  Program(std::span<const itl::Unit> all_units, std::vector<bool> members, const Language& language,
          Symbols& table);

  [[nodiscard]] bool owns(UnitId unit) const { return members_[unit]; }

  Symbol symbol(UnitId unit, itl::TextId text) {
    Symbol& cached = unit_symbols_[unit][text];
    if (cached == 0 && text != 0) cached = symbols.borrow(units[unit].text(text));
    return cached;
  }

  /// A name that the program computed, in the form that declarations have.
  Symbol canonical(std::string_view name) { return symbols.intern(dialect.canonical(name)); }
  Symbol plain_name(Symbol name) {
    const std::string_view plain = dialect.plain_name(symbols[name]);
    return plain.size() == symbols[name].size() ? name : symbols.borrow(plain);
  }
  Symbol unqualified(Symbol name) { return symbols.borrow(dialect.unqualified(symbols[name])); }

  [[nodiscard]] std::size_t routine_count() const { return routines_.size(); }
  [[nodiscard]] const Routine& routine(RoutineId id) const { return routines_[id]; }
  [[nodiscard]] RoutineId file_routine(UnitId unit) const { return first_routine_[unit]; }
  [[nodiscard]] RoutineId function_routine(UnitId unit, std::uint32_t index) const {
    return first_routine_[unit] + 1 + index;
  }
  const Survey& survey_of(RoutineId id);

  [[nodiscard]] std::span<const RoutineId> functions_named(Symbol name) const;
  Names functions_fitting(Symbol outline, std::size_t most) {
    return names.fitting(outline, functions_, most);
  }
  [[nodiscard]] std::span<const Initialiser> constants_named(Symbol name) const;
  /// Whether any function names this variable of the outermost scope.
  [[nodiscard]] bool is_shared_global(Symbol name) const { return shared_globals_.contains(name); }
  [[nodiscard]] bool is_assigned(Symbol name) const {
    return name < assigned_.size() && assigned_[name] != 0;
  }
  /// Whether variables of this name are assigned, and only ever constants.
  [[nodiscard]] bool is_setting(Symbol name) const {
    return name < assigned_.size() && assigned_[name] == kConstants;
  }
  /// How many calls in the program spell this name.
  [[nodiscard]] std::uint32_t mentions(Symbol name) const {
    return name < mentions_.size() ? mentions_[name] : 0;
  }
  /// For a global that a function reaches by a computed name.
  void share_global(Symbol name) { shared_globals_.insert(name); }
  /// The files that refuse to run unless they are included, and that no include names.
  [[nodiscard]] std::span<const UnitId> fragments() const { return fragments_; }
  /// Whether some include spells this file's name, which makes it unlikely to be a page.
  [[nodiscard]] bool looks_included(UnitId unit) const { return looks_included_[unit]; }
  [[nodiscard]] std::size_t size() const { return size_; }

  std::span<const itl::Unit> units;
  const rules::Knowledge& knowledge;
  const Dialect& dialect;
  Library library;
  Symbols& symbols;
  FileFinder files;
  Frameworks frameworks;
  const Tags tags;
  const RequestCaches request_caches;
  std::vector<Symbol> page_marks;  ///< See page_marks.h.
  NameSearch names{symbols};

 private:
  void index_code(UnitId id);
  void mention(Symbol name);
  void note_assignment(UnitId id, const itl::Node& target, bool is_constant);

  enum Assigned : std::uint8_t { kConstants = 1, kOthers = 2 };
  [[nodiscard]] bool refuses_to_be_page(const itl::Unit& unit) const;

  std::vector<bool> members_;
  std::vector<UnitId> fragments_;
  std::vector<std::uint8_t> assigned_;   ///< By symbol: bits of Assigned.
  std::vector<std::uint32_t> mentions_;  ///< By symbol.

  std::vector<std::vector<Symbol>> unit_symbols_;
  std::vector<Routine> routines_;
  std::vector<RoutineId> first_routine_;
  absl::flat_hash_map<Symbol, std::vector<RoutineId>> functions_;
  absl::flat_hash_map<Symbol, std::vector<Initialiser>> constants_;
  absl::flat_hash_set<Symbol> shared_globals_;
  std::vector<bool> looks_included_;
  std::size_t size_ = 0;
};

/// The page that is being followed, which decides between declarations of one name.
struct Page {
  UnitId unit = 0;
  std::uint32_t number = 0;
  std::vector<std::uint32_t> loaded_by;  ///< For each unit, the number of the last page to load it.
  std::vector<UnitId> loaded;
  bool is_unknown = false;  ///< All pages have run, and this is code that none of them reached.
  bool decided = false;     ///< Set when only the page could settle a choice.

  [[nodiscard]] bool has_loaded(UnitId id) const { return loaded_by[id] == number; }
  void load(UnitId id) {
    if (std::exchange(loaded_by[id], number) != number) loaded.push_back(id);
  }

  /// The declarations that could be meant: those of the asking file and of the files that this page
  /// has loaded, or else the nearest. The likeliest comes first.
  template <typename Candidate, typename UnitOf>
  absl::InlinedVector<Candidate, 2> rivals(std::span<const Candidate> candidates, UnitId from,
                                           const FileFinder& files, UnitOf unit_of) {
    if (candidates.size() == 1) return {candidates[0]};
    const auto score = [&](const Candidate& each) {
      const UnitId home = unit_of(each);
      return std::tuple(home == from, has_loaded(home), files.closeness(home, from));
    };
    const Candidate& best =
        *std::max_element(candidates.begin(), candidates.end(),
                          [&](const auto& a, const auto& b) { return score(a) < score(b); });
    const auto [is_own, is_loaded, closeness] = score(best);
    absl::InlinedVector<Candidate, 2> found{best};
    unsigned as_near = 0;
    for (const Candidate& each : candidates) {
      const auto other = score(each);
      as_near += std::get<2>(other) >= closeness ? 1 : 0;
      // Two loaded files can declare one name only if each does so under a condition.
      const bool is_loaded_too = std::get<1>(other) && (is_loaded || is_own);
      if (&each != &best && (is_loaded_too || other == score(best))) found.push_back(each);
    }
    decided = decided || (as_near > 1 && !is_own && is_loaded);
    return found;
  }
};

}  // namespace cocoa::dcfg
