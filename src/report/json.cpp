#include <map>

#include "report/escape.h"
#include "report/fingerprint.h"
#include "report/formats.h"
#include "report/items.h"
#include "report/json_value.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

Json or_null(unsigned number) { return number == 0 ? Json() : Json(number); }

/// An ordered object copies all that it holds whenever it grows, so it gets its room first.
void make_room(Json& object, std::size_t members) {
  object.get_ref<Json::object_t&>().reserve(members);
}

void add_place(Json& json, const Location& location, const Listing& listing) {
  json["path"] = location.path;
  json["line"] = or_null(location.line);
  json["column"] = or_null(location.column);
  if (const auto code = listing.excerpt(location)) json["code"] = *code;
}

Json task_json(const rules::Task& task) {
  return {{"id", task.id},
          {"title", title_of(task)},
          {"severity", name_of(task.severity)},
          {"cwe", or_null(task.cwe)},
          {"advice", task.advice}};
}

Json trace_json(const Trace& trace, const Listing& listing) {
  Json steps = Json::array();
  for (const Step& step : trace.steps) {
    Json json = Json::object();
    make_room(json, 6);
    json["note"] = step.note;
    json["defence"] = step.is_defence;
    add_place(json, step.location, listing);
    steps.push_back(std::move(json));
  }
  return {{"source", trace.source},
          {"source_kind", trace.source_kind},
          {"reason", trace.reason},
          {"approximate", trace.approximate},
          {"confidence", name_of(trace.confidence)},
          {"doubts", trace.doubts},
          {"steps", std::move(steps)}};
}

Json finding_json(const Finding& finding, const rules::Task& task, const Fingerprint& fingerprint,
                  std::size_t cause_id, const Listing& listing) {
  Json json{{"task", task.id},
            {"severity", name_of(task.severity)},
            {"cwe", or_null(task.cwe)},
            {"message", headline_of(finding)},
            {"sink", finding.sink}};
  make_room(json, 24);
  add_place(json, finding.location, listing);
  json["uri"] = to_uri(finding.location.path);
  if (finding.handover) add_place(json["handover"], finding.handover->location, listing);
  if (!finding.cause.key.empty()) {
    Json& cause = json["cause"] = {{"id", cause_id}, {"description", finding.cause.description}};
    add_place(cause, finding.cause.location, listing);
  }
  json["confidence"] = name_of(finding.confidence);
  json["status"] = name_of(status_of(finding));
  if (finding.suppression) json["suppression"] = *finding.suppression;
  json["in_dependency"] = finding.in_dependency;
  json["fingerprint"] = fingerprint.finding.lines;
  json["sink_fingerprint"] = fingerprint.sink.lines;
  if (!fingerprint.finding.context.empty()) json["context"] = fingerprint.finding.context;
  json["more_sources"] = finding.more_sources;
  Json& traces = json["traces"] = Json::array();
  for (const Trace& trace : finding.traces) traces.push_back(trace_json(trace, listing));
  return json;
}

}  // namespace

std::string render_json(const Contents& contents) {
  const auto& [report, about, prints] = contents;
  Json json{{"format", kJsonFormat},
            {"version", kJsonVersion},
            {"baseline_version", kBaselineVersion},
            {"cocoa", COCOA_VERSION},
            {"scheme", report.scheme},
            {"summary",
             {{"files", report.files},
              {"lines", report.lines},
              {"open", count_with(report, Status::Open)},
              {"sinks", count_open_sinks(report)},
              {"suppressed", count_with(report, Status::Suppressed)},
              {"baseline", count_with(report, Status::InBaseline)},
              {"hidden_in_dependencies", report.hidden_in_dependencies},
              {"below_confidence", about.left_out.doubtful},
              {"before_since", about.left_out.earlier},
              {"outside_only", about.left_out.elsewhere},
              {"unread", count_unread(report)}}}};

  make_room(json, 9);
  Json& tasks = json["tasks"] = Json::array();
  for (const rules::Task& task : report.tasks) tasks.push_back(task_json(task));

  const Listing listing(report);
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> cause_ids;
  Json& findings = json["findings"] = Json::array();
  for (std::size_t at = 0; at < report.findings.size(); ++at) {
    const Finding& finding = report.findings[at];
    const std::size_t cause_id =
        cause_ids.try_emplace({finding.task, finding.cause.key}, cause_ids.size() + 1)
            .first->second;
    findings.push_back(
        finding_json(finding, report.tasks.at(finding.task), prints[at], cause_id, listing));
  }

  Json& omissions = json["omissions"] = Json::array();
  for (const Omission& omission : report.omissions) {
    omissions.push_back({{"kind", name_of(omission.kind)},
                         {"path", omission.location.path},
                         {"line", or_null(omission.location.line)},
                         {"message", omission.message}});
  }
  return serialise(json);
}

}  // namespace cocoa::report
