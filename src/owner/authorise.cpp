#include "owner/authorise.h"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "base/error.h"
#include "base/stage.h"
#include "owner/note.h"
#include "owner/schemes.h"

namespace cocoa::owner {
namespace {

std::vector<scheme::Exposure::Folder> folders_opened(const OwnedIndex& index,
                                                     const index::Grant& grant) {
  const std::vector<scheme::Share> files =
      side_of(index.index().scheme()).opened_by_file(index.for_scheme(), grant);
  std::map<std::string, scheme::Share> shares;
  for (std::size_t file = 0; file < files.size(); ++file) {
    const std::string& path = index.catalogue().paths[file];
    const std::size_t slash = path.rfind('/');
    shares[slash == std::string::npos ? "." : path.substr(0, slash)] += files[file];
  }
  std::vector<scheme::Exposure::Folder> folders;
  for (const auto& [path, share] : shares) {
    if (share.edges > 0) folders.push_back({path, share});
  }
  return folders;
}

}  // namespace

index::Grant draft_grant(const OwnedIndex& index, std::span<const rules::Task> tasks,
                         const std::optional<index::PublicKey>& analyser,
                         const scheme::Narrowing& narrowing) {
  const Stage stage("authorise");
  scheme::Keys keys =
      side_of(index.index().scheme()).authorise(index.for_scheme(), tasks, narrowing);
  index::Grant grant{.index = index.index().digest(),
                     .signer = index.owner().public_key(),
                     .analyser = analyser,
                     .note = seal_note(index, tasks),
                     .gate = std::move(keys.gate)};
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    grant.tasks.push_back({tasks[task].id, std::move(keys.queries[task])});
  }
  return grant;
}

std::string sign_grant(const OwnedIndex& index, const index::Grant& draft) {
  return index::write_grant(draft, index.owner().signing_key(), index.keys().auditor);
}

void name_terms(const OwnedIndex& index, const index::Grant& grant, const std::string& grant_name,
                scheme::Exposure& exposure) {
  const auto require = [&](bool holds) {
    if (!holds) throw Error(ErrorKind::Forged, grant_name + ": was not made by the index's owner");
  };
  const std::vector<rules::Task> tasks = open_note(index, grant.note, grant_name);
  require(grant.signer == index.owner().public_key() && tasks.size() == exposure.tasks.size());
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    require(name_after(exposure.tasks[task], index.index().scheme(), tasks[task]));
  }
  exposure.folders = folders_opened(index, grant);
  if (const auto& manifest = index.manifest()) exposure.real_entries = manifest->entries;
}

void require_opened_within(const OwnedIndex& index, const scheme::Exposure& exposure,
                           double percent) {
  const std::optional<Manifest>& manifest = index.manifest();
  if (!manifest && exposure.counts_padding) {
    throw Error(ErrorKind::Usage, index.index().name() +
                                      ": is padded and of format version 1, so the share that a "
                                      "grant opens is not known: encrypt again");
  }
  const auto entries = static_cast<double>(manifest ? manifest->entries : exposure.entries);
  const auto opened = static_cast<double>(exposure.opened);
  if (100 * opened <= percent * entries) return;
  throw Error(ErrorKind::Refused,
              fmt::format("the grant would open {:.2f}% of the index, which is more than the {}% "
                          "allowed. Grant fewer tasks or fewer kinds of source",
                          100 * opened / entries, percent));
}

}  // namespace cocoa::owner
