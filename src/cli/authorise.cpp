#include "owner/authorise.h"

#include <fmt/core.h>

#include "analyser/analyse.h"
#include "base/error.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/listings.h"
#include "cli/options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

class Authorise final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"authorise", "Owner: grant the keys for some tasks on one index", "authorize"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index to grant access to", Need::Optional);
    key_.declare(flags, "The owner's private key", Need::Optional);
    flags.value("-o,--output", "FILE", output_, "The grant to write");
    rules_.declare(flags);
    flags.value("--to", "FILE", analyser_, "Seal the grant to this analyser's public key");
    flags.flag("--dry-run", dry_run_, "Say what the grant would give away, and write none");
    flags.flag("--list-terms", lists_terms_,
               "List the terms that the tasks name, and write no grant. Needs no index or key");
    flags.flag("-v,--verbose", verbose_, "List the granted terms that never occur too");
    settings_.declare_file(flags);
  }

  int run(Console& console) override {
    const settings::Settings settings = settings_.load();
    rules_.apply(settings);
    protect_inputs(output_, {index_, analyser_, key_.passphrase_file, settings.file});
    protect_inputs(output_, rules_.files);
    const std::vector<rules::RulesFile> files = rules_.read_files();
    const std::vector<rules::Task> tasks = rules_.load_tasks(files);
    if (lists_terms_) {
      const auto scheme =
          index_.empty() ? index::Scheme::Flow : index::Index::open(index_).scheme();
      deliver(output_, terms_to_text(scheme, tasks), console);
      return kExitClean;
    }
    require(index_, "INDEX");
    require(key_.path, "--key");
    if (!dry_run_) require(output_, "--output");
    if (!files.empty() &&
        rules::load_knowledge(files).models.size() > rules::load_knowledge().models.size())
      console.inform("The rules have models. They count only if `encrypt` was given them too.");

    std::optional<index::PublicKey> analyser;
    if (!analyser_.empty()) analyser = index::PublicKey::open(analyser_);
    const index::Index index = index::Index::open(index_);
    const keys::Identity identity = key_.load();
    const owner::OwnedIndex owned(index, identity);
    const index::Grant grant = owner::draft_grant(owned, tasks, analyser);
    scheme::Exposure exposure = analyser::expose(index, grant, "the grant");
    owner::name_terms(owned, grant, "the grant", exposure);

    if (dry_run_) {
      deliver("", exposure_to_text(exposure, verbose_), console);
      return kExitClean;
    }
    deliver(output_, owner::sign_grant(owned, grant), console);
    print_beside(output_, exposure_to_text(exposure, verbose_), console);
    console.inform(fmt::format(
        "Granted {} in {}, {}.", counted(tasks.size(), "task"), output_,
        analyser ? "sealed to " + analyser->fingerprint() : "which anyone who has it can use"));
    return kExitClean;
  }

 private:
  static void require(const std::string& value, const std::string& name) {
    if (!value.empty()) return;
    throw Error(ErrorKind::Usage, name + " is required (see `cocoa authorise --help`)");
  }

  std::string index_;
  std::string output_;
  std::string analyser_;
  KeyOptions key_;
  RuleOptions rules_;
  SettingsOptions settings_;
  bool dry_run_ = false;
  bool lists_terms_ = false;
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> authorise_command() { return std::make_unique<Authorise>(); }

}  // namespace cocoa::cli
