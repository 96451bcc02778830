#include "cli/output.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "index/envelope.h"
#include "report/triage.h"
#include "report/write.h"

namespace cocoa::cli {
namespace {

bool holds(const std::string& path, index::FileKind kind) {
  const std::string_view magic = index::magic_of(kind);
  std::string start(magic.size(), '\0');
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  return file && read(file.get(), start.data(), start.size()) > 0 && start == magic;
}

bool is_standard_output(const std::string& path) {
  return path.empty() || path == "-" || path == "/dev/stdout" || path == "/dev/fd/1";
}

[[noreturn]] void throw_unread(std::size_t count) {
  throw Error(ErrorKind::Refused,
              fmt::format("{} skipped or only partly read, which --strict forbids",
                          counted(count, "file or folder was", "files or folders were")));
}

}  // namespace

void protect_inputs(const std::string& output, const std::vector<std::string>& inputs) {
  std::error_code unknown;
  if (is_standard_output(output) || !std::filesystem::is_regular_file(output, unknown)) return;
  if (holds(output, index::FileKind::Key)) {
    throw Error(ErrorKind::Usage, output + ": is a private key, which is never overwritten");
  }
  if (holds(output, index::FileKind::PublicKey)) {
    throw Error(ErrorKind::Usage, output + ": is a public key, which is never overwritten");
  }
  for (const std::string& input : inputs) {
    if (std::filesystem::equivalent(input, output, unknown)) {
      throw Error(ErrorKind::Usage, output + ": is an input too, and would be overwritten");
    }
  }
}

void protect_sources(const std::string& output, const owner::Catalogue& catalogue) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(output, unknown)) return;
  std::vector<std::string> files;
  for (const std::string& path : catalogue.paths) files.push_back(catalogue.root + '/' + path);
  protect_inputs(output, files);
}

void deliver(const std::string& output, std::string_view bytes, Console& console) {
  const Stage stage("write");
  console.clear();
  write_file(output.empty() ? "-" : output, bytes);
}

void print_beside(const std::string& output, std::string_view text, Console& console) {
  console.clear();
  write_file(is_standard_output(output) ? "/dev/stderr" : "-", text);
}

void warn_of_unread(const std::vector<report::Omission>& omissions, bool strict, Console& console) {
  using Kind = report::Omission::Kind;
  constexpr std::size_t kMostWarnings = 20;
  std::size_t count = 0;
  for (const report::Omission& omission : omissions) {
    if (omission.kind != Kind::Skipped && omission.kind != Kind::Partial) continue;
    if (++count > kMostWarnings) continue;
    const report::Location& at = omission.location;
    console.warn(fmt::format(
        "{}{}: {}: {}", at.path, at.line == 0 ? "" : fmt::format(":{}", at.line),
        omission.kind == Kind::Skipped ? "skipped" : "only partly read", omission.message));
  }
  if (count > kMostWarnings) {
    console.warn(fmt::format("and {} more, which the report lists", count - kMostWarnings));
  }
  if (strict && count > 0) throw_unread(report::count_unread({.omissions = omissions}));
}

void ReportOptions::declare(Flags& flags) {
  flags.choice("--format", report::format_names(), format, "The report's format (default: text)");
  flags.value("-o,--output", "FILE", output, "Write the report here, not to standard output");
  flags.value("--baseline", "FILE", baseline, "Set aside the findings of this earlier JSON report");
  flags.choice("--fail-on", report::threshold_names(), fail_on,
               "The least severity that gives exit status 1 (default: low)");
  flags.flag("--strict", strict, "Exit with 2 if any file was skipped or only partly read");
  flags.flag("--show-dependencies", show_dependencies, "Report findings inside vendor/ too");
  flags.flag("--show-undecided", show_undecided,
             "Report sinks that the search could not decide as findings");
  flags.flag("-v,--verbose", verbose, "Print every trace and omission, and findings set aside");
}

void ReportOptions::apply(const settings::Settings& settings) {
  if (baseline.empty() && settings.baseline) baseline = settings.baseline->string();
  if (fail_on.empty()) fail_on = settings.fail_on.value_or("");
  strict |= settings.strict;
  show_dependencies |= settings.show_dependencies;
  show_undecided |= settings.show_undecided;
  protect_inputs(output, {settings.file, format == "json" ? "" : baseline});
}

bool ReportOptions::starts_baseline() const {
  std::error_code unknown;
  const auto resolved = [&](const std::string& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, unknown), unknown);
  };
  return format == "json" && !output.empty() && resolved(output) == resolved(baseline) &&
         !std::filesystem::exists(baseline, unknown);
}

int ReportOptions::publish(report::Report report, Console& console) const {
  if (!show_dependencies) report::hide_dependencies(report);
  if (!show_undecided) report::set_aside_undecided(report);
  if (!baseline.empty() && !starts_baseline()) {
    report::apply_baseline(report, read_file(baseline, report::kMaxBaselineBytes), baseline);
  }
  const report::Style style{report::parse_format(format),
                            is_standard_output(output) && report::wants_colour(STDOUT_FILENO),
                            verbose};
  deliver(output, in_stage("report", [&] { return report::render(report, style); }), console);
  // A text report on the screen has just said this itself.
  if (style.format != report::Format::Text || !is_standard_output(output)) {
    warn_of_unread(report.omissions, false, console);
  }
  if (!is_standard_output(output)) {
    const auto open = std::count_if(
        report.findings.begin(), report.findings.end(),
        [](const auto& finding) { return report::status_of(finding) == report::Status::Open; });
    console.inform(fmt::format("Wrote {} to {}.", counted(open, "finding"), output));
  }
  if (const std::size_t unread = report::count_unread(report); strict && unread > 0) {
    throw_unread(unread);
  }
  const report::Threshold threshold = report::parse_threshold(fail_on.empty() ? "low" : fail_on);
  return report::fails(report, threshold) ? kExitFindings : kExitClean;
}

}  // namespace cocoa::cli
