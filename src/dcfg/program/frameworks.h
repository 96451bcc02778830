// Which frameworks a program uses, as far as the names in it show. A model of one that it does not
// use must not stand in for the program's own function or class of the same name.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "dcfg/program/file_finder.h"
#include "dcfg/program/language.h"

namespace cocoa::dcfg {

class Frameworks {
 public:
  Frameworks(std::span<const itl::Unit> units, const std::vector<bool>& members,
             const Language& language);

  [[nodiscard]] bool is_used(rules::FrameworkId id);
  /// For a method call on an object of unknown class. Null if the rules have no model.
  [[nodiscard]] const rules::Model* guess(std::string_view method);
  /// What a variable of the runtime can hold in the functions of a file. Only that file's own signs
  /// count, since a tree may also hold scripts that run without the framework.
  [[nodiscard]] flow::Chars prepared(std::string_view variable, UnitId unit);

 private:
  using Set = std::uint64_t;  ///< Bit i - 1 is framework i.

  Set shown_by(UnitId unit);

  std::span<const itl::Unit> units_;
  Language language_;
  absl::flat_hash_map<std::string_view, Set> signs_;
  absl::flat_hash_map<std::string_view, Set> method_signs_;
  Set held_ = 0;  ///< Those whose own code is in the program.
  std::vector<std::optional<Set>> shown_;
  std::optional<Set> used_;
};

}  // namespace cocoa::dcfg
