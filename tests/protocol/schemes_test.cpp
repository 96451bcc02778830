// What every scheme must do.
#include <cmath>
#include <unordered_set>

#include <gtest/gtest.h>

#include "protocol/session.h"
#include "report/write.h"
#include "support/failure.h"
#include "support/tamper.h"

namespace cocoa::testing {
namespace {

using Places = std::set<std::string>;

constexpr std::size_t kHeader = 32;

constexpr const char* kShop = R"(<?php
$customer_nickname = $_GET['loyalty_card_number'];
$greeting_banner = $customer_nickname;
echo $greeting_banner;
$escaped_nickname = htmlspecialchars($customer_nickname);
echo $escaped_nickname;
mysql_query("SELECT secret_recipe FROM pantry WHERE cook = '$customer_nickname'");
)";

class EveryScheme : public ::testing::TestWithParam<index::Scheme> {
 protected:
  static Session shop() { return {encrypt_code(kShop, GetParam()), tasks_named({"xss", "sqli"})}; }
};

TEST_P(EveryScheme, FindsFlowsWithTheSourceGone) {
  const Session session = shop();
  ASSERT_EQ(session.result.tasks.size(), 2U);
  EXPECT_EQ(session.result.tasks[0].answer.findings, 1U);
  EXPECT_EQ(session.result.tasks[1].answer.findings, 1U);

  const report::Report report = session.reveal();
  EXPECT_EQ(places_in(report), (Places{"xss page.php:4", "sqli page.php:7"}));
  for (const report::Finding& finding : report.findings) {
    const std::vector<report::Step>& steps = finding.traces.at(0).steps;
    EXPECT_EQ(steps.front().location.line, 2U);
    EXPECT_EQ(steps.back().location.line, finding.location.line);
    EXPECT_NE(finding.line_hash, 0U);
  }
}

TEST_P(EveryScheme, FindsOnlyWhatWasGranted) {
  const Session session(encrypt_code(kShop, GetParam()), tasks_named({"sqli"}));
  EXPECT_EQ(places_in(session.reveal()), Places{"sqli page.php:7"});
}

TEST_P(EveryScheme, AProgramWithNoFlowsHasAnIndexToo) {
  for (const bool pad : {false, true}) {
    const Session session(encrypt_code("<?php\n", GetParam(), {.pad = pad}), tasks_named({"xss"}));
    EXPECT_TRUE(session.reveal().findings.empty());
    EXPECT_EQ(session.expose().opened, 0U);
  }
}

TEST_P(EveryScheme, NoFileHoldsANameFromTheSourceOrTheRules) {
  const Session session(encrypt_code(kShop, GetParam(), {.with_source = true}), tasks_named());
  const std::string files = std::string(session.owned.index().bytes()) +
                            owner::sign_grant(session.owned, session.grant) +
                            index::write_result(session.result);
  for (const char* name : {"customer_nick", "loyalty_card", "greeting", "secret_recipe", "pantry",
                           "page.php", "cocoa-test-", "$_GET", "mysql_query", "htmlspecial"}) {
    EXPECT_EQ(files.find(name), std::string::npos) << name;
  }
}

TEST_P(EveryScheme, TwoEncryptionsShareNoSixteenBytesPastTheHeader) {
  const owner::EncryptOptions everything{.with_source = true, .pad = true};
  for (const owner::EncryptOptions& options : {owner::EncryptOptions{}, everything}) {
    std::unordered_set<std::string_view> seen;
    const std::array both{encrypt_code(kShop, GetParam(), options),
                          encrypt_code(kShop, GetParam(), options)};
    for (const index::Index& index : both) {
      // Any run of 16 bytes holds one of the first index's aligned runs of 8.
      const bool is_first = &index == both.data();
      for (std::size_t at = kHeader; at + 8 <= index.bytes().size(); at += is_first ? 8 : 1) {
        const std::string_view run = index.bytes().substr(at, 8);
        ASSERT_TRUE(is_first ? seen.insert(run).second : !seen.contains(run)) << at;
      }
    }
  }
}

TEST_P(EveryScheme, EveryBitOfAnEntryLooksLikeADummys) {
  std::string code = "<?php\n";
  for (int line = 0; line < 400; ++line) code += "$a = $_GET['a'] . $b; echo $a;\n";
  const index::Index index = encrypt_code(code, GetParam());
  const index::Table& table = index.table();
  ASSERT_GE(table.size(), 400U);
  const auto entries = static_cast<double>(table.size());
  for (std::size_t bit = 0; bit < table.entry_size() * 8; ++bit) {
    double ones = 0;
    for (std::size_t at = 0; at < table.size(); ++at)
      ones += table.entry(at)[bit / 8] >> bit % 8 & 1;
    // Eight standard deviations.
    ASSERT_LT(std::abs(ones - entries / 2), 4 * std::sqrt(entries)) << "bit " << bit;
  }
}

TEST_P(EveryScheme, PaddingGivesSimilarProgramsOneLengthAndLayout) {
  const std::string other = "<?php function f($x) { return $x . 'a'; }\nprint f($_POST['p']);\n";
  for (const bool with_source : {false, true}) {
    const owner::EncryptOptions options{.with_source = with_source, .pad = true};
    const index::Index first = encrypt_code(kShop, GetParam(), options);
    const index::Index second = encrypt_code(other, GetParam(), options);
    EXPECT_EQ(first.bytes().size(), second.bytes().size());
    EXPECT_EQ(first.bytes().substr(0, kHeader), second.bytes().substr(0, kHeader));
    const Session padded(first, tasks_named({"xss", "sqli"}));
    EXPECT_EQ(places_in(padded.reveal()), places_in(shop().reveal()));
    EXPECT_EQ(padded.expose().opened, shop().expose().opened);
  }
  EXPECT_NE(encrypt_code(kShop, GetParam()).bytes().size(),
            encrypt_code(other, GetParam()).bytes().size());
}

TEST_P(EveryScheme, FilesOfAnotherKeyOrIndexAreRefused) {
  const Session session = shop();
  const Session twin = shop();
  const auto stranger = keys::Identity::generate();
  EXPECT_FAILS(WrongKey, owner::OwnedIndex(session.owned.index(), stranger).has_source());
  EXPECT_FAILS(WrongIndex, analyser::analyse(twin.owned.index(), session.grant, "grant", 1));
  EXPECT_FAILS(WrongIndex, analyser::expose(twin.owned.index(), session.grant, "grant"));
  EXPECT_FAILS(WrongIndex, owner::reveal(twin.owned, session.result, "result"));

  const std::string altered = mended(flipped(std::string(session.owned.index().bytes()), 110));
  EXPECT_FAILS(Forged,
               owner::OwnedIndex(index::Index::parse(altered, "i"), owner_key()).has_source());
}

TEST_P(EveryScheme, AGrantsKeysOpenNothingInAnotherIndex) {
  Session session = shop();
  session.grant.tasks = shop().grant.tasks;
  EXPECT_EQ(session.expose().opened, 0U);
}

TEST_P(EveryScheme, RevealRefusesAResultThatWasRearranged) {
  const Session session = shop();
  const auto failure_after = [&](auto change) {
    index::Result result = session.result;
    change(result);
    return failure_of([&] { return owner::reveal(session.owned, result, "result"); });
  };
  using index::Result;
  EXPECT_EQ(failure_after([](Result& result) { result.tasks.pop_back(); }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Result& result) { result.tasks[0].id = "cmdi"; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Result& result) { result.note = shop().result.note; }),
            ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Result& result) { ++result.tasks[0].answer.findings; }),
            ErrorKind::Forged);
}

TEST_P(EveryScheme, NoChangeToTheEvidenceInventsAFinding) {
  const Session session = shop();
  const Places honest = places_in(session.reveal());
  std::size_t refusals = 0;
  for (std::size_t task = 0; task < 2; ++task) {
    const std::string& evidence = session.result.tasks[task].answer.evidence;
    for (std::size_t bit = 0; bit < evidence.size() * 8; ++bit) {
      index::Result result = session.result;
      result.tasks[task].answer.evidence = flipped(evidence, bit / 8, bit % 8);
      const auto reveal = [&] {
        EXPECT_EQ(places_in(owner::reveal(session.owned, result, "r")), honest);
      };
      refusals += failure_of(reveal) ? 1 : 0;
    }
  }
  EXPECT_GT(refusals, 0U);
}

TEST_P(EveryScheme, ExposureCountsEachTermAndEachEntryOnce) {
  const Session session = shop();
  scheme::Exposure exposure = session.expose();
  owner::name_terms(session.owned, session.grant, "grant", exposure);
  EXPECT_EQ(exposure.entries, session.owned.index().table().size());
  EXPECT_LE(exposure.opened, exposure.entries);
  EXPECT_LT(exposure.opened, exposure.tasks[0].opened + exposure.tasks[1].opened);
  for (const scheme::Exposure::Task& task : exposure.tasks) {
    EXPECT_GT(task.opened, 0U);
    EXPECT_LT(task.opened, exposure.opened);
    for (const scheme::Exposure::Term& term : task.terms) EXPECT_FALSE(term.name.empty());
  }
}

TEST_P(EveryScheme, ThePlainRunGivesTheSameReport) {
  const Scratch folder;
  const owner::Project project = owner::load_project(folder.write("page.php", kShop), {GetParam()});
  const report::Style json{report::Format::Json};
  EXPECT_EQ(report::render(owner::find_in_plain(project, tasks_named({"xss", "sqli"}), 1), json),
            report::render(shop().reveal(), json));
  EXPECT_EQ(project.compiled->explain_entries().size(), project.compiled->entry_count());
}

INSTANTIATE_TEST_SUITE_P(, EveryScheme, ::testing::ValuesIn(kSchemes), [](const auto& scheme) {
  return std::string(index::name_of(scheme.param));
});

}  // namespace
}  // namespace cocoa::testing
