// What an owner should know of the terms and models in a rules file, before using it.
#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "index/index.h"
#include "owner/encrypt.h"
#include "rules/load.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// Every built-in task, with sources of all kinds.
const std::vector<rules::Task>& built_in_tasks();

/// The terms whose keys a grant of `task` would hold.
std::vector<scheme::Term> terms_of(index::Scheme scheme, const rules::Task& task);

/// Whether a term of the flow scheme holds a guess at a literal: the value of a `when`, or the key
/// of a variable. Its count tells whether the guess is right.
bool asks_about_literal(std::string_view term);

/// Those among the terms of `tasks` that no built-in task has.
std::set<std::string> added_literal_questions(index::Scheme scheme,
                                              std::span<const rules::Task> tasks);

/// Names the terms of `exposed` after those of `task`. False, with nothing changed, if they differ
/// in number or role.
bool name_after(scheme::Exposure::Task& exposed, index::Scheme scheme, const rules::Task& task);

/// A warning for each sink of the user's own that no value goes into, most likely by a misspelling.
std::vector<std::string> unused_sinks(const Project& project, std::span<const rules::Task> tasks);
/// The same, from an exposure of `tasks` whose terms are named.
std::vector<std::string> unused_sinks(index::Scheme scheme, const scheme::Exposure& exposure,
                                      std::span<const rules::Task> tasks);

/// A warning for each model in `files` that makes the index depend on the value of an argument.
std::vector<std::string> models_that_test_literals(std::span<const rules::RulesFile> files);

}  // namespace cocoa::owner
