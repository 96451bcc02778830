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
        "Encode the value.", ">CWE-79<", "<dd>old.php:7</dd>"}) {
    EXPECT_EQ(occurrences(html, part), 1) << part;
  }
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
  const std::string html =
      html_of(report_full_of("</script></style><img src=x onerror=\"alert('1')\"><!--&lt;\xff"));
  EXPECT_GT(occurrences(html, "&lt;/script&gt;&lt;/style&gt;&lt;img src=x onerror=&quot;"), 0);
  EXPECT_EQ(occurrences(html, "</script>"), 1);
  EXPECT_EQ(occurrences(html, "</style>"), 1);
  for (const char* live : {"<img", "onerror=\"", "('1')", "<!--", "--&lt;", "\xff"}) {
    EXPECT_EQ(occurrences(html, live), 0) << live;
  }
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
