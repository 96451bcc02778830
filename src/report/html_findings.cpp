#include <fmt/core.h>

#include "report/escape.h"
#include "report/html_parts.h"
#include "report/html_trace.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

/// A drawn trace takes some kilobytes, so these keep a report of thousands of findings loadable.
constexpr std::size_t kTracesDrawn = 5;
constexpr std::size_t kMembersDrawn = 25;

std::string folded(std::string_view classes, std::string_view summary, std::string_view body) {
  return fmt::format(R"(<details class="{}"><summary>{}</summary>{}</details>)", classes, summary,
                     body);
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
                                         prose_to_html(explanation_of(trace)), painter.draw(trace));
    html += at == 0 ? body : folded("more", "Also from " + to_html(origin_of(trace)), body);
  }
  if (!undrawn.empty()) {
    html += folded("more", amount(finding.traces.size() - kTracesDrawn, "more source"),
                   "<ul>" + undrawn + "</ul>");
  }
  if (finding.more_sources != 0) {
    html += fmt::format(R"(<p class="more">{}</p>)", untraced_sources(finding.more_sources));
  }
  return html;
}

/// The sinks of a group, each of which unfolds into its own traces.
std::string html_members(const Item& item, TracePainter& painter) {
  std::string html = fmt::format(R"(<p class="why">{}</p><div class="members">)", kGroupAdvice);
  for (std::size_t at = 0; at < item.findings.size(); ++at) {
    const Finding& finding = *item.findings[at];
    const std::string row =
        fmt::format(R"(<code>{}</code> <span>{}</span> <span class="sure">{} confidence</span>)",
                    to_html(place_of(lead_of(finding))), to_html(destination_of(finding)),
                    name_of(finding.confidence));
    html += at > 0 && at < kMembersDrawn ? folded("member", row, html_traces(finding, painter))
                                         : fmt::format(R"(<div class="member">{}</div>)", row);
  }
  if (item.findings.size() > kMembersDrawn) {
    html +=
        fmt::format(R"(<p class="screen">The traces of the last {} are in the JSON report.</p>)",
                    amount(item.findings.size() - kMembersDrawn, "finding"));
  }
  return html + "</div><h4>The first of them</h4>";
}

std::string html_fix(const rules::Task& task) {
  if (task.advice.empty() && task.cwe == 0) return {};
  std::string html =
      fmt::format(R"(<p class="fix"><strong>How to fix it</strong>{})", to_html(task.advice));
  if (task.cwe != 0) {
    html +=
        fmt::format(R"( <a href="{}" rel="noreferrer">CWE-{}</a>)", cwe_url(task.cwe), task.cwe);
  }
  return html + "</p>";
}

std::string html_item(const Item& item, std::size_t number, const rules::Task& task,
                      TracePainter& painter) {
  const Finding& finding = item.first();
  const Status status = status_of(finding);
  std::string html = fmt::format(
      R"(<details class="finding" id="item-{0}" data-severity="{1}" data-confidence="{2}" )"
      R"(data-task="{3}" data-status="{4}" data-count="{5}"{6}>)",
      number, name_of(task.severity), name_of(finding.confidence), to_html(task.id),
      name_of(status), item.findings.size(), number == 1 && status == Status::Open ? " open" : "");
  html += fmt::format(R"(<summary><b class="number">{0}</b><span class="badge {1}">{1}</span>)"
                      R"(<span class="what"><strong>{2}</strong> <span>{3}</span></span> )",
                      number, name_of(task.severity), to_html(title_of(task)),
                      to_html(item.headline()));
  if (status != Status::Open) {
    html += fmt::format(R"(<span class="badge none">{}</span> )", name_of(status));
  } else if (finding.confidence != Confidence::High) {
    html += fmt::format(R"(<span class="sure">{} confidence</span> )", name_of(finding.confidence));
  }
  html += fmt::format(R"(<code>{}</code></summary><div class="body">)",
                      to_html(place_of(item.place())));
  if (finding.suppression && !finding.suppression->empty()) {
    html += fmt::format(R"(<p class="why">Suppressed: {}</p>)", to_html(*finding.suppression));
  }
  if (item.is_group()) html += html_members(item, painter);
  return html + html_traces(finding, painter) + html_fix(task) + "</div></details>\n";
}

}  // namespace

std::string html_findings(const Report& report, std::span<const Item> items) {
  if (items.empty()) {
    return R"(<p class="empty screen">There are no findings to show for these tasks.</p>)";
  }
  std::string html =
      R"(<section id="findings"><div class="tools"><input type="search" id="search" )"
      R"(aria-label="Search" placeholder="Search files, sources and sinks">)"
      R"(<span id="shown" role="status"></span><button id="unfold">Expand all</button>)"
      R"(<button id="fold">Collapse all</button><button id="print">Print</button></div>)";
  if (status_of(items.front().first()) == Status::Open) {
    html += R"(<h2 class="paper">Findings in detail</h2>)";
  }
  TracePainter painter(report);
  for (std::size_t at = 0; at < items.size(); ++at) {
    html += html_item(items[at], at + 1, report.tasks.at(items[at].first().task), painter);
  }
  return html +
         R"(<p class="empty screen" id="nothing" hidden>No finding matches these filters.</p>)"
         "</section>";
}

}  // namespace cocoa::report
