// The owner's second step: from tasks to a grant. It derives keys, and decides nothing.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "index/grant.h"
#include "owner/owned_index.h"
#include "rules/task.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// A grant that is not yet signed, so that analyser::expose can first tell what it would give away.
index::Grant draft_grant(const OwnedIndex& index, std::span<const rules::Task> tasks,
                         const std::optional<index::PublicKey>& analyser = std::nullopt);

/// The grant file: signed, and sealed if the draft names an analyser.
std::string sign_grant(const OwnedIndex& index, const index::Grant& draft);

/// The terms whose keys a grant of `task` would hold.
std::vector<scheme::Term> terms_of(index::Scheme scheme, const rules::Task& task);

/// Puts names to the terms of an exposure of `grant`, which only its owner can.
void name_terms(const OwnedIndex& index, const index::Grant& grant, const std::string& grant_name,
                scheme::Exposure& exposure);

}  // namespace cocoa::owner
