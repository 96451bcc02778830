// SARIF 2.1.0, with the members that GitHub code scanning reads.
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

/// In a SARIF message, braces are placeholders (section 3.11.5) and "[a](b)" is a link (3.11.6).
Json sarif_message(std::string_view text) {
  std::string safe;
  for (const char next : printable(text)) {
    if (next == '{' || next == '}') safe += next;
    if (next == '(' && safe.ends_with(']')) safe += ' ';
    safe += next;
  }
  return {{"text", safe}};
}

std::string_view sarif_level(rules::Severity severity) {
  constexpr std::array kLevels{"note", "warning", "error", "error"};
  return kLevels.at(static_cast<std::size_t>(severity));
}

/// A score within the band that GitHub shows under the same name.
std::string_view security_severity(rules::Severity severity) {
  constexpr std::array kScores{"3.0", "5.5", "8.0", "9.5"};
  return kScores.at(static_cast<std::size_t>(severity));
}

Json sarif_rule(const rules::Task& task) {
  const std::string_view title = title_of(task);
  const std::string_view advice = task.advice.empty() ? title : task.advice;
  Json help = sarif_message(advice);
  help["markdown"] = to_markdown(advice);
  Json tags = Json::array({"security"});
  if (task.cwe != 0) tags.push_back(fmt::format("external/cwe/cwe-{:03}", task.cwe));
  Json rule{{"id", task.id},
            {"shortDescription", sarif_message(title)},
            {"fullDescription", sarif_message(capitalised(title, true))},
            {"help", std::move(help)},
            {"defaultConfiguration", {{"level", sarif_level(task.severity)}}},
            {"properties",
             {{"tags", std::move(tags)}, {"security-severity", security_severity(task.severity)}}}};
  if (task.cwe != 0) rule["helpUri"] = cwe_url(task.cwe);
  return rule;
}

Json sarif_location(const Location& location, const Listing& listing) {
  const std::string uri = location.path.empty() ? "." : to_uri(location.path);
  Json place{{"artifactLocation", {{"uri", uri}, {"uriBaseId", "%SRCROOT%"}}}};
  if (location.line != 0) {
    place["region"]["startLine"] = location.line;
    if (location.column != 0) place["region"]["startColumn"] = listing.character_column(location);
  }
  return {{"physicalLocation", std::move(place)}};
}

Json sarif_code_flow(const Trace& trace, const Listing& listing) {
  Json steps = Json::array();
  for (const Step& step : trace.steps) {
    Json location = sarif_location(step.location, listing);
    location["message"] = sarif_message(step.note);
    steps.push_back({{"location", std::move(location)}});
  }
  return {{"message", sarif_message("From " + origin_of(trace) + ". " + explanation_of(trace))},
          {"threadFlows", Json::array({{{"locations", std::move(steps)}}})}};
}

Json sarif_result(const Finding& finding, const rules::Task& task, const Listing& listing) {
  std::string message = headline_of(finding) + '.';
  if (!finding.traces.empty()) message += ' ' + explanation_of(finding.traces.front());
  Json result{{"ruleId", task.id},
              {"ruleIndex", finding.task},
              {"level", sarif_level(task.severity)},
              {"message", sarif_message(message)},
              {"locations", Json::array({sarif_location(finding.location, listing)})}};
  for (const Trace& trace : finding.traces) {
    if (!trace.steps.empty()) result["codeFlows"].push_back(sarif_code_flow(trace, listing));
  }
  Json& suppressions = result["suppressions"] = Json::array();
  if (finding.suppression) {
    suppressions.push_back({{"kind", "inSource"}, {"justification", *finding.suppression}});
  } else if (finding.in_baseline) {
    suppressions.push_back({{"kind", "external"}, {"justification", "In the baseline"}});
  }
  return result;
}

Json sarif_notifications(const Report& report, const Listing& listing) {
  Json notifications = Json::array();
  for (const Omission& omission : report.omissions) {
    notifications.push_back(
        {{"descriptor", {{"id", name_of(omission.kind)}}},
         {"level", is_unread(omission.kind) ? "warning" : "note"},
         {"message", sarif_message(place_of(omission.location) + ": " + omission.message)},
         {"locations", Json::array({sarif_location(omission.location, listing)})}});
  }
  if (const std::string aside = set_aside_in(report); !aside.empty()) {
    notifications.push_back(
        {{"level", "note"}, {"message", sarif_message("Findings set aside: " + aside)}});
  }
  return notifications;
}

}  // namespace

std::string render_sarif(const Report& report) {
  Json rules = Json::array();
  for (const rules::Task& task : report.tasks) rules.push_back(sarif_rule(task));

  const Listing listing(report);
  const std::vector<Fingerprint> prints = fingerprints(report);
  const bool has_baseline = count_with(report, Status::InBaseline) != 0;
  Json results = Json::array();
  for (std::size_t at = 0; at < report.findings.size(); ++at) {
    const Finding& finding = report.findings[at];
    Json result = sarif_result(finding, report.tasks.at(finding.task), listing);
    result["partialFingerprints"]["primaryLocationLineHash"] = prints[at].unique;
    if (has_baseline) result["baselineState"] = finding.in_baseline ? "unchanged" : "new";
    results.push_back(std::move(result));
  }

  Json run;
  run["tool"]["driver"] = {{"name", "cocoa"},
                           {"version", COCOA_VERSION},
                           {"semanticVersion", COCOA_VERSION},
                           {"rules", std::move(rules)}};
  run["invocations"].push_back(
      {{"executionSuccessful", true},
       {"toolExecutionNotifications", sarif_notifications(report, listing)}});
  run["columnKind"] = "unicodeCodePoints";
  run["results"] = std::move(results);

  Json log{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"}, {"version", "2.1.0"}};
  log["runs"].push_back(std::move(run));
  return serialise(log);
}

}  // namespace cocoa::report
