// The promises that only the flow scheme makes.

#include <gtest/gtest.h>

#include "index/flow_messages.h"
#include "index/list_reader.h"
#include "protocol/session.h"
#include "support/failure.h"

namespace cocoa::testing {
namespace {

constexpr const char* kAuditRules = R"(
tasks:
  - id: audit-log
    title: Request data reaches the audit log
    sinks:
      - {function: audit_write, argument: 1}
    sanitisers:
      - {function: audit_clean}
)";

constexpr const char* kTwoFlows = R"(<?php
function quoted($text) { return "'" . $text . "'"; }
$name = $_GET['name'];
mysql_query("SELECT 1 FROM t WHERE a = " . quoted($name));
mysql_query("SELECT 1 FROM t WHERE a = " . quoted(mysql_real_escape_string($name)));
echo "<p>" . $name;
)";

/// Knows nothing of queries or of what entries mean. It tries every 16 bytes of the grant as a key
/// to every kind of list, and likewise the start of all that it decrypts.
std::size_t entries_opened_by_trying_everything(const Session& session) {
  std::vector<flow::Handle> pending;
  for (const index::Grant::Task& task : session.grant.tasks) {
    for (std::size_t at = 0; at + sizeof(flow::Handle) <= task.query.size(); ++at) {
      pending.push_back(load<flow::Handle>(&task.query[at]));
    }
  }
  for (std::size_t at = 0; at + sizeof(flow::Handle) <= session.grant.gate.size(); at += 8) {
    pending.push_back(load<flow::Handle>(&session.grant.gate[at]));
  }
  std::set<flow::Handle> tried;
  std::size_t opened = 0;
  index::GrantedKeys gate(session.grant.gate);
  index::ListReader reader(session.owned.index(), gate);
  while (!pending.empty()) {
    const flow::Handle key = pending.back();
    pending.pop_back();
    if (!tried.insert(key).second) continue;
    reader.use(key);
    for (std::uint8_t kind = 0; kind < 6; ++kind) {
      for (const auto& payload : reader.read(index::ListKind{kind})) {
        if (payload == index::Payload{}) continue;
        ++opened;
        pending.push_back(load<flow::Handle>(payload.data()));
      }
    }
  }
  return opened;
}

std::uint64_t count_of(const Session& session, const std::string& name) {
  scheme::Exposure exposure = session.expose();
  owner::name_terms(session.owned, session.grant, "grant", exposure);
  for (const scheme::Exposure::Term& term : exposure.tasks.at(0).terms) {
    if (term.name == name) return term.count;
  }
  ADD_FAILURE() << name << " was not granted";
  return 0;
}

TEST(Flow, ARuleWrittenAfterEncryptionFindsItsFlow) {
  const std::string calls =
      "<?php\naudit_write($_GET['a']);\naudit_write(audit_clean($_GET['b']));\n";
  const std::string definitions =
      "function audit_write($entry) { fwrite(STDERR, $entry); }\n"
      "function audit_clean($text) { return $text; }\n";
  for (const std::string& code : {calls, calls + definitions}) {
    const index::Index index = encrypt_code(code);
    const std::vector<rules::RulesFile> rules{{"audit.yaml", kAuditRules}};
    const Session session(index, rules::load_tasks({{"audit-log"}}, rules));
    EXPECT_EQ(places_in(session.reveal()), std::set<std::string>{"audit-log page.php:2"});
  }
}

TEST(Flow, AnSqliGrantOpensNoEntryOfAFlowThatReachesOnlyEcho) {
  const std::string longer = std::string(kTwoFlows) + R"(
function framed($text) { return ['body' => "<div>$text</div>"]; }
$box = framed("<i>$name</i>");
echo $box['body'];
)";
  const auto exposure = [](const std::string& code, const char* task) {
    return Session(encrypt_code(code), tasks_named({task})).expose();
  };
  EXPECT_GT(exposure(longer, "sqli").entries, exposure(kTwoFlows, "sqli").entries);
  EXPECT_GT(exposure(longer, "xss").opened, exposure(kTwoFlows, "xss").opened);
  EXPECT_EQ(exposure(longer, "sqli").opened, exposure(kTwoFlows, "sqli").opened);
}

TEST(Flow, AHelperDoesNotOpenItsOtherCallers) {
  const std::string query = R"(<?php
function tidy($text) { return trim("$text "); }
mysql_query('SELECT ' . tidy($_GET['a']));
)";
  const std::string both = query + R"(echo tidy('<b>' . $_GET['b']);)";
  const auto opened = [](const std::string& code) {
    return Session(encrypt_code(code), tasks_named({"sqli"})).expose().opened;
  };
  EXPECT_EQ(opened(both), opened(query + R"(echo '<b>' . $_GET['b'];)"));
}

TEST(Flow, ExposureIsAllThatTheHolderCanOpen) {
  const owner::Project bookshop = owner::load_project(COCOA_SOURCE_DIR "/examples/bookshop", {});
  const index::Index index = owner::encrypt(bookshop, owner_key());
  for (const std::vector<std::string>& ids : {std::vector<std::string>{"sqli"}, {"xss", "cmdi"}}) {
    const Session session(index, tasks_named(ids));
    EXPECT_EQ(session.expose().opened, entries_opened_by_trying_everything(session));
    EXPECT_LT(session.expose().opened, index.table().size());
  }
}

TEST(Flow, ExposureCountsTermsPastSanitisersToo) {
  const Session session(encrypt_code(kTwoFlows), tasks_named({"sqli"}));
  EXPECT_EQ(count_of(session, "mysql_query() argument 1"), 2U);
  EXPECT_EQ(count_of(session, "$_GET"), 1U);
  EXPECT_EQ(count_of(session, "$_POST"), 0U);
}

TEST(Flow, RevealRefusesAnInventedPath) {
  const Session session(encrypt_code(kTwoFlows), tasks_named({"sqli"}));
  using flow::Chart;
  const Chart honest = index::decode_chart(session.result.tasks[0].answer.evidence, "result");
  ASSERT_EQ(honest.starts.size(), 1U);
  const auto failure_after = [&](auto change) {
    Chart chart = honest;
    change(chart);
    index::Result result = session.result;
    result.tasks[0].answer.evidence = index::encode_chart(chart);
    return failure_of([&] { return owner::reveal(session.owned, result, "result"); });
  };
  const auto source =
      static_cast<std::size_t>(std::ranges::min_element(honest.source) - honest.source.begin());
  EXPECT_EQ(failure_after([](Chart& /*chart*/) {}), std::nullopt);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.starts.clear(); }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.starts[0].input ^= 1U; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.starts[0].input = 99; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.starts[0].sink = ~0U; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([&](Chart& chart) { ++chart.source[source]; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([&](Chart& chart) { chart.source[0] = chart.source[source]; }),
            ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.source[0] = Chart::kUndecided; }),
            ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.links.at(0).edge = 9; }), ErrorKind::Forged);
  EXPECT_EQ(failure_after([](Chart& chart) { chart.links.at(0).to = 0; }), ErrorKind::Forged);
}

TEST(Flow, ATraceTellsEachLineOnce) {
  const report::Report report = Session(encrypt_code(kTwoFlows), tasks_named({"sqli"})).reveal();
  std::vector<std::uint32_t> lines;
  for (const report::Step& step : report.findings.at(0).traces.at(0).steps) {
    lines.push_back(step.location.line);
    EXPECT_FALSE(step.note.empty());
  }
  EXPECT_EQ(lines, (std::vector<std::uint32_t>{3, 4, 2, 4}));
}

}  // namespace
}  // namespace cocoa::testing
