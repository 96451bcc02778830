#include "settings/settings.h"

#include <algorithm>
#include <span>

#include "base/files.h"
#include "report/triage.h"
#include "rules/task.h"
#include "rules/yaml/document.h"

namespace cocoa::settings {
namespace {

namespace fs = std::filesystem;

std::string text_of(const yaml::Node& node) {
  if (node.text().empty()) node.fail("expected a value, found an empty text");
  if (node.text().find('\0') != std::string_view::npos) node.fail("a value holds a NUL character");
  return std::string(node.text());
}

std::string one_of(const yaml::Node& node, std::string_view word, std::string_view what,
                   std::span<const std::string_view> known) {
  std::string choice = yaml::lower_case(word);
  if (std::ranges::find(known, choice) == known.end()) node.fail_unknown(what, word, known);
  return choice;
}

std::string one_of(const yaml::Node& node, std::string_view what,
                   const std::vector<std::string>& known) {
  return one_of(node, node.text(), what, std::vector<std::string_view>(known.begin(), known.end()));
}

fs::path existing_file(const yaml::Node& node, const fs::path& folder) {
  fs::path path = folder / text_of(node);
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) {
    node.fail("there is no file " + yaml::quoted(node.text()));
  }
  return path;
}

}  // namespace

std::optional<fs::path> find(const fs::path& source) {
  std::error_code ignored;
  const fs::path folder = fs::is_directory(source, ignored) ? source : source.parent_path();
  for (const fs::path& file : {folder / "cocoa.yaml", folder / "cocoa.yml"}) {
    if (!fs::exists(fs::symlink_status(file, ignored))) continue;
    // The tree may be a stranger's, and reading a pipe would wait for ever.
    if (fs::is_regular_file(file, ignored)) return file;
    throw Error(ErrorKind::Io, file.string() + ": not a regular file");
  }
  return std::nullopt;
}

Settings load(const fs::path& file) {
  const yaml::Document document(file.string(), read_file(file, yaml::kMaxBytes));
  const yaml::Node root = document.root();
  root.allow_keys({"tasks", "sources", "rules", "exclude", "baseline", "fail-on", "strict",
                   "show-dependencies", "show-undecided", "min-confidence", "project-name"});
  const auto items = [&](std::string_view key) {
    const auto list = root.find(key);
    return list ? list->items() : std::vector<yaml::Node>();
  };

  Settings settings;
  for (const yaml::Node& item : items("tasks")) {
    for (const std::string_view id : item.words()) settings.tasks.emplace_back(id);
  }
  if (const auto node = root.find("tasks")) {
    settings.tasks_place = file.string() + ':' + std::to_string(node->line());
  }
  for (const yaml::Node& item : items("sources")) {
    for (const std::string_view kind : item.words()) {
      settings.sources.push_back(one_of(item, kind, "kind of source", rules::kSourceKinds));
    }
  }
  for (const yaml::Node& item : items("exclude")) settings.exclude.push_back(text_of(item));
  for (const yaml::Node& item : items("rules")) {
    settings.rules.push_back(existing_file(item, file.parent_path()));
  }
  if (const auto node = root.find("baseline"))
    settings.baseline = file.parent_path() / text_of(*node);
  if (const auto node = root.find("fail-on")) {
    settings.fail_on = one_of(*node, "severity", report::threshold_names());
  }
  if (const auto node = root.find("min-confidence")) {
    settings.min_confidence = one_of(*node, "confidence", report::confidence_names());
  }
  if (const auto node = root.find("project-name")) settings.project_name = text_of(*node);
  if (const auto node = root.find("strict")) settings.strict = node->boolean();
  if (const auto node = root.find("show-dependencies"))
    settings.show_dependencies = node->boolean();
  settings.file = file.string();
  if (const auto node = root.find("show-undecided")) settings.show_undecided = node->boolean();
  return settings;
}

}  // namespace cocoa::settings
