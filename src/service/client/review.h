// What an owner sees before granting. The server only says what is asked: the terms, the exposure
// and the grant are all made here, from an index that the owner's key vouches for.
#pragma once

#include <string>
#include <vector>

#include "index/grant.h"
#include "owner/owned_index.h"
#include "rules/load.h"
#include "scheme/analyser_side.h"
#include "service/client/policy.h"
#include "service/client/session.h"

namespace cocoa::service::client {

/// Throws unless the request is waiting.
Ask ask_of(const Json& request);

class Review {
 public:
  /// `own_rules` are the owner's, such as its sanitisers. They go into the grant as keys, and their
  /// text is never sent. `index` must outlive this object.
  Review(const owner::OwnedIndex& index, const Ask& ask, std::string asked_rules,
         std::vector<rules::RulesFile> own_rules, const index::PublicKey& service);

  [[nodiscard]] const owner::OwnedIndex& index() const { return index_; }
  [[nodiscard]] const scheme::Exposure& exposure() const { return exposure_; }
  [[nodiscard]] const index::Grant& grant() const { return grant_; }

  /// The terms that no built-in task has, which is where a requester could probe for a name.
  [[nodiscard]] std::vector<std::string> unusual_terms() const;

  /// Names the index and every key of the grant, so that a later run can grant exactly what an
  /// earlier one showed, whatever the server says in between.
  [[nodiscard]] std::string digest() const;

  /// Signs the grant, seals it to the service and sends it.
  void approve(Session& session, const std::string& request) const;

 private:
  const owner::OwnedIndex& index_;
  std::vector<rules::Task> tasks_;
  index::Grant grant_;
  scheme::Exposure exposure_;
};

}  // namespace cocoa::service::client
