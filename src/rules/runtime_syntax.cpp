#include "rules/runtime_syntax.h"

#include <algorithm>

#include <fmt/core.h>

namespace cocoa::rules {
namespace {

flow::Chars survivors_of(const yaml::Node& entry) {
  return read_survivors(entry).value_or(flow::chars::kAll);
}

std::vector<std::string_view> listed_at(const yaml::Node& mapping, std::string_view key) {
  const auto value = mapping.find(key);
  return value ? read_words(*value) : std::vector<std::string_view>();
}

AmbientVariable read_variable(const yaml::Node& entry) {
  entry.allow_keys({"persists", "forwarded", "record-fields", "limited-fields", "standard-keys",
                    "other-keys", "word-keys"});
  AmbientVariable variable{flag_at(entry, "persists"), flag_at(entry, "forwarded")};
  for (const auto field : listed_at(entry, "record-fields")) {
    variable.record_fields.emplace_back(field);
  }
  for (const auto key : listed_at(entry, "standard-keys")) variable.standard_keys.emplace_back(key);
  if (const auto start = entry.find("other-keys")) variable.other_keys = start->text();
  for (const auto key : listed_at(entry, "word-keys")) variable.word_keys.emplace_back(key);
  for (const auto& field : entries_at(entry, "limited-fields")) {
    field.value.allow_keys({"keeps", "removes"});
    variable.limited_fields.emplace_back(field.key.text(), survivors_of(field.value));
  }
  return variable;
}

std::int64_t constant_at(const Knowledge& knowledge, const yaml::Node& node,
                         std::string_view name) {
  const auto found = knowledge.constants.find(std::string(name));
  if (found == knowledge.constants.end()) {
    node.fail(fmt::format("{} is not listed under 'constants'", yaml::quoted(name)));
  }
  return found->second;
}

}  // namespace

void read_runtime(const RuleFile& file, const Notation& notation, Knowledge& knowledge) {
  const yaml::Node& root = file.root;
  for (const auto& entry : entries_at(root, "validators")) {
    entry.value.allow_keys({"keeps", "removes"});
    for (const auto name : read_words(entry.key)) {
      knowledge.validators[std::string(name)] = survivors_of(entry.value);
    }
  }
  for (const auto tag : listed_at(root, "tags")) knowledge.tags.emplace_back(tag);
  if (&file.home() != &notation) return;

  for (const auto& entry : entries_at(root, "globals")) {
    std::string_view name = entry.key.text();
    if (name.starts_with('$')) name.remove_prefix(1);
    knowledge.global_classes[std::string(name)] = notation.canonical(read_class(entry.value));
  }
  for (const auto& entry : entries_at(root, "constants")) {
    knowledge.constants[std::string(entry.key.text())] = entry.value.integer(INT32_MIN, INT32_MAX);
  }
  for (const auto& entry : entries_at(root, "text-constants")) {
    knowledge.text_constants[std::string(entry.key.text())] = entry.value.text();
  }
  for (const auto& entry : entries_at(root, "variables")) {
    knowledge.ambients[std::string(entry.key.text())] = read_variable(entry.value);
  }
  for (const auto suffix : listed_at(root, "templates")) {
    knowledge.template_suffixes.emplace_back(suffix);
  }
}

void read_filters(const yaml::Node& file, Knowledge& knowledge) {
  for (const yaml::Node& entry : items_at(file, "filters")) {
    entry.allow_keys({"filter", "flag", "keeps", "removes", "validates"});
    const yaml::Node names = entry.at("filter");
    const auto flag = entry.find("flag");
    for (const auto name : read_words(names)) {
      auto& filter = knowledge.value_filters[constant_at(knowledge, names, name)];
      if (flag) {
        filter.by_flag.emplace_back(constant_at(knowledge, *flag, flag->text()),
                                    survivors_of(entry));
      } else {
        filter = {survivors_of(entry), flag_at(entry, "validates")};
      }
    }
  }
  for (const auto& entry : entries_at(file, "inputs")) {
    knowledge.input_variables[constant_at(knowledge, entry.key, entry.key.text())] =
        entry.value.text();
  }
}

FrameworkId read_framework(const yaml::Node& file, const Notation& notation, Knowledge& knowledge) {
  const auto entry = file.find("framework");
  if (!entry) return 0;
  const bool is_described = entry->kind() == yaml::Kind::Mapping;
  const std::string_view name = (is_described ? entry->at("name") : *entry).text();
  std::vector<Framework>& all = knowledge.frameworks;
  auto found =
      std::find_if(all.begin(), all.end(), [&](const auto& each) { return each.name == name; });
  if (found == all.end()) {
    if (all.size() == kMaxFrameworks) {
      entry->fail(fmt::format("more than the limit of {} frameworks", kMaxFrameworks),
                  ErrorKind::Limit);
    }
    found = all.insert(found, {std::string(name)});
  }
  if (is_described) {
    entry->allow_keys({"name", "defines", "signs", "method-signs", "prepares"});
    for (const auto each : listed_at(*entry, "defines"))
      found->defines.push_back(notation.canonical(each));
    for (const auto each : listed_at(*entry, "signs"))
      found->signs.push_back(notation.canonical(each));
    for (const auto each : listed_at(*entry, "method-signs"))
      found->method_signs.push_back(notation.canonical(each));
    if (const auto prepares = entry->find("prepares")) {
      prepares->allow_keys({"variables", "keeps", "removes"});
      for (const auto each : read_words(prepares->at("variables")))
        found->prepared.emplace_back(each);
      found->prepared_keeps = survivors_of(*prepares);
    }
  }
  return static_cast<FrameworkId>(found - all.begin() + 1);
}

Version read_version(const yaml::Node& node) {
  const std::optional<Version> version = version_named(node.text());
  if (!version) {
    node.fail(fmt::format("expected a version such as 7.4, found {}", yaml::quoted(node.text())));
  }
  return *version;
}

std::optional<Version> read_runs_on(const yaml::Node& file, const Notation& notation) {
  std::optional<Version> own;
  for (const auto& entry : entries_at(file, "runs-on")) {
    const Version version = read_version(entry.value);
    if (&read_notation(entry.key) == &notation) own = version;
  }
  return own;
}

}  // namespace cocoa::rules
