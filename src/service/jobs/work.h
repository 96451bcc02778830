// The two things that are done in a child process: reading a rules file, and analysing.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "attest/statement.h"
#include "rules/load.h"
#include "service/jobs/child.h"

namespace cocoa::service {

std::vector<std::string> ids_of(const std::vector<rules::Task>& tasks);

/// The ids of the tasks that `choice` stands for, given this rules file. With `with_rules_tasks`,
/// they are those that `choice` names and those that the file defines. A bad file is a Rejection.
std::vector<std::string> resolve_tasks(const rules::TaskChoice& choice, const std::string& rules,
                                       bool with_rules_tasks, const Caps& caps,
                                       const std::function<bool()>& carry_on);

/// When it is done, the outcome's bytes are for `read_analysis`. `grant` is not sealed.
Outcome analyse_in_child(const MemoryFile& index, std::string_view grant, const Caps& caps,
                         const std::function<bool()>& carry_on);

struct Analysis {
  std::string result;           ///< The file.
  attest::Statement statement;  ///< Not signed yet, since the child has no key.
};

Analysis read_analysis(std::string_view bytes);

/// The `main` of a child.
int run_job(std::span<char* const> arguments);

}  // namespace cocoa::service
