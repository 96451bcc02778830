// Reads the built-in rules and the user's. A mistake throws an Error that names file and line.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "rules/knowledge.h"
#include "rules/task.h"

namespace cocoa::rules {

/// The bytes of a rules file, and the name that messages call it by.
struct RulesFile {
  std::string name;
  std::string text;
};

struct TaskChoice {
  std::vector<std::string> ids;                     ///< Empty: every task.
  std::vector<std::string> source_kinds{"remote"};  ///< As in `--sources`; may be {"all"}.
};

Knowledge load_knowledge(std::span<const RulesFile> extra = {});

/// The chosen tasks, built-in ones first, each with the sources of the chosen kinds.
std::vector<Task> load_tasks(const TaskChoice& choice, std::span<const RulesFile> extra = {});

}  // namespace cocoa::rules
