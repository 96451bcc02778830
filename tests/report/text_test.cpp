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
  The quote survives.
    lib/input.php:3  return strip_tags($_GET['n']);
      1. $_GET is read
      2. passes strip_tags()
    my page.php:2  /* é */ echo '<a title="' . name();
      3. reaches echo

my page.php:3: low: $_POST reaches audit_write() [audit-log]
  The analysis approximated on this path, so check that it can happen.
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
            "1 in the baseline, 3 in dependencies (see --show-dependencies).\n");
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
