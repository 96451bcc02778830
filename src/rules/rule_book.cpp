#include "rules/rule_book.h"

#include <algorithm>

#include <fmt/core.h>

#include "rules/built_in.h"

namespace cocoa::rules {
namespace {

constexpr int kSyntaxVersion = 2;

void check_top_level(const yaml::Node& root) {
  if (const auto version = root.find("version");
      version && version->integer(1, INT32_MAX) > kSyntaxVersion) {
    version->fail("these rules are for a later release of cocoa", ErrorKind::NewerVersion);
  }
  root.allow_keys({"version",      "for",       "marker",    "framework",      "runs-on",
                   "tags",         "tasks",     "sources",   "sanitisers",     "sanitizers",
                   "pass-through", "models",    "classes",   "parameters",     "globals",
                   "handlers",     "variables", "constants", "text-constants", "validators",
                   "filters",      "inputs",    "templates", "storage"});
}

/// For "rules/php/io.yaml", PHP.
const Notation* notation_of_folder(std::string_view path) {
  path.remove_prefix(path.find('/') + 1);
  return notation_of(path.substr(0, path.find('/')));
}

bool spells(const Notation& notation, const Member& member) {
  const auto admits = [&](std::string_view name) { return name == "*" || notation.admits(name); };
  return (member.owner.empty() || admits(member.owner)) && admits(member.name);
}

}  // namespace

const Notation& read_notation(const yaml::Node& node) {
  std::vector<std::string_view> languages;
  for (const Notation& each : notations()) languages.push_back(each.language);
  return notations()[read_choice(node, node.text(), "programming language", languages)];
}

bool RuleFile::assigns(const Member& member, const Notation& notation,
                       const yaml::Node& node) const {
  // A language without functions still has constructs that count as such, in its own files.
  const auto belongs_to = [&](const Notation& each) {
    return concerns(each) && spells(each, member) &&
           (!member.owner.empty() || each.has_functions || only != nullptr);
  };
  if (belongs_to(notation)) return true;
  if (std::any_of(notations().begin(), notations().end(), belongs_to)) return false;
  const bool owner_fits = member.owner.empty() || spells(home(), {member.owner, "*"});
  node.fail(fmt::format(
      "{} is not a {} name{}", yaml::quoted(owner_fits ? member.name : member.owner), home().title,
      member.owner.empty() ? "; a method goes under 'method', as 'Class::name'" : ""));
}

RuleBook::RuleBook(std::span<const RulesFile> extra) {
  for (const yaml::Tree& tree : built_in_rules()) {
    built_in_.push_back({yaml::Node(tree), notation_of_folder(tree.file)});
    check_top_level(built_in_.back().root);
  }
  for (const RulesFile& file : extra) {
    const yaml::Node root = documents_.emplace_back(file.name, file.text).root();
    if (root.kind() == yaml::Kind::Nothing) root.fail("the file holds no rules");
    check_top_level(root);
    const auto language = root.find("for");
    users_.push_back({root, language ? &read_notation(*language) : nullptr});
  }
}

}  // namespace cocoa::rules
