#include "owner/review/terms.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "owner/schemes.h"
#include "rules/yaml/document.h"

namespace cocoa::owner {
namespace {

bool is_built_in(scheme::Role role, const std::string& term) {
  static const auto terms = [] {
    std::set<std::pair<scheme::Role, std::string>> all;
    for (const rules::Task& task : built_in_tasks()) {
      for (scheme::Term& each : terms_of(index::Scheme::Flow, task)) {
        all.emplace(each.role, std::move(each.name));
      }
    }
    return all;
  }();
  return terms.contains({role, term});
}

/// A rule makes a term for each argument, and those share its label.
template <typename Occurs>
void add_unused_sinks(const rules::Task& task, Occurs occurs, std::vector<std::string>& warnings) {
  std::map<std::string_view, bool> is_used;
  for (const rules::Task::Sink& sink : task.sinks) {
    if (!is_built_in(scheme::Role::Sink, sink.term)) is_used[sink.label] |= occurs(sink.term);
  }
  for (const auto& [label, used] : is_used) {
    if (used) continue;
    warnings.push_back(fmt::format(
        "the sink {} of the task {} never occurs, or is given only constants: check its spelling",
        label, task.id));
  }
}

/// The first key by which `model` looks at a constant argument, if it has one.
std::optional<yaml::Node> literal_test_in(const yaml::Node& model) {
  if (const auto selector = model.find("selector")) return selector;
  const std::optional<yaml::Node> flows = model.find("flows");
  if (!flows) return std::nullopt;
  for (const yaml::Node& flow : flows->items()) {
    if (flow.kind() != yaml::Kind::Mapping) continue;
    for (const char* key : {"when", "unless"}) {
      if (const auto test = flow.find(key)) return test;
    }
  }
  return std::nullopt;
}

/// Models stand in several lists of a file, and within classes. No other mapping has their keys.
void find_literal_tests(const yaml::Node& node, std::vector<unsigned>& lines) {
  if (node.kind() == yaml::Kind::List) {
    for (const yaml::Node& item : node.items()) find_literal_tests(item, lines);
  } else if (node.kind() == yaml::Kind::Mapping) {
    if (const auto test = literal_test_in(node)) lines.push_back(test->line());
    for (const yaml::Node::Entry& entry : node.entries()) find_literal_tests(entry.value, lines);
  }
}

}  // namespace

const std::vector<rules::Task>& built_in_tasks() {
  static const std::vector<rules::Task> tasks = rules::load_tasks({{"all"}, {"all"}});
  return tasks;
}

std::vector<scheme::Term> terms_of(index::Scheme scheme, const rules::Task& task) {
  return side_of(scheme).terms(task);
}

bool asks_about_literal(std::string_view term) {
  const std::size_t open = term.find_first_of("([");
  if (open == std::string_view::npos) return false;
  const std::size_t close = term.rfind(term[open] == '(' ? ')' : ']');
  const std::string_view guess = term.substr(open + 1, close - open - 1);
  // These two ask only whether there is a literal.
  return !guess.empty() && guess != "?" && guess != "-";
}

std::set<std::string> added_literal_questions(index::Scheme scheme,
                                              std::span<const rules::Task> tasks) {
  std::set<std::string> questions;
  for (const rules::Task& task : tasks) {
    for (const scheme::Term& term : terms_of(scheme, task)) {
      if (term.asks_literal && !is_built_in(term.role, term.name)) questions.insert(term.name);
    }
  }
  return questions;
}

bool name_after(scheme::Exposure::Task& exposed, index::Scheme scheme, const rules::Task& task) {
  std::vector<scheme::Term> terms = terms_of(scheme, task);
  if (!std::equal(exposed.terms.begin(), exposed.terms.end(), terms.begin(), terms.end(),
                  [](const auto& left, const auto& right) { return left.role == right.role; })) {
    return false;
  }
  for (std::size_t at = 0; at < terms.size(); ++at) {
    scheme::Exposure::Term& term = exposed.terms[at];
    term.asks_literal = terms[at].asks_literal;
    term.is_built_in = is_built_in(term.role, terms[at].name);
    term.name = std::move(terms[at].name);
  }
  return true;
}

std::vector<std::string> unused_sinks(const Project& project, std::span<const rules::Task> tasks) {
  std::vector<std::string> warnings;
  if (project.rules.empty()) return warnings;
  for (const rules::Task& task : tasks) {
    add_unused_sinks(
        task, [&](const std::string& term) { return project.compiled->may_have_inputs(term); },
        warnings);
  }
  return warnings;
}

std::vector<std::string> unused_sinks(index::Scheme scheme, const scheme::Exposure& exposure,
                                      std::span<const rules::Task> tasks) {
  std::vector<std::string> warnings;
  if (scheme != index::Scheme::Flow) return warnings;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    std::set<std::string_view> occurring;
    for (const scheme::Exposure::Term& term : exposure.tasks[task].terms) {
      if (term.role == scheme::Role::Sink && term.count > 0) occurring.insert(term.name);
    }
    add_unused_sinks(
        tasks[task], [&](const std::string& term) { return occurring.contains(term); }, warnings);
  }
  return warnings;
}

std::vector<std::string> models_that_test_literals(std::span<const rules::RulesFile> files) {
  std::vector<std::string> warnings;
  for (const rules::RulesFile& file : files) {
    const yaml::Document document(file.name, file.text);
    std::vector<unsigned> lines;
    find_literal_tests(document.root(), lines);
    for (const unsigned line : lines) {
      warnings.push_back(fmt::format(
          "{}:{}: this model depends on the value of an argument, so a grant can test guesses of "
          "that literal. Do not use it if the argument can be a secret, such as a password",
          file.name, line));
    }
  }
  return warnings;
}

}  // namespace cocoa::owner
