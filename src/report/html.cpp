// One page that loads nothing. Its script only filters: the report's text never passes through it,
// and the page's policy lets no other script run.
#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <openssl/evp.h>

#include "crypto/hash.h"
#include "embedded/report_assets.h"
#include "report/crossings.h"
#include "report/escape.h"
#include "report/formats.h"
#include "report/html_trace.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

constexpr std::size_t kTracesDrawn = 5;

/// How a content security policy names one inline script or style.
std::string policy_hash(std::string_view text) {
  const auto digest = crypto::sha256(text);
  std::array<unsigned char, 45> base64{};
  const int length = EVP_EncodeBlock(base64.data(), digest.data(), sizeof digest);
  return "'sha256-" + std::string(base64.begin(), base64.begin() + length) + "'";
}

std::string verdict_of(const Report& report) {
  const std::size_t open = count_with(report, Status::Open);
  return open == 0 ? "No findings" : amount(open, "finding");
}

std::string html_header(const Report& report) {
  std::string html = fmt::format(
      R"(<header><div><p class="brand">cocoa <span>{}</span></p><h1>{}</h1><p>{} · {}</p>)",
      COCOA_VERSION, verdict_of(report), scope_of(report), to_html("scheme: " + report.scheme));
  if (const std::string aside = set_aside_in(report); !aside.empty()) {
    html += fmt::format("<p>Set aside: {}</p>", aside);
  }
  if (const std::size_t unread = count_unread(report); unread != 0) {
    html += fmt::format(R"(<p><a class="warning" href="#omissions">Not read in full: {}</a></p>)",
                        amount(unread, "path"));
  }
  html += R"(</div><ul class="tiles">)";
  for (const rules::Severity severity : kSeverities) {
    const std::size_t count = count_open(report, severity);
    html += fmt::format(R"(<li class="{}"><b>{}</b>{}</li>)",
                        count == 0 ? "none" : name_of(severity), count, name_of(severity));
  }
  return html + "</ul></header>";
}

/// A check box for the findings whose attribute data-`facet` is `value`.
std::string filter_box(std::string_view facet, std::string_view value, std::ptrdiff_t count,
                       bool checked = true) {
  return fmt::format(
      R"(<label><input type="checkbox" name="{0}" value="{1}"{2}{3}><span>{1}</span><b>{4}</b></label>)",
      facet, to_html(value), checked && count != 0 ? " checked" : "", count == 0 ? " disabled" : "",
      count);
}

std::string html_filters(const Report& report) {
  std::string html = R"(<aside><fieldset><legend>Severity</legend>)";
  for (const rules::Severity severity : kSeverities) {
    html += filter_box("severity", name_of(severity),
                       std::ranges::count(report.findings, severity, [&](const Finding& finding) {
                         return report.tasks.at(finding.task).severity;
                       }));
  }
  html += "</fieldset><fieldset><legend>Task</legend>";
  for (std::size_t task = 0; task < report.tasks.size(); ++task) {
    html += filter_box("task", report.tasks[task].id,
                       std::ranges::count(report.findings, task, &Finding::task));
  }
  html += "</fieldset><fieldset><legend>Status</legend>";
  for (const Status status : {Status::Open, Status::Suppressed, Status::InBaseline}) {
    html +=
        filter_box("status", name_of(status),
                   static_cast<std::ptrdiff_t>(count_with(report, status)), status == Status::Open);
  }
  return html + "</fieldset></aside>";
}

std::string html_traces(const Finding& finding, TracePainter& painter) {
  std::string html;
  std::string undrawn;
  for (std::size_t at = 0; at < finding.traces.size(); ++at) {
    const Trace& trace = finding.traces[at];
    if (at >= kTracesDrawn) {
      undrawn += fmt::format("<li>{}</li>", to_html(origin_of(trace)));
      continue;
    }
    const std::string body = fmt::format(R"(<p class="why">{}</p>{})",
                                         to_html(explanation_of(trace)), painter.draw(trace));
    html += at == 0 ? body
                    : fmt::format(
                          R"(<details class="more"><summary>Also from {}</summary>{}</details>)",
                          to_html(origin_of(trace)), body);
  }
  if (undrawn.empty()) return html;
  return html + fmt::format(R"(<details class="more"><summary>{}</summary><ul>{}</ul></details>)",
                            amount(finding.traces.size() - kTracesDrawn, "more source"), undrawn);
}

std::string html_finding(const Finding& finding, const rules::Task& task, bool unfolded,
                         TracePainter& painter) {
  const Status status = status_of(finding);
  std::string html = fmt::format(
      R"(<details class="finding" data-severity="{0}" data-task="{1}" data-status="{2}"{3}>)"
      R"(<summary><span class="badge {0}">{0}</span><span class="what"><strong>{4}</strong> )"
      R"(<span>{5}</span></span> {6}<code>{7}</code></summary><div class="body">)",
      name_of(task.severity), to_html(task.id), name_of(status), unfolded ? " open" : "",
      to_html(title_of(task)), to_html(headline_of(finding)),
      status == Status::Open
          ? ""
          : fmt::format(R"(<span class="badge none">{}</span> )", name_of(status)),
      to_html(place_of(finding.location)));
  if (finding.suppression && !finding.suppression->empty()) {
    html += fmt::format(R"(<p class="why">Suppressed: {}</p>)", to_html(*finding.suppression));
  }
  html += html_traces(finding, painter);
  if (!task.advice.empty() || task.cwe != 0) {
    html += fmt::format(R"(<p class="fix"><strong>How to fix it</strong>{})", to_html(task.advice));
    if (task.cwe != 0) {
      html +=
          fmt::format(R"( <a href="{}" rel="noreferrer">CWE-{}</a>)", cwe_url(task.cwe), task.cwe);
    }
    html += "</p>";
  }
  return html + "</div></details>\n";
}

std::string html_findings(const Report& report) {
  if (report.findings.empty()) {
    return R"(<p class="empty">In the code that was read, no untrusted data reaches a sink of these tasks.</p>)";
  }
  std::string html =
      R"(<div class="tools"><input type="search" id="search" aria-label="Search" )"
      R"(placeholder="Search files, sources and sinks"><span id="shown" role="status"></span>)"
      R"(<button id="unfold">Expand all</button><button id="fold">Collapse all</button></div>)";
  TracePainter painter(report);
  bool first_to_come = true;
  for (const rules::Severity severity : kSeverities) {
    for (const Finding& finding : report.findings) {
      const rules::Task& task = report.tasks.at(finding.task);
      if (task.severity != severity) continue;
      const bool unfolded =
          status_of(finding) == Status::Open && std::exchange(first_to_come, false);
      html += html_finding(finding, task, unfolded, painter);
    }
  }
  return html + R"(<p class="empty" id="nothing" hidden>No finding matches these filters.</p>)";
}

std::string html_crossings(const Report& report) {
  const std::vector<Crossing> crossings = crossings_of(report);
  if (crossings.empty()) return {};
  const Listing listing(report);
  std::string html =
      fmt::format(R"(<details id="crossings" open><summary>{}</summary><p>{}</p><dl>)",
                  kCrossingsHeading, kCrossingsAdvice);
  for (const auto& [location, findings] : crossings) {
    html +=
        fmt::format("<dt>{}: {}</dt><dd><code>{}</code></dd>", amount(findings, "finding"),
                    to_html(place_of(location)), to_html(listing.excerpt(location).value_or("")));
  }
  return html + "</dl></details>\n";
}

std::string html_omissions(const Report& report) {
  if (report.omissions.empty()) return {};
  std::string html = R"(<section id="omissions"><h2>Not analysed in full</h2>)";
  for (const OmissionSection& section : omission_sections(report)) {
    html += fmt::format("<details{}><summary>{}</summary><dl>",
                        is_unread(section.kind) ? " open" : "", section.heading);
    for (const OmissionGroup& group : section.groups) {
      html += fmt::format("<dt>{}</dt>", to_html(group.message));
      for (const Location* place : group.places) {
        html += fmt::format("<dd>{}</dd>", to_html(place_of(*place)));
      }
    }
    html += "</dl></details>\n";
  }
  return html + "</section>";
}

}  // namespace

std::string render_html(const Report& report) {
  const std::string_view style = embedded::report_assets("report.css");
  const std::string_view script = embedded::report_assets("report.js");
  return fmt::format(
      R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src {}; script-src {}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>cocoa: {}</title>
<style>{}</style>
</head>
<body>
{}
<div class="page">{}
<main>{}{}{}</main></div>
<script>{}</script>
</body>
</html>
)",
      policy_hash(style), policy_hash(script), verdict_of(report), style, html_header(report),
      html_filters(report), html_crossings(report), html_findings(report), html_omissions(report),
      script);
}

}  // namespace cocoa::report
