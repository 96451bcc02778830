#include "rules/load.h"

#include <algorithm>
#include <set>
#include <string>

#include <gtest/gtest.h>

#include "base/error.h"
#include "flow/term.h"

namespace cocoa::rules {
namespace {

namespace chars = flow::chars;
namespace term = flow::term;

std::vector<RulesFile> one_file(const std::string& text) { return {{"my.yaml", text}}; }

Task task_from(const std::string& id, const std::string& text) {
  return load_tasks({{id}}, one_file(text)).at(0);
}

template <typename Rule>
const Rule* rule_for(const std::vector<Rule>& rules, const std::string& wanted) {
  const auto found = std::find_if(rules.begin(), rules.end(),
                                  [&](const Rule& each) { return each.term == wanted; });
  return found == rules.end() ? nullptr : &*found;
}

Error error_loading(const std::string& text, const TaskChoice& choice = {}) {
  try {
    load_tasks(choice, one_file(text));
  } catch (const Error& error) {
    return error;
  }
  return {ErrorKind::Internal, "accepted"};
}

TEST(BuiltInRules, HoldElevenCompleteTasks) {
  std::string ids;
  for (const Task& task : load_tasks({})) {
    ids += task.id + " ";
    EXPECT_NE(task.cwe, 0) << task.id;
    EXPECT_FALSE(task.advice.empty()) << task.id;
    EXPECT_NE(rule_for(task.sources, term::ambient("$_GET")), nullptr) << task.id;
    EXPECT_EQ(rule_for(task.sources, term::ambient("$_SESSION")), nullptr) << task.id;
  }
  EXPECT_EQ(ids,
            "xss sqli cmdi codei file-include path-traversal ldapi xpathi open-redirect ssrf "
            "unserialize ");
}

TEST(BuiltInRules, EachKindOfSourceIsChosenAlone) {
  for (const char* kind : {"remote", "session", "database", "file", "command", "environment"}) {
    const Task task = load_tasks({{"xss"}, {kind}}).at(0);
    EXPECT_FALSE(task.sources.empty()) << kind;
    for (const Task::Source& source : task.sources) EXPECT_EQ(source.kind, kind);
  }
}

// An index leaves out the arguments of inert functions and the results of textless ones.
TEST(BuiltInRules, NameOnlyTermsThatAnIndexHolds) {
  const Knowledge knowledge = load_knowledge();
  const auto model_of = [&](const std::string& text) {
    const auto found = knowledge.functions.find(text.substr(0, text.find('(')));
    return found == knowledge.functions.end() ? Model() : *found->second;
  };
  // The builder posts to these two itself.
  std::set channels{term::channel("session-value"), term::channel("stored-file-name")};
  for (const auto& model : knowledge.models) {
    for (const Flow& each : model->flows) {
      for (const Port& port : {each.from, each.to}) {
        if (port.kind == Port::Kind::Channel) channels.insert(term::channel(port.name));
      }
    }
  }
  for (const auto& model : knowledge.models) {
    for (const auto& [option, value] : model->options) {
      if (option == "channel") channels.insert(term::channel(value));
    }
  }
  for (const ScriptRule& script : knowledge.storage.scripts)
    channels.insert(term::channel(script.channel));
  // Those with a colon come from the tags in a program's comments.
  const auto is_modelled_channel = [](const std::string& text) {
    return text.starts_with(term::channel("")) && text.find(':') == std::string::npos;
  };
  std::set<std::string> named_channels;
  for (const Task& task : load_tasks({{"all"}, {"all"}, {"php"}})) {
    for (const Task::Sink& sink : task.sinks) {
      EXPECT_FALSE(model_of(sink.term).inert) << sink.term;
      if (is_modelled_channel(sink.term)) named_channels.insert(sink.term);
    }
    for (const Task::Source& source : task.sources) {
      EXPECT_FALSE(model_of(source.term).textless) << source.term;
      if (is_modelled_channel(source.term)) named_channels.insert(source.term);
    }
  }
  EXPECT_EQ(named_channels, channels);
}

TEST(UserTasks, TheSmallestFileMakesATask) {
  const Task task = task_from("audit-log", R"(
tasks:
  - id: audit-log
    title: Request data reaches the audit log
    sinks:
      - {function: audit_write, argument: 1}
    sanitisers:
      - {function: audit_clean}
)");
  EXPECT_EQ(task.title, "Request data reaches the audit log");
  ASSERT_EQ(task.sinks.size(), 1);
  EXPECT_EQ(task.sinks[0].term, term::call("audit_write", 1));
  EXPECT_EQ(task.sinks[0].label, "audit_write()");
  EXPECT_EQ(task.sinks[0].language, flow::Language::Any);
  EXPECT_EQ(task.sanitisers.at(0).term, term::call("audit_clean", term::kResult));
  EXPECT_EQ(task.sanitisers.at(0).keeps, 0);
  EXPECT_NE(rule_for(task.sources, term::ambient("$_POST")), nullptr);
}

TEST(UserTasks, AddToABuiltInTask) {
  const std::string text = R"(
sources: [{method: 'App\Input::text'}]
tasks:
  - id: sqli
    sinks: [{class: \App\Db, method: Run, argument: [1, 2], unknown-receiver: true}]
    sanitizers: [{method: escape, removes: single-quote}]
    pass-through: [{function: pick, argument: 2}]
)";
  const Task task = task_from("sqli", text);
  EXPECT_EQ(task.cwe, 89);
  ASSERT_NE(rule_for(task.sinks, term::call("app\\db::run", 2)), nullptr);
  EXPECT_EQ(rule_for(task.sinks, term::call("app\\db::run", 2))->language, flow::Language::Sql);
  EXPECT_NE(rule_for(task.sinks, term::call("?::run", 1)), nullptr);
  EXPECT_NE(rule_for(task.sinks, term::call("mysql_query", 1)), nullptr);
  EXPECT_EQ(task.sanitisers.back().term, term::call("*::escape", term::kResult));
  EXPECT_EQ(task.sanitisers.back().keeps,
            chars::kAll & ~(chars::kSingleQuote | chars::kUnescapedSingle));
  EXPECT_EQ(task.pass_throughs.at(0).argument_term, term::call("pick", 2));
  EXPECT_EQ(task.pass_throughs.at(0).result_term, term::call("pick", term::kResult));

  const Task other = task_from("xss", text);
  EXPECT_NE(rule_for(other.sources, term::call("app\\input::text", term::kResult)), nullptr);
  EXPECT_TRUE(other.pass_throughs.empty());
}

TEST(UserTasks, MayHaveOnlyTheirOwnSources) {
  const Task task = task_from("leak", R"(
tasks: [{id: leak, own-sources-only: true, sources: {function: secret}, sinks: {function: print}}])");
  EXPECT_EQ(task.sources.size(), 1);
  EXPECT_EQ(task.sinks.at(0).term, term::call(term::kOutput, 1));
}

TEST(UserModels, ReplaceBuiltInOnes) {
  const Knowledge knowledge = load_knowledge(one_file(R"(
models:
  - function: Trim
    callback: 3
    flows: 1.each 2+ -> result.$name as text; callback -> state(last)
    keeps: word slash
)"));
  const Model& model = *knowledge.functions.at("trim");
  ASSERT_EQ(model.flows.size(), 3);
  EXPECT_EQ(model.flows[0].from.path, std::vector<std::string>{Port::kElement});
  EXPECT_EQ(model.flows[0].to.path, std::vector<std::string>{"name"});
  EXPECT_EQ(model.flows[0].shape, Flow::Shape::Text);
  EXPECT_EQ(model.flows[0].filter.keeps, chars::kWord | chars::kSlash | chars::kRoot);
  EXPECT_TRUE(model.flows[1].from.onward);
  EXPECT_EQ(model.flows[2].from.kind, Port::Kind::Callback);
  EXPECT_EQ(model.flows[2].to.name, "last");
  EXPECT_TRUE(knowledge.functions.at("ltrim")->transparent);
}

TEST(UserModels, FlowsMayDependOnArguments) {
  const Knowledge knowledge = load_knowledge(one_file(R"(
models: {function: f, flows: {flow: 1 -> result, when: {2: text/* RAW}, unless: {3.$mode: "*e"}}})"));
  const std::vector<Condition>& conditions = knowledge.functions.at("f")->flows.at(0).conditions;
  ASSERT_EQ(conditions.size(), 2);
  EXPECT_TRUE(conditions[0].holds("text/html"));
  EXPECT_TRUE(conditions[0].holds("RAW"));
  EXPECT_FALSE(conditions[0].holds("RAWER"));
  EXPECT_EQ(conditions[1].port.index, 3);
  EXPECT_FALSE(conditions[1].holds("/a/e"));
  EXPECT_TRUE(conditions[1].holds("-"));
}

TEST(UserRules, EachMistakeNamesItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"task: []", "did you mean 'tasks'"},
      {"tasks: [{title: x}]", "'id' is missing"},
      {"tasks: [{id: 'a b', sinks: {function: f}}]", "cannot be a task's id"},
      {"tasks: [{id: sqlj, sources: {function: f}}]", "did you mean 'sqli'"},
      {"tasks: [{id: a, sinks: [f]}]", "expected keys with values"},
      {"tasks: [{id: a, sinks: {argument: 1}}]", "means nothing without 'function'"},
      {"tasks: [{id: a, sinks: {function: f, argument: this}}]", "only a method has"},
      {"tasks: [{id: a, sinks: {function: f, when: A}}]", "needs a model with a 'selector'"},
      {"tasks: [{id: a, sinks: {function: f}, own-sources-only: true}]", "needs 'sources'"},
      {R"(tasks: [{id: a, sinks: {function: "App\new"}}])", "holds a line break"},
      {"tasks: [{id: a, sinks: {}}]", "a rule needs"},
      {"tasks: [{id: a, sinks: {function: f, argument: 0}}]", "expected an argument from 1"},
      {"tasks: [{id: a, sinks: {function: f, arguments: 1}}]", "did you mean 'argument'"},
      {"tasks: [{id: a, sinks: {function: 'A::f'}}]", "goes under 'method'"},
      {"tasks: [{id: a, sinks: {function: }}]", "a value is missing"},
      {"tasks: [{id: a, sinks: {variable: $_GET}}]", "a sink has no 'variable'"},
      {"tasks: [{id: a, sinks: {function: strlen}}]", "only computes"},
      {"sources: {function: intval}", "returns no text"},
      {"tasks: [{id: xss, severity: grave}]", "low, medium, high, critical"},
      {"tasks: [{id: xss, language: htlm}]", "did you mean 'html'"},
      {"sources: {function: f, kind: all}", "unknown kind of source"},
      {"sources: {variable: $_GOT}", "did you mean '$_GET'"},
      {"sanitisers: {function: f, removes: quotes}", "unknown character class"},
      {"models: {function: f, flows: 1 => result}", "expected a flow"},
      {"models: {function: f, flows: result -> 1}", "cannot start a flow"},
      {"models: {function: f, flows: 1 -> callback(1)}", "must say which argument"},
      {"models: {function: f, flows: 1.all -> result}", "unknown step"},
      {"models: [{function: f}, {function: F}]", "already has a model"},
      {"classes: [{class: A, extends: B}, {class: B, extends: A}]", "would extend itself"},
  };
  for (const auto& [text, cause] : mistakes) {
    const Error error = error_loading("# first line\n" + text);
    const std::string message = error.what();
    EXPECT_EQ(error.kind(), ErrorKind::Rules) << text;
    EXPECT_TRUE(message.starts_with("my.yaml:2: ")) << message;
    EXPECT_NE(message.find(cause), std::string::npos) << message;
  }
}

TEST(UserRules, OtherRefusalsHaveTheirKinds) {
  EXPECT_EQ(error_loading("").kind(), ErrorKind::Rules);
  EXPECT_EQ(error_loading("version: 3\nnovelty: 1").kind(), ErrorKind::NewerVersion);
  EXPECT_EQ(error_loading("version: 1", {{"xs"}}).kind(), ErrorKind::Usage);
  EXPECT_EQ(error_loading("version: 1", {{}, {"remotes"}}).kind(), ErrorKind::Usage);

  std::string names;
  for (int i = 0; i < 1000; ++i) names += " n" + std::to_string(i);
  EXPECT_EQ(error_loading("sources: {class:" + names + ", method:" + names + "}").kind(),
            ErrorKind::Limit);
}

}  // namespace
}  // namespace cocoa::rules
