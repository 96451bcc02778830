// The keys of a rules file that describe a language's runtime and its frameworks, and no call.
#pragma once

#include "rules/knowledge.h"
#include "rules/rule_book.h"

namespace cocoa::rules {

/// Reads globals, variables, constants, validators, tags and the endings of templates.
void read_runtime(const RuleFile& file, const Notation& notation, Knowledge& knowledge);

/// Reads what refers to constants, once all files have given theirs.
void read_filters(const yaml::Node& file, Knowledge& knowledge);

/// The framework that the file describes, if it names one.
FrameworkId read_framework(const yaml::Node& file, const Notation& notation, Knowledge& knowledge);

Version read_version(const yaml::Node& node);

/// The version that the file's key `runs-on` gives for the language, if it does.
std::optional<Version> read_runs_on(const yaml::Node& file, const Notation& notation);

}  // namespace cocoa::rules
