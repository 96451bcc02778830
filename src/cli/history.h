// What git knows about a source tree, in the terms of a report.
#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "cli/options.h"
#include "git/commit.h"
#include "report/about.h"
#include "report/report.h"

namespace cocoa::cli {

/// `--since`: the source tree as an earlier commit has it.
class EarlierTree {
 public:
  /// Throws at once if the tree has no such commit.
  EarlierTree(TreeOptions tree, const std::string& commit);

  /// Analyses the earlier tree with today's rules, drops from `report` the findings that it has
  /// too, and returns how many.
  std::size_t keep_added(report::Report& report, const owner::Project& today,
                         const std::vector<rules::RulesFile>& rules) const;

 private:
  [[nodiscard]] report::Report analyse(const owner::Project& today,
                                       std::span<const rules::Task> tasks,
                                       const std::vector<rules::RulesFile>& rules) const;

  TreeOptions tree_;
  std::filesystem::path folder_;
  git::Git git_;
  git::Commit commit_;
};

/// Names the commit that is checked out at `root`, and counts the catalogue's files that differ
/// from it. It names none if git cannot tell, or if the commit has none of those files.
void name_commit(report::About& about, const std::filesystem::path& root,
                 const owner::Catalogue& catalogue);

/// `source` if it is a folder, and else the folder that it is in.
std::filesystem::path folder_of(const std::filesystem::path& source);

}  // namespace cocoa::cli
