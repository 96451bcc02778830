// Groups of options that several commands share. Each declares its flags, takes what they leave
// open from the settings file, and turns into what the libraries want.
#pragma once

#include <string>
#include <vector>

#include "command/console.h"
#include "command/flags.h"
#include "keys/identity.h"
#include "owner/encrypt.h"
#include "rules/load.h"
#include "settings/settings.h"

namespace cocoa::cli {

void declare_jobs(Flags& flags, unsigned& jobs);

struct KeyOptions {
  std::string path;
  std::string passphrase_file;

  void declare(Flags& flags, const std::string& help = "The owner's private key",
               Need need = Need::Required);
  [[nodiscard]] keys::Identity load() const;
};

struct SettingsOptions {
  std::string file;
  bool none = false;

  /// For a command that reads a source tree, and so finds the tree's own settings.
  void declare(Flags& flags);
  /// For one that does not.
  void declare_file(Flags& flags);
  [[nodiscard]] settings::Settings load(const std::string& source = {}) const;
};

struct RuleOptions {
  std::vector<std::string> files;
  std::vector<std::string> tasks;
  std::vector<std::string> sources;
  std::string tasks_place;  ///< "cocoa.yaml:3", if the tasks were chosen there.

  void declare_files(Flags& flags);
  void declare_tasks(Flags& flags);
  void declare_sources(Flags& flags);
  /// All three.
  void declare(Flags& flags);
  void apply(const settings::Settings& settings);

  [[nodiscard]] std::vector<rules::RulesFile> read_files() const;
  [[nodiscard]] std::vector<rules::Task> load_tasks(
      const std::vector<rules::RulesFile>& rules) const;
};

struct TreeOptions {
  std::string source;
  std::string scheme = "flow";
  std::vector<std::string> excludes;
  unsigned jobs = 0;

  void declare(Flags& flags);
  void apply(const settings::Settings& settings);
  [[nodiscard]] owner::SourceOptions for_loading(const std::vector<rules::RulesFile>& rules) const;
  /// Warns of what in the tree or the options is probably a mistake.
  [[nodiscard]] owner::Project load(const std::vector<rules::RulesFile>& rules,
                                    Console& console) const;
};

void declare_scheme(Flags& flags, std::string& scheme);
index::Scheme scheme_named(const std::string& name);

struct IndexOptions {
  bool with_source = false;
  bool pad = false;

  void declare(Flags& flags);
  [[nodiscard]] owner::EncryptOptions for_encrypt(unsigned jobs, Console& console) const;
};

}  // namespace cocoa::cli
