// Reads the built-in rules and the user's. A mistake throws an Error that names file and line.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rules/knowledge.h"
#include "rules/task.h"
#include "rules/version.h"

namespace cocoa::rules {

/// The bytes of a rules file, and the name that messages call it by.
struct RulesFile {
  std::string name;
  std::string text;
};

struct TaskChoice {
  /// In any letter case. Empty: the tasks that run by default. "all" stands for every task.
  std::vector<std::string> ids;
  std::vector<std::string> source_kinds{"remote"};  ///< As in `--sources`; may be {"all"}.
  std::vector<std::string> languages;  ///< Whose sources and sinks are wanted. Empty: all.
};

struct KnowledgeChoice {
  std::string_view language;  ///< As in itl::Unit::language.
  /// Those that the language's dialect has. If there are any, a model that names another is
  /// refused.
  std::vector<std::string_view> behaviours;
  /// The oldest that the program may run on, if its tree says. A rules file may overrule it.
  std::optional<Version> version;
};

Knowledge load_knowledge(const KnowledgeChoice& choice, std::span<const RulesFile> extra);
/// PHP's, with behaviours unchecked.
Knowledge load_knowledge(std::span<const RulesFile> extra = {});

/// The chosen tasks, built-in ones first, each with the sources of the chosen kinds.
std::vector<Task> load_tasks(const TaskChoice& choice, std::span<const RulesFile> extra = {});

/// The ids of the tasks that `files` add to the built-in ones.
std::vector<std::string> own_task_ids(std::span<const RulesFile> files);

}  // namespace cocoa::rules
