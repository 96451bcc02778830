#include "report/escape.h"
#include "report/fingerprint.h"
#include "report/formats.h"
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
          {"steps", std::move(steps)}};
}

Json finding_json(const Finding& finding, const rules::Task& task, const Fingerprint& fingerprint,
                  const Listing& listing) {
  Json json{{"task", task.id},
            {"severity", name_of(task.severity)},
            {"cwe", or_null(task.cwe)},
            {"message", headline_of(finding)},
            {"sink", finding.sink}};
  make_room(json, 16);
  add_place(json, finding.location, listing);
  json["uri"] = to_uri(finding.location.path);
  json["status"] = name_of(status_of(finding));
  if (finding.suppression) json["suppression"] = *finding.suppression;
  json["in_dependency"] = finding.in_dependency;
  json["fingerprint"] = fingerprint.line;
  if (!fingerprint.context.empty()) json["context"] = fingerprint.context;
  Json& traces = json["traces"] = Json::array();
  for (const Trace& trace : finding.traces) traces.push_back(trace_json(trace, listing));
  return json;
}

}  // namespace

std::string render_json(const Report& report) {
  Json json{{"format", kJsonFormat},
            {"version", kJsonVersion},
            {"cocoa", COCOA_VERSION},
            {"scheme", report.scheme},
            {"summary",
             {{"files", report.files},
              {"lines", report.lines},
              {"open", count_with(report, Status::Open)},
              {"suppressed", count_with(report, Status::Suppressed)},
              {"baseline", count_with(report, Status::InBaseline)},
              {"hidden_in_dependencies", report.hidden_in_dependencies},
              {"unread", count_unread(report)}}}};

  make_room(json, 8);
  Json& tasks = json["tasks"] = Json::array();
  for (const rules::Task& task : report.tasks) tasks.push_back(task_json(task));

  const Listing listing(report);
  const std::vector<Fingerprint> prints = fingerprints(report);
  Json& findings = json["findings"] = Json::array();
  for (std::size_t at = 0; at < report.findings.size(); ++at) {
    const Finding& finding = report.findings[at];
    findings.push_back(finding_json(finding, report.tasks.at(finding.task), prints[at], listing));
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
