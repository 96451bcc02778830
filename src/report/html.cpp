// One page that loads nothing. Its script only filters: the report's text never passes through it,
// and the page's policy lets no other script run.
#include <algorithm>

#include <fmt/core.h>
#include <openssl/evp.h>

#include "crypto/hash.h"
#include "embedded/report_assets.h"
#include "report/crossings.h"
#include "report/escape.h"
#include "report/html_parts.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

/// On paper nothing folds or scrolls, so the omissions that are no fault get only examples.
constexpr std::size_t kGroupsPrinted = 8;
constexpr std::size_t kPlacesPrinted = 3;

/// How a content security policy names one inline script or style.
std::string policy_hash(std::string_view text) {
  const auto digest = crypto::sha256(text);
  std::array<unsigned char, 45> base64{};
  const int length = EVP_EncodeBlock(base64.data(), digest.data(), sizeof digest);
  return "'sha256-" + std::string(base64.begin(), base64.begin() + length) + "'";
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
  html += "</fieldset><fieldset><legend>Confidence</legend>";
  for (const Confidence confidence : kConfidences) {
    html += filter_box("confidence", name_of(confidence),
                       std::ranges::count(report.findings, confidence, &Finding::confidence));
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

std::string html_crossings(const Report& report) {
  const std::vector<Crossing> crossings = crossings_of(report);
  if (crossings.empty()) return {};
  const Listing listing(report);
  std::string html = fmt::format(
      R"(<details id="crossings" class="screen" open><summary>{}</summary><p>{}</p><dl>)",
      kCrossingsHeading, kCrossingsAdvice);
  for (const auto& [location, findings] : crossings) {
    html +=
        fmt::format("<dt>{}: {}</dt><dd><code>{}</code></dd>", amount(findings, "finding"),
                    to_html(place_of(location)), to_html(listing.excerpt(location).value_or("")));
  }
  return html + "</dl></details>\n";
}

std::string html_omission_section(const OmissionSection& section) {
  const bool in_full = is_unread(section.kind);
  std::string html =
      fmt::format("<details{}><summary>{}</summary><dl>", in_full ? " open" : "", section.heading);
  std::size_t unprinted = 0;
  for (std::size_t at = 0; at < section.groups.size(); ++at) {
    const auto& [message, places] = section.groups[at];
    const bool is_printed = in_full || at < kGroupsPrinted;
    // "And 1 more" would take as much room as that one.
    const bool fits = in_full || places.size() <= kPlacesPrinted + 1;
    const std::size_t printed = fits ? places.size() : kPlacesPrinted;
    html += fmt::format("<div{}><dt>{}</dt>", is_printed ? "" : R"( class="screen")",
                        to_html(capitalised(message)));
    for (std::size_t place = 0; place < places.size(); ++place) {
      html += fmt::format("<dd{}>{}</dd>", place < printed ? "" : R"( class="screen")",
                          to_html(place_of(*places[place])));
    }
    if (printed < places.size()) {
      html += fmt::format(R"(<dd class="paper">and {} more</dd>)", places.size() - printed);
    }
    html += "</div>";
    if (!is_printed) unprinted += places.size();
  }
  if (unprinted != 0) {
    html += fmt::format(R"(<dt class="paper">And {}, for other reasons</dt>)",
                        amount(unprinted, "more place"));
  }
  return html + "</dl></details>\n";
}

std::string html_omissions(const Report& report) {
  if (report.omissions.empty()) return {};
  std::string html = R"(<section id="omissions"><h2>Not analysed in full</h2>)";
  for (const OmissionSection& section : omission_sections(report)) {
    html += html_omission_section(section);
  }
  return html + "</section>";
}

}  // namespace

std::string render_html(const Contents& contents) {
  const auto& [report, about, prints] = contents;
  const std::vector<Item> items = items_of(report);
  const std::string title = about.project.empty() ? "cocoa: " + verdict_of(report)
                                                  : about.project + ": security analysis";
  const std::string main = html_overview(contents, items) + html_crossings(report) +
                           html_findings(report, items) + html_accepted(report, items) +
                           html_omissions(report) + html_method(contents) + html_attestation(about);
  const std::string style = fmt::format(
      R"({}{}@page {{ @bottom-left {{ content: "{}"; }} }})", embedded::report_assets("report.css"),
      embedded::report_assets("print.css"), to_css(title + " · confidential"));
  const std::string_view script = embedded::report_assets("report.js");
  return fmt::format(
      R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src {}; script-src {}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>{}</style>
</head>
<body>
{}
<div class="page">{}
<main>{}</main></div>
<script>{}</script>
</body>
</html>
)",
      policy_hash(style), policy_hash(script), to_html(title), style, html_cover(contents),
      html_filters(report), main, script);
}

}  // namespace cocoa::report
