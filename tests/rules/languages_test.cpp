#include <algorithm>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "base/error.h"
#include "rules/load.h"

namespace cocoa::rules {
namespace {

using Words = std::vector<std::string>;

std::vector<RulesFile> own_file(const std::string& text) { return {{"own.yaml", text}}; }

Words sink_terms(const std::string& sink, const Words& languages = {}) {
  Words terms;
  const auto files = own_file("tasks: {id: own, sinks: " + sink + "}");
  for (const Task& task : load_tasks({{"own"}, {"remote"}, languages}, files)) {
    for (const Task::Sink& each : task.sinks) terms.push_back(each.term + " as " + each.label);
  }
  return terms;
}

Words chosen_ids(const Words& ids, const std::string& text) {
  Words chosen;
  for (const Task& task : load_tasks({ids}, own_file(text))) chosen.push_back(task.id);
  return chosen;
}

std::string refusal_of(const KnowledgeChoice& choice, const std::string& text) {
  try {
    load_knowledge(choice, own_file(text));
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Languages, ANameBelongsToThoseThatCanSpellIt) {
  EXPECT_EQ(sink_terms("{method: 'com.shop.Audit::writeLine', argument: 1}"),
            Words{"com.shop.Audit::writeLine() argument 1 as Audit.writeLine()"});
  EXPECT_EQ(sink_terms("{method: 'com.shop.Audit::new', argument: 1}"),
            Words{"com.shop.Audit::__construct() argument 1 as new Audit()"});
  EXPECT_EQ(sink_terms(R"({method: 'Shop\Audit::writeLine', argument: 1})"),
            Words{R"(shop\audit::writeline() argument 1 as Audit::writeLine())"});
  EXPECT_EQ(sink_terms("{method: 'jakarta.mail.Message::setText', argument: 1}"),
            Words{"javax.mail.Message::setText() argument 1 as Message.setText()"});
  EXPECT_EQ(sink_terms("{function: Audit, argument: 1}"), Words{"audit() argument 1 as Audit()"});
  EXPECT_EQ(sink_terms("{method: write, argument: 1}"),
            Words{"*::write() argument 1 as ->write()"});
  EXPECT_EQ(sink_terms("{method: 'Audit::write', argument: 1}"),
            (Words{"audit::write() argument 1 as Audit::write()",
                   "Audit::write() argument 1 as Audit::write()"}));
}

TEST(Languages, OnlyTheChosenOnesGiveTerms) {
  EXPECT_EQ(sink_terms("{method: 'Audit::write', argument: 1}", {"php"}),
            Words{"audit::write() argument 1 as Audit::write()"});
  EXPECT_EQ(sink_terms("{function: audit, argument: 1}", {"java"}), Words{});
}

TEST(Languages, AGuessAtAReceiverStaysInItsLanguage) {
  const Words terms = sink_terms("{method: 'a.B::run', argument: 1, unknown-receiver: true}");
  ASSERT_EQ(terms.size(), 2);
  EXPECT_TRUE(terms[1].starts_with(load_knowledge({"java"}, {}).unknown_class + "::run()"));
  EXPECT_NE(load_knowledge({"java"}, {}).unknown_class, load_knowledge().unknown_class);
}

TEST(Languages, EachGetsItsOwnModels) {
  const auto files = own_file(R"(
models:
  - {method: 'com.shop.Cart::firstItem', returns: com.shop.Item}
  - {method: 'Shop\Cart::firstItem', returns: Shop\Item}
filters: {filter: FILTER_DEFAULT}
)");
  const Knowledge java = load_knowledge({"java"}, files);
  EXPECT_EQ(java.classes.at("com.shop.Cart").methods.at("firstItem")->result_class,
            "com.shop.Item");
  EXPECT_FALSE(java.classes.contains("shop\\cart"));
  EXPECT_FALSE(java.functions.contains("trim"));
  const Knowledge php = load_knowledge({"php"}, files);
  EXPECT_EQ(php.classes.at("shop\\cart").methods.at("firstitem")->result_class, "shop\\item");
  EXPECT_FALSE(php.classes.contains("com.shop.cart"));
}

TEST(Languages, ANameOfNoLanguageIsRefused) {
  EXPECT_EQ(refusal_of({"php"}, "for: php\nmodels: {method: 'a.B::c'}"),
            "own.yaml:2: 'a.B' is not a PHP name");
  EXPECT_NE(refusal_of({"php"}, "models: {function: a.B.c}").find("goes under 'method'"),
            std::string::npos);
  EXPECT_NE(refusal_of({"php"}, "for: jaba").find("did you mean 'java'"), std::string::npos);
}

TEST(Languages, ABehaviourMustBeTheDialects) {
  Words known{"format"};
  const Knowledge built_in = load_knowledge({"java"}, {});
  for (const auto& model : built_in.models) known.push_back(model->behaviour);

  const KnowledgeChoice java{"java", {known.begin(), known.end()}};
  EXPECT_EQ(refusal_of(java, "\nmodels: {method: 'a.B::c', behaviour: formats}"),
            "own.yaml:2: unknown behaviour 'formats'; did you mean 'format'?");
  EXPECT_EQ(refusal_of(java, "models: {method: 'B::c', behaviour: compact}"), "accepted");
}

TEST(TaskChoices, SomeTasksRunOnlyWhenNamed) {
  const std::string text = "tasks: {id: rare, default: false, sinks: {function: f}}";
  const auto holds_rare = [&](const Words& ids) {
    const Words chosen = chosen_ids(ids, text);
    return std::find(chosen.begin(), chosen.end(), "rare") != chosen.end();
  };
  EXPECT_FALSE(holds_rare({}));
  EXPECT_TRUE(holds_rare({"rare"}));
  EXPECT_TRUE(holds_rare({"all"}));
}

TEST(TaskChoices, LetterCaseCountsOnlyBetweenTwoTasks) {
  EXPECT_EQ(chosen_ids({"XSS"}, "version: 1"), Words{"xss"});
  EXPECT_EQ(chosen_ids({"XSS"}, "tasks: {id: XSS, sinks: {function: f}}"), Words{"XSS"});
  const auto files = own_file("tasks: {id: xss, severity: LOW, language: HTML}");
  EXPECT_EQ(load_tasks({{"xss"}, {"Remote"}}, files).at(0).severity, Severity::Low);
}

}  // namespace
}  // namespace cocoa::rules
