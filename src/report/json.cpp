#include <map>

#include "report/escape.h"
#include "report/fingerprint.h"
#include "report/formats.h"
#include "report/items.h"
#include "report/json_writer.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

void write_place(JsonWriter& out, const Location& location, const Listing& listing) {
  out.key("path").text(location.path);
  out.key("line").number_if_any(location.line);
  out.key("column").number_if_any(location.column);
  if (const auto code = listing.excerpt(location)) out.key("code").text(*code);
}

/// A member that is an array, with an object for each of `items`.
template <typename Items, typename Write>
void write_objects(JsonWriter& out, std::string_view name, const Items& items,
                   Write write_members) {
  out.key(name).open('[');
  for (const auto& item : items) {
    out.open('{');
    write_members(item);
    out.close('}');
  }
  out.close(']');
}

void write_trace(JsonWriter& out, const Trace& trace, const Listing& listing) {
  out.key("source").text(trace.source);
  out.key("source_kind").text(trace.source_kind);
  out.key("reason").text(trace.reason);
  out.key("approximate").flag(trace.approximate);
  out.key("confidence").text(name_of(trace.confidence));
  out.key("doubts").open('[');
  for (const std::string& doubt : trace.doubts) out.text(doubt);
  out.close(']');
  write_objects(out, "steps", trace.steps, [&](const Step& step) {
    out.key("note").text(step.note);
    out.key("defence").flag(step.is_defence);
    write_place(out, step.location, listing);
  });
}

void write_finding(JsonWriter& out, const Finding& finding, const rules::Task& task,
                   const Fingerprint& fingerprint, std::size_t cause_id, const Listing& listing) {
  out.key("task").text(task.id);
  out.key("severity").text(name_of(task.severity));
  out.key("cwe").number_if_any(task.cwe);
  out.key("message").text(headline_of(finding));
  out.key("sink").text(finding.sink);
  write_place(out, finding.location, listing);
  out.key("uri").text(to_uri(finding.location.path));
  if (finding.handover) {
    out.key("handover").open('{');
    write_place(out, finding.handover->location, listing);
    out.close('}');
  }
  if (!finding.cause.key.empty()) {
    out.key("cause").open('{');
    out.key("id").number(cause_id);
    out.key("description").text(finding.cause.description);
    write_place(out, finding.cause.location, listing);
    out.close('}');
  }
  out.key("confidence").text(name_of(finding.confidence));
  out.key("status").text(name_of(status_of(finding)));
  if (finding.suppression) out.key("suppression").text(*finding.suppression);
  out.key("in_dependency").flag(finding.in_dependency);
  out.key("fingerprint").text(fingerprint.finding.lines);
  out.key("sink_fingerprint").text(fingerprint.sink.lines);
  if (!fingerprint.finding.context.empty()) out.key("context").text(fingerprint.finding.context);
  out.key("more_sources").number(finding.more_sources);
  write_objects(out, "traces", finding.traces,
                [&](const Trace& trace) { write_trace(out, trace, listing); });
}

void write_summary(JsonWriter& out, const Report& report, const About& about) {
  out.key("summary").open('{');
  out.key("files").number(report.files);
  out.key("lines").number(report.lines);
  out.key("open").number(count_with(report, Status::Open));
  out.key("sinks").number(count_open_sinks(report));
  out.key("suppressed").number(count_with(report, Status::Suppressed));
  out.key("baseline").number(count_with(report, Status::InBaseline));
  out.key("hidden_in_dependencies").number(report.hidden_in_dependencies);
  out.key("below_confidence").number(about.left_out.doubtful);
  out.key("before_since").number(about.left_out.earlier);
  out.key("outside_only").number(about.left_out.elsewhere);
  out.key("unread").number(count_unread(report));
  out.close('}');
}

}  // namespace

std::string render_json(const Contents& contents) {
  const Report& report = contents.report;
  JsonWriter out;
  out.open('{');
  out.key("format").text(kJsonFormat);
  out.key("version").number(kJsonVersion);
  out.key("baseline_version").number(kBaselineVersion);
  out.key("cocoa").text(COCOA_VERSION);
  out.key("scheme").text(report.scheme);
  write_summary(out, report, contents.about);
  write_objects(out, "tasks", report.tasks, [&](const rules::Task& task) {
    out.key("id").text(task.id);
    out.key("title").text(title_of(task));
    out.key("severity").text(name_of(task.severity));
    out.key("cwe").number_if_any(task.cwe);
    out.key("advice").text(task.advice);
  });

  const Listing listing(report);
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> cause_ids;
  auto print = contents.prints.begin();
  write_objects(out, "findings", report.findings, [&](const Finding& finding) {
    const std::size_t cause_id =
        cause_ids.try_emplace({finding.task, finding.cause.key}, cause_ids.size() + 1)
            .first->second;
    write_finding(out, finding, report.tasks.at(finding.task), *print++, cause_id, listing);
  });
  write_objects(out, "omissions", report.omissions, [&](const Omission& omission) {
    out.key("kind").text(name_of(omission.kind));
    out.key("path").text(omission.location.path);
    out.key("line").number_if_any(omission.location.line);
    out.key("message").text(omission.message);
  });
  out.close('}');
  return std::move(out).finish();
}

}  // namespace cocoa::report
