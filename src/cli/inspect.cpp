#include "owner/inspect.h"

#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

class Inspect final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"inspect", "Show a stage of the pipeline in readable form"};
  }

  void declare(Flags& flags) override {
    flags.choice("--stage", {"itl", "dcfg", "index"}, stage_,
                 "The intermediate token language, the flow graph, or the encrypted entries",
                 Need::Required);
    flags.choice("--format", {"text", "dot"}, format_, "Text (the default), or Graphviz");
    flags.value("-o,--output", "FILE", output_, "Write here, not to standard output");
    tree_.declare(flags);
    rules_.declare_files(flags);
    settings_.declare(flags);
  }

  int run(Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    protect_inputs(output_, {tree_.source});
    protect_inputs(output_, rules_.files);
    const auto listing = format_ == "dot" ? scheme::Listing::Dot : scheme::Listing::Text;
    const owner::Project project = tree_.load(rules_.read_files(), console);
    warn_of_unread(project.catalogue.omissions, false, console);
    deliver(output_, list_stage(project, listing), console);
    return kExitClean;
  }

 private:
  [[nodiscard]] std::string list_stage(const owner::Project& project,
                                       scheme::Listing listing) const {
    if (stage_ == "index") return owner::list_entries(project, listing, tree_.jobs);
    if (stage_ == "dcfg") return project.compiled->list(listing);
    return owner::list_itl(tree_.source, {project.scheme, tree_.excludes, {}, tree_.jobs}, listing);
  }

  std::string stage_;
  std::string format_ = "text";
  std::string output_;
  TreeOptions tree_;
  RuleOptions rules_;
  SettingsOptions settings_;
};

}  // namespace

std::unique_ptr<Command> inspect_command() { return std::make_unique<Inspect>(); }

}  // namespace cocoa::cli
