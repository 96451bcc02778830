// The paper knows a function by its name alone. Java has few names that say enough, but it declares
// the class of each object, so there a call is known by that class, its ancestors and its model.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "dcfg/program/language.h"
#include "itl/unit.h"

namespace cocoa::ore {

/// The little of a call that tokens can express.
struct Description {
  std::string name;
  std::vector<std::string> spellings;  ///< The names that rules may know it by.
  std::vector<std::string> inputs;     ///< The terms of the channels that its result comes from.
  /// The terms of the channels that an argument, from 1, goes to. 0 stands for all arguments.
  std::vector<std::pair<int, std::string>> channels;
  bool keeps_arguments = false;  ///< Its object does.
  bool returns_nothing = false;  ///< Of what it is given.
  bool gives_response = false;   ///< Its result is the response's writer.
  bool writes = false;           ///< To its object, which may be the response's writer.
  bool writes_response = false;
};

class Library {
 public:
  Library(std::span<const itl::Unit> units, std::span<const dcfg::Language> languages);

  /// Whether the calls of this unit can be described.
  [[nodiscard]] bool describes(const itl::Unit& unit) const;
  [[nodiscard]] Description describe(const itl::Unit& unit, const itl::Node& call) const;

 private:
  [[nodiscard]] std::vector<std::string> lineage(std::string_view name) const;

  const dcfg::Language* language_ = nullptr;
  std::multimap<std::string_view, std::string_view> parents_;  ///< Of the program's classes.
};

}  // namespace cocoa::ore
