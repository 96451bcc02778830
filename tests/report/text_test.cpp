#include <fcntl.h>

#include <cstdlib>

#include <gtest/gtest.h>

#include "base/files.h"
#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

TEST(TextReport, ShowsSinkStepsCodeAdviceAndOmissions) {
  EXPECT_EQ(render(sample_report(), {}), R"(my page.php:2:9: high: $_GET reaches echo [xss, CWE-79]
  The quote survives. Confidence is high.
    lib/input.php:3  return strip_tags($_GET['n']);
      1. $_GET is read
      2. passes strip_tags()
    my page.php:2  /* é */ echo '<a title="' . name();
      3. reaches echo

my page.php:3: low: $_POST reaches audit_write() [audit-log]
  Confidence is low: the analysis approximated on this path, so check that it can happen.
    my page.php:3  audit_write($_POST);
      1. reaches audit_write()

xss: Cross-site scripting
  Encode the value.

Code was only partly read in 1 place:
  old.php:7: syntax error

2 findings (1 high, 1 low) in 2 files, 1,204 lines, 2 tasks.
Not read in full: 1 path.
)");
}

TEST(TextReport, LeadsWithThePlaceThatHandsOverTheData) {
  const std::string text = render(report_of_pages(8), {});
  EXPECT_TRUE(text.starts_with("page1.php:2: high: $_GET reaches echo at out.php:2 [xss")) << text;
  EXPECT_EQ(occurrences(text, "\n8 findings at 1 sink (8 high) in"), 1);
}

TEST(TextReport, PutsTheSurestFirstAndSaysWhatTheOthersRestOn) {
  Report report = report_of_pages(2);
  report.findings[0].confidence = report.findings[0].traces[0].confidence = Confidence::Medium;
  report.findings[0].traces[0].doubts = {"a guessed callee"};
  report.findings[0].more_sources = 3;
  const std::string text = render(report, {});
  EXPECT_TRUE(text.starts_with("page2.php")) << text;
  EXPECT_EQ(occurrences(text, "Confidence is medium: the trace rests on a guessed callee"), 1);
  EXPECT_EQ(occurrences(text, "3 more sources reach it too."), 1);
}

TEST(TextReport, ListsTheFindingsOfOneCauseUnderIt) {
  Report report = report_of_pages(31);
  for (std::uint32_t at = 0; at < 30; ++at) {
    report.findings[at].cause = {"key", {"input.php", 7}, "$_GET['a']"};
    report.findings[at].location.line += at;
  }
  const std::string text = render(report, {});
  EXPECT_TRUE(text.starts_with("input.php:7: high: $_GET['a'] reaches 30 sinks [xss")) << text;
  EXPECT_EQ(occurrences(text, ": high: "), 2);
  EXPECT_EQ(occurrences(text, "  - page1.php:2  out($_GET['a']);  (to echo at out.php:2)\n"), 1);
  EXPECT_EQ(occurrences(text, "  - "), 20);
  EXPECT_EQ(occurrences(text, "and 10 more findings"), 1);
  EXPECT_EQ(occurrences(render(report, {.verbose = true}), "2. reaches echo"), 31);
}

TEST(TextReport, NamesPlacesWhenTheCodeIsNotAtHand) {
  Report report = sample_report();
  report.code.clear();
  EXPECT_EQ(occurrences(render(report, {}), "    lib/input.php:3\n      1. $_GET is read\n"), 1);
}

TEST(TextReport, CountsFindingsSetAsideAndShowsThemWhenVerbose) {
  Report report = sample_report();
  report.omissions.clear();
  report.findings[0].suppression = "staff only";
  report.findings[1].in_baseline = true;
  report.hidden_in_dependencies = 3;
  EXPECT_EQ(render(report, {}),
            "No findings in 2 files, 1,204 lines, 2 tasks.\nSet aside: 1 suppressed, "
            "1 in the baseline, 3 in dependencies or tests (see --show-dependencies).\n");
  EXPECT_EQ(occurrences(render(report, {.verbose = true}), "Suppressed: staff only"), 1);
}

TEST(TextReport, SummarisesManyApproximations) {
  Report report = sample_report();
  for (std::uint32_t line = 1; line <= 1000; ++line) {
    const std::string message = line <= 900 ? "unknown include" : "call " + std::to_string(line);
    report.omissions.push_back({Omission::Kind::Approximate, {"big.php", line}, message});
  }
  const std::string text = render(report, {});
  EXPECT_EQ(occurrences(text, "big.php"), 5);
  EXPECT_EQ(occurrences(text, "1,000 places:\n  big.php:1 and 899 more: unknown include\n"), 1);
  EXPECT_EQ(occurrences(text, "and 96 others (see --verbose)"), 1);
  EXPECT_EQ(occurrences(render(report, {.verbose = true}), "big.php"), 1000);
}

TEST(TextReport, FoldsTheMiddleOfALongTrace) {
  const Report report = report_with_steps(50);
  const std::string text = render(report, {});
  EXPECT_EQ(occurrences(text, "6. hop\n    and 38 more steps (see --verbose)\n    far.php:45\n"),
            1);
  EXPECT_EQ(occurrences(text, ". hop"), 12);
  EXPECT_EQ(occurrences(render(report, {.verbose = true}), ". hop"), 50);
}

TEST(TextReport, ShortensALongLineAroundTheStep) {
  Report report = sample_report();
  std::string padding;
  while (padding.size() < 9000) padding += "é";
  report.code["my page.php"] = "<?php\n" + padding + "echo $here;" + padding;
  report.findings[0].traces[0].steps.back().location.column = 9002;
  const std::string text = render(report, {});
  EXPECT_EQ(occurrences(text, "éecho $here;é"), 1);
  EXPECT_EQ(occurrences(text, "\\x"), 0) << "a character was cut in two";
  EXPECT_LT(text.size(), 2000);
}

TEST(TextReport, CodeCannotDriveTheTerminal) {
  const Report report = report_full_of("a\x1b]0;x\a\r\xc2\x9b\xe2\x80\xae\xe2\x80\xac\xff");
  for (const bool colour : {false, true}) {
    const std::string text = render(report, {.colour = colour, .verbose = true});
    for (const char* hostile : {"\x1b]", "\a", "\r", "\xc2\x9b", "\xe2\x80\xac", "\xff"}) {
      EXPECT_EQ(occurrences(text, hostile), 0);
    }
    EXPECT_EQ(occurrences(text, "\x1b[") != 0, colour);
    EXPECT_GT(occurrences(text, R"(a\x1b]0;x\x07\x0d\u009b\u202e\u202c\xff)"), 0);
  }
}

TEST(TextReport, IsColouredOnlyOnAWillingTerminal) {
  const Descriptor terminal(posix_openpt(O_RDWR | O_NOCTTY));
  const Descriptor file(open("/dev/null", O_WRONLY));
  ASSERT_TRUE(terminal && file);
  setenv("TERM", "xterm", 1);
  setenv("NO_COLOR", "", 1);
  EXPECT_TRUE(wants_colour(terminal.get()));
  EXPECT_FALSE(wants_colour(file.get()));
  setenv("NO_COLOR", "1", 1);
  EXPECT_FALSE(wants_colour(terminal.get()));
  unsetenv("NO_COLOR");
  setenv("TERM", "dumb", 1);
  EXPECT_FALSE(wants_colour(terminal.get()));
}

}  // namespace
}  // namespace cocoa::report
