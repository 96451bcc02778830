#include <unistd.h>

#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"
#include "lsp/server.h"
#include "owner/reveal.h"

namespace cocoa::cli {
namespace {

class Lsp final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"lsp", "Show findings in an editor: a language server on standard input and output"};
  }

  void declare(Flags& flags) override {
    rules_.declare(flags);
    report_.declare_filters(flags);
    declare_jobs(flags, tree_.jobs);
    settings_.declare(flags);
    flags.flag("--stdio", stdio_, "Changes nothing. Some editors always pass it");
  }

  int run(Console& console) override {
    const auto analyser = [&](const std::filesystem::path& root) { return analyse(root, console); };
    // The protocol asks for status 1 if the editor leaves without a shutdown.
    return lsp::serve(STDIN_FILENO, STDOUT_FILENO, analyser) ? kExitClean : kExitFindings;
  }

 private:
  /// Settings and rules are read again each time, since the user may have edited them.
  lsp::Analysis analyse(const std::filesystem::path& root, Console& console) const {
    TreeOptions tree = tree_;
    RuleOptions rules = rules_;
    ReportOptions options = report_;
    tree.source = root;
    const settings::Settings settings = settings_.load(tree.source);
    tree.apply(settings);
    rules.apply(settings);
    options.apply(settings);

    const std::vector<rules::RulesFile> files = rules.read_files();
    const owner::Project project = tree.load(files, console);
    lsp::Analysis analysis{owner::find_in_plain(project, rules.load_tasks(files), tree.jobs)};
    owner::attach_code(analysis.report, project);
    options.set_aside(analysis.report, console);
    options.keep_confident(analysis.report);

    analysis.folder = std::filesystem::is_directory(root) ? root : root.parent_path();
    for (const std::string& path : project.catalogue.paths) {
      analysis.inputs.push_back(analysis.folder / path);
    }
    analysis.inputs.insert(analysis.inputs.end(), rules.files.begin(), rules.files.end());
    analysis.inputs.insert(analysis.inputs.end(), {settings.file, options.baseline});
    return analysis;
  }

  TreeOptions tree_;
  RuleOptions rules_;
  ReportOptions report_;
  SettingsOptions settings_;
  bool stdio_ = false;
};

}  // namespace

std::unique_ptr<Command> lsp_command() { return std::make_unique<Lsp>(); }

}  // namespace cocoa::cli
