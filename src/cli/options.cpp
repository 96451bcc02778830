#include "cli/options.h"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "base/error.h"
#include "base/files.h"
#include "base/stage.h"
#include "base/text.h"
#include "cli/passphrase.h"

namespace cocoa::cli {
namespace {

/// A `cocoa-ignore` that names no known task suppresses nothing, and its author should be told.
void warn_of_idle_comments(const owner::Catalogue& catalogue,
                           const std::vector<rules::RulesFile>& rules, Console& console) {
  std::map<std::string, std::vector<std::string>> places;
  for (std::size_t file = 0; file < catalogue.files.size(); ++file) {
    if (catalogue.files[file].is_dependency) continue;
    std::map<std::string_view, std::uint32_t> next_lines;
    for (const itl::Suppression& comment : catalogue.files[file].suppressions) {
      for (const std::string& id : comment.tasks) {
        // A comment on a function is listed once for each of its lines.
        if (std::exchange(next_lines[id], comment.line + 1) == comment.line) continue;
        places[id].push_back(fmt::format("{}:{}", catalogue.paths[file], comment.line));
      }
    }
  }
  // Each question reads the rules again, so all the names are tried at once first.
  const auto objection = [&](const std::vector<std::string>& ids) -> std::string {
    try {
      rules::load_tasks({ids}, rules);
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::Usage) return error.what();
    }
    return {};
  };
  std::vector<std::string> ids;
  ids.reserve(places.size());
  for (const auto& [id, where] : places) ids.push_back(id);
  if (ids.empty() || objection(ids).empty()) return;

  constexpr std::size_t kMostNames = 50;
  for (const std::string& id : std::span(ids).first(std::min(ids.size(), kMostNames))) {
    const std::string cause = objection({id});
    if (cause.empty()) continue;
    const std::vector<std::string>& where = places[id];
    console.warn(fmt::format(
        "{}{}: cocoa-ignore names an {}", where.front(),
        where.size() > 1 ? " and " + counted(where.size() - 1, "more place") : "", cause));
  }
  if (ids.size() > kMostNames) {
    console.warn(counted(ids.size() - kMostNames, "more name") + " in cocoa-ignore went unchecked");
  }
}

}  // namespace

void declare_jobs(Flags& flags, unsigned& jobs) {
  constexpr unsigned kMaxJobs = 1024;
  flags.number("-j,--jobs", kMaxJobs, jobs, "Threads to use (default: one for each core)");
}

void KeyOptions::declare(Flags& flags, const std::string& help, Need need) {
  flags.value("-k,--key", "FILE", path, help, need);
  flags.value("--passphrase-file", "FILE", passphrase_file,
              "Read the key's passphrase here, not from COCOA_PASSPHRASE or the terminal");
}

keys::Identity KeyOptions::load() const {
  return keys::Identity::open(path, [&] {
    std::optional<crypto::SecretText> stored = stored_passphrase(passphrase_file);
    return stored ? std::move(*stored) : typed_passphrase(path, Typed::Once);
  });
}

void SettingsOptions::declare(Flags& flags) {
  flags.value("--config", "FILE", file, "Read settings from this file, not from SRC/cocoa.yaml");
  flags.flag("--no-config", none, "Ignore SRC/cocoa.yaml");
  flags.exclusive("--config", "--no-config");
}

void SettingsOptions::declare_file(Flags& flags) {
  flags.value("--config", "FILE", file, "Read settings from this cocoa.yaml");
}

settings::Settings SettingsOptions::load(const std::string& source) const {
  if (!file.empty()) return settings::load(file);
  if (none || source.empty()) return {};
  const auto found = settings::find(source);
  return found ? settings::load(*found) : settings::Settings{};
}

void RuleOptions::declare_files(Flags& flags) {
  flags.values("--rules", "FILE", files, "Add the tasks and models in this YAML file (repeatable)");
}

void RuleOptions::declare_tasks(Flags& flags) {
  flags.list("--task", "ID", tasks,
             "Run this task, or all (repeatable; default: the injection tasks and your own; see "
             "`cocoa tasks`)");
}

void RuleOptions::declare_sources(Flags& flags) {
  flags.list("--sources", "KINDS", sources,
             "Data to distrust, as a comma list of remote (the default), session, database, file, "
             "command and environment, or all");
}

void RuleOptions::declare(Flags& flags) {
  declare_tasks(flags);
  declare_files(flags);
  declare_sources(flags);
}

void RuleOptions::apply(const settings::Settings& settings) {
  if (tasks.empty()) {
    tasks = settings.tasks;
    tasks_place = settings.tasks_place;
  }
  if (sources.empty()) sources = settings.sources;
  files.insert(files.begin(), settings.rules.begin(), settings.rules.end());
}

std::vector<rules::RulesFile> RuleOptions::read_files() const {
  // The reader of rules has a tighter limit, and a message for it.
  constexpr std::uint64_t kMaxBytes = 64 << 20;
  std::vector<rules::RulesFile> read;
  for (const std::string& file : files) {
    const auto is_this_file = [&](const rules::RulesFile& earlier) {
      std::error_code unknown;
      return std::filesystem::equivalent(earlier.name, file, unknown);
    };
    if (std::none_of(read.begin(), read.end(), is_this_file)) {
      read.push_back({file, read_file(file, kMaxBytes)});
    }
  }
  return read;
}

std::vector<rules::Task> RuleOptions::load_tasks(const std::vector<rules::RulesFile>& rules) const {
  const Stage stage("tasks");
  rules::TaskChoice choice{tasks};
  if (!sources.empty()) choice.source_kinds = sources;
  try {
    return rules::load_tasks(choice, rules);
  } catch (const Error& error) {
    if (tasks_place.empty() || error.kind() != ErrorKind::Usage) throw;
    // The mistake is the file's only if it goes away with the file's choice of tasks.
    rules::load_tasks({{}, choice.source_kinds}, rules);
    throw Error(ErrorKind::Rules, tasks_place + ": " + error.what());
  }
}

void TreeOptions::declare(Flags& flags) {
  flags.argument("SRC", source, "A folder of PHP or Java, or one file");
  declare_scheme(flags, scheme);
  flags.values("--exclude", "PATTERN", excludes,
               "Leave out what this .gitignore pattern matches (repeatable)");
  declare_jobs(flags, jobs);
}

void TreeOptions::apply(const settings::Settings& settings) {
  excludes.insert(excludes.begin(), settings.exclude.begin(), settings.exclude.end());
}

owner::SourceOptions TreeOptions::for_loading(const std::vector<rules::RulesFile>& rules) const {
  return {scheme_named(scheme), excludes, rules, jobs};
}

owner::Project TreeOptions::load(const std::vector<rules::RulesFile>& rules,
                                 Console& console) const {
  owner::SourceOptions options = for_loading(rules);
  options.progress = [&](std::size_t done, std::size_t total) { console.files_read(done, total); };
  owner::Project project = owner::load_project(source, options);
  for (const std::string& warning : project.warnings) console.warn(warning);
  warn_of_idle_comments(project.catalogue, rules, console);
  return project;
}

void declare_scheme(Flags& flags, std::string& scheme) {
  flags.choice("--scheme", {"flow", "ore"}, scheme,
               "flow (the default), or ore: the CoCoA paper's, which finds less and leaks more");
}

index::Scheme scheme_named(const std::string& name) {
  return name == index::name_of(index::Scheme::Ore) ? index::Scheme::Ore : index::Scheme::Flow;
}

void IndexOptions::declare(Flags& flags) {
  flags.flag("--with-source", with_source, "Seal the whole tree in the index too, for `restore`");
  flags.flag("--pad", pad, "Hide the size of the program in coarse buckets");
}

owner::EncryptOptions IndexOptions::for_encrypt(unsigned jobs, Console& console) const {
  return {.with_source = with_source,
          .pad = pad,
          .jobs = jobs,
          .warn = [&console](const std::string& message) { console.warn(message); }};
}

}  // namespace cocoa::cli
