// The three formats that are JSON.
#include <algorithm>
#include <set>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/files.h"
#include "report/json_writer.h"
#include "report/sample.h"
#include "report/write.h"

namespace cocoa::report {
namespace {

using nlohmann::json;

json parsed(const Report& report, Format format) { return json::parse(render(report, {format})); }

TEST(JsonWriter, WritesWhatAParserReadsBack) {
  const std::string text = std::string("quote \" slash \\ line\n tab\t é \x01") + '\0';
  JsonWriter out;
  out.open('{');
  out.key("text").text(text);
  out.key("broken").text("a\xffz");
  out.key("none").number_if_any(0);
  out.key("list").open('[');
  out.number(7);
  out.flag(true);
  out.open('{');
  out.close('}');
  out.close(']');
  out.close('}');
  const json expected{{"text", text},
                      {"broken", "a\uFFFDz"},
                      {"none", nullptr},
                      {"list", {7, true, json::object()}}};
  EXPECT_EQ(json::parse(std::move(out).finish()), expected);
}

void expect_members_of(const std::string& sample, const Report& report) {
  json frozen = json::parse(read_file(COCOA_SOURCE_DIR "/tests/report/" + sample, 1 << 20));
  frozen.erase("cocoa");
  const json expected = frozen.flatten();
  const json actual = parsed(report, Format::Json).flatten();
  ASSERT_GT(expected.size(), 50);
  for (const auto& member : expected.items()) {
    ASSERT_TRUE(actual.contains(member.key())) << member.key();
    EXPECT_EQ(actual[member.key()], member.value()) << member.key();
  }
}

TEST(JsonReport, KeepsEveryMemberOfTheFrozenSamples) {
  expect_members_of("version-1.json", sample_report());
  expect_members_of("baseline-2.json", report_of_pages(2));
}

TEST(JsonReport, EveryFormatTellsFindingsAtOneSinkApartAndHasTheirConfidence) {
  Report report = report_of_pages(8);
  report.findings[0].confidence = Confidence::Medium;
  json findings = parsed(report, Format::Json)["findings"];
  json results = parsed(report, Format::Sarif)["runs"][0]["results"];
  json vulnerabilities = parsed(report, Format::Gitlab)["vulnerabilities"];
  std::set<std::string> plain;
  std::set<std::string> sarif;
  std::set<std::string> gitlab;
  for (std::size_t at = 0; at < 8; ++at) {
    plain.insert(findings[at]["fingerprint"].dump());
    sarif.insert(results[at]["partialFingerprints"].dump());
    gitlab.insert(vulnerabilities[at]["identifiers"][0]["value"].dump());
    EXPECT_EQ(findings[at]["path"], "out.php");
    EXPECT_EQ(results[at]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
              "out.php");
  }
  EXPECT_EQ((std::vector{plain.size(), sarif.size(), gitlab.size()}),
            std::vector<std::size_t>(3, 8));
  EXPECT_EQ(findings[2]["handover"]["path"], "page3.php");
  EXPECT_EQ(results[2]["relatedLocations"][0]["physicalLocation"]["artifactLocation"]["uri"],
            "page3.php");
  EXPECT_EQ(findings[0]["confidence"], "medium");
  EXPECT_EQ(results[0]["properties"]["confidence"], "medium");
  EXPECT_LT(results[0]["rank"], results[1]["rank"]);
  EXPECT_EQ(vulnerabilities[0]["details"]["confidence"]["value"], "Medium");
}

TEST(JsonReport, APrefixMovesEveryPathButNoFingerprint) {
  const Report report = report_of_pages(1);
  json moved = json::parse(render(report, {Format::Json}, {.path_prefix = "web/"}))["findings"][0];
  EXPECT_EQ(moved["path"], "web/out.php");
  EXPECT_EQ(moved["handover"]["path"], "web/page1.php");
  EXPECT_EQ(moved["traces"][0]["steps"][0]["path"], "web/page1.php");
  EXPECT_EQ(moved["handover"]["code"], "out($_GET['a']);");
  EXPECT_EQ(moved["fingerprint"], parsed(report, Format::Json)["findings"][0]["fingerprint"]);
}

TEST(GithubReport, HasOnlyOpenFindingsAndOfThoseTheSurestFiveThousand) {
  Report report = sample_report();
  report.findings.clear();
  for (std::uint32_t line = 1; line <= 5004; ++line)
    report.findings.push_back(bare_finding("a.php", line, line));
  report.findings[0].suppression = "";
  report.findings[1].in_baseline = true;
  report.findings[2].confidence = report.findings[3].confidence = Confidence::Low;
  json log = parsed(report, Format::Github);
  json& run = log["runs"][0];
  ASSERT_EQ(run["results"].size(), 5000);
  EXPECT_EQ(run["results"][0]["locations"][0]["physicalLocation"]["region"]["startLine"], 5);
  EXPECT_EQ(occurrences(run["invocations"].dump(), "so 2 more findings"), 1);
}

TEST(JsonReport, AnyBytesGiveValidAsciiJson) {
  const Report report = report_full_of("caf\xe9 \"\\\x1b\xc2\x9b\n.php");
  for (const Format format : {Format::Json, Format::Sarif, Format::Gitlab, Format::Github}) {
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
  EXPECT_EQ(result["message"]["text"],
            "$_GET reaches echo. The quote survives. Confidence is high.");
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
  EXPECT_LE(found["name"].get<std::string>().size(), 255);
  EXPECT_LE(found["solution"].get<std::string>().size(), 7000);
  EXPECT_TRUE(found["solution"].get<std::string>().ends_with("xx (and 2037 more bytes)"));
}

TEST(Formats, AreChosenByName) {
  EXPECT_EQ(parse_format("text"), Format::Text);
  EXPECT_EQ(parse_format("json"), Format::Json);
  EXPECT_EQ(parse_format("sarif"), Format::Sarif);
  EXPECT_EQ(parse_format("gitlab"), Format::Gitlab);
  EXPECT_EQ(parse_format("html"), Format::Html);
  EXPECT_EQ(parse_format("github"), Format::Github);
  EXPECT_THROW(parse_format("xml"), Error);
}

}  // namespace
}  // namespace cocoa::report
