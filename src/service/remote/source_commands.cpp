// submit, scan: the commands that start from source code.
#include <fmt/format.h>
#include <unistd.h>

#include "base/text.h"
#include "owner/review/terms.h"
#include "service/remote/consent.h"
#include "service/remote/delivery.h"
#include "service/remote/owner_key.h"

namespace cocoa::service::remote {
namespace {

const char* const kOwnRulesHelp = "Add your own models and rules. The file is not sent";

/// As `cocoa encrypt` does it: with the same warnings, and the settings that later grants follow.
index::Index encrypt_project(const owner::Project& project, const keys::Identity& identity,
                             owner::EncryptOptions options, const settings::Settings& settings,
                             cli::Console& console) {
  for (const std::string& warning : owner::models_that_test_literals(project.rules)) {
    console.warn(warning);
  }
  cli::RuleOptions chosen;
  chosen.apply(settings);
  options.settings = {settings.file, chosen.tasks, chosen.sources, chosen.read_files()};
  return owner::encrypt(project, identity, options);
}

class Submit final : public RemoteCommand {
 public:
  Submit() : RemoteCommand("submit", "Owner: encrypt source code, and upload only its index") {}

 private:
  void declare_own(cli::Flags& flags) override {
    tree_.declare(flags);
    destination_.declare(flags);
    key_.declare(flags);
    flags.values("--rules", "FILE", rules_.files, kOwnRulesHelp);
    index_.declare(flags);
    flags.flag("--strict", strict_, "Upload nothing if any file was skipped or only partly read");
    settings_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    session.get("account");  // A wrong address or token shows before the work of encrypting.
    const owner::Project project = tree_.load(rules_.read_files(), console);
    cli::warn_of_unread(project.catalogue.omissions, strict_ || settings.strict, console);
    const keys::Identity identity = key_.load_or_make(console);
    const index::Index index = encrypt_project(
        project, identity, index_.for_encrypt(tree_.jobs, console), settings, console);
    console.inform(fmt::format("Encrypted {}.", counted(project.texts.size(), "file")));
    return print(destination_.upload(session, index, console) + "\n");
  }

  cli::TreeOptions tree_;
  Destination destination_;
  OwnerKey key_{service()};
  cli::RuleOptions rules_;
  cli::IndexOptions index_;
  bool strict_ = false;
  cli::SettingsOptions settings_;
};

class Scan final : public RemoteCommand {
 public:
  Scan() : RemoteCommand("scan", "Owner: submit, request, approve and fetch, in one command") {}

 private:
  void declare_own(cli::Flags& flags) override {
    tree_.declare(flags);
    destination_.declare(flags);
    key_.declare(flags);
    consent_.declare(flags, "Do not ask, if this policy allows the grant");
    flags.list("--task", "ID", rules_.tasks,
               "Only this task (repeatable; default: the policy's, or those of `cocoa scan`)");
    flags.values("--rules", "FILE", rules_.files, kOwnRulesHelp);
    rules_.declare_sources(flags);
    index_.declare(flags);
    delivery_.declare(flags);
    settings_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    consent_.load();
    std::vector<std::string> inputs = rules_.files;
    inputs.insert(inputs.end(),
                  {tree_.source, consent_.policy_file(), key_.passphrase_file(), settings.file});
    delivery_.prepare(settings, inputs);

    // Nothing is sent until the owner has allowed both the tasks and their exposure.
    const std::vector<rules::RulesFile> own_rules = rules_.read_files();
    if (rules_.tasks.empty()) warn_of_own_tasks(own_rules, console);
    const client::Ask ask = choose_tasks();
    consent_.require(ask);
    const index::PublicKey service = session.pinned_key();
    const keys::Identity identity = key_.load_or_make(console);
    const owner::Project project = tree_.load(own_rules, console);
    const owner::OwnedIndex owned(
        encrypt_project(project, identity, index_.for_encrypt(tree_.jobs, console), settings,
                        console),
        identity);
    const client::Review review(owned, ask, {}, own_rules, service);
    console.clear();
    consent_.require(review, review_text(review, delivery_.is_verbose()), STDERR_FILENO);

    const std::string index = destination_.upload(session, owned.index(), console);
    const std::string id = client::id_of(session.post(
        "indexes/" + index + "/requests", {{"tasks", ask.tasks}, {"sources", ask.sources}}));
    review.approve(session, id);
    console.inform(fmt::format("Approved request {}, which opens {} of {}.", id,
                               review.exposure().opened,
                               counted(review.exposure().entries, "entry", "entries")));
    return delivery_.deliver(session, delivery_.await(session, id), owned,
                             {&review.grant(), &project}, console);
  }

  /// Built-in tasks only: the service would have to be sent the rules of any other.
  [[nodiscard]] client::Ask choose_tasks() const {
    rules::TaskChoice choice{rules_.tasks};
    if (choice.ids.empty() && consent_.policy()) choice.ids = consent_.policy()->tasks();
    client::Ask ask{.sources = rules_.sources.empty() ? choice.source_kinds : rules_.sources};
    for (const rules::Task& task : rules::load_tasks(choice)) ask.tasks.push_back(task.id);
    return ask;
  }

  static void warn_of_own_tasks(const std::vector<rules::RulesFile>& own_rules,
                                cli::Console& console) {
    if (own_rules.empty()) return;
    for (const std::string& id : rules::own_task_ids(own_rules)) {
      console.warn(fmt::format(
          "the task {} is not run, since it is not built in: see `cocoa remote request --rules`",
          id));
    }
  }

  cli::TreeOptions tree_;
  Destination destination_;
  OwnerKey key_{service()};
  Consent consent_;
  cli::RuleOptions rules_;
  cli::IndexOptions index_;
  Delivery delivery_;
  cli::SettingsOptions settings_;
};

}  // namespace

Commands source_commands() { return make_commands<Submit, Scan>(); }

}  // namespace cocoa::service::remote
