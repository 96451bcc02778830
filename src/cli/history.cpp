#include "cli/history.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/stage.h"
#include "git/checkout.h"
#include "owner/reveal.h"
#include "report/changes.h"
#include "report/triage.h"
#include "source/text.h"
#include "source/tree.h"

namespace cocoa::cli {
namespace {

/// Files such as those of vendor/ are analysed though no commit holds them. They are no part of the
/// change, so the earlier tree gets them too.
std::map<std::string, std::string_view> ignored_files(const git::Git& git,
                                                      const owner::Project& project) {
  const std::vector<std::string>& paths = project.catalogue.paths;
  std::map<std::string, std::string_view> files;
  for (const std::string& ignored : git::ignored_paths(git)) {
    for (auto at = std::ranges::lower_bound(paths, ignored);
         at != paths.end() && (ignored.ends_with('/') ? at->starts_with(ignored) : *at == ignored);
         ++at) {
      files[*at] = project.texts[static_cast<std::size_t>(at - paths.begin())];
    }
  }
  return files;
}

}  // namespace

std::filesystem::path folder_of(const std::filesystem::path& source) {
  std::error_code error;
  const std::filesystem::path whole = std::filesystem::absolute(source);
  const bool is_folder = std::filesystem::is_directory(whole, error);
  return std::filesystem::weakly_canonical(is_folder ? whole : whole.parent_path(), error);
}

EarlierTree::EarlierTree(TreeOptions tree, const std::string& commit)
    : tree_(std::move(tree)),
      folder_(folder_of(tree_.source)),
      git_{folder_, git::Network::Allowed},
      commit_(git_, commit) {}

report::Report EarlierTree::analyse(const owner::Project& today, std::span<const rules::Task> tasks,
                                    const std::vector<rules::RulesFile>& rules) const {
  const std::filesystem::path source = tree_.source;
  const std::string only_file = std::filesystem::is_directory(source) ? "" : source.filename();
  const auto is_wanted = [&](const git::CommittedFile& file) {
    return file.size <= source::kMaxFileBytes && (only_file.empty() || file.path == only_file);
  };
  const git::Checkout checkout(commit_, folder_.filename(), is_wanted, ignored_files(git_, today));
  const std::filesystem::path root =
      only_file.empty() ? checkout.root() : checkout.root() / only_file;
  if (!std::filesystem::exists(root)) return {};

  owner::Project project;
  try {
    project = owner::load_project(root, tree_.for_loading(rules));
  } catch (const Error& error) {
    // The same options have just served today's tree, so this one has no code.
    if (error.kind() == ErrorKind::Usage) return {};
    throw;
  }
  report::Report earlier = owner::find_in_plain(project, tasks, tree_.jobs);
  for (std::size_t file = 0; file < project.texts.size(); ++file) {
    earlier.code[project.catalogue.paths[file]] = std::move(project.texts[file]);
  }
  return earlier;
}

std::size_t EarlierTree::keep_added(report::Report& report, const owner::Project& today,
                                    const std::vector<rules::RulesFile>& rules) const {
  if (report.findings.empty()) return 0;
  const Stage stage("since");
  return report::keep_added(report, today.catalogue.paths, analyse(today, report.tasks, rules));
}

void name_commit(report::About& about, const std::filesystem::path& root,
                 const owner::Catalogue& catalogue) {
  const auto is_analysed = [&](const git::CommittedFile& file) {
    return file.size <= source::kMaxFileBytes &&
           std::ranges::binary_search(catalogue.paths, file.path);
  };
  std::size_t held = 0;
  std::size_t same = 0;
  try {
    const git::Commit head({root}, "HEAD");
    head.read(is_analysed, [&](const git::CommittedFile& file, std::string_view bytes) {
      ++held;
      same +=
          static_cast<std::size_t>(owner::digest_of_text(source::normalise(std::string(bytes))) ==
                                   catalogue.files[catalogue.position_of(file.path)].digest);
    });
    if (held == 0) return;
    about.commit = head.id();
    about.files_off_commit = catalogue.paths.size() - std::min(same, catalogue.paths.size());
  } catch (const Error&) {
    // A tree need not be in git, and the report then has no commit to name.
  }
}

}  // namespace cocoa::cli
