#include "owner/scan.h"

#include "analyser/analyse.h"
#include "owner/authorise.h"
#include "owner/reveal.h"

namespace cocoa::owner {

report::Report scan(const Project& project, const keys::Identity& owner,
                    std::span<const rules::Task> tasks, const EncryptOptions& options) {
  const auto [index, shuffled] = encrypt_and_keep(project, owner, options);
  const OwnedIndex owned(index, owner);
  const scheme::Narrowing narrowing{.jobs = options.jobs, .compiled = shuffled.get()};
  const std::string grant = sign_grant(owned, draft_grant(owned, tasks, std::nullopt, narrowing));
  const std::string result = index::write_result(analyser::analyse(
      owned.index(), index::read_grant(grant, "the grant"), "the grant", options.jobs));
  return reveal(owned, index::read_result(result, "the result"), "the result", options.jobs);
}

}  // namespace cocoa::owner
