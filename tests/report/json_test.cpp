// The three formats that are JSON.
#include <algorithm>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/files.h"
#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

using nlohmann::json;

json parsed(const Report& report, Format format) { return json::parse(render(report, {format})); }

TEST(JsonReport, KeepsEveryMemberOfVersionOne) {
  json frozen = json::parse(read_file(COCOA_SOURCE_DIR "/tests/report/version-1.json", 1 << 20));
  frozen.erase("cocoa");
  const json expected = frozen.flatten();
  const json actual = parsed(sample_report(), Format::Json).flatten();
  ASSERT_GT(expected.size(), 50);
  for (const auto& member : expected.items()) {
    ASSERT_TRUE(actual.contains(member.key())) << member.key();
    EXPECT_EQ(actual[member.key()], member.value()) << member.key();
  }
}

TEST(JsonReport, AnyBytesGiveValidAsciiJson) {
  const Report report = report_full_of("caf\xe9 \"\\\x1b\xc2\x9b\n.php");
  for (const Format format : {Format::Json, Format::Sarif, Format::Gitlab}) {
    const std::string text = render(report, {format});
    EXPECT_TRUE(json::accept(text));
    EXPECT_TRUE(
        std::ranges::all_of(text, [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
  }
  EXPECT_EQ(parsed(report, Format::Json)["findings"][0]["uri"], "caf%E9%20%22%5C%1B%C2%9B%0A.php");
}

TEST(SarifReport, HasWhatCodeScanningReads) {
  json run = parsed(sample_report(), Format::Sarif)["runs"][0];
  json& rule = run["tool"]["driver"]["rules"][0];
  EXPECT_EQ(rule["help"]["text"], "Encode the value.");
  EXPECT_EQ(rule["properties"]["security-severity"], "8.0");
  EXPECT_EQ(rule["properties"]["tags"], json::array({"security", "external/cwe/cwe-079"}));

  json& result = run["results"][0];
  EXPECT_EQ(result["ruleId"], "xss");
  EXPECT_EQ(result["level"], "error");
  EXPECT_EQ(result["message"]["text"], "$_GET reaches echo. The quote survives.");
  json& place = result["locations"][0]["physicalLocation"];
  EXPECT_EQ(place["artifactLocation"]["uri"], "my%20page.php");
  EXPECT_EQ(place["region"], json({{"startLine", 2}, {"startColumn", 9}}));
  json& steps = result["codeFlows"][0]["threadFlows"][0]["locations"];
  ASSERT_EQ(steps.size(), 3);
  EXPECT_EQ(steps[1]["location"]["message"]["text"], "passes strip_tags()");
  EXPECT_EQ(result["suppressions"], json::array());
  EXPECT_EQ(run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"],
            "old.php:7: syntax error");
}

TEST(SarifReport, FingerprintsSurviveAMoveAndTellTwinsApart) {
  const auto hashes = [](std::uint32_t line) {
    Report report = sample_report();
    report.findings = {bare_finding("a.php", line, 5), bare_finding("a.php", line + 1, 5)};
    json results = parsed(report, Format::Sarif)["runs"][0]["results"];
    return std::pair<std::string, std::string>(
        results[0]["partialFingerprints"]["primaryLocationLineHash"],
        results[1]["partialFingerprints"]["primaryLocationLineHash"]);
  };
  EXPECT_EQ(hashes(1), hashes(40));
  EXPECT_NE(hashes(1).first, hashes(1).second);
}

TEST(SarifReport, MarksFindingsSetAside) {
  Report report = sample_report();
  report.findings[0].suppression = "staff only";
  report.findings[1].in_baseline = true;
  json results = parsed(report, Format::Sarif)["runs"][0]["results"];
  EXPECT_EQ(results[0]["suppressions"][0],
            json({{"kind", "inSource"}, {"justification", "staff only"}}));
  EXPECT_EQ(results[1]["suppressions"][0]["kind"], "external");
  EXPECT_EQ(results[1]["baselineState"], "unchanged");
}

TEST(SarifReport, NamesMakeNoLinksOrPlaceholders) {
  json run = parsed(report_full_of("[a](b){0}"), Format::Sarif)["runs"][0];
  EXPECT_EQ(run["tool"]["driver"]["rules"][0]["help"],
            json({{"text", "[a] (b){{0}}"}, {"markdown", R"(\[a\]\(b\)\{0\})"}}));
}

TEST(GitlabReport, ListsUnsuppressedFindingsAndOmissions) {
  Report report = sample_report();
  report.findings[0].in_baseline = true;
  report.findings[1].suppression = "";
  json gitlab = parsed(report, Format::Gitlab);
  ASSERT_EQ(gitlab["vulnerabilities"].size(), 1);
  json& found = gitlab["vulnerabilities"][0];
  EXPECT_EQ(found["severity"], "High");
  EXPECT_EQ(found["identifiers"][1]["name"], "CWE-79");
  EXPECT_EQ(found["location"], json({{"file", "my page.php"}, {"start_line", 2}, {"end_line", 2}}));
  EXPECT_EQ(found["solution"], "Encode the value.");
  EXPECT_EQ(gitlab["scan"]["messages"][0],
            json({{"level", "warn"}, {"value", "old.php:7: partial: syntax error"}}));
}

TEST(GitlabReport, KeepsMarkdownInertAndWithinTheSchemasLimits) {
  json found =
      parsed(report_full_of("<b>" + std::string(9000, 'x')), Format::Gitlab)["vulnerabilities"][0];
  EXPECT_TRUE(found["description"].get<std::string>().starts_with(R"(\<b\>xx)"));
  EXPECT_EQ(found["name"].get<std::string>().size(), 255);
  EXPECT_EQ(found["solution"].get<std::string>().size(), 7000);
}

TEST(Formats, AreChosenByName) {
  EXPECT_EQ(parse_format("text"), Format::Text);
  EXPECT_EQ(parse_format("json"), Format::Json);
  EXPECT_EQ(parse_format("sarif"), Format::Sarif);
  EXPECT_EQ(parse_format("gitlab"), Format::Gitlab);
  EXPECT_EQ(parse_format("html"), Format::Html);
  EXPECT_THROW(parse_format("xml"), Error);
}

}  // namespace
}  // namespace cocoa::report
