#include "owner/authorise.h"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <optional>
#include <set>

#include <fmt/format.h>

#include "analyser/analyse.h"
#include "base/error.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/listings.h"
#include "cli/options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

std::optional<double> percentage_in(std::string_view text) {
  if (text.empty()) return std::nullopt;
  if (text.ends_with('%')) text.remove_suffix(1);
  double percent = -1;
  const char* end = std::from_chars(text.begin(), text.end(), percent).ptr;
  if (end == text.end() && percent >= 0 && percent <= 100) return percent;
  throw Error(ErrorKind::Usage, "--max-opened-percent takes a number from 0 to 100, such as 12.5");
}

/// Whether `given` is `kept` again, or a later state of it.
bool is_same_rules_file(const rules::RulesFile& given, const rules::RulesFile& kept) {
  std::error_code unknown;
  return given.text == kept.text || std::filesystem::equivalent(given.name, kept.name, unknown);
}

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
    flags.value("--max-opened-percent", "NUMBER", most_opened_,
                "Write no grant that opens more than this share of the index");
    flags.flag("--no-gate", ungated_,
               "Open all that the sinks lead to, and not only what the sources reach");
    flags.flag("--dry-run", dry_run_, "Say what the grant would give away, and write none");
    flags.flag("--list-terms", lists_terms_,
               "List the terms that the tasks name, and write no grant. Needs no index or key");
    flags.flag("-v,--verbose", verbose_, "List every granted term and every folder");
    settings_.declare_file(flags);
    flags.flag("--no-config", settings_.none, "Ignore the cocoa.yaml that `encrypt` read");
    flags.exclusive("--config", "--no-config");
    declare_jobs(flags, jobs_);
  }

  int run(Console& console) override {
    const settings::Settings settings = settings_.load();
    rules_.apply(settings);
    protect_inputs(output_, {index_, analyser_, key_.passphrase_file, settings.file});
    protect_inputs(output_, rules_.files);
    files_ = rules_.read_files();
    if (lists_terms_ && (index_.empty() || key_.path.empty())) {
      return list_terms(index_.empty() ? index::Scheme::Flow : index::Index::open(index_).scheme(),
                        console);
    }
    require(index_, "INDEX");
    require(key_.path, "--key");
    if (!dry_run_ && !lists_terms_) require(output_, "--output");

    const index::Index index = index::Index::open(index_);
    const keys::Identity identity = key_.load();
    const owner::OwnedIndex owned(index, identity);
    warn_of_unused_models(owned, console);
    if (const auto& manifest = owned.manifest()) adopt(manifest->settings, console);
    return lists_terms_ ? list_terms(index.scheme(), console) : grant(owned, console);
  }

 private:
  static void require(const std::string& value, const std::string& name) {
    if (!value.empty()) return;
    throw Error(ErrorKind::Usage, name + " is required (see `cocoa authorise --help`)");
  }

  /// As with any settings file, flags replace its tasks and sources, and add to its rules.
  void adopt(const owner::GrantSettings& kept, Console& console) {
    const bool says_nothing = kept.tasks.empty() && kept.sources.empty() && kept.rules.empty();
    if (says_nothing || settings_.none || !settings_.file.empty()) return;
    if (rules_.tasks.empty() && !kept.tasks.empty()) {
      rules_.tasks = kept.tasks;
      rules_.tasks_place = kept.file + ", as `encrypt` read it";
    }
    if (rules_.sources.empty()) rules_.sources = kept.sources;
    std::vector<rules::RulesFile> files = kept.rules;
    std::erase_if(files, [&](const rules::RulesFile& file) {
      return std::any_of(files_.begin(), files_.end(),
                         [&](const auto& given) { return is_same_rules_file(given, file); });
    });
    files_.insert(files_.begin(), files.begin(), files.end());
    console.inform(fmt::format("Following {} as `encrypt` read it (see --config and --no-config).",
                               kept.file));
  }

  void warn_of_unused_models(const owner::OwnedIndex& owned, Console& console) const {
    std::vector<rules::RulesFile> unused = files_;
    if (const auto& manifest = owned.manifest()) {
      std::erase_if(unused, [&](const rules::RulesFile& file) {
        return std::any_of(manifest->rules.begin(), manifest->rules.end(),
                           [&](const auto& used) { return used.text == file.text; });
      });
    }
    if (unused.empty() ||
        rules::load_knowledge(files_).models.size() == rules::load_knowledge().models.size()) {
      return;
    }
    console.inform(
        "The rules have models, which a grant does not use. Never encrypt with a model that you "
        "have not read: it can make the index answer questions about your literals.");
  }

  int list_terms(index::Scheme scheme, Console& console) const {
    const std::vector<rules::Task> tasks = rules_.load_tasks(files_);
    deliver(output_, terms_to_text(scheme, tasks), console);
    const std::set<std::string> guesses = owner::added_literal_questions(scheme, tasks);
    for (const std::string& term : guesses) {
      console.warn("this term is a question about your literals: " + term);
    }
    return kExitClean;
  }

  int grant(const owner::OwnedIndex& owned, Console& console) const {
    const std::optional<double> most_opened = percentage_in(most_opened_);
    const std::vector<rules::Task> tasks = rules_.load_tasks(files_);
    std::optional<index::PublicKey> analyser;
    if (!analyser_.empty()) analyser = index::PublicKey::open(analyser_);
    const index::Index& index = owned.index();
    if (index.version() == 1 && index.scheme() == index::Scheme::Flow) {
      console.warn(index_ + ": is of format version 1, on which a grant opens more: encrypt again");
    }

    const index::Grant draft = owner::draft_grant(owned, tasks, analyser, {!ungated_, jobs_});
    scheme::Exposure exposure = analyser::expose(index, draft, "the grant");
    owner::name_terms(owned, draft, "the grant", exposure);
    for (const std::string& warning : owner::unused_sinks(index.scheme(), exposure, tasks)) {
      console.warn(warning);
    }
    const std::string summary = exposure_to_text(exposure, verbose_);
    dry_run_ ? deliver("", summary, console) : print_beside(output_, summary, console);
    if (most_opened) owner::require_opened_within(owned, exposure, *most_opened);
    if (rules_.tasks.empty()) {
      console.inform(
          fmt::format("No task was chosen, so the grant is for all {} tasks that run by default. "
                      "Name some with --task to open less.",
                      tasks.size()));
    }
    if (dry_run_) return kExitClean;

    deliver(output_, owner::sign_grant(owned, draft), console);
    console.inform(fmt::format(
        "Granted {} in {}, {}.", counted(tasks.size(), "task"), output_,
        analyser ? "sealed to " + analyser->fingerprint() : "which anyone who has it can use"));
    return kExitClean;
  }

  std::string index_;
  std::string output_;
  std::string analyser_;
  std::string most_opened_;
  KeyOptions key_;
  RuleOptions rules_;
  SettingsOptions settings_;
  std::vector<rules::RulesFile> files_;
  unsigned jobs_ = 0;
  bool ungated_ = false;
  bool dry_run_ = false;
  bool lists_terms_ = false;
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> authorise_command() { return std::make_unique<Authorise>(); }

}  // namespace cocoa::cli
