// A project's cocoa.yaml. Each setting stands for the flag of the same name.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace cocoa::settings {

struct Settings {
  std::vector<std::string> tasks;
  /// "FILE:LINE" of `tasks`. Only the caller knows all rules, and so which ids are mistakes.
  std::string tasks_place;
  std::vector<std::string> sources;
  std::vector<std::string> exclude;               ///< Patterns, as in .gitignore.
  std::vector<std::filesystem::path> rules;       ///< Resolved against the file's folder.
  std::optional<std::filesystem::path> baseline;  ///< Likewise.
  std::optional<std::string> fail_on;             ///< One of report::threshold_names().
  std::optional<std::string> min_confidence;      ///< One of report::confidence_names().
  std::string project_name;
  bool strict = false;
  bool show_dependencies = false;
  bool show_undecided = false;
  std::string file;  ///< That they were read from, if any.
};

/// The settings file of a source tree, if it has one: in `source`, or beside it if that is a file.
std::optional<std::filesystem::path> find(const std::filesystem::path& source);

/// A mistake throws an Error that names the file and the line.
Settings load(const std::filesystem::path& file);

}  // namespace cocoa::settings
