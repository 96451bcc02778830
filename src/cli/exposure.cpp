#include "analyser/analyse.h"
#include "cli/commands.h"
#include "cli/grant_options.h"
#include "cli/listings.h"
#include "cli/output.h"
#include "owner/authorise.h"

namespace cocoa::cli {
namespace {

class ExposureCommand final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"exposure", "Measure what a grant lets its holder learn"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index");
    grant_.declare(flags, "The owner's key, which names terms and folders, or the analyser's");
    flags.choice("--format", {"text", "json"}, format_, "The format (default: text)");
    flags.value("-o,--output", "FILE", output_, "Write here, not to standard output");
    flags.flag("-v,--verbose", verbose_, "List every granted term and every folder");
    rules_.declare_files(flags);
    rules_.declare_sources(flags);
  }

  int run(Console& console) override {
    protect_inputs(output_, {index_, grant_.path, grant_.signer, grant_.key.passphrase_file});
    protect_inputs(output_, rules_.files);
    const index::Index index = index::Index::open(index_);
    const std::optional<keys::Identity> identity = grant_.load_key();
    const index::Grant grant =
        grant_.open(grant_.read(), identity, index::GrantReader::AnalyserOrSigner);
    scheme::Exposure exposure = analyser::expose(index, grant, grant_.path);

    if (identity && identity->public_key() == grant.signer) {
      owner::name_terms(owner::OwnedIndex(index, *identity), grant, grant_.path, exposure);
    } else {
      // A grant holds no names, but its keys stand in the order of the rules that made it. So
      // whoever has those rules can tell which is which, and an exposure should show as much.
      rules_.tasks = {"all"};
      for (const rules::Task& task : rules_.load_tasks(rules_.read_files())) {
        for (scheme::Exposure::Task& exposed : exposure.tasks) {
          if (exposed.id == task.id) owner::name_after(exposed, index.scheme(), task);
        }
      }
      console.inform(
          "Terms are named from the rules at hand. The owner's --key names them surely.");
    }
    deliver(output_,
            format_ == "json" ? exposure_to_json(exposure, index, grant)
                              : exposure_to_text(exposure, verbose_),
            console);
    console.inform("The grant was signed by " + grant.signer.fingerprint() + ".");
    return kExitClean;
  }

 private:
  std::string index_;
  std::string format_ = "text";
  std::string output_;
  GrantOptions grant_;
  RuleOptions rules_;
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> exposure_command() { return std::make_unique<ExposureCommand>(); }

}  // namespace cocoa::cli
