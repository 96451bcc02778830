// ReportOptions: from a finished analysis to a written report and an exit status.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <filesystem>

#include <fmt/chrono.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "cli/history.h"
#include "cli/output.h"
#include "report/triage.h"
#include "report/wording.h"

namespace cocoa::cli {
namespace {

std::filesystem::path resolved(const std::filesystem::path& path) {
  std::error_code unknown;
  const auto whole = std::filesystem::weakly_canonical(std::filesystem::absolute(path), unknown);
  return whole.has_filename() ? whole : whole.parent_path();
}

/// `path` as seen from `folder`: empty for the folder itself, and nothing if it lies outside.
std::optional<std::string> path_within(const std::filesystem::path& path,
                                       const std::filesystem::path& folder) {
  const std::filesystem::path relative = resolved(path).lexically_relative(resolved(folder));
  if (relative.empty() || *relative.begin() == "..") return std::nullopt;
  return relative == "." ? "" : relative.string();
}

/// The paths of `--only`, from the source's root. Each may be given from here or from that root.
std::vector<std::string> chosen_paths(const std::vector<std::string>& only,
                                      const std::filesystem::path& root,
                                      const owner::Catalogue& catalogue, Console& console) {
  // `reveal` may run where the source is not.
  const auto is_in_source = [&](const std::string& path) {
    const auto next = std::ranges::lower_bound(catalogue.paths, path + '/');
    std::error_code unknown;
    return std::filesystem::exists(root / path, unknown) ||
           std::ranges::binary_search(catalogue.paths, path) ||
           (next != catalogue.paths.end() && next->starts_with(path + '/'));
  };
  std::vector<std::string> chosen;
  std::vector<std::string> missing;
  for (const std::string& given : only) {
    std::error_code unknown;
    const bool is_here = std::filesystem::exists(given, unknown);
    if (const auto inside = path_within(given, root); inside && is_here) {
      chosen.push_back(*inside);
    } else if (const auto below = path_within(root / given, root); below && is_in_source(*below)) {
      chosen.push_back(*below);
    } else if (is_here && path_within(root, given)) {
      chosen.emplace_back();
    } else if (is_here) {
      console.warn(fmt::format("--only {}: is outside the source", given));
    } else {
      missing.push_back(fmt::format("--only {}: no such file or folder", given));
    }
  }
  // A list of changed files may well name some that were deleted.
  if (missing.size() == only.size()) throw Error(ErrorKind::Usage, missing.front());
  for (const std::string& message : missing) console.warn(message);
  return chosen;
}

/// In UTC. SOURCE_DATE_EPOCH sets it, as it does for other reproducible documents.
std::string date_of_today() {
  const char* fixed = std::getenv("SOURCE_DATE_EPOCH");
  const std::time_t now = fixed != nullptr ? std::strtoll(fixed, nullptr, 10) : std::time(nullptr);
  return fmt::format("{:%Y-%m-%d}", fmt::gmtime(now));
}

}  // namespace

void ReportOptions::declare(Flags& flags) {
  flags.choice("--format", report::format_names(), format,
               "The report's format (default: by the ending of --output, or else text)");
  flags.value("-o,--output", "FILE", output, "Write the report here, not to standard output");
  flags.value("--baseline", "FILE", baseline, "Set aside the findings of this earlier JSON report");
  flags.paths("--only", only, "Report only the flaws whose traces touch these files or folders");
  declare_filters(flags);
  flags.choice("--fail-on", report::threshold_names(), fail_on,
               "The least severity that gives exit status 1 (default: low)");
  flags.flag("--strict", strict, "Exit with 2 if any file was skipped or only partly read");
  flags.value("--relative-to", "DIR", relative_to,
              "Show paths from this folder (default: the source's root, or for github and gitlab "
              "the repository's)");
  flags.value("--project-name", "NAME", project_name,
              "The name on an HTML report (default: the source's folder)");
  flags.value("--commit", "ID", commit,
              "The commit on an HTML report (default: the one that is checked out)");
  flags.flag("-v,--verbose", verbose, "Print every trace and omission, and findings set aside");
}

void ReportOptions::declare_filters(Flags& flags) {
  flags.choice("--min-confidence", report::confidence_names(), min_confidence,
               "Leave out the findings of less confidence (default: low)");
  flags.flag("--show-dependencies", show_dependencies,
             "Report findings in dependencies, and those that only tests can reach");
  flags.flag("--show-undecided", show_undecided,
             "Report sinks that the search could not decide as findings");
}

void ReportOptions::apply(const settings::Settings& settings) {
  if (baseline.empty() && settings.baseline) baseline = settings.baseline->string();
  if (fail_on.empty()) fail_on = settings.fail_on.value_or("");
  if (min_confidence.empty()) min_confidence = settings.min_confidence.value_or("");
  if (project_name.empty()) project_name = settings.project_name;
  strict |= settings.strict;
  show_dependencies |= settings.show_dependencies;
  show_undecided |= settings.show_undecided;
  // Replacing the baseline accepts every new finding, so a file's ending is not enough to ask for
  // it.
  protect_inputs(output, {settings.file, format == "json" ? "" : baseline});
  if (!only.empty()) protect_baseline("--only");
}

void ReportOptions::protect_baseline(std::string_view flag) const {
  if (!replaces_baseline()) return;
  throw Error(ErrorKind::Usage,
              fmt::format("{}: is the baseline, which would lose the findings that {} leaves out",
                          output, flag));
}

report::Format ReportOptions::chosen_format() const {
  return format.empty() ? report::format_for_file(output) : report::parse_format(format);
}

bool ReportOptions::replaces_baseline() const {
  return chosen_format() == report::Format::Json && !output.empty() && !baseline.empty() &&
         resolved(output) == resolved(baseline);
}

void ReportOptions::set_aside(report::Report& report, Console& console) const {
  if (!show_dependencies) report::hide_dependencies(report);
  if (!show_undecided) report::set_aside_undecided(report);
  std::error_code unknown;
  if (baseline.empty() || (replaces_baseline() && !std::filesystem::exists(baseline, unknown)))
    return;
  const report::Excuses excuses =
      report::apply_baseline(report, read_file(baseline, report::kMaxBaselineBytes), baseline);
  if (excuses == report::Excuses::WholeSinks && !replaces_baseline()) {
    console.warn(fmt::format(
        "{0}: this older baseline excuses whole sinks, so it hides new code that uses them. Renew "
        "it: run again with --format json -o {0}",
        baseline));
  }
}

std::size_t ReportOptions::keep_confident(report::Report& report) const {
  if (min_confidence.empty()) return 0;
  return report::keep_confident(report, report::parse_confidence(min_confidence));
}

std::string ReportOptions::path_prefix(const std::filesystem::path& root) const {
  const report::Format chosen = chosen_format();
  std::optional<std::filesystem::path> from;
  if (!relative_to.empty()) {
    from = relative_to;
  } else if (chosen == report::Format::Github || chosen == report::Format::Gitlab) {
    from = git::work_tree_of(root);
  }
  if (!from) return {};
  const std::optional<std::string> within = path_within(root, *from);
  if (!within) {
    throw Error(ErrorKind::Usage, fmt::format("--relative-to {}: does not hold the source, {}",
                                              relative_to, root.string()));
  }
  return within->empty() ? "" : *within + '/';
}

int ReportOptions::publish(report::Report report, const owner::Catalogue& catalogue,
                           Console& console, report::About about, const Sieve& since) const {
  const std::filesystem::path root = source.empty() ? resolved(catalogue.root) : folder_of(source);
  // The baseline must see every finding, or an entry could excuse the twin of one that was dropped.
  set_aside(report, console);
  if (since) about.left_out.earlier = since(report);
  if (!only.empty()) {
    about.left_out.elsewhere =
        report::keep_touching(report, chosen_paths(only, root, catalogue, console));
  }
  about.left_out.doubtful = keep_confident(report);

  about.path_prefix = path_prefix(root);
  if (is_html()) {
    if (!project_name.empty()) about.project = project_name;
    if (about.project.empty()) about.project = root.filename();
    about.date = date_of_today();
    about.commit = commit;
    if (commit.empty()) name_commit(about, root, catalogue);
  }
  write(report, about, console);

  if (const std::size_t unread = report::count_unread(report); strict && unread > 0) {
    throw_unread(unread);
  }
  const report::Threshold threshold = report::parse_threshold(fail_on.empty() ? "low" : fail_on);
  return report::fails(report, threshold) ? kExitFindings : kExitClean;
}

void ReportOptions::write(const report::Report& report, const report::About& about,
                          Console& console) const {
  const report::Style style{
      chosen_format(), is_standard_output(output) && report::wants_colour(STDOUT_FILENO), verbose};
  deliver(output, in_stage("report", [&] { return report::render(report, style, about); }),
          console);
  // A text report on the screen has just said this itself.
  if (style.format != report::Format::Text || !is_standard_output(output)) {
    warn_of_unread(report.omissions, false, console);
  }
  std::size_t written = report::count_with(report, report::Status::Open);
  if (style.format == report::Format::Sarif && written < report.findings.size() &&
      std::getenv("GITHUB_ACTIONS") != nullptr) {
    console.warn("GitHub shows accepted findings as open alerts; use --format github");
  }
  if (style.format == report::Format::Github && written > report::kGithubResults) {
    console.warn(report::past_github(written - report::kGithubResults));
    written = report::kGithubResults;
  }
  if (!is_standard_output(output)) {
    console.inform(fmt::format("Wrote {} to {}.", counted(written, "finding"), output));
  }
}

}  // namespace cocoa::cli
