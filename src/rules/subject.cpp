#include "rules/subject.h"

#include <algorithm>
#include <utility>

#include <absl/container/flat_hash_set.h>
#include <fmt/core.h>

#include "flow/term.h"

namespace cocoa::rules {
namespace {

namespace term = flow::term;

/// Class and member as a programmer would write them, which for a dotted class is with a dot.
std::string member_label(const Member& member, std::string_view joint) {
  const bool is_dotted = member.owner.find('.') != std::string_view::npos;
  return fmt::format("{}{}{}", last_part(member.owner), is_dotted ? "." : joint, member.name);
}

/// A rule of a file for several languages has one label in all of them.
std::string call_label(const Member& member, const Notation& notation, const Notation& home) {
  const std::string name(member.name);
  if (member.owner.empty()) {
    return name == term::kOutput || name == term::kInclude ? name : name + "()";
  }
  if (member.owner == term::kAnyClass || member.owner == notation.unknown_class) {
    return (home.separator == '.' ? "." : "->") + name + "()";
  }
  if (name == term::kConstructor || name == notation.constructor) {
    return fmt::format("new {}()", last_part(member.owner));
  }
  return member_label(member, "::") + "()";
}

/// Constructs with several spellings have one term.
std::string function_term_name(std::string_view written, const Notation& notation) {
  std::string name = notation.canonical(written);
  if (name == "print" || name == "exit" || name == "die") return std::string(term::kOutput);
  if (name == "require" || name == "require_once" || name == "include_once") {
    return std::string(term::kInclude);
  }
  return name;
}

class SubjectReader {
 public:
  SubjectReader(const yaml::Node& rule, const RuleFile& file, Budget& budget)
      : rule_(rule), file_(file), budget_(budget) {}

  std::vector<Subject> read(int position, std::span<const Notation* const> languages) && {
    check_keys();
    if (const auto label = rule_.find("label")) label_ = label->text();
    for (const Notation* notation : languages) {
      if (!file_.concerns(*notation)) continue;
      add_calls(position, *notation);
      if (const auto fields = rule_.find("field")) add_fields(*fields, *notation);
      const auto variables = rule_.find("variable");
      if (variables && notation == &file_.home()) add_variables(*variables, *notation);
    }
    if (const auto channels = rule_.find("channel")) {
      for (const auto name : read_words(*channels)) add({term::channel(name), std::string(name)});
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
    for (const std::string_view key : {"function", "method", "field", "variable", "channel"}) {
      if (rule_.find(key)) return;
    }
    rule_.fail("a rule needs 'function', 'method', 'field', 'variable' or 'channel'");
  }

  void add(Subject subject) {
    // Two languages may spell a name alike.
    if (file_.only == nullptr && !terms_.insert(subject.term).second) return;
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

  std::vector<Member> callees(const Notation& notation) {
    std::vector<Member> members;
    if (const auto methods = rule_.find("method")) {
      const bool unknown_receiver = flag_at(rule_, "unknown-receiver");
      std::string_view previous;
      for (const Member& member : read_members(*methods, rule_.find("class"), budget_)) {
        if (member.name == "*") methods->fail("a rule must name its methods");
        if (!file_.assigns(member, notation, *methods)) continue;
        members.push_back(member);
        if (unknown_receiver && std::exchange(previous, member.name) != member.name) {
          members.push_back({notation.unknown_class, member.name});
        }
      }
    }
    if (const auto functions = rule_.find("function")) {
      for (const std::string_view name : read_names(*functions)) {
        if (file_.assigns({"", name}, notation, *functions)) members.push_back({"", name});
      }
    }
    return members;
  }

  void add_calls(int otherwise, const Notation& notation) {
    const std::vector<int> all_positions = positions(otherwise);
    const std::vector<std::string_view> selectors = words_or_blank("when");
    for (const Member& member : callees(notation)) {
      const std::string callee = member.owner.empty()
                                     ? function_term_name(member.name, notation)
                                     : term::method(notation.canonical(member.owner),
                                                    notation.canonical_method(member.name));
      const std::string label = call_label(member, notation, file_.home());
      for (const int position : all_positions) {
        for (const std::string_view selector : selectors) {
          add({term::call(callee, position, selector), label,
               term::call(callee, term::kResult, selector)});
        }
      }
    }
  }

  void add_fields(const yaml::Node& fields, const Notation& notation) {
    for (const Member& member : read_members(fields, rule_.find("class"), budget_)) {
      if (!file_.assigns(member, notation, fields)) continue;
      add({term::field(notation.canonical(member.owner), member.name), member_label(member, "->")});
    }
  }

  void add_variables(const yaml::Node& variables, const Notation& notation) {
    const std::vector<std::string_view> keys = words_or_blank("key");
    for (const std::string_view written : read_words(variables)) {
      const std::string_view variable =
          notation.variables[read_choice(variables, written, "variable", notation.variables)];
      for (const std::string_view key : keys) {
        add({term::ambient(variable, key), key.empty() || key == "?"
                                               ? std::string(variable)
                                               : fmt::format("{}['{}']", variable, key)});
      }
    }
  }

  const yaml::Node& rule_;
  const RuleFile& file_;
  Budget& budget_;
  std::string_view label_;
  std::vector<Subject> subjects_;
  absl::flat_hash_set<std::string> terms_;
};

}  // namespace

std::vector<Subject> read_subjects(const yaml::Node& rule, int position, const RuleFile& file,
                                   std::span<const Notation* const> languages, Budget& budget) {
  return SubjectReader(rule, file, budget).read(position, languages);
}

}  // namespace cocoa::rules
