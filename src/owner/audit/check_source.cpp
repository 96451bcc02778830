#include "owner/audit/check_source.h"

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/error.h"
#include "owner/encrypt.h"

namespace cocoa::owner {
namespace {

bool is_unread(const report::Omission& omission) {
  return omission.kind == report::Omission::Kind::Skipped ||
         omission.kind == report::Omission::Kind::Excluded;
}

/// What was left out may be missing, as generated files are from a checkout. More may not be there.
std::vector<std::string> differences(const Catalogue& committed, const Catalogue& found) {
  const auto has = [](const Catalogue& catalogue, const std::string& path) {
    return std::binary_search(catalogue.paths.begin(), catalogue.paths.end(), path);
  };
  std::vector<std::string> lines;
  for (std::size_t file = 0; file < found.paths.size(); ++file) {
    const std::string& path = found.paths[file];
    if (!has(committed, path)) {
      lines.push_back(path + " was added");
    } else if (committed.files[committed.position_of(path)].digest != found.files[file].digest) {
      lines.push_back(path + " was changed");
    }
  }
  for (const std::string& path : committed.paths) {
    if (!has(found, path)) lines.push_back(path + " is missing");
  }
  std::set<std::string_view> left_out;
  for (const report::Omission& omission : committed.omissions) {
    if (is_unread(omission)) left_out.insert(omission.location.path);
  }
  for (const report::Omission& omission : found.omissions) {
    const std::string& path = omission.location.path;
    if (is_unread(omission) && !left_out.contains(path) && !has(committed, path)) {
      lines.push_back(path + " was added, and is not read");
    }
  }
  return lines;
}

void check_files(const UnsealedIndex& index, const Project& project, unsigned jobs) {
  constexpr std::size_t kMostNamed = 10;
  const std::vector<std::string> lines = differences(index.catalogue(), project.catalogue);
  if (lines.empty() && index.manifest().value().source ==
                           digest_of_source(project.catalogue.paths, project.texts, jobs)) {
    return;
  }
  std::string message = fmt::format("{}: is not the source that {} commits to",
                                    project.source.string(), index.index().name());
  for (std::size_t line = 0; line < std::min(lines.size(), kMostNamed); ++line) {
    message.append(line == 0 ? ": " : "; ").append(lines[line]);
  }
  if (lines.size() > kMostNamed) message += fmt::format("; and {} more", lines.size() - kMostNamed);
  throw Error(ErrorKind::Forged, message);
}

/// Dummies count too: a forged one could lengthen a list.
bool has_entries_of(const UnsealedIndex& index, const scheme::Compiled& compiled, unsigned jobs) {
  const index::Table& table = index.index().table();
  if (table.size() < compiled.entry_count()) return false;
  const Buffer bytes =
      make_entries(*compiled.shuffled(index.keys().scheme), index.keys(), table.size(), jobs);
  const Buffer sorted(bytes.size());
  return index::sort_by_label({bytes.view(), compiled.entry_size()}, sorted.data(), jobs) &&
         sorted.view() == table.bytes();
}

}  // namespace

void require_this_release(const std::string& release, const std::string& name) {
  if (release == COCOA_VERSION) return;
  throw Error(ErrorKind::Usage,
              fmt::format("{}: was made by cocoa {}, and only that release can make it again. "
                          "This is {}",
                          name, release, COCOA_VERSION));
}

Catalogue check_source(const UnsealedIndex& index, const std::filesystem::path& source,
                       unsigned jobs) {
  const Manifest& manifest = index.manifest().value();
  require_this_release(manifest.release, index.index().name());
  Project project = load_project(source, {.scheme = index.index().scheme(),
                                          .excludes = manifest.excludes,
                                          .rules = manifest.rules,
                                          .jobs = jobs});
  check_files(index, project, jobs);
  if (!has_entries_of(index, *project.compiled, jobs)) {
    throw Error(ErrorKind::Forged,
                fmt::format("{}: names the files of {}, but its entries were made from other code",
                            index.index().name(), source.string()));
  }
  return std::move(project.catalogue);
}

}  // namespace cocoa::owner
