// SARIF 2.1.0: in full, and cut to what GitHub code scanning can take.
#include <algorithm>
#include <numeric>
#include <span>

#include <fmt/core.h>

#include "base/text.h"
#include "report/escape.h"
#include "report/fingerprint.h"
#include "report/formats.h"
#include "report/items.h"
#include "report/json_value.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

/// GitHub refuses a file of over 10 MB in gzip. Past this many results, each gets one trace.
constexpr std::size_t kGithubResultsInFull = 1000;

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

/// SARIF's order of urgency, from 0 to 100. Confidence counts for more than severity.
int sarif_rank(const Finding& finding, const rules::Task& task) {
  return 10 + 30 * static_cast<int>(finding.confidence) + 8 * static_cast<int>(task.severity);
}

Json sarif_result(const Finding& finding, const rules::Task& task, std::size_t most_traces,
                  const Listing& listing) {
  const auto traces = std::span(finding.traces).first(std::min(most_traces, finding.traces.size()));
  std::string message = sink_headline_of(finding) + '.';
  if (!traces.empty()) message += ' ' + explanation_of(traces.front());
  if (const std::size_t more = finding.more_sources + finding.traces.size() - traces.size()) {
    message += ' ' + untraced_sources(more);
  }
  Json result{{"ruleId", task.id},
              {"ruleIndex", finding.task},
              {"level", sarif_level(task.severity)},
              {"rank", sarif_rank(finding, task)},
              {"message", sarif_message(message)},
              {"locations", Json::array({sarif_location(finding.location, listing)})},
              {"properties", {{"confidence", name_of(finding.confidence)}}}};
  if (finding.handover) {
    Json handover = sarif_location(finding.handover->location, listing);
    handover["id"] = 1;
    handover["message"] = sarif_message("hands the data to " + finding.sink);
    result["relatedLocations"].push_back(std::move(handover));
    // GitHub shows a related location only if the message links to it.
    result["message"]["text"].get_ref<std::string&>() += " See [where it is handed over](1).";
  }
  for (const Trace& trace : traces) {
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

Json sarif_notifications(const Contents& contents, std::size_t cut, const Listing& listing) {
  const Report& report = contents.report;
  Json notifications = Json::array();
  for (const Omission& omission : report.omissions) {
    notifications.push_back(
        {{"descriptor", {{"id", name_of(omission.kind)}}},
         {"level", is_unread(omission.kind) ? "warning" : "note"},
         {"message", sarif_message(place_of(omission.location) + ": " + omission.message)},
         {"locations", Json::array({sarif_location(omission.location, listing)})}});
  }
  if (const std::string aside = set_aside_in(report, contents.about.left_out); !aside.empty()) {
    notifications.push_back(
        {{"level", "note"}, {"message", sarif_message("Findings set aside: " + aside)}});
  }
  if (cut != 0) {
    notifications.push_back({{"level", "warning"}, {"message", sarif_message(past_github(cut))}});
  }
  return notifications;
}

/// A log of the findings at the positions `chosen`. `cut` more did not fit.
std::string sarif_log(const Contents& contents, std::span<const std::size_t> chosen,
                      std::size_t most_traces, std::size_t cut) {
  const auto& [report, about, prints] = contents;
  Json rules = Json::array();
  for (const rules::Task& task : report.tasks) rules.push_back(sarif_rule(task));

  const Listing listing(report);
  const bool has_baseline = count_with(report, Status::InBaseline) != 0;
  Json results = Json::array();
  for (const std::size_t at : chosen) {
    const Finding& finding = report.findings[at];
    Json result = sarif_result(finding, report.tasks.at(finding.task), most_traces, listing);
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
       {"toolExecutionNotifications", sarif_notifications(contents, cut, listing)}});
  run["columnKind"] = "unicodeCodePoints";
  run["results"] = std::move(results);

  Json log{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"}, {"version", "2.1.0"}};
  log["runs"].push_back(std::move(run));
  return serialise(log);
}

}  // namespace

std::string render_sarif(const Contents& contents) {
  std::vector<std::size_t> all(contents.report.findings.size());
  std::iota(all.begin(), all.end(), 0);
  return sarif_log(contents, all, SIZE_MAX, 0);
}

std::string render_github(const Contents& contents) {
  // GitHub ignores `suppressions`, and would show an accepted finding as an open alert. The ranking
  // has those last.
  const std::size_t open = count_with(contents.report, Status::Open);
  std::vector<std::size_t> chosen = ranking_of(contents.report);
  chosen.resize(std::min(open, kGithubResults));
  return sarif_log(contents, chosen, open > kGithubResultsInFull ? 1 : SIZE_MAX,
                   open - chosen.size());
}

}  // namespace cocoa::report
