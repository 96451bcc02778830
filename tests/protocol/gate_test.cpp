// What a grant on a flow index opens, and that the rest leaves no trace.
#include <cmath>
#include <map>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "analyser/encrypted_graph.h"
#include "index/flow_messages.h"
#include "protocol/session.h"

namespace cocoa::testing {
namespace {

std::vector<rules::Task> task_from(const std::string& yaml) {
  const std::vector<rules::RulesFile> files{{"rules.yaml", "tasks:\n  - id: own\n" + yaml}};
  return rules::load_tasks({{"own"}}, files);
}

/// All that the holder of a grant for one task sees of the graph, with secrets numbered as it
/// meets them.
std::string opened_view(const index::Index& index, const index::Grant& grant) {
  index::GrantedKeys keys(grant.gate);
  analyser::EncryptedGraph graph(index, keys);
  std::vector<flow::Handle> met;
  const auto number = [&](const flow::Handle& node) {
    if (std::count(met.begin(), met.end(), node) == 0) met.push_back(node);
    return std::find(met.begin(), met.end(), node) - met.begin();
  };
  std::string view = fmt::format("{} keys;", grant.gate.size());
  for (const auto& sink : index::decode_query(grant.tasks.at(0).query, "grant").sinks) {
    for (const flow::Input& input : graph.inputs(sink.inputs)) {
      view += fmt::format(" n{} at {}", number(input.value), input.place);
    }
  }
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows
  for (std::size_t node = 0; node < met.size(); ++node) {
    std::vector<flow::Edge> edges;
    graph.open(flow::Handle(met[node]), edges);
    view += ";";
    for (const flow::Edge& edge : edges) {
      view += fmt::format(" n{} by {:x}", number(edge.definition), edge.action.bits());
    }
  }
  return view;
}

/// How often each view comes up among many encryptions of `code`.
std::map<std::string, double> views_of(const std::string& code, int encryptions) {
  static const std::vector<rules::Task> tasks{
      {.id = "own", .sinks = {{"store() argument 1"}}, .sources = {{"$_GET"}}}};
  const Scratch folder;
  const owner::Project project = owner::load_project(folder.write("page.php", code), {});
  std::map<std::string, double> views;
  for (int round = 0; round < encryptions; ++round) {
    const owner::OwnedIndex owned(owner::encrypt(project, owner_key(), {.jobs = 1}), owner_key());
    ++views[opened_view(owned.index(), owner::draft_grant(owned, tasks, {}, {.jobs = 1}))];
  }
  return views;
}

std::uint64_t opened_by(const std::string& code, const std::vector<rules::Task>& tasks) {
  return Session(encrypt_code(code), tasks).expose().opened;
}

// The closed parts differ in literals, in edges, in which field comes first, and in whether the two
// closed edges at the sink lead to one value. They have as many fields and places.
TEST(Gate, ClosedCodeLeavesNoTraceInTheDistributionOfViews) {
  constexpr int kEncryptions = 400;
  const std::string open = "store($_GET['a'] . \"<$one\" . \"'$other\");\n";
  const auto first = views_of(
      "<?php $one = $other = secret(); $word = 'admin' . $one;\n" + open + "connect($word);",
      kEncryptions);
  const auto second = views_of(
      "<?php $one = secret(); $other = secret(); connect('<a href=\"' . $one . $other);\n" + open,
      kEncryptions);
  ASSERT_GT(first.size(), 2U);
  ASSERT_LT(first.size(), 16U) << "too many views for this sample to meet each";
  ASSERT_EQ(first.size(), second.size());
  for (const auto& [view, count] : first) {
    ASSERT_TRUE(second.contains(view)) << view;
    // Six standard deviations of the difference.
    EXPECT_LT(std::abs(count - second.at(view)), 6 * std::sqrt(count + second.at(view))) << view;
  }
}

TEST(Gate, TwoEncryptionsOrderTheirListsDifferently) {
  std::string code = "<?php\n";
  for (int line = 0; line < 20; ++line) {
    code += fmt::format("$all = $all . $_GET['a']['k{}']; store($all);\n", line);
  }
  EXPECT_EQ(views_of(code, 2).size(), 2U);
}

TEST(Gate, WhatNoSourceReachesStaysClosed) {
  const std::string query = "<?php\n$table = prefix();\n";
  const std::string tail = "mysql_query($table . $_GET['a']);\n";
  const std::string longer = query + "$table = \"$table.{$schema($table)['name']}\";\n" + tail;
  const Session session(encrypt_code(longer), tasks_named({"sqli"}));
  EXPECT_EQ(places_in(session.reveal()), std::set<std::string>{"sqli page.php:4"});
  EXPECT_EQ(session.expose().opened, opened_by(query + tail, tasks_named({"sqli"})));
  EXPECT_GT(session.expose().closed, 0U);

  const index::Grant ungated =
      owner::draft_grant(session.owned, tasks_named({"sqli"}), {}, {.gated = false});
  const scheme::Exposure wider = analyser::expose(session.owned.index(), ungated, "grant");
  EXPECT_GT(wider.opened, session.expose().opened);
  EXPECT_EQ(wider.closed, 0U);
}

TEST(Gate, WithoutItsKeysASinkShowsOnlyItsCount) {
  Session session(encrypt_code("<?php mysql_query('a' . $_GET['a']);"), tasks_named({"sqli"}));
  const scheme::Exposure whole = session.expose();
  const std::size_t keys = session.grant.gate.size() / sizeof(index::GateRecord);
  session.grant.gate.clear();
  EXPECT_GT(keys, 1U);
  EXPECT_EQ(session.expose().opened, whole.opened - keys);
  EXPECT_EQ(session.expose().closed, 1U);
}

TEST(Gate, APassThroughOpensOnlyCallsThatLeadToASink) {
  const std::string code = R"(<?php
function relay($first, $second) { return 'nothing'; }
echo relay(other(), "<b>{$_GET['a']['b']}</b>");
)";
  const std::vector<rules::Task> tasks = task_from(
      "    sinks: [{function: store, argument: 1}]\n    pass-through: [{function: relay}]\n");
  const Session idle(encrypt_code(code), tasks);
  EXPECT_EQ(idle.grant.gate, "");

  const Session used(encrypt_code(code + "store(relay(other(), $_POST['c']));\n"), tasks);
  EXPECT_EQ(places_in(used.reveal()), std::set<std::string>{"own page.php:4"});
  const Session alone(
      encrypt_code(code.substr(0, code.find("echo")) + "store(relay(other(), $_POST['c']));\n"),
      tasks);
  EXPECT_EQ(used.grant.gate.size(), alone.grant.gate.size());
}

TEST(Gate, ATasksOwnSourcesOpenNothingInAnotherTasksGrant) {
  const std::string code = "<?php mysql_query(\"a{$_GET['a']}\" . trim(\"b\" . token()['c']));";
  const std::vector<rules::Task> own = task_from(
      "    own-sources-only: true\n    sources: [{function: token}]\n"
      "    sinks: [{function: mysql_query, argument: 1}]\n");
  std::vector<rules::Task> both = tasks_named({"sqli"});
  both.push_back(own.front());
  const index::Index index = encrypt_code(code);
  EXPECT_LT(Session(index, tasks_named({"sqli"})).grant.gate.size(),
            Session(index, both).grant.gate.size());
}

TEST(Note, ItsLengthDoesNotShowWhetherAGuessMatchesTheOwnersNames) {
  const owner::OwnedIndex owned(encrypt_code("<?php\n"), owner_key());
  const auto note_size = [&](const std::string& guess, std::size_t filler) {
    const std::vector<rules::Task> tasks{
        {.id = "mine", .sinks = {{"charge_platinum_card() argument 1"}}},
        {.id = "theirs", .advice = guess + std::string(filler, '.')}};
    return owner::draft_grant(owned, tasks).note.size();
  };
  // The filler moves the note past the edge of its padding.
  for (std::size_t filler = 3900; filler < 4100; filler += 4) {
    ASSERT_EQ(note_size("charge_platinum_card", filler), note_size("qzjxkvwbyfmphgdlcnsu", filler));
  }
}

}  // namespace
}  // namespace cocoa::testing
