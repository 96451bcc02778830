#pragma once

#include <string>
#include <vector>

#include "index/grant.h"
#include "owner/owned_index.h"

namespace cocoa::owner {

/// What a granted task really asks.
struct GrantedTask {
  std::string id;
  bool is_built_in = false;
  std::vector<std::string> source_kinds;
  /// Each rule that no built-in one accounts for, as "sanitiser clean() result". A sanitiser, a
  /// pass-through or a source that supplies less can hide findings.
  std::vector<std::string> added_rules;
};

/// Makes the grant again from the rules in its note, and compares every key. Throws Forged if a key
/// is withheld, or if a task with a built-in id lacks one of that task's sinks or sources; and a
/// usage error if another release made the grant. `name` is what messages call it.
std::vector<GrantedTask> check_grant(const UnsealedIndex& index, const index::Grant& grant,
                                     const std::string& name, unsigned jobs);

}  // namespace cocoa::owner
