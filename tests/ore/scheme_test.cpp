#include <gtest/gtest.h>

#include <algorithm>

#include "base/buffer.h"
#include "ore/analyser_side.h"
#include "ore/messages.h"
#include "ore/owner_side.h"
#include "php/lower.h"
#include "support/failure.h"

namespace cocoa::ore {
namespace {

using Lines = std::vector<std::uint32_t>;

const std::vector<rules::Task>& task(const std::string& id, const std::string& sources = "remote") {
  static std::map<std::string, std::vector<rules::Task>> loaded;
  std::vector<rules::Task>& tasks = loaded[id + sources];
  if (tasks.empty()) tasks = rules::load_tasks({{id}, {sources}, {"php"}});
  return tasks;
}

/// Files 0.php, 1.php and so on, through both sides of the scheme.
class Encrypted {
 public:
  explicit Encrypted(const std::vector<std::string>& files,
                     std::span<const rules::RulesFile> rules = {}) {
    std::vector<itl::Unit> units;
    for (const std::string& code : files) {
      paths_.push_back(std::to_string(paths_.size()) + ".php");
      units.push_back(php::lower(paths_.back(), "<?php " + code));
    }
    compiled = owner_side().compile({units, {}, rules});
    notes_ = compiled->notes();
    const Buffer entries(compiled->entry_count() * compiled->entry_size());
    compiled->encrypt(key_, entries.data(), 2);
    index_ = index::Index::assemble(
        {index::Scheme::Ore, {}, {}, {entries.view(), compiled->entry_size()}}, key_, 1);
  }

  [[nodiscard]] index::Grant grant(std::span<const rules::Task> tasks) const {
    index::Grant grant;
    for (std::string& query : owner_side().authorise(opened(), tasks, {}).queries)
      grant.tasks.push_back({"task", std::move(query)});
    return grant;
  }
  [[nodiscard]] std::vector<index::Answer> analyse(std::span<const rules::Task> tasks) const {
    return analyser_side().analyse(*index_, grant(tasks), 1);
  }
  [[nodiscard]] scheme::Exposure expose(std::span<const rules::Task> tasks) const {
    return analyser_side().expose(*index_, grant(tasks));
  }
  [[nodiscard]] std::vector<report::Finding> reveal(std::span<const rules::Task> tasks,
                                                    std::span<const index::Answer> answers) const {
    return owner_side().reveal(opened(), tasks, answers, "result");
  }

  /// The lines of the findings, which must be the same without encryption.
  [[nodiscard]] Lines lines(std::span<const rules::Task> tasks = task("xss")) const {
    const auto lines_of = [](const std::vector<report::Finding>& findings) {
      Lines found;
      for (const report::Finding& finding : findings) found.push_back(finding.location.line);
      return found;
    };
    Lines revealed = lines_of(reveal(tasks, analyse(tasks)));
    EXPECT_EQ(revealed, lines_of(compiled->find(tasks, 1)));
    return revealed;
  }

  [[nodiscard]] bool lists(const std::string& text) const {
    return compiled->list(scheme::Listing::Text).find(text) != std::string::npos;
  }

  std::unique_ptr<scheme::Compiled> compiled;

 private:
  [[nodiscard]] scheme::Opened opened() const { return {*index_, key_, notes_, paths_}; }

  crypto::Key key_ = crypto::Key::random();
  std::vector<std::string> paths_;
  std::string notes_;
  std::optional<index::Index> index_;
};

TEST(Pairs, ThePapersBranchExampleGivesItsTuples) {
  const Encrypted program({R"($in = $_GET['a'];
if (1) {
  if (2) {
    $a = $in;
  } else {
    $a = $in;
  }
  if (3) {
    $a = $in;
  }
} else {
  $a = $in;
}
echo $a;)"});
  EXPECT_TRUE(program.lists(R"(
  VAR0 -> (INPUT, 1, 0, 0, 0)
  VAR1 -> (VAR0, 4, 2, 1, 1)
  VAR1 -> (VAR0, 6, 2, 1, -1)
  VAR1 -> (VAR0, 9, 2, 2, 1)
  VAR1 -> (VAR0, 12, 1, 1, -1)
  XSS_SENS -> (VAR1, 14, 0, 0, 0)
meanings)"))
      << program.compiled->list(scheme::Listing::Text);
}

TEST(Pairs, ElseIfsCountUpASwitchIsAnIfAndALoopIsNoBranch) {
  const Encrypted program(
      {"if (1) {} elseif (2) {}\nelseif (3) $a = 1;\n"
       "switch (1) { case 1: case 2: $a = 1;\ndefault: $a = 1; }\n"
       "while (1) $a = 1;"});
  EXPECT_TRUE(
      program.lists("(CONST, 2, 1, 1, 3)\n  VAR0 -> (CONST, 3, 1, 2, 2)\n"
                    "  VAR0 -> (CONST, 4, 1, 2, -1)\n  VAR0 -> (CONST, 5, 0, 0, 0)\n"));
}

TEST(Pairs, TokensAreTheSameAtEachUse) {
  const Encrypted program({"$a = f($_GET['a']) . $b;\n$b = f(addslashes($a));\necho $b;"});
  EXPECT_TRUE(
      program.lists("1  VAR1 OP0 FUNC0 INPUT OP1 VAR0\n     2  VAR0 OP0 FUNC0 SQLi_SAN VAR1\n     "
                    "3  XSS_SENS VAR0\n"))
      << program.compiled->list(scheme::Listing::Text);
  EXPECT_EQ(
      program.compiled->explain_entries().back(),
      "DET(D_XSS_SENS, 1) -> RND(R_XSS_SENS, {D_VAR0, R_VAR0, ORE(3), ORE(0), ORE(0), ORE(0)})");
}

TEST(Detector, DropsLaterLinesAndLetsTheClosestWin) {
  EXPECT_EQ(
      Encrypted(
          {"echo $a;\n$a = $_GET['a'];\necho $a, $a;\n$a .= 'x';\necho $a;\n$a = 'x';\necho $a;"})
          .lines(),
      (Lines{3, 5}));
}

TEST(Detector, TakesBranchesAsAlternatives) {
  const Encrypted program(
      {"$in = $_GET['a'];\n"
       "if (1) $a = $in;\nelse $a = htmlentities($in);\necho $a;\n"
       "if (1) { $b = $in;\n$b = 1; }\necho $b;\n"
       "if (1) $c = $in;\n$c = 1;\necho $c;"});
  EXPECT_EQ(program.lines(), Lines{4});
}

TEST(Detector, KeepsTheCallsOfOneFunctionApart) {
  EXPECT_EQ(
      Encrypted({"if (1) echo trim($_GET['a']);\necho trim('a');\necho trim(trim($b));"}).lines(),
      Lines{1});
}

TEST(Detector, KeepsFilesAndFunctionsApart) {
  EXPECT_EQ(
      Encrypted({"$a = $_GET['a'];\nfunction f() { echo $a; }", "\n\necho $a;\necho $_GET['b'];"})
          .lines(),
      Lines{4});
}

TEST(Detector, HeedsOnlyItsTasksSanitisersAndItsKindsOfSource) {
  const Encrypted program(
      {"$a = addslashes($_GET['a']);\necho $a;\nmysql_query($a);\n"
       "$b = urlencode($_GET['b']);\necho $b;\nmysql_query($b . intval($a));\necho "
       "$_SESSION['c'];"});
  EXPECT_EQ(program.lines(), Lines{2});
  EXPECT_EQ(program.lines(task("sqli")), Lines{6});
  EXPECT_EQ(program.lines(task("xss", "all")), (Lines{2, 7}));
}

TEST(Detector, StopsAndNamesTheSinkWherePathsExplode) {
  std::string code = "$a = $_GET['a'];\n";
  for (int i = 0; i < 40; ++i) code += "if (1) $a = $a . 'x';\n";
  const Encrypted program({code + "echo $a;"});
  const std::vector<index::Answer> answers = program.analyse(task("xss"));
  EXPECT_EQ(answers[0].findings, 1U);
  const auto error = testing::error_of([&] { return program.reveal(task("xss"), answers); });
  ASSERT_TRUE(error);
  EXPECT_EQ(error->kind(), ErrorKind::Limit);
  EXPECT_TRUE(
      std::string(error->what()).starts_with("0.php:42: too many paths lead to the xss sink echo"));
}

TEST(Reveal, RefusesWhatTheDetectorWouldNotSay) {
  const Encrypted program(
      {"$a = $_GET['a'];\necho $a;\necho htmlentities($a);\n$a = 1;\necho $a;"});
  const auto reveal = [&](const Verdict& verdict) {
    const index::Answer answer{verdict.count(), write_verdict(verdict)};
    return program.reveal(task("xss"), {&answer, 1});
  };
  const auto alarm = [](const Path& path) { return Verdict{{std::vector<Path>{path}}}; };
  EXPECT_EQ(reveal(alarm({1, 1})).at(0).location.line, 2U);
  for (const Path& path :
       {Path{}, Path{1}, Path{1, 1, 1}, Path{2, 1, 1}, Path{3, 1}, Path{3, 2}, Path{9, 1}}) {
    EXPECT_FAILS(Forged, reveal(alarm(path)));
  }
  EXPECT_FAILS(Forged, reveal({{}, 1}));
  EXPECT_FAILS(Forged, reveal({{}, 9}));
}

TEST(Rules, AreFixedAtEncryption) {
  const std::vector<rules::RulesFile> files = {
      {"rules.yaml",
       "tasks: [{id: audit, sinks: [{function: log_it, argument: 1}], sanitisers: [{function: "
       "clean}]},\n"
       "        {id: xss, sinks: [{function: show, argument: 1}], sources: [{function: ask}]}]"}};
  const std::vector<rules::Task> audit = rules::load_tasks({{"audit"}}, files);
  const std::vector<rules::Task> xss = rules::load_tasks({{"xss"}}, files);
  const std::string code = "log_it($_GET['a']);\nlog_it(clean($_GET['a']) . ask());\nshow(ask());";

  const Encrypted with_rules({code}, files);
  EXPECT_EQ(with_rules.lines(audit), Lines{1});
  EXPECT_EQ(with_rules.lines(xss), Lines{3});
  const Encrypted without({code});
  EXPECT_FAILS(Usage, without.grant(audit));
  EXPECT_FAILS(Usage, without.grant(xss));
}

TEST(Exposure, ReachesEveryPairOfAnOpenedToken) {
  const Encrypted program(
      {"$a = $_GET['a'];\nmysql_query($a);\n$a = $b;\n$b = 1;\n$c = $_GET['c'];\necho $c;"});
  const scheme::Exposure exposure = program.expose(task("sqli"));
  EXPECT_EQ(exposure.entries, 7U);
  EXPECT_EQ(exposure.opened, 4U);
}

}  // namespace
}  // namespace cocoa::ore
