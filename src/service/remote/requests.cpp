// request, requests, status, withdraw, advise
#include <fmt/format.h>

#include "cli/options.h"
#include "service/common/text.h"
#include "service/remote/command.h"
#include "source/text.h"

namespace cocoa::service::remote {
namespace {

class Request final : public RemoteCommand {
 public:
  Request()
      : RemoteCommand("request", "Ask the owner to allow tasks, and print the request's id") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.value("--project", "NAME", project_, "Ask about this project's newest index");
    flags.value("--index", "ID", index_, "Ask about this one, as `cocoa remote indexes` lists it");
    flags.exclusive("--project", "--index");
    rules_.declare_tasks(flags);
    flags.value("--rules", "FILE", rules_file_, "Send this rules file, which the owner will read");
    rules_.declare_sources(flags);
    flags.value("--note", "TEXT", note_, "For the owner");
  }

  int act(Session& session, cli::Console& /*console*/) override {
    Json body{{"tasks", rules_.tasks}, {"sources", rules_.sources}, {"note", note_}};
    if (!rules_file_.empty()) {
      rules_.files = {rules_file_};
      const std::vector<rules::RulesFile> files = rules_.read_files();
      // Read here first, so that a mistake names the file, and so that nothing else is sent.
      static_cast<void>(rules_.load_tasks(files));
      body["rules"] = source::normalise(files.at(0).text);
    }
    const std::string path = "indexes/" + choose_index(session) + "/requests";
    return print(client::id_of(session.post(path, body)) + "\n");
  }

  std::string choose_index(Session& session) const {
    if (!index_.empty()) return client::checked_id(index_, "an index");
    if (project_.empty()) throw Error(ErrorKind::Usage, "give --project or --index");
    const Json newest =
        session.list("projects/" + session.find_project(project_) + "/indexes", {}, 1);
    if (newest.empty()) throw Error(ErrorKind::Usage, project_ + ": has no index yet");
    return client::id_of(newest.at(0));
  }

  std::string project_;
  std::string index_;
  cli::RuleOptions rules_;
  std::string rules_file_;
  std::string note_;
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
    Json request = waits_ ? patience_.until_done(session, id_) : session.get_request(id_);
    request["advice"] = session.list("requests/" + id_ + "/advice");
    std::vector<Cells> counts;
    bool found = false;
    for (const Json& count : request.at("counts")) {
      counts.push_back({cell(count.at("task")), cell(count.at("findings"))});
      found |= count.at("findings") != 0;
    }
    if (listing_.is_json()) {
      print_json(request);
    } else {
      print(request_text(request) +
            (counts.empty() ? "" : "\n" + table_text({"task", "findings"}, counts)) +
            advice_text(request.at("advice")));
    }
    return waits_ && found ? cli::kExitFindings : cli::kExitClean;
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
    session.post("requests/" + client::checked_id(id_, "a request") + "/withdrawal");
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
    session.post("requests/" + client::checked_id(id_, "a request") + "/advice",
                 {{"task", task_}, {"text", text_}});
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
