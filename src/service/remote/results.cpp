// fetch, scan
#include <fmt/format.h>

#include <unistd.h>

#include "base/files.h"
#include "base/text.h"
#include "cli/options.h"
#include "cli/output.h"
#include "index/envelope.h"
#include "owner/reveal.h"
#include "service/client/review.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {
namespace {

std::string download_result(Session& session, const std::string& request) {
  return session.download("requests/" + request + "/result",
                          index::size_limit(index::FileKind::Result));
}

class Fetch final : public RemoteCommand {
 public:
  Fetch() : RemoteCommand("fetch", "Owner: wait for a result, and reveal it on this machine") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    key_.declare(flags);
    declare_index_file(flags, index_file_);
    flags.value("--source", "DIR", source_, "Where the source is now, if it has moved");
    flags.value("--save-result", "FILE", result_file_,
                "Keep the result file too, for `cocoa reveal`");
    report_.declare(flags);
    settings_.declare_file(flags);
    patience_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    report_.apply(settings_.load());
    for (const std::string& output : {report_.output, result_file_}) {
      cli::protect_inputs(output, {index_file_, key_.passphrase_file});
    }
    if (!source_.empty() && !std::filesystem::exists(source_)) {
      throw Error(ErrorKind::Io, source_ + ": no such file or folder");
    }
    const keys::Identity identity = key_.load();
    if (session.get_request(id_).at("state") == "waiting") {
      throw Error(ErrorKind::Usage,
                  fmt::format("request {} is still waiting for your approval", id_));
    }
    const Json request = in_stage("wait", [&] { return patience_.until_done(session, id_); });
    const owner::OwnedIndex owned(session.index_of(request, index_file_), identity);
    const std::string file = download_result(session, id_);
    const std::string name = "the result of request " + id_;
    report::Report report = owner::reveal(owned, index::read_result(file, name), name);
    if (!result_file_.empty()) write_file(result_file_, file);

    if (const std::size_t missing = owner::attach_code(report, owned, source_)) {
      console.inform("No code is shown for " +
                     counted(missing, "file that has", "files that have") +
                     " moved or changed since `encrypt` (see --source).");
    }
    const std::string advice = advice_text(session.list("requests/" + id_ + "/advice"));
    const int status = report_.publish(std::move(report), console);
    write_all(STDERR_FILENO, advice, "standard error");
    return status;
  }

  std::string id_;
  cli::KeyOptions key_;
  std::string index_file_;
  std::string source_;
  std::string result_file_;
  cli::ReportOptions report_;
  cli::SettingsOptions settings_;
  Patience patience_;
};

class Scan final : public RemoteCommand {
 public:
  Scan()
      : RemoteCommand("scan",
                      "Owner: encrypt, upload, request, approve by policy, fetch and reveal") {}

 private:
  void declare_own(cli::Flags& flags) override {
    tree_.declare(flags);
    destination_.declare(flags);
    key_.declare(flags);
    flags.value("--policy", "FILE", policy_, "What may be granted", cli::Need::Required);
    flags.list("--task", "ID", rules_.tasks, "Only this task (repeatable; default: the policy's)");
    flags.values("--rules", "FILE", rules_.files,
                 "Add your own models and rules to the built-in tasks. The file is not sent");
    rules_.declare_sources(flags);
    index_.declare(flags);
    report_.declare(flags);
    settings_.declare(flags);
    patience_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    const settings::Settings settings = settings_.load(tree_.source);
    tree_.apply(settings);
    rules_.apply(settings);
    report_.apply(settings);
    cli::protect_inputs(report_.output, {tree_.source, policy_, key_.passphrase_file});
    cli::protect_inputs(report_.output, rules_.files);

    // Nothing is sent until the policy has allowed both the tasks and their exposure.
    const client::Policy policy = client::Policy::load(policy_);
    const std::vector<rules::RulesFile> own_rules = rules_.read_files();
    if (rules_.tasks.empty()) warn_of_own_tasks(own_rules, console);
    const client::Ask ask{
        rules_.tasks.empty() ? policy.tasks() : rules_.tasks,
        rules_.sources.empty() ? rules::TaskChoice().source_kinds : rules_.sources};
    if (const auto objection = policy.objection(ask)) throw_not_allowed(policy_, *objection);
    const index::PublicKey service = session.pinned_key();
    const keys::Identity identity = key_.load();
    const owner::Project project = tree_.load(own_rules, console);
    const owner::OwnedIndex owned(
        owner::encrypt(project, identity, index_.for_encrypt(tree_.jobs, console)), identity);
    const client::Review review(owned, ask, {}, own_rules, service);
    if (const auto objection = policy.objection(review.exposure())) {
      throw_not_allowed(policy_, *objection);
    }

    const index::Result result = run_remotely(session, owned, ask, review, console);
    report::Report report = owner::reveal(owned, result, "the service's result");
    owner::attach_code(report, project);
    return report_.publish(std::move(report), console);
  }

  static void warn_of_own_tasks(const std::vector<rules::RulesFile>& own_rules,
                                cli::Console& console) {
    if (own_rules.empty()) return;
    const std::vector<rules::Task> all = rules::load_tasks({}, own_rules);
    for (std::size_t own = rules::load_tasks({}).size(); own < all.size(); ++own) {
      console.warn(
          fmt::format("the task {} is not run: a policy allows only built-in tasks", all[own].id));
    }
  }

  index::Result run_remotely(Session& session, const owner::OwnedIndex& owned,
                             const client::Ask& ask, const client::Review& review,
                             cli::Console& console) const {
    const std::string index = destination_.upload(session, owned.index(), console);
    const std::string request = client::id_of(session.post(
        "indexes/" + index + "/requests", {{"tasks", ask.tasks}, {"sources", ask.sources}}));
    review.approve(session, request);
    console.inform(fmt::format("Approved request {}, which opens {} of {}.", request,
                               review.exposure().opened,
                               counted(review.exposure().entries, "entry", "entries")));
    const Stage stage("wait");
    static_cast<void>(patience_.until_done(session, request));
    index::Result result =
        index::read_result(download_result(session, request), "the service's result");
    if (result.note == review.grant().note) return result;
    throw Error(ErrorKind::Forged, "the service's result answers another grant");
  }

  cli::TreeOptions tree_;
  Destination destination_;
  cli::KeyOptions key_;
  std::string policy_;
  cli::RuleOptions rules_;
  cli::IndexOptions index_;
  cli::ReportOptions report_;
  cli::SettingsOptions settings_;
  Patience patience_;
};

}  // namespace

Commands result_commands() { return make_commands<Fetch, Scan>(); }

}  // namespace cocoa::service::remote
