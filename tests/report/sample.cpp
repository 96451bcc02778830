#include "report/sample.h"

namespace cocoa::report {

Report sample_report() {
  Report report{.scheme = "flow", .files = 2, .lines = 1204};
  report.tasks = {{.id = "xss",
                   .title = "Cross-site scripting",
                   .advice = "Encode the value.",
                   .cwe = 79,
                   .severity = rules::Severity::High},
                  {.id = "audit-log", .severity = rules::Severity::Low}};
  report.code["lib/input.php"] = "<?php\nfunction name() {\n  return strip_tags($_GET['n']);\n}\n";
  report.code["my page.php"] =
      "<?php\n/* é */ echo '<a title=\"' . name();\naudit_write($_POST);\n";
  const Trace to_echo{.source = "$_GET",
                      .source_kind = "remote",
                      .reason = "the quote survives",
                      .steps = {{{"lib/input.php", 3, 21}, "$_GET is read"},
                                {{"lib/input.php", 3, 10}, "passes strip_tags()", true},
                                {{"my page.php", 2, 10}, "reaches echo"}}};
  const Trace to_log{.source = "$_POST",
                     .source_kind = "remote",
                     .approximate = true,
                     .steps = {{{"my page.php", 3}, "reaches audit_write()"}},
                     .confidence = Confidence::Low};
  report.findings = {{0, "echo", {"my page.php", 2, 10}, 111, {to_echo}},
                     {1, "audit_write()", {"my page.php", 3}, 222, {to_log}}};
  report.findings[1].confidence = Confidence::Low;
  report.omissions = {{Omission::Kind::Partial, {"old.php", 7}, "syntax error"}};
  return report;
}

Report report_full_of(const std::string& text) {
  Report report = sample_report();
  const Location place{text, 2, 1};
  report.scheme = text;
  report.tasks[0].id = report.tasks[0].title = report.tasks[0].advice = text;
  report.code[text] = "<?php\n" + text + "\n";
  const Trace trace{
      text,  text, text, false, {{place, text}, {{text + "2", 1}, text}}, Confidence::Medium,
      {text}};
  report.findings[0] = {0, text, place, 1, std::vector(10, trace)};
  report.findings[0].handover = Handover{place};
  report.findings[0].cause = {text, place, text};
  report.findings[1].suppression = text;
  report.findings.push_back(report.findings[0]);
  report.omissions = {{Omission::Kind::Skipped, place, text}};
  return report;
}

About about_full_of(const std::string& text) {
  return {text,
          text,
          text,
          1,
          text,
          text,
          {{text, text, text, text}},
          Attestation{text, text, text, text},
          text};
}

Report report_of_pages(std::uint32_t count) {
  Report report = sample_report();
  report.omissions.clear();
  report.findings.clear();
  report.code = {{"out.php", "<?php\nfunction out($text) { echo $text; }\n"}};
  const Location sink{"out.php", 2, 23};
  for (std::uint32_t page = 1; page <= count; ++page) {
    const Location call{"page" + std::to_string(page) + ".php", 2};
    report.code[call.path] = "<?php\nout($_GET['a']);\n";
    const Trace trace{.source = "$_GET", .steps = {{call, "is read"}, {sink, "reaches echo"}}};
    report.findings.push_back({0, "echo", sink, 111, {trace}});
    report.findings.back().handover = Handover{call, 5};
  }
  return report;
}

Report report_with_steps(std::uint32_t count) {
  Report report = sample_report();
  std::vector<Step>& steps = report.findings[0].traces[0].steps;
  steps.clear();
  for (std::uint32_t line = 1; line <= count; ++line) steps.push_back({{"far.php", line}, "hop"});
  return report;
}

Finding bare_finding(std::string path, std::uint32_t line, std::uint32_t line_hash) {
  return {0, "echo", {std::move(path), line}, line_hash};
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

}  // namespace cocoa::report
