#include <gtest/gtest.h>
#include <algorithm>

#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

std::string html_of(const Report& report) { return render(report, {Format::Html}); }

TEST(HtmlReport, DrawsEachStepOverItsHighlightedCode) {
  const std::string html = html_of(sample_report());
  for (const char* part :
       {R"(<div class="line source"><b>3</b><code>  <i class="k">return</i> )",
        R"(<div class="note defence"><b>2</b><span>passes strip_tags()</span>)",
        R"(<div class="note sink"><b>3</b><span>reaches echo</span>)",
        R"(<div class="line context"><b>4</b><code>}</code>)", "The quote survives.",
        "Encode the value.", ">CWE-79</a>", "<dd>old.php:7</dd>"}) {
    EXPECT_EQ(occurrences(html, part), 1) << part;
  }
}

TEST(HtmlReport, SetsQuotedCharactersApart) {
  Report report = sample_report();
  report.findings[0].traces[0].reason = "both `<` and ``` survive, unlike `";
  EXPECT_EQ(
      occurrences(html_of(report), "Both <kbd>&lt;</kbd> and <kbd>`</kbd> survive, unlike `."), 1);
}

TEST(HtmlReport, NamesLinesWhenTheCodeIsNotAtHand) {
  Report report = sample_report();
  report.code.clear();
  EXPECT_EQ(occurrences(html_of(report), "line 3: $_GET is read"), 1);
}

TEST(HtmlReport, FoldsTheMiddleOfALongTraceButKeepsEveryStep) {
  const std::string html = html_of(report_with_steps(50));
  EXPECT_EQ(occurrences(html, R"(38 more steps</summary><ol start="7"><li><code>far.php:7<)"), 1);
  EXPECT_EQ(occurrences(html, " hop<"), 50);
}

TEST(HtmlReport, MarkupInCodeAndNamesStaysText) {
  const std::string text = "</script></style><img src=x onerror=\"alert('1')\"><!--&lt;\xff";
  const std::string html = render(report_full_of(text), {Format::Html}, about_full_of(text));
  EXPECT_GT(occurrences(html, "&lt;/script&gt;&lt;/style&gt;&lt;img src=x onerror=&quot;"), 0);
  EXPECT_EQ(occurrences(html, "</script>"), 1);
  EXPECT_EQ(occurrences(html, "</style>"), 1);
  for (const char* live : {"<img", "onerror=\"", "('1')", "<!--", "--&lt;", "\xff"}) {
    EXPECT_EQ(occurrences(html, live), 0) << live;
  }
}

TEST(HtmlReport, NamesWhatWasAnalysedAndByWhom) {
  const About about{.project = "Shop",
                    .date = "2026-03-01",
                    .commit = "abc123",
                    .files_off_commit = 2,
                    .analyser = "Testers Ltd",
                    .advice = {{"ann", "xss", "2026-02-28", "Escape late.\nEvery time."}},
                    .attestation = Attestation{"SHA256:key", "2026-02-27", "d1ge57", "{\"a\":1}"}};
  const std::string html = render(sample_report(), {Format::Html}, about);
  for (const char* part :
       {"<h1>Shop</h1>", "<dd>2026-03-01</dd>", ">abc123<", "2 analysed files differ from",
        "<dd>Testers Ltd</dd>",
        "<h3>Cross-site scripting</h3><p>Escape late.</p><p>Every time.</p>", ">ann, 2026-02-28<",
        ">SHA256:key<", ">d1ge57<", "json,%7B%22a%22%3A1%7D\""}) {
    EXPECT_EQ(occurrences(html, part), 1) << part;
  }
  EXPECT_EQ(occurrences(html_of(sample_report()), "<h2>Attestation"), 0);
}

TEST(HtmlReport, ListsEveryFindingOfOneCauseInOneItem) {
  Report report = report_of_pages(30);
  for (Finding& finding : report.findings) finding.cause = {"key", {"input.php", 7}, "$_GET['a']"};
  const std::string html = html_of(report);
  EXPECT_EQ(occurrences(html, R"(<details class="finding")"), 1);
  EXPECT_EQ(occurrences(html, "reaches echo from 30 places"), 1);
  EXPECT_EQ(occurrences(html, R"( class="member">)"), 30);
  EXPECT_EQ(occurrences(html, "The traces of the last 5 findings"), 1);
}

TEST(HtmlReport, LoadsNothing) {
  const std::string html = html_of(sample_report());
  EXPECT_EQ(occurrences(html, "default-src 'none'"), 1);
  for (const char* load : {" src=", "<link", "url(", "@import", "unsafe-inline"}) {
    EXPECT_EQ(occurrences(html, load), 0) << load;
  }
}

}  // namespace
}  // namespace cocoa::report
