// GitLab's SAST report, schema 15.0.4. GitLab shows its descriptions as Markdown.
#include <ctime>

#include <fmt/core.h>

#include "base/text.h"
#include "report/escape.h"
#include "report/fingerprint.h"
#include "report/formats.h"
#include "report/json_value.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

// GitLab refuses a whole report if one string is past the schema's limit.
constexpr std::size_t kGitlabNameBytes = 255;
constexpr std::size_t kGitlabSolutionBytes = 7000;
constexpr std::size_t kGitlabDescriptionBytes = 15000;

std::string clipped(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) return std::string(text);
  constexpr std::size_t kRoomForNotice = 32;
  const std::string_view kept = window_of(text, 0, bytes - kRoomForNotice).text;
  return fmt::format("{} (and {} more bytes)", kept, text.size() - kept.size());
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  gmtime_r(&now, &parts);
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%S", &parts)};
}

std::string gitlab_description(const Finding& finding) {
  std::string text = to_markdown(sink_headline_of(finding)) + ".\n";
  for (const Trace& trace : finding.traces) {
    text += fmt::format("\n**From {}.** {}\n\n", to_markdown(origin_of(trace)),
                        to_markdown(explanation_of(trace)));
    for (const Step& step : trace.steps) {
      text += fmt::format("1. {}\n", to_markdown(place_of(step.location) + ": " + step.note));
    }
  }
  if (finding.more_sources != 0) text += '\n' + untraced_sources(finding.more_sources) + '\n';
  return text;
}

Json gitlab_vulnerability(const Finding& finding, const rules::Task& task,
                          const Fingerprint& print) {
  // GitLab merges the vulnerabilities at one line that share any identifier but a CWE.
  const std::string value = finding.handover ? task.id + ':' + print.unique : task.id;
  Json identifiers = Json::array();
  identifiers.push_back({{"type", "cocoa_task"}, {"name", "cocoa " + task.id}, {"value", value}});
  if (task.cwe != 0) {
    identifiers.push_back({{"type", "cwe"},
                           {"name", fmt::format("CWE-{}", task.cwe)},
                           {"value", std::to_string(task.cwe)},
                           {"url", cwe_url(task.cwe)}});
  }
  return {{"id", print.unique},
          {"name", clipped(printable(title_of(task)), kGitlabNameBytes)},
          {"description", clipped(gitlab_description(finding), kGitlabDescriptionBytes)},
          {"severity", capitalised(name_of(task.severity))},
          {"solution", clipped(to_markdown(task.advice), kGitlabSolutionBytes)},
          {"identifiers", std::move(identifiers)},
          {"details",
           {{"confidence",
             {{"type", "text"},
              {"name", "Confidence"},
              {"value", capitalised(name_of(finding.confidence))}}}}},
          {"location",
           {{"file", finding.location.path},
            {"start_line", finding.location.line},
            {"end_line", finding.location.line}}}};
}

Json gitlab_messages(const Report& report, const About& about) {
  Json messages = Json::array();
  for (const Omission& omission : report.omissions) {
    messages.push_back(
        {{"level", is_unread(omission.kind) ? "warn" : "info"},
         {"value", printable(fmt::format("{}: {}: {}", place_of(omission.location),
                                         name_of(omission.kind), omission.message))}});
  }
  if (const std::string aside = set_aside_in(report, about.left_out); !aside.empty()) {
    messages.push_back({{"level", "info"}, {"value", "Findings set aside: " + aside}});
  }
  return messages;
}

}  // namespace

std::string render_gitlab(const Contents& contents) {
  const auto& [report, about, prints] = contents;
  Json vulnerabilities = Json::array();
  for (std::size_t at = 0; at < report.findings.size(); ++at) {
    const Finding& finding = report.findings[at];
    // Findings of the baseline stay in: GitLab would take a missing one for fixed.
    if (finding.suppression) continue;
    vulnerabilities.push_back(
        gitlab_vulnerability(finding, report.tasks.at(finding.task), prints[at]));
  }

  const Json tool{{"id", "cocoa"},
                  {"name", "cocoa"},
                  {"version", COCOA_VERSION},
                  {"vendor", {{"name", "cocoa"}}}};
  const std::string now = utc_now();
  return serialise({{"version", "15.0.4"},
                    {"scan",
                     {{"type", "sast"},
                      {"status", "success"},
                      {"analyzer", tool},
                      {"scanner", tool},
                      {"start_time", now},
                      {"end_time", now},
                      {"messages", gitlab_messages(report, about)}}},
                    {"vulnerabilities", std::move(vulnerabilities)}});
}

}  // namespace cocoa::report
