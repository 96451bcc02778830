// The owner's second step: from tasks to a grant. It hands over keys for as far as the sources can
// reach, and judges no sink.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "index/grant.h"
#include "owner/owned_index.h"
#include "owner/review/terms.h"
#include "rules/task.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

/// A grant that is not yet signed, so that analyser::expose can first tell what it would give away.
index::Grant draft_grant(const OwnedIndex& index, std::span<const rules::Task> tasks,
                         const std::optional<index::PublicKey>& analyser = std::nullopt,
                         const scheme::Narrowing& narrowing = {});

/// The grant file: signed, and sealed if the draft names an analyser.
std::string sign_grant(const OwnedIndex& index, const index::Grant& draft);

/// Adds to an exposure of `grant` what only its owner knows: the names of the terms, the folders
/// that the opened part lies in, and the size of the index without its padding.
void name_terms(const OwnedIndex& index, const index::Grant& grant, const std::string& grant_name,
                scheme::Exposure& exposure);

/// Throws Refused if `exposure` opens more than `percent` of the index, dummies not counted.
void require_opened_within(const OwnedIndex& index, const scheme::Exposure& exposure,
                           double percent);

}  // namespace cocoa::owner
