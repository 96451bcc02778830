#include "owner/reveal.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "base/error.h"
#include "base/stage.h"
#include "owner/archive.h"
#include "owner/note.h"
#include "owner/schemes.h"
#include "source/text.h"
#include "source/tree.h"

namespace cocoa::owner {
namespace {

using report::Finding;
using report::Report;

void annotate(Finding& finding, const Catalogue::File& file, const std::string& task) {
  const std::uint32_t line = finding.location.line;
  finding.in_dependency = file.is_dependency;
  const auto hashed = std::partition_point(file.line_hashes.begin(), file.line_hashes.end(),
                                           [&](const auto& other) { return other.line < line; });
  if (hashed != file.line_hashes.end() && hashed->line == line) finding.line_hash = hashed->hash;
  for (const itl::Suppression& comment : file.suppressions) {
    if (comment.line == line &&
        (comment.tasks.empty() ||
         std::count(comment.tasks.begin(), comment.tasks.end(), task) > 0)) {
      finding.suppression = comment.reason;
    }
  }
}

Report make_report(index::Scheme scheme, const Catalogue& catalogue, std::vector<rules::Task> tasks,
                   std::vector<Finding> findings) {
  const auto order = [](const Finding& finding) {
    const report::Location& at = finding.location;
    return std::tie(at.path, at.line, at.column, finding.task);
  };
  std::stable_sort(
      findings.begin(), findings.end(),
      [&](const Finding& left, const Finding& right) { return order(left) < order(right); });
  for (Finding& finding : findings) {
    annotate(finding, catalogue.files[catalogue.position_of(finding.location.path)],
             tasks.at(finding.task).id);
  }

  Report report;
  report.scheme = index::name_of(scheme);
  report.tasks = std::move(tasks);
  report.findings = std::move(findings);
  report.omissions = catalogue.omissions;
  report.files = catalogue.files.size();
  for (const Catalogue::File& file : catalogue.files) report.lines += file.lines;
  return report;
}

std::set<std::string> paths_in(const Report& report) {
  std::set<std::string> paths;
  for (const Finding& finding : report.findings) {
    paths.insert(finding.location.path);
    for (const report::Trace& trace : finding.traces) {
      for (const report::Step& step : trace.steps) paths.insert(step.location.path);
    }
  }
  return paths;
}

std::optional<std::string> bytes_on_disk(const std::filesystem::path& path) {
  try {
    return source::read_file(path);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

Report reveal(const OwnedIndex& index, const index::Result& result, const std::string& name) {
  const Stage stage("reveal");
  if (result.index != index.index().digest()) {
    throw Error(ErrorKind::WrongIndex,
                name + ": is a result for another index, not for " + index.index().name());
  }
  std::vector<rules::Task> tasks = open_note(index, result.note, name);
  if (!std::equal(
          tasks.begin(), tasks.end(), result.tasks.begin(), result.tasks.end(),
          [](const auto& granted, const auto& answered) { return granted.id == answered.id; })) {
    throw Error(ErrorKind::Forged, name + ": is forged: it answers other tasks than were granted");
  }
  std::vector<index::Answer> answers;
  for (const index::Result::Task& task : result.tasks) answers.push_back(task.answer);

  const index::Scheme scheme = index.index().scheme();
  std::vector<Finding> findings = side_of(scheme).reveal(index.for_scheme(), tasks, answers, name);
  return make_report(scheme, index.catalogue(), std::move(tasks), std::move(findings));
}

std::size_t attach_code(Report& report, const OwnedIndex& index,
                        const std::filesystem::path& source) {
  const std::set<std::string> paths = paths_in(report);
  if (paths.empty()) return 0;
  const Catalogue& catalogue = index.catalogue();
  const std::string archive = index.has_source() ? index.source_archive() : "";
  const Archived tree = archive.empty() ? Archived{} : read_archive(archive, index.index().name());
  std::error_code unknown;
  const bool is_one_file = std::filesystem::is_regular_file(source, unknown);
  const std::filesystem::path root = source.empty() ? catalogue.root : source.string();

  for (const std::string& path : paths) {
    std::optional<std::string> bytes(tree.file_at(path));
    if (!bytes) bytes = bytes_on_disk(is_one_file ? root : root / path);
    if (!bytes) continue;
    std::string text = source::normalise(std::move(*bytes));
    if (digest_of_text(text) == catalogue.files[catalogue.position_of(path)].digest) {
      report.code[path] = std::move(text);
    }
  }
  return paths.size() - report.code.size();
}

void attach_code(Report& report, const Project& project) {
  for (const std::string& path : paths_in(report)) {
    report.code[path] = project.texts[project.catalogue.position_of(path)];
  }
}

Report find_in_plain(const Project& project, std::span<const rules::Task> tasks, unsigned jobs) {
  const Stage stage("analyse");
  return make_report(project.scheme, project.catalogue, {tasks.begin(), tasks.end()},
                     project.compiled->find(tasks, jobs));
}

}  // namespace cocoa::owner
