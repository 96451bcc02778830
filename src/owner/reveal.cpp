#include "owner/reveal.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "base/error.h"
#include "base/stage.h"
#include "owner/archive.h"
#include "owner/note.h"
#include "owner/schemes.h"
#include "owner/trace/idle_steps.h"
#include "source/text.h"
#include "source/tree.h"

namespace cocoa::owner {
namespace {

using report::Finding;
using report::Report;

const Catalogue::File& file_at(const Catalogue& catalogue, const report::Location& location) {
  return catalogue.files[catalogue.position_of(location.path)];
}

std::uint32_t line_hash_at(const Catalogue& catalogue, const report::Location& location) {
  const std::vector<Catalogue::LineHash>& hashes = file_at(catalogue, location).line_hashes;
  const auto hashed =
      std::ranges::lower_bound(hashes, location.line, {}, &Catalogue::LineHash::line);
  return hashed != hashes.end() && hashed->line == location.line ? hashed->hash : 0;
}

/// The reason of a `cocoa-ignore` comment that covers the line and the task.
std::optional<std::string> suppression_at(const Catalogue& catalogue,
                                          const report::Location& location,
                                          const std::string& task) {
  const auto is_task = [&](const std::string& named) {
    return std::ranges::equal(named, task, [](unsigned char one, unsigned char other) {
      return std::tolower(one) == std::tolower(other);
    });
  };
  std::optional<std::string> reason;
  for (const itl::Suppression& comment : file_at(catalogue, location).suppressions) {
    if (comment.line == location.line &&
        (comment.tasks.empty() || std::ranges::any_of(comment.tasks, is_task))) {
      reason = comment.reason;
    }
  }
  return reason;
}

void annotate(Finding& finding, const Catalogue& catalogue, const std::string& task) {
  finding.line_hash = line_hash_at(catalogue, finding.location);
  finding.suppression = suppression_at(catalogue, finding.location, task);
  bool is_foreign = file_at(catalogue, finding.location).is_dependency;
  if (finding.handover) {
    const report::Location& location = finding.handover->location;
    finding.handover->line_hash = line_hash_at(catalogue, location);
    if (!finding.suppression) finding.suppression = suppression_at(catalogue, location, task);
    // What the project's own code hands to a library is the project's flaw.
    is_foreign = is_foreign && file_at(catalogue, location).is_dependency;
  }
  finding.in_dependency = finding.in_dependency || is_foreign;
}

/// What is said of a handover that has no trace.
report::Omission undecided(const Finding& finding, const std::string& task) {
  return {report::Omission::Kind::Approximate,
          finding.handover ? finding.handover->location : finding.location,
          fmt::format("{}: the search could not decide what this hands to {}", task, finding.sink)};
}

Report make_report(index::Scheme scheme, const Catalogue& catalogue, std::vector<rules::Task> tasks,
                   std::vector<Finding> findings) {
  const auto order = [](const Finding& finding) {
    static const report::Location nowhere;
    const report::Location& at = finding.location;
    const report::Location& by = finding.handover ? finding.handover->location : nowhere;
    return std::tie(at.path, at.line, at.column, finding.task, by.path, by.line);
  };
  std::stable_sort(
      findings.begin(), findings.end(),
      [&](const Finding& left, const Finding& right) { return order(left) < order(right); });

  Report report;
  report.scheme = index::name_of(scheme);
  report.omissions = catalogue.omissions;
  for (Finding& finding : findings) {
    const std::string& task = tasks.at(finding.task).id;
    annotate(finding, catalogue, task);
    if (!finding.traces.empty()) {
      report.findings.push_back(std::move(finding));
    } else if (!finding.suppression) {
      report.omissions.push_back(undecided(finding, task));
    }
  }
  report.tasks = std::move(tasks);
  report.files = catalogue.files.size();
  for (const Catalogue::File& file : catalogue.files) report.lines += file.lines;
  return report;
}

std::set<std::string> paths_in(const Report& report) {
  std::set<std::string> paths;
  for (const Finding& finding : report.findings) {
    paths.insert(finding.location.path);
    if (finding.handover) paths.insert(finding.handover->location.path);
    for (const report::Trace& trace : finding.traces) {
      const std::string* last = nullptr;
      for (const report::Step& step : trace.steps) {
        if (last == nullptr || *last != step.location.path) paths.insert(step.location.path);
        last = &step.location.path;
      }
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

Report reveal(const OwnedIndex& index, const index::Result& result, const std::string& name,
              unsigned jobs) {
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
  scheme::Opened opened = index.for_scheme();
  opened.jobs = jobs;
  std::vector<Finding> findings = side_of(scheme).reveal(opened, tasks, answers, name);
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
  fold_idle_steps(report);
  return paths.size() - report.code.size();
}

void attach_code(Report& report, const Project& project) {
  for (const std::string& path : paths_in(report)) {
    report.code[path] = project.texts[project.catalogue.position_of(path)];
  }
  fold_idle_steps(report);
}

Report find_in_plain(const Project& project, std::span<const rules::Task> tasks, unsigned jobs) {
  const Stage stage("analyse");
  return make_report(project.scheme, project.catalogue, {tasks.begin(), tasks.end()},
                     project.compiled->find(tasks, jobs));
}

}  // namespace cocoa::owner
