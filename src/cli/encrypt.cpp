#include "owner/encrypt.h"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"
#include "owner/review/terms.h"

namespace cocoa::cli {
namespace {

owner::GrantSettings settings_for_grants(const settings::Settings& settings) {
  RuleOptions chosen;
  chosen.apply(settings);
  // `authorise` may run in another folder, and must still tell whether it is given these again.
  for (std::string& file : chosen.files) file = std::filesystem::absolute(file).string();
  return {settings.file, chosen.tasks, chosen.sources, chosen.read_files()};
}

std::string count_files(const std::vector<std::string>& paths) {
  const auto is_php = [](const std::string& path) { return path.ends_with(".php"); };
  return counted(paths.size(),
                 std::all_of(paths.begin(), paths.end(), is_php) ? "PHP file" : "source file");
}

class Encrypt final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"encrypt", "Owner: turn source code into an encrypted index"};
  }

  void declare(Flags& flags) override {
    key_.declare(flags);
    flags.value("-o,--output", "FILE", output_, "The index to write", Need::Required);
    tree_.declare(flags);
    index_.declare(flags);
    rules_.declare_files(flags);
    flags.flag("--strict", strict_, "Write no index if any file was skipped or only partly read");
    settings_.declare(flags);
  }

  int run(Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    protect_inputs(output_, {tree_.source, key_.passphrase_file, settings.file});
    protect_inputs(output_, rules_.files);
    const keys::Identity owner = key_.load();

    const owner::Project project = tree_.load(rules_.read_files(), console);
    for (const std::string& warning : owner::models_that_test_literals(project.rules)) {
      console.warn(warning);
    }
    protect_sources(output_, project.catalogue);
    warn_of_unread(project.catalogue.omissions, strict_ || settings.strict, console);
    owner::EncryptOptions options = index_.for_encrypt(tree_.jobs, console);
    options.output = output_;
    options.settings = settings_for_grants(settings);
    const index::Index index = owner::encrypt(project, owner, options);
    deliver(output_, index.bytes(), console);
    console.inform(fmt::format(
        "Encrypted {} into {}: {}, {}.", count_files(project.catalogue.paths), output_,
        counted(index.table().size(), "entry", "entries"), human_size(index.bytes().size())));
    return kExitClean;
  }

 private:
  KeyOptions key_;
  TreeOptions tree_;
  IndexOptions index_;
  RuleOptions rules_;
  SettingsOptions settings_;
  std::string output_;
  bool strict_ = false;
};

}  // namespace

std::unique_ptr<Command> encrypt_command() { return std::make_unique<Encrypt>(); }

}  // namespace cocoa::cli
