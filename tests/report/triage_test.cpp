#include "report/triage.h"

#include <algorithm>

#include <gtest/gtest.h>

#include "base/error.h"
#include "base/files.h"
#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

using Lines = std::vector<std::uint32_t>;

Report report_with(std::vector<Finding> findings, const std::string& code = "") {
  Report report = sample_report();
  report.findings = std::move(findings);
  report.code["a.php"] = code;
  return report;
}

Lines open_lines(Report report, std::string_view baseline) {
  apply_baseline(report, baseline, "base.json");
  Lines lines;
  for (const Finding& finding : report.findings) {
    if (status_of(finding) == Status::Open) lines.push_back(finding.location.line);
  }
  return lines;
}

Lines open_lines(Report report, const Report& earlier) {
  return open_lines(std::move(report), render(earlier, {Format::Json}));
}

std::optional<ErrorKind> refusal_of(std::string_view baseline) {
  try {
    open_lines(sample_report(), baseline);
  } catch (const Error& error) {
    EXPECT_TRUE(std::string_view(error.what()).starts_with("base.json:")) << error.what();
    return error.kind();
  }
  return std::nullopt;
}

TEST(Baseline, VersionOneStillApplies) {
  const std::string frozen = read_file(COCOA_SOURCE_DIR "/tests/report/version-1.json", 1 << 20);
  EXPECT_EQ(open_lines(sample_report(), frozen), Lines{});

  std::string utf16 = "\xff\xfe";
  for (const char byte : frozen) utf16 += {byte, '\0'};
  EXPECT_EQ(open_lines(sample_report(), utf16), Lines{});
  EXPECT_EQ(open_lines(sample_report(), "\xef\xbb\xbf" + frozen), Lines{});
}

std::vector<std::string> open_pages(Report report, std::string_view baseline, Excuses expected) {
  EXPECT_EQ(apply_baseline(report, baseline, "base.json"), expected);
  std::vector<std::string> pages;
  for (const Finding& finding : report.findings) {
    if (status_of(finding) == Status::Open) pages.push_back(finding.handover->location.path);
  }
  return pages;
}

TEST(Baseline, VersionTwoTellsTheCallersOfOneSinkApart) {
  const std::string frozen = read_file(COCOA_SOURCE_DIR "/tests/report/baseline-2.json", 1 << 20);
  Report report = report_of_pages(3);
  std::ranges::reverse(report.findings);
  EXPECT_EQ(open_pages(report, frozen, Excuses::Findings), std::vector<std::string>{"page3.php"});
}

TEST(Baseline, AnEntryOfVersionOneExcusesOneWholeSink) {
  const std::string frozen = read_file(COCOA_SOURCE_DIR "/tests/report/version-1.json", 1 << 20);
  Report report = report_of_pages(4);
  for (Finding& finding : report.findings) finding.location.path = "my page.php";
  report.findings[3].location.line = 9;
  EXPECT_EQ(open_pages(report, frozen, Excuses::WholeSinks), std::vector<std::string>{"page4.php"});
}

TEST(Baseline, ExcusesAMovedLineButNoOtherLineFileOrTask) {
  Finding other_task = bare_finding("caf\xe9.php", 3, 7);
  other_task.task = 1;
  const Report now =
      report_with({bare_finding("caf\xe9.php", 1, 8), bare_finding("caf\xe8.php", 2, 7), other_task,
                   bare_finding("caf\xe9.php", 90, 7)});
  EXPECT_EQ(open_lines(now, report_with({bare_finding("caf\xe9.php", 1, 7)})), (Lines{1, 2, 3}));
}

TEST(Baseline, CountsTwinLines) {
  const auto twin = [](std::uint32_t line) { return bare_finding("a.php", line, 7); };
  const Report two = report_with({twin(1), twin(2)});
  EXPECT_EQ(open_lines(report_with({twin(4), twin(5), twin(6)}), two), Lines{6});
  EXPECT_EQ(open_lines(report_with({twin(4)}), two), Lines{});
}

TEST(Baseline, LeavesTheAddedTwinOpen) {
  const Report earlier = report_with({bare_finding("a.php", 2, 7)}, "old();\necho $x;\n");
  const Report now = report_with({bare_finding("a.php", 2, 7), bare_finding("a.php", 5, 7)},
                                 "added();\necho $x;\n  old();\n\necho $x;\n");
  EXPECT_EQ(open_lines(now, earlier), Lines{2});
}

TEST(Baseline, CarriesOverItsOwnFindingsButNotSuppressedOnes) {
  Report earlier = sample_report();
  earlier.findings[0].suppression = "since removed";
  earlier.findings[1].in_baseline = true;
  EXPECT_EQ(open_lines(sample_report(), earlier), Lines{2});
}

TEST(Baseline, RefusesOtherFilesAndSaysWhy) {
  const std::string whole = render(sample_report(), {Format::Json});
  EXPECT_EQ(refusal_of(whole), std::nullopt);
  EXPECT_EQ(refusal_of(whole.substr(0, whole.size() / 2)), ErrorKind::Damaged);
  EXPECT_EQ(refusal_of(R"({"format":"cocoa-report","version":1,"findings":[{}]})"),
            ErrorKind::Damaged);
  EXPECT_EQ(refusal_of(R"({"format":"cocoa-report","version":2,"findings":[{}]})"),
            ErrorKind::NewerVersion);
  EXPECT_EQ(
      refusal_of(R"({"format":"cocoa-report","version":1,"baseline_version":3,"findings":[]})"),
      ErrorKind::NewerVersion);
  for (const std::string& other :
       {std::string(), std::string("[]"), std::string(100000, '['), render(sample_report(), {}),
        render(sample_report(), {Format::Sarif})}) {
    EXPECT_EQ(refusal_of(other), ErrorKind::WrongKind);
  }
}

TEST(Threshold, CountsOpenFindingsFromItsSeverityUp) {
  Report report = sample_report();
  EXPECT_TRUE(fails(report, parse_threshold("high")));
  EXPECT_FALSE(fails(report, parse_threshold("critical")));
  EXPECT_FALSE(fails(report, parse_threshold("never")));
  report.findings[0].suppression = "";
  EXPECT_FALSE(fails(report, parse_threshold("medium")));
  EXPECT_TRUE(fails(report, parse_threshold("low")));
  report.findings[1].in_baseline = true;
  EXPECT_FALSE(fails(report, parse_threshold("low")));
  EXPECT_THROW(parse_threshold("severe"), Error);
}

TEST(Confidence, KeepsFindingsFromTheLeastUp) {
  Report report = sample_report();
  EXPECT_EQ(keep_confident(report, parse_confidence("low")), 0);
  EXPECT_EQ(keep_confident(report, parse_confidence("medium")), 1);
  ASSERT_EQ(report.findings.size(), 1);
  EXPECT_EQ(report.findings[0].sink, "echo");
}

TEST(Dependencies, AreHiddenButCounted) {
  Report report = sample_report();
  report.findings[0].in_dependency = true;
  hide_dependencies(report);
  ASSERT_EQ(report.findings.size(), 1);
  EXPECT_EQ(report.findings[0].sink, "audit_write()");
  EXPECT_EQ(report.hidden_in_dependencies, 1);
}

TEST(Undecided, SinksWithOnlyApproximateTracesBecomeOmissions) {
  Report report = sample_report();
  report.omissions.clear();
  const Trace exact = report.findings[0].traces[0];
  Trace approximate = exact;
  approximate.approximate = true;
  report.findings.resize(2);
  report.findings[0].traces = {approximate, exact};
  report.findings[1].traces = {approximate};
  report.findings[1].suppression.reset();
  report.findings[1].handover.reset();
  const Location undecided = report.findings[1].location;

  set_aside_undecided(report);
  ASSERT_EQ(report.findings.size(), 1);
  ASSERT_EQ(report.findings[0].traces.size(), 1);
  EXPECT_FALSE(report.findings[0].traces[0].approximate);
  ASSERT_EQ(report.omissions.size(), 1);
  EXPECT_EQ(report.omissions[0].kind, Omission::Kind::Undecided);
  EXPECT_EQ(report.omissions[0].location.line, undecided.line);
}

TEST(Unread, CountsEachPathOnceAndNotWhatWasExcluded) {
  Report report;
  report.omissions = {{Omission::Kind::Partial, {"a.php", 1}},
                      {Omission::Kind::Partial, {"a.php", 9}},
                      {Omission::Kind::Skipped, {"b.php"}},
                      {Omission::Kind::Approximate, {"c.php", 1}},
                      {Omission::Kind::Excluded, {"d"}}};
  EXPECT_EQ(count_unread(report), 2);
}

}  // namespace
}  // namespace cocoa::report
