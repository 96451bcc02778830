#include "report/crossings.h"

#include <gtest/gtest.h>

#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

/// Adds findings that are read on line 1 of `library`, pass its line `through`, and then part.
void add_findings(Report& report, std::uint32_t count, const std::string& library,
                  std::uint32_t through) {
  for (std::uint32_t added = 0; added < count; ++added) {
    const auto line = static_cast<std::uint32_t>(report.findings.size() + 1);
    Finding finding = bare_finding("page.php", line, line);
    finding.traces.push_back(
        {.source = "$_GET", .steps = {{{library, 1}}, {{library, through}}, {finding.location}}});
    report.findings.push_back(std::move(finding));
  }
}

Report without_findings() {
  Report report = sample_report();
  report.findings.clear();
  return report;
}

TEST(Crossings, ASharedSinkIsNone) { EXPECT_TRUE(crossings_of(report_of_pages(30)).empty()); }

TEST(Crossings, NameTheLineWhereTheFlowsPartAndCountEachFindingOnce) {
  Report report = without_findings();
  add_findings(report, 10, "input.php", 20);
  add_findings(report, 40, "input.php", 30);
  add_findings(report, 9, "rare.php", 5);
  const std::vector<Crossing> crossings = crossings_of(report);
  ASSERT_EQ(crossings.size(), 2);
  EXPECT_EQ(crossings[0].location.line, 30);
  EXPECT_EQ(crossings[0].findings, 40);
  EXPECT_EQ(crossings[1].location.line, 20);
  EXPECT_EQ(crossings[1].findings, 10);
}

TEST(Crossings, LeaveOutFindingsThatAreSetAside) {
  Report report = without_findings();
  add_findings(report, 10, "input.php", 20);
  report.findings[0].in_baseline = true;
  EXPECT_TRUE(crossings_of(report).empty());
}

TEST(Crossings, AreShownAsTextInBothFormatsForPeople) {
  Report report = without_findings();
  add_findings(report, 12, "<b>.php", 2);
  report.code["<b>.php"] = "<?php\n$base = '<i>';\n";
  EXPECT_EQ(occurrences(render(report, {}), "  12 findings: <b>.php:2  $base = '<i>';\n"), 1);
  const std::string html = render(report, {.format = Format::Html});
  EXPECT_EQ(occurrences(html, "<dt>12 findings: &lt;b&gt;.php:2</dt>"), 1);
  EXPECT_EQ(occurrences(html, "'<i>'") + occurrences(html, "<b>.php"), 0);
}

}  // namespace
}  // namespace cocoa::report
