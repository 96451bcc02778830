#include "rules/subject.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "flow/term.h"

namespace cocoa::rules {
namespace {

namespace term = flow::term;

std::string short_class_name(std::string_view name) {
  return std::string(name.substr(name.rfind('\\') + 1));
}

std::string call_label(const Member& member) {
  const std::string name(member.name);
  if (member.owner.empty()) {
    return name == term::kOutput || name == term::kInclude ? name : name + "()";
  }
  if (member.owner == term::kAnyClass || member.owner == term::kUnknownClass) {
    return "->" + name + "()";
  }
  if (name == term::kConstructor) return "new " + short_class_name(member.owner) + "()";
  return short_class_name(member.owner) + "::" + name + "()";
}

/// Constructs with several spellings have one term.
std::string function_term_name(std::string_view written) {
  std::string name = canonical(written);
  if (name == "print" || name == "exit" || name == "die") return std::string(term::kOutput);
  if (name == "require" || name == "require_once" || name == "include_once") {
    return std::string(term::kInclude);
  }
  return name;
}

class SubjectReader {
 public:
  SubjectReader(const yaml::Node& rule, Budget& budget) : rule_(rule), budget_(budget) {}

  std::vector<Subject> read(int position) && {
    check_keys();
    if (const auto label = rule_.find("label")) label_ = label->text();
    add_calls(position);
    if (const auto fields = rule_.find("field")) add_fields(*fields);
    if (const auto variables = rule_.find("variable")) add_variables(*variables);
    if (const auto channels = rule_.find("channel")) {
      for (const auto name : read_words(*channels)) add({term::channel(name), std::string(name)});
    }
    if (subjects_.empty()) {
      rule_.fail("a rule needs 'function', 'method', 'field', 'variable' or 'channel'");
    }
    return std::move(subjects_);
  }

 private:
  void require(std::string_view key, std::string_view needed, std::string_view alternative) const {
    const auto value = rule_.find(key);
    if (value && !rule_.find(needed) && !rule_.find(alternative)) {
      value->fail(fmt::format("'{}' means nothing without '{}'", key, needed));
    }
  }

  void check_keys() const {
    require("class", "method", "field");
    require("unknown-receiver", "method", "method");
    require("argument", "function", "method");
    require("when", "function", "method");
    require("key", "variable", "variable");
  }

  void add(Subject subject) {
    if (!label_.empty()) subject.label = label_;
    budget_.spend(rule_, subject.term.size() + subject.label.size() + subject.result_term.size());
    subjects_.push_back(std::move(subject));
  }

  [[nodiscard]] std::vector<std::string_view> words_or_blank(std::string_view key) const {
    const auto value = rule_.find(key);
    return value ? read_words(*value) : std::vector<std::string_view>{""};
  }

  [[nodiscard]] std::vector<int> positions(int otherwise) const {
    const auto arguments = rule_.find("argument");
    if (!arguments && otherwise != kEveryArgument) return {otherwise};
    std::vector<int> all;
    for (const std::string_view word : words_or_blank("argument")) {
      if (word.empty() || word == "any") {
        for (int number = 1; number <= kArgumentsInAny; ++number) all.push_back(number);
      } else if (word == "this") {
        if (!rule_.find("method")) arguments->fail("only a method has 'this'");
        all.push_back(term::kReceiver);
      } else if (const std::optional<int> number = argument_number(word)) {
        all.push_back(*number);
      } else {
        arguments->fail(fmt::format("expected an argument from 1 to {}, 'any' or 'this', found {}",
                                    kMaxArgument, yaml::quoted(word)));
      }
    }
    return all;
  }

  std::vector<Member> callees() {
    std::vector<Member> members;
    if (const auto methods = rule_.find("method")) {
      const bool unknown_receiver = flag_at(rule_, "unknown-receiver");
      std::string_view previous;
      for (const Member& member : read_members(*methods, rule_.find("class"), budget_)) {
        if (member.name == "*") methods->fail("a rule must name its methods");
        members.push_back(member);
        if (unknown_receiver && std::exchange(previous, member.name) != member.name) {
          members.push_back({term::kUnknownClass, member.name});
        }
      }
    }
    if (const auto functions = rule_.find("function")) {
      for (const std::string_view name : read_names(*functions)) members.push_back({"", name});
    }
    return members;
  }

  void add_calls(int otherwise) {
    const std::vector<int> all_positions = positions(otherwise);
    const std::vector<std::string_view> selectors = words_or_blank("when");
    for (const Member& member : callees()) {
      const std::string callee =
          member.owner.empty() ? function_term_name(member.name)
                               : term::method(canonical(member.owner), canonical(member.name));
      for (const int position : all_positions) {
        for (const std::string_view selector : selectors) {
          add({term::call(callee, position, selector), call_label(member),
               term::call(callee, term::kResult, selector)});
        }
      }
    }
  }

  void add_fields(const yaml::Node& fields) {
    for (const Member& member : read_members(fields, rule_.find("class"), budget_)) {
      add({term::field(canonical(member.owner), member.name),
           fmt::format("{}->{}", short_class_name(member.owner), member.name)});
    }
  }

  void add_variables(const yaml::Node& variables) {
    constexpr std::array<std::string_view, 10> kSupplied{
        "$_GET",    "$_POST",    "$_REQUEST", "$_COOKIE", "$_FILES",
        "$_SERVER", "$_SESSION", "$_ENV",     "$argv",    "$HTTP_RAW_POST_DATA"};
    const std::vector<std::string_view> keys = words_or_blank("key");
    for (const std::string_view variable : read_words(variables)) {
      read_choice(variables, variable, "variable", kSupplied);
      for (const std::string_view key : keys) {
        add({term::ambient(variable, key), key.empty() || key == "?"
                                               ? std::string(variable)
                                               : fmt::format("{}['{}']", variable, key)});
      }
    }
  }

  const yaml::Node& rule_;
  Budget& budget_;
  std::string_view label_;
  std::vector<Subject> subjects_;
};

}  // namespace

std::vector<Subject> read_subjects(const yaml::Node& rule, int position, Budget& budget) {
  return SubjectReader(rule, budget).read(position);
}

}  // namespace cocoa::rules
