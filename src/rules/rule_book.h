// The files of rules, and the language that each name in them belongs to.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "rules/load.h"
#include "rules/notation.h"
#include "rules/syntax.h"
#include "rules/yaml/document.h"

namespace cocoa::rules {

struct RuleFile {
  yaml::Node root;
  /// The language of all its names, from its folder or its key `for`. If null, each name belongs to
  /// every language that could spell it.
  const Notation* only = nullptr;

  [[nodiscard]] bool concerns(const Notation& notation) const {
    return only == nullptr || only == &notation;
  }
  /// The language of its rules that hold no name to tell by.
  [[nodiscard]] const Notation& home() const {
    return only != nullptr ? *only : notations().front();
  }

  /// Whether `member`, read from `node`, is something in that language. Fails if it is in none.
  [[nodiscard]] bool assigns(const Member& member, const Notation& notation,
                             const yaml::Node& node) const;
  [[nodiscard]] bool assigns_class(std::string_view name, const Notation& notation,
                                   const yaml::Node& node) const {
    return assigns({name, "*"}, notation, node);
  }
};

/// The language that `node` names.
const Notation& read_notation(const yaml::Node& node);

/// The built-in files and then the user's, parsed, with their top level checked.
class RuleBook {
 public:
  explicit RuleBook(std::span<const RulesFile> extra);

  [[nodiscard]] std::span<const RuleFile> built_in() const { return built_in_; }
  [[nodiscard]] std::span<const RuleFile> users() const { return users_; }

 private:
  std::deque<yaml::Document> documents_;
  std::vector<RuleFile> built_in_;
  std::vector<RuleFile> users_;
};

}  // namespace cocoa::rules
