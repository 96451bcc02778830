#include "cli/commands.h"
#include "cli/listings.h"
#include "cli/options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

class Tasks final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"tasks", "List what can be checked"};
  }

  void declare(Flags& flags) override {
    flags.flag("--terms", lists_terms_, "List each task's sinks, sources and sanitisers");
    flags.choice("--format", {"text", "json"}, format_, "The format (default: text)");
    rules_.declare(flags);
    declare_scheme(flags, scheme_);
    settings_.declare_file(flags);
  }

  int run(Console& console) override {
    rules_.apply(settings_.load());
    // The terms are those that a grant with the same flags would name.
    if (rules_.tasks.empty() && !lists_terms_) rules_.tasks = {"all"};
    const std::vector<rules::Task> tasks = rules_.load_tasks(rules_.read_files());
    const index::Scheme scheme = scheme_named(scheme_);
    if (format_ == "json") {
      deliver("", tasks_to_json(scheme, tasks), console);
    } else {
      deliver("", lists_terms_ ? terms_to_text(scheme, tasks) : tasks_to_text(tasks), console);
    }
    return kExitClean;
  }

 private:
  std::string format_ = "text";
  std::string scheme_ = "flow";
  RuleOptions rules_;
  SettingsOptions settings_;
  bool lists_terms_ = false;
};

}  // namespace

std::unique_ptr<Command> tasks_command() { return std::make_unique<Tasks>(); }

}  // namespace cocoa::cli
