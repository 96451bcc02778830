// request, requests, status, withdraw, advise
#include <fmt/format.h>

#include <algorithm>

#include "cli/options.h"
#include "service/common/text.h"
#include "service/remote/command.h"
#include "source/text.h"

namespace cocoa::service::remote {
namespace {

std::string counts_text(const Json& request) {
  const Json& counts = request.at("counts");
  if (counts.empty()) return {};
  const bool has_undecided = std::any_of(counts.begin(), counts.end(), [](const Json& count) {
    return count.value("undecided", Json(0)) != 0;
  });
  Cells headings{"task", "findings"};
  if (has_undecided) headings.emplace_back("undecided");
  std::vector<Cells> rows;
  for (const Json& count : counts) {
    rows.push_back({cell(count.at("task")), cell(count.at("findings"))});
    if (has_undecided) rows.back().push_back(cell(count.at("undecided")));
  }
  return "\n" + table_text(headings, rows) +
         (has_undecided ? "\nAn undecided sink was neither reached nor ruled out.\n" : "");
}

/// As with `cocoa scan`, undecided sinks do not count.
int status_of(const Json& request) {
  const Json& counts = request.at("counts");
  const auto has_findings = [](const Json& count) { return count.at("findings") != 0; };
  return std::any_of(counts.begin(), counts.end(), has_findings) ? cli::kExitFindings
                                                                 : cli::kExitClean;
}

class Request final : public RemoteCommand {
 public:
  Request()
      : RemoteCommand("request", "Ask the owner to allow tasks, and print the request's id") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.value("--project", "NAME", project_,
                "Ask about this project's newest index (default: the only project's)");
    flags.value("--index", "ID", index_, "Ask about this one, as `cocoa remote indexes` lists it");
    flags.exclusive("--project", "--index");
    rules_.declare_tasks(flags);
    flags.value("--rules", "FILE", rules_file_, "Send this rules file, which the owner will read");
    rules_.declare_sources(flags);
    flags.value("--note", "TEXT", note_, "For the owner");
    flags.flag("--wait", waits_, "Wait for the counts. Exit with 1 if it found anything");
    patience_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    Json body{{"tasks", rules_.tasks}, {"sources", rules_.sources}, {"note", note_}};
    if (!rules_file_.empty()) {
      rules_.files = {rules_file_};
      const std::vector<rules::RulesFile> files = rules_.read_files();
      // Read here first, so that a mistake names the file, and so that nothing else is sent.
      static_cast<void>(rules_.load_tasks(files));
      body["rules"] = source::normalise(files.at(0).text);
    }
    const std::string path = "indexes/" + choose_index(session) + "/requests";
    const std::string id = client::id_of(session.post(path, body));
    print(id + "\n");
    if (!waits_) return cli::kExitClean;
    console.inform("Waiting for the owner's decision, and then for the analysis.");
    const Json done = patience_.until_done(session, id);
    print(counts_text(done));
    return status_of(done);
  }

  std::string choose_index(Session& session) const {
    if (!index_.empty()) return session.find_id("index", index_);
    const std::string project =
        project_.empty() ? only_project(session) : session.find_project(project_);
    const Json newest = session.list("projects/" + project + "/indexes", {}, 1);
    if (!newest.empty()) return client::id_of(newest.at(0));
    throw Error(ErrorKind::Usage,
                (project_.empty() ? "the project" : project_ + ":") + " has no index yet");
  }

  static std::string only_project(Session& session) {
    const Json projects = session.list("projects");
    if (projects.size() == 1) return client::id_of(projects.at(0));
    throw Error(ErrorKind::Usage, projects.empty()
                                      ? "you can see no project yet: an owner must invite you"
                                      : "give --project or --index (see `cocoa remote projects`)");
  }

  std::string project_;
  std::string index_;
  cli::RuleOptions rules_;
  std::string rules_file_;
  std::string note_;
  bool waits_ = false;
  Patience patience_;
};

class Requests final : public RemoteCommand {
 public:
  Requests() : RemoteCommand("requests", "List requests, newest first") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_project(flags, "--project", project_, cli::Need::Optional);
    flags.choice("--state",
                 {"waiting", "queued", "running", "done", "failed", "refused", "withdrawn"}, state_,
                 "Only those in this state");
    listing_.declare_with_limit(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const std::string project = project_.empty() ? "" : session.find_project(project_);
    return listing_.print(
        session.list("requests", {{"project", project}, {"state", state_}}, listing_.limit()),
        {{"request", "/id"},
         {"state", "/state"},
         {"project", "/project/name"},
         {"asked by", "/requester"},
         {"when", "/created_at"},
         {"tasks", "/tasks"}});
  }

  std::string project_;
  std::string state_;
  Listing listing_;
};

class Status final : public RemoteCommand {
 public:
  Status() : RemoteCommand("status", "Show a request's progress, counts and advice") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    flags.flag("--wait", waits_,
               "Wait for its end. Exit with 1 if it found anything, 2 if it failed");
    patience_.declare(flags);
    listing_.declare(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const std::string id = session.find_id("request", id_);
    Json request = waits_ ? patience_.until_done(session, id) : session.get_request(id);
    request["advice"] = session.list("requests/" + id + "/advice");
    print(listing_.is_json()
              ? request.dump(2, ' ', true) + "\n"
              : request_text(request) + counts_text(request) + advice_text(request.at("advice")));
    return waits_ ? status_of(request) : cli::kExitClean;
  }

  std::string id_;
  bool waits_ = false;
  Patience patience_;
  Listing listing_;
};

class Withdraw final : public RemoteCommand {
 public:
  Withdraw() : RemoteCommand("withdraw", "Take back a request of yours that is still waiting") {}

 private:
  void declare_own(cli::Flags& flags) override { declare_request(flags, id_); }

  int act(Session& session, cli::Console& console) override {
    id_ = session.find_id("request", id_);
    session.post("requests/" + id_ + "/withdrawal");
    console.inform(fmt::format("Withdrew request {}.", id_));
    return cli::kExitClean;
  }

  std::string id_;
};

class Advise final : public RemoteCommand {
 public:
  Advise() : RemoteCommand("advise", "Analyser: attach advice to a result") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    flags.value("ADVICE", "TEXT", text_, "For the owner", cli::Need::Required);
    flags.value("--task", "ID", task_, "The task that it is about (default: the whole result)");
  }

  int act(Session& session, cli::Console& console) override {
    id_ = session.find_id("request", id_);
    session.post("requests/" + id_ + "/advice", {{"task", task_}, {"text", text_}});
    console.inform(fmt::format("Attached the advice to request {}.", id_));
    return cli::kExitClean;
  }

  std::string id_;
  std::string text_;
  std::string task_;
};

}  // namespace

Commands request_commands() { return make_commands<Request, Requests, Status, Withdraw, Advise>(); }

}  // namespace cocoa::service::remote
