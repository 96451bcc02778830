// The parts that make the HTML report a document which can be handed to a client.
#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "report/escape.h"
#include "report/html_parts.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

/// A row of a list of facts. One with no value is left out.
std::string fact(std::string_view name, std::string_view value, bool is_code = false) {
  if (value.empty()) return {};
  return fmt::format("<dt>{}</dt><dd{}>{}</dd>", name, is_code ? R"( class="code")" : "",
                     to_html(value));
}

std::string badge(rules::Severity severity) {
  return fmt::format(R"(<span class="badge {0}">{0}</span>)", name_of(severity));
}

/// A long path may break after any of its folders.
std::string place_in_table(const Location& location) {
  std::string html = "<code>";
  for (const char next : to_html(place_of(location))) {
    html += next;
    if (next == '/') html += "<wbr>";
  }
  return html + "</code>";
}

std::string paragraphs(std::string_view text) {
  std::string html;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (!line.empty()) html += "<p>" + to_html(line) + "</p>";
  }
  return html;
}

std::string verdict_in_prose(const Report& report, std::span<const Item> items) {
  const std::size_t open = count_with(report, Status::Open);
  const std::string scope =
      fmt::format("The code was checked for {} of flaw.", amount(report.tasks.size(), "kind"));
  if (open == 0) return scope + " There are no open findings.";
  std::vector<std::string> severities;
  for (const rules::Severity severity : kSeverities) {
    if (const std::size_t count = count_open(report, severity); count != 0) {
      severities.push_back(fmt::format("{} of {} severity", count, name_of(severity)));
    }
  }
  std::string prose = fmt::format("{} There {} {}: {}.", scope, open == 1 ? "is" : "are",
                                  amount(open, "open finding"), listed(severities));
  const auto causes = static_cast<std::size_t>(std::ranges::count(
      items, Status::Open, [](const Item& item) { return status_of(item.first()); }));
  if (causes < open) {
    prose += fmt::format(" Findings that share a cause are listed together, which leaves {}.",
                         amount(causes, "item"));
  }
  return prose;
}

std::string table_of_tasks(const Report& report) {
  std::string html = R"(<table><thead><tr><th>Checked for<th>Reference<th>Severity)"
                     R"(<th class="count">Open findings</thead>)";
  for (const rules::Severity severity : kSeverities) {
    for (std::size_t at = 0; at < report.tasks.size(); ++at) {
      const rules::Task& task = report.tasks[at];
      if (task.severity != severity) continue;
      const auto count = std::ranges::count_if(report.findings, [&](const Finding& finding) {
        return finding.task == at && status_of(finding) == Status::Open;
      });
      html += fmt::format(R"(<tr{}><td>{}<td>{}<td>{}<td class="count">{})",
                          count == 0 ? R"( class="clear")" : "", to_html(title_of(task)),
                          task.cwe == 0 ? "" : fmt::format("CWE-{}", task.cwe), badge(severity),
                          count == 0 ? "none" : std::to_string(count));
    }
  }
  return html + "</table>";
}

std::string table_of_items(const Report& report, std::span<const Item> items) {
  std::string rows;
  for (std::size_t at = 0; at < items.size(); ++at) {
    const Item& item = items[at];
    if (status_of(item.first()) != Status::Open) continue;
    const rules::Task& task = report.tasks.at(item.first().task);
    rows +=
        fmt::format(R"(<tr><td><a href="#item-{0}">{0}</a><td>{1}<td>{2}<td>{3}<td>{4})"
                    R"(<td class="count">{5})",
                    at + 1, badge(task.severity), capitalised(name_of(item.first().confidence)),
                    to_html(title_of(task)), place_in_table(item.place()), item.findings.size());
  }
  if (rows.empty()) return {};
  return R"(<h2>List of findings</h2><p>The surest come first, and among those the most severe.</p>)"
         R"(<table class="list"><thead><tr><th>No.<th>Severity<th>Confidence<th>Flaw<th>Place)"
         R"(<th class="count">Count</thead>)" +
         rows + "</table>";
}

std::string html_advice(const Contents& contents) {
  if (contents.about.advice.empty()) return {};
  std::string html = R"(<section id="advice"><h2>The analyser’s advice</h2>)";
  for (const Advice& advice : contents.about.advice) {
    const auto& tasks = contents.report.tasks;
    const auto task = std::ranges::find(tasks, advice.task, &rules::Task::id);
    const std::string_view topic = task != tasks.end() ? title_of(*task) : advice.task;
    html +=
        fmt::format(R"(<article class="card"><h3>{}</h3>{}<p class="by">{}{}{}</p></article>)",
                    to_html(topic.empty() ? "In general" : topic), paragraphs(advice.text),
                    to_html(advice.author),
                    advice.author.empty() || advice.date.empty() ? "" : ", ", to_html(advice.date));
  }
  return html + "</section>";
}

}  // namespace

std::string html_cover(const Contents& contents) {
  const auto& [report, about, prints] = contents;
  std::string html =
      fmt::format(R"(<header><div><p class="brand">Security analysis of source code</p><h1>{}</h1>)"
                  R"(<dl class="facts">)",
                  to_html(about.project.empty() ? verdict_of(report) : about.project));
  html += fact("Date", about.date) + fact("Commit", about.commit, true);
  if (about.files_off_commit != 0) {
    html += fact("Changes", amount(about.files_off_commit, "analysed file") +
                                (about.files_off_commit == 1 ? " differs" : " differ") +
                                " from that commit");
  }
  html += fact("Analysed by", about.analyser) + fact("Index", about.index_label) +
          fact("Scope", scope_of(report)) + fact("Result", verdict_of(report)) +
          fact("Set aside", set_aside_in(report, about.left_out));
  if (const std::size_t unread = count_unread(report); unread != 0) {
    html += fmt::format(
        R"(<dt>Warning</dt><dd><a class="warning" href="#omissions">Not read in full: {}</a></dd>)",
        amount(unread, "path"));
  }
  html += R"(</dl></div><ul class="tiles">)";
  for (const rules::Severity severity : kSeverities) {
    const std::size_t count = count_open(report, severity);
    html += fmt::format(R"(<li class="{}"><b>{}</b>{}</li>)",
                        count == 0 ? "none" : name_of(severity), count, name_of(severity));
  }
  return html + "</ul></header>";
}

std::string html_overview(const Contents& contents, std::span<const Item> items) {
  return fmt::format(R"(<section class="paper"><h2>Summary</h2><p>{}</p>{}</section>{})"
                     R"(<section class="paper">{}</section>)",
                     verdict_in_prose(contents.report, items), table_of_tasks(contents.report),
                     html_advice(contents), table_of_items(contents.report, items));
}

std::string html_accepted(const Report& report, std::span<const Item> items) {
  std::string rows;
  for (const Item& item : items) {
    for (const Finding* finding : item.findings) {
      if (status_of(*finding) == Status::Open) continue;
      rows +=
          fmt::format("<tr><td>{}<td>{}<td>{}", to_html(title_of(report.tasks.at(finding->task))),
                      place_in_table(lead_of(*finding)), to_html(acceptance_of(*finding)));
    }
  }
  if (rows.empty()) return {};
  return R"(<section class="paper"><h2>Findings that the owner has accepted</h2>)"
         "<table><thead><tr><th>Flaw<th>Place<th>Why</thead>" +
         rows + "</table></section>";
}

std::string html_method(const Contents& contents) {
  std::set<std::string> kinds;
  for (const rules::Task& task : contents.report.tasks) {
    for (const rules::Task::Source& source : task.sources) kinds.insert(source.kind);
  }
  kinds.erase("");
  std::string html = fmt::format(
      R"(<section id="method"><h2>Method and limits</h2><div class="card">)"
      "<p>cocoa {} analysed the source code without running it{}. It follows untrusted data from "
      "where it enters, the <em>source</em>, to an operation that it could subvert, the "
      "<em>sink</em>, and reports the paths on which no defence is enough.",
      COCOA_VERSION, to_html(", with the scheme “" + contents.report.scheme + "”"));
  if (!kinds.empty()) {
    html += to_html(fmt::format(" Data from {} sources was treated as untrusted.",
                                listed({kinds.begin(), kinds.end()})));
  }
  if (!contents.about.analyser.empty()) {
    html +=
        " The analyser searched an encrypted index, and needed neither the code nor the "
        "owner’s key. The file names and code in this report were added on the owner’s machine.";
  }
  return html +
         "</p><p><em>Severity</em> is the harm that a kind of flaw can do. <em>Confidence</em> is "
         "high if every step of the path is exact, medium if it rests on one kind of guess, and "
         "low "
         "if it rests on several or on an approximation.</p>"
         "<p>No finding was confirmed by attacking a running system. The analysis covers only the "
         "kinds of flaw that were chosen, so it is no proof that the code is secure.</p>"
         "</div></section>";
}

std::string html_attestation(const About& about) {
  if (!about.attestation) return {};
  const Attestation& attestation = *about.attestation;
  return fmt::format(
      R"(<section id="attestation"><h2>Attestation</h2><div class="card">)"
      "<p>The analyser signed a statement of the tasks that it ran on this index and of what it "
      "counted. The signature was checked when this report was made. It covers that statement, "
      "and not the text of this report.</p>"
      R"(<dl class="facts">{}{}{}</dl>)"
      "<p>Anyone who has the statement and the analyser’s public key can check it with "
      "<code>cocoa verify FILE --analyser KEY</code>. "
      R"(<a class="screen" download="attestation.json" href="data:application/json,{}">)"
      R"(Save the signed statement.</a><span class="paper">The HTML edition of this report holds )"
      "the statement.</span></p></div></section>",
      fact("Signer’s key", attestation.signer, true), fact("Signed", attestation.date),
      fact("Index SHA-256", attestation.index, true), to_uri(attestation.envelope));
}

}  // namespace cocoa::report
