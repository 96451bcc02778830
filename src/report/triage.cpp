#include "report/triage.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "base/error.h"
#include "report/items.h"
#include "report/wording.h"

namespace cocoa::report {

Status status_of(const Finding& finding) {
  if (finding.suppression) return Status::Suppressed;
  return finding.in_baseline ? Status::InBaseline : Status::Open;
}

std::size_t count_with(const Report& report, Status status) {
  return static_cast<std::size_t>(std::ranges::count(report.findings, status, status_of));
}

std::size_t count_open(const Report& report, rules::Severity severity) {
  return static_cast<std::size_t>(
      std::ranges::count_if(report.findings, [&](const Finding& finding) {
        return status_of(finding) == Status::Open &&
               report.tasks.at(finding.task).severity == severity;
      }));
}

void hide_dependencies(Report& report) {
  report.hidden_in_dependencies +=
      std::erase_if(report.findings, [](const Finding& finding) { return finding.in_dependency; });
}

void set_aside_undecided(Report& report) {
  std::vector<Finding> decided;
  for (Finding& finding : report.findings) {
    if (finding.suppression || !std::ranges::all_of(finding.traces, &Trace::approximate)) {
      if (!finding.suppression)
        std::erase_if(finding.traces, [](const Trace& trace) { return trace.approximate; });
      decided.push_back(std::move(finding));
    } else {
      const bool is_traced = !finding.traces.empty() && finding.traces.front().steps.size() > 1;
      report.omissions.push_back(
          {Omission::Kind::Undecided,
           finding.handover ? finding.handover->location : finding.location,
           report.tasks.at(finding.task).id +
               (is_traced ? ": only paths that rest on guesses lead here"
                          : ": too many fields lie behind this sink to tell them apart")});
    }
  }
  report.findings = std::move(decided);
}

std::vector<std::string> confidence_names() {
  std::vector<std::string> names;
  names.reserve(std::size(kConfidences));
  for (const Confidence confidence : kConfidences) names.emplace_back(name_of(confidence));
  std::ranges::reverse(names);
  return names;
}

Confidence parse_confidence(std::string_view name) {
  for (const Confidence confidence : kConfidences) {
    if (name == name_of(confidence)) return confidence;
  }
  throw Error(ErrorKind::Usage, fmt::format("'{}' is not a confidence: use one of {}", name,
                                            fmt::join(confidence_names(), ", ")));
}

std::size_t keep_confident(Report& report, Confidence least) {
  return std::erase_if(report.findings,
                       [&](const Finding& finding) { return finding.confidence < least; });
}

std::size_t keep_touching(Report& report, std::span<const std::string> paths) {
  const std::set<std::string_view> chosen(paths.begin(), paths.end());
  const auto is_chosen = [&](const Location& location) {
    const std::string_view path = location.path;
    for (auto end = path.find('/'); end != std::string_view::npos; end = path.find('/', end + 1)) {
      if (chosen.contains(path.substr(0, end))) return true;
    }
    return chosen.contains(path) || chosen.contains("");
  };
  const auto touches = [&](const Trace& trace) {
    return std::ranges::any_of(trace.steps, is_chosen, &Step::location);
  };
  std::vector<Finding> kept;
  for (Finding& finding : report.findings) {
    if (keep_traces(finding, touches) || is_chosen(finding.location) ||
        is_chosen(lead_of(finding))) {
      kept.push_back(std::move(finding));
    }
  }
  const std::size_t dropped = report.findings.size() - kept.size();
  report.findings = std::move(kept);
  return dropped;
}

bool keep_traces(Finding& finding, const std::function<bool(const Trace&)>& is_wanted) {
  if (std::ranges::none_of(finding.traces, is_wanted)) return false;
  // The cause is that of the first trace.
  if (!is_wanted(finding.traces.front())) finding.cause = {};
  finding.more_sources += std::erase_if(finding.traces, std::not_fn(is_wanted));
  finding.confidence = finding.traces.front().confidence;
  return true;
}

std::vector<std::string> threshold_names() {
  std::vector<std::string> names{"never"};
  for (const rules::Severity severity : kSeverities) names.emplace_back(name_of(severity));
  std::ranges::reverse(names);
  return names;
}

Threshold parse_threshold(std::string_view name) {
  if (name == "never") return std::nullopt;
  for (const rules::Severity severity : kSeverities) {
    if (name == name_of(severity)) return severity;
  }
  throw Error(ErrorKind::Usage, fmt::format("'{}' is not a severity: use one of {}", name,
                                            fmt::join(threshold_names(), ", ")));
}

bool fails(const Report& report, Threshold threshold) {
  return threshold && std::ranges::any_of(kSeverities, [&](rules::Severity severity) {
           return severity >= *threshold && count_open(report, severity) != 0;
         });
}

bool is_unread(Omission::Kind kind) {
  return kind == Omission::Kind::Skipped || kind == Omission::Kind::Partial;
}

std::size_t count_unread(const Report& report) {
  std::set<std::string_view> paths;
  for (const Omission& omission : report.omissions) {
    if (is_unread(omission.kind)) paths.insert(omission.location.path);
  }
  return paths.size();
}

}  // namespace cocoa::report
