#include "owner/scan.h"

#include <optional>

#include "base/side_by_side.h"
#include "cli/commands.h"
#include "cli/history.h"
#include "cli/options.h"
#include "cli/output.h"
#include "owner/reveal.h"
#include "owner/review/terms.h"

namespace cocoa::cli {
namespace {

class Scan final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"scan", "Encrypt, authorise, analyse and reveal in one go, with a throwaway key"};
  }

  void declare(Flags& flags) override {
    report_.declare(flags);
    flags.value("--since", "GIT_REF", since_,
                "Report only the flaws that the source does not have at this commit");
    rules_.declare(flags);
    tree_.declare(flags);
    index_.declare(flags);
    flags.flag("--no-encryption", plain_, "Skip the encryption. The findings are the same");
    settings_.declare(flags);
  }

  int run(Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    report_.apply(settings);
    protect_inputs(report_.output, {tree_.source});
    protect_inputs(report_.output, rules_.files);
    std::optional<EarlierTree> earlier;
    if (!since_.empty()) {
      report_.protect_baseline("--since");
      earlier.emplace(tree_, since_);
    }

    const std::vector<rules::RulesFile> files = rules_.read_files();
    std::vector<rules::Task> tasks;
    std::optional<keys::Identity> identity;
    owner::Project project;
    side_by_side(
        tree_.jobs,
        [&] {
          tasks = rules_.load_tasks(files);
          if (!plain_) identity = keys::Identity::generate();
        },
        [&] { project = tree_.load(files, console); });

    protect_sources(report_.output, project.catalogue);
    for (const std::string& warning : owner::unused_sinks(project, tasks)) console.warn(warning);

    report::Report report =
        plain_ ? owner::find_in_plain(project, tasks, tree_.jobs)
               : owner::scan(project, *identity, tasks, index_.for_encrypt(tree_.jobs, console));
    owner::attach_code(report, project);
    const auto since = [&](report::Report& found) -> std::size_t {
      if (!earlier) return 0;
      project.compiled.reset();  // Two graphs at once would double the peak of memory.
      return earlier->keep_added(found, project, files);
    };
    return report_.publish(std::move(report), project.catalogue, console, {}, since);
  }

 private:
  TreeOptions tree_;
  IndexOptions index_;
  RuleOptions rules_;
  ReportOptions report_;
  SettingsOptions settings_;
  std::string since_;
  bool plain_ = false;
};

}  // namespace

std::unique_ptr<Command> scan_command() { return std::make_unique<Scan>(); }

}  // namespace cocoa::cli
