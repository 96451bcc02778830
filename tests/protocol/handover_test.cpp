// How the ways to a sink become findings, and what their traces say.

#include <gtest/gtest.h>

#include <map>

#include "owner/trace/idle_steps.h"
#include "protocol/session.h"

namespace cocoa::testing {
namespace {

using Files = std::map<std::string, std::string>;
using Names = std::vector<std::string>;

/// Each file's code starts on line 1. The encrypted run must tell the same as the plain one.
report::Report report_on(const Files& files) {
  const Scratch folder;
  for (const auto& [name, code] : files) folder.write(name, "<?php " + code);
  const owner::Project project = owner::load_project(folder.path(), {});
  const std::vector<rules::Task>& tasks = tasks_named({"xss", "sqli"});
  const auto notes = [](const report::Report& report) {
    Names all;
    for (const report::Finding& finding : report.findings) {
      for (const report::Trace& trace : finding.traces) {
        for (const report::Step& step : trace.steps) {
          all.push_back(step.location.path + std::to_string(step.location.line) + step.note);
        }
      }
    }
    return all;
  };
  report::Report report = Session(owner::encrypt(project, owner_key()), tasks).reveal();
  EXPECT_EQ(notes(report), notes(owner::find_in_plain(project, tasks, 1)));
  return report;
}

/// "path:line" of each finding's handover, or "-".
Names handovers(const Files& files) {
  Names all;
  for (const report::Finding& finding : report_on(files).findings) {
    const report::Location at = finding.handover.value_or(report::Handover()).location;
    all.push_back(finding.handover ? at.path + ":" + std::to_string(at.line) : "-");
  }
  return all;
}

TEST(Handover, EachCallerOfAHelperHasAFinding) {
  Files files{{"lib.php", "function show($text) { echo \"<p>$text</p>\"; }"}};
  Names expected;
  for (char page = 'a'; page < 'i'; ++page) {
    const std::string name = page + std::string(".php");
    files[name] = "require 'lib.php';\nshow('safe');\nshow($_GET['x']);";
    expected.push_back(name + ":3");
  }
  EXPECT_EQ(handovers(files), expected);
}

TEST(Handover, WrappersAreLookedThrough) {
  EXPECT_EQ(handovers({{"a.php", R"(function run($sql) { return mysql_query(trim($sql)); }
      function row($sql, $one) { return $one ? run($sql . ' LIMIT 1') :
                                               run($sql); }
      function find($where) { return row("SELECT * FROM t WHERE $where", true); }
      row("SELECT * FROM t WHERE a = '$_GET[a]'", $_GET['one']);
      find("b = '$_GET[b]'");
      find('c = ' . (int) $_GET['c']);)"}}),
            (Names{"a.php:5", "a.php:6"}));
}

TEST(Handover, AStatementThatIsShownHasOneFinding) {
  const auto shown = [](const std::string& start) {
    return handovers({{"lib.php", "function fail($text) { echo \"<pre>$text</pre>\"; }"},
                      {"a.php", "require 'lib.php';\nfail(\"" + start + " $_GET[a]\");\nfail(\"" +
                                    start + " $_GET[b]\");"}});
  };
  EXPECT_EQ(shown("There is no page called"), (Names{"a.php:2", "a.php:3"}));
  EXPECT_EQ(shown("SELECT title FROM pages WHERE id ="), Names{"-"});
}

TEST(Handover, TheCallersOfOneFlawedStatementShareAFinding) {
  EXPECT_EQ(handovers({{"a.php", R"(function run($sql) { return mysql_query($sql); }
      function user($id) { return run("SELECT * FROM users WHERE id = $id"); }
      user($_GET['a']);
      user($_GET['b']);)"}}),
            Names{"a.php:2"});
}

TEST(Handover, NeitherAGlobalNorAContextObjectIsHandedOver) {
  EXPECT_EQ(handovers({{"a.php", R"(function footer() { global $name; echo $name; }
      function title($request) { echo $request['title']; }
      function request() { return ['title' => $_GET['title']]; }
      $name = $_GET['name'];
      footer(); title(request());
      footer(); title(request());)"}}),
            (Names{"-", "-"}));
}

TEST(Handover, TextThatAnotherFileComposesIsHandedOverThere) {
  EXPECT_EQ(handovers({{"index.php", R"(function page($page) { echo "<body>$page[body]</body>"; }
                                        if ($_COOKIE['low']) require 'low.php'; else require 'high.php';
                                        page(['body' => "<div>$html</div>"]);)"},
                       {"low.php", "$html = '<pre>' . $_GET['name'];"},
                       {"high.php", "$name = trim($_GET['name']);\n$html = \"<pre>$name\";"}}),
            (Names{"high.php:2", "low.php:1"}));
}

TEST(Handover, PagesThatIncludeOneSinkHaveAFindingEach) {
  EXPECT_EQ(handovers({{"head.php", "echo \"<title>$title</title>\";"},
                       {"a.php", "$title = $_GET['a'];\nrequire 'head.php';"},
                       {"b.php", "$title = $_GET['b'];\nrequire 'head.php';"}}),
            (Names{"a.php:1", "b.php:1"}));
}

TEST(Handover, AFileThatManyPagesIncludeHasAFindingForEach) {
  std::string head = "echo \"<title>$title</title>\";";
  for (int line = 0; line < 200; ++line) head += "\n$steps = strlen(trim('a'));";
  Files files{{"head.php", head}};
  Names expected;
  for (char page = 'a'; page <= 'z'; ++page) {
    const std::string name = page + std::string(".php");
    files[name] = "$title = $_GET['title'];\nrequire 'head.php';";
    expected.push_back(name + ":1");
  }
  EXPECT_EQ(handovers(files), expected);
}

TEST(Handover, ACommentThereSuppressesOnlyItsOwnFinding) {
  const report::Report report = report_on({{"a.php", R"(function show($text) { echo $text; }
      show($_GET['a']); // cocoa-ignore XSS: only for administrators
      show($_GET['b']);)"}});
  ASSERT_EQ(report.findings.size(), 2U);
  EXPECT_TRUE(report.findings[0].suppression);
  EXPECT_FALSE(report.findings[1].suppression);
  EXPECT_NE(report.findings[0].handover.value_or(report::Handover()).line_hash,
            report.findings[1].handover.value_or(report::Handover()).line_hash);
}

TEST(Sources, AListThatIsCutCountsTheRest) {
  std::string code;
  for (int line = 0; line < 8; ++line) code += "if (rand()) $x = $_GET['x'];\n";
  const report::Finding finding = report_on({{"a.php", code + "echo $x;"}}).findings.at(0);
  EXPECT_EQ(finding.traces.size(), 5U);
  EXPECT_EQ(finding.more_sources, 3U);
}

TEST(Sources, EachLineThatAddsInputHasATrace) {
  std::string code = "$all = $_GET; $sql = 'SELECT 1';";
  for (char key = 'a'; key < 'h'; ++key)
    code += "\n$sql .= \" AND x = $all[" + (key + std::string("]\";"));
  const report::Report report = report_on({{"a.php", code + "\nmysql_query($sql);"}});
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_EQ(report.findings[0].traces.size(), 7U);
}

TEST(Sources, ThoseInTestsCountAsADependencyAndHideNoOther) {
  Files files{{"show.php", "echo $_SESSION['x'];"}};
  for (char test = 'a'; test < 'i'; ++test) {
    files["tests/" + std::string(1, test) + ".php"] = "$_SESSION['x'] = $_GET['x'];";
  }
  EXPECT_TRUE(report_on(files).findings.at(0).in_dependency);
  files["save.php"] = "$a = [trim($_POST['x'])];\n$_SESSION['x'] = \"<b>$a[0]</b>\";";
  const report::Finding finding = report_on(files).findings.at(0);
  EXPECT_FALSE(finding.in_dependency);
  EXPECT_EQ(finding.traces.at(0).steps.at(0).location.path, "save.php");
}

TEST(Trace, NamesItsKeysFunctionsAndDefences) {
  const report::Finding finding = report_on(
                                      {{"a.php", R"(function anchor($to) { echo "<a href='/$to'>"; }
      $id = $_GET['id'];
      $id = htmlspecialchars($id, ENT_COMPAT);
      anchor($id);)"}}).findings.at(0);
  Names notes;
  for (const report::Step& step : finding.traces.at(0).steps) notes.push_back(step.note);
  ASSERT_EQ(notes.size(), 4U);
  EXPECT_EQ(notes[0], "comes from $_GET['id']");
  EXPECT_EQ(notes[1], "passes htmlspecialchars(), which lets `'` through");
  EXPECT_EQ(notes[2], "is passed to anchor()");
  EXPECT_EQ(finding.confidence, report::Confidence::High);
}

TEST(Trace, HasNoStepOnALineThatDoesNothing) {
  report::Report report{.findings = {{.traces = {{}}}}};
  report.code["a.php"] = "$a = $_GET['a'];\n  break 2; // done\nreturn $a;\n} else {\necho $a;";
  std::vector<report::Step>& steps = report.findings[0].traces[0].steps;
  for (std::uint32_t line = 1; line <= 5; ++line) {
    steps.push_back({{"a.php", line}, std::to_string(line), line == 2});
  }
  owner::fold_idle_steps(report);
  ASSERT_EQ(steps.size(), 3U);
  EXPECT_EQ(steps[0].note + "; " + steps[1].note, "1, then 2; 3, then 4");
  EXPECT_TRUE(steps[0].is_defence);
}

TEST(Trace, AKeyThatIsNotKnownLowersItsConfidence) {
  const report::Finding finding =
      report_on({{"a.php", "$a = []; $a[lookup()] = $_GET['x']; echo $a['title'];"}})
          .findings.at(0);
  EXPECT_EQ(finding.confidence, report::Confidence::Medium);
  EXPECT_EQ(finding.traces.at(0).doubts, Names{"a key that is not known"});
}

std::ptrdiff_t undecided_in(const report::Report& report) {
  return std::ranges::count_if(report.findings, [](const report::Finding& finding) {
    return finding.traces.at(0).approximate;
  });
}

TEST(Trace, AFloodFromOneUnknownKeyIsUndecided) {
  const auto count_undecided = [](const std::string& value, int sinks) {
    std::string page = "$all = $_SESSION['all'];";
    for (int sink = 0; sink < sinks; ++sink)
      page += "echo $all['k" + std::to_string(sink) + "'];\n";
    const std::string save = "foreach ($_POST as $key => $each) $all[$key] = " + value + ";";
    const report::Report report =
        report_on({{"page.php", page}, {"save.php", save + "$_SESSION['all'] = $all;"}});
    EXPECT_EQ(std::ssize(report.findings), sinks);
    return undecided_in(report);
  };
  EXPECT_EQ(count_undecided("$_GET['x']", 10), 0);
  EXPECT_EQ(count_undecided("$_GET['x']", 11), 11);
  EXPECT_EQ(count_undecided("$each", 11), 0);
}

TEST(Trace, AFloodFromALookUpInTheSessionIsUndecided) {
  std::string page =
      "function &entry($keys) { return $_SESSION[$keys[0]]; }\n$all = entry(keys());";
  for (int sink = 0; sink < 11; ++sink) page += "echo $all;\n";
  const report::Report report =
      report_on({{"page.php", page}, {"save.php", "$_SESSION['note'] = $_POST['note'];"}});
  EXPECT_EQ(undecided_in(report), 11);
}

TEST(Trace, AFloodThroughThreeUnknownFunctionsIsUndecided) {
  const auto undecided_after = [](const std::string& calls) {
    std::string page = "$page = connect($_GET['url']);\n" + calls;
    for (int sink = 0; sink < 11; ++sink) page += "echo $page;\n";
    const report::Report report = report_on({{"page.php", page}});
    EXPECT_EQ(report.findings.size(), 11U);
    return undecided_in(report);
  };
  EXPECT_EQ(undecided_after("$page = fetch($page);\n"), 0);
  EXPECT_EQ(undecided_after("$page = fetch($page);\n$page = title($page);\n"), 11);
}

TEST(Cause, IsWhereTheProgramGetsHoldOfTheData) {
  const report::Report report = report_on({{"a.php", R"(function input($key) { return $_GET[$key]; }
      $a = input('a');
      echo $a;
      echo "<b>$a</b>";
      echo input('b');)"}});
  ASSERT_EQ(report.findings.size(), 3U);
  EXPECT_EQ(report.findings[0].cause.location.line, 2U);
  EXPECT_EQ(report.findings[0].cause.key, report.findings[1].cause.key);
  EXPECT_NE(report.findings[0].cause.key, report.findings[2].cause.key);
}

}  // namespace
}  // namespace cocoa::testing
