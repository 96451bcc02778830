#include "owner/authorise.h"

#include <utility>

#include "base/error.h"
#include "base/stage.h"
#include "owner/note.h"
#include "owner/schemes.h"

namespace cocoa::owner {

index::Grant draft_grant(const OwnedIndex& index, std::span<const rules::Task> tasks,
                         const std::optional<index::PublicKey>& analyser) {
  const Stage stage("authorise");
  index::Grant grant{.index = index.index().digest(),
                     .signer = index.owner().public_key(),
                     .analyser = analyser,
                     .note = seal_note(index, tasks)};
  std::vector<std::string> queries =
      side_of(index.index().scheme()).authorise(index.for_scheme(), tasks);
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    grant.tasks.push_back({tasks[task].id, std::move(queries[task])});
  }
  return grant;
}

std::string sign_grant(const OwnedIndex& index, const index::Grant& draft) {
  return index::write_grant(draft, index.owner().signing_key());
}

std::vector<scheme::Term> terms_of(index::Scheme scheme, const rules::Task& task) {
  return side_of(scheme).terms(task);
}

void name_terms(const OwnedIndex& index, const index::Grant& grant, const std::string& grant_name,
                scheme::Exposure& exposure) {
  const auto require = [&](bool holds) {
    if (!holds) throw Error(ErrorKind::Forged, grant_name + ": was not made by the index's owner");
  };
  const std::vector<rules::Task> tasks = open_note(index, grant.note, grant_name);
  require(grant.signer == index.owner().public_key() && tasks.size() == exposure.tasks.size());
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    std::vector<scheme::Term> terms = terms_of(index.index().scheme(), tasks[task]);
    require(terms.size() == exposure.tasks[task].terms.size());
    for (std::size_t term = 0; term < terms.size(); ++term) {
      exposure.tasks[task].terms[term].name = std::move(terms[term].name);
    }
  }
}

}  // namespace cocoa::owner
