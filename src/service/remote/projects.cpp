// projects, create, invite, uninvite, upload, indexes, delete
#include <fmt/format.h>

#include "base/text.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {
namespace {

void declare_analyser(cli::Flags& flags, std::string& name) {
  flags.value("ANALYSER", "NAME", name, "The analyser's account", cli::Need::Required);
}

void invite(Session& session, const std::string& project, const std::string& analyser) {
  session.post("projects/" + project + "/invitations", {{"analyser", analyser}});
}

class Projects final : public RemoteCommand {
 public:
  Projects() : RemoteCommand("projects", "List the projects that you own, or were invited to") {}

 private:
  void declare_own(cli::Flags& flags) override { listing_.declare(flags); }

  int act(Session& session, cli::Console& /*console*/) override {
    return listing_.print(session.list("projects"), {{"project", "/id"},
                                                     {"name", "/name"},
                                                     {"owner", "/owner"},
                                                     {"indexes", "/indexes"},
                                                     {"waiting", "/waiting"}});
  }

  Listing listing_;
};

class Create final : public RemoteCommand {
 public:
  Create() : RemoteCommand("create", "Owner: create a project, and print its id") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.value("PROJECT", "NAME", name_, "Its name, which the service can read",
                cli::Need::Required);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    return print(client::id_of(session.post("projects", {{"name", name_}})) + "\n");
  }

  std::string name_;
};

class Invite final : public RemoteCommand {
 public:
  Invite() : RemoteCommand("invite", "Owner: let an analyser see a project and make requests") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_analyser(flags, analyser_);
    declare_project(flags, "--project", project_);
  }

  int act(Session& session, cli::Console& console) override {
    invite(session, session.find_project(project_), analyser_);
    console.inform(fmt::format("Invited {} to {}.", analyser_, project_));
    return cli::kExitClean;
  }

  std::string analyser_;
  std::string project_;
};

class Uninvite final : public RemoteCommand {
 public:
  Uninvite() : RemoteCommand("uninvite", "Owner: shut an analyser out of a project") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_analyser(flags, analyser_);
    declare_project(flags, "--project", project_);
  }

  int act(Session& session, cli::Console& console) override {
    const std::string project = session.find_project(project_);
    for (const Json& invitation : session.list("projects/" + project + "/invitations")) {
      if (invitation.at("analyser") != analyser_) continue;
      session.remove("invitations/" + client::id_of(invitation));
      console.inform(fmt::format("{} can no longer see {}.", analyser_, project_));
      return cli::kExitClean;
    }
    throw Error(ErrorKind::Usage, fmt::format("{} is not invited to {}", analyser_, project_));
  }

  std::string analyser_;
  std::string project_;
};

class Upload final : public RemoteCommand {
 public:
  Upload() : RemoteCommand("upload", "Owner: upload an index, and print its id") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.argument("INDEX", file_, "As `cocoa encrypt` wrote it");
    destination_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    // Opening it proves that it is an index, before a byte is sent.
    return print(destination_.upload(session, index::Index::open(file_), console) + "\n");
  }

  std::string file_;
  Destination destination_;
};

class Indexes final : public RemoteCommand {
 public:
  Indexes() : RemoteCommand("indexes", "List a project's indexes, newest first") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_project(flags, "--project", project_);
    listing_.declare_with_limit(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const std::string path = "projects/" + session.find_project(project_) + "/indexes";
    return listing_.print(
        session.list(path, {}, listing_.limit()),
        {{"index", "/id"}, {"label", "/label"}, {"bytes", "/size"}, {"uploaded", "/created_at"}});
  }

  std::string project_;
  Listing listing_;
};

class Delete final : public RemoteCommand {
 public:
  Delete()
      : RemoteCommand("delete", "Owner: delete a project or an index, with all that it holds") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_project(flags, "--project", project_, cli::Need::Optional);
    flags.value("--index", "ID", index_, "As `cocoa remote indexes` lists it");
    flags.exclusive("--project", "--index");
    flags.flag("-y,--yes", yes_, "Do not ask");
  }

  int act(Session& session, cli::Console& console) override {
    if (project_.empty() && index_.empty())
      throw Error(ErrorKind::Usage, "give --project or --index");
    if (!index_.empty()) index_ = session.find_id("index", index_);
    const std::string path =
        index_.empty() ? "projects/" + session.find_project(project_) : "indexes/" + index_;
    const std::string what = index_.empty() ? "project " + project_ : "index " + index_;
    if (!yes_ && !confirm("Delete " + what + ", with its requests and results?", "--yes")) {
      throw Error(ErrorKind::Refused, "nothing was deleted");
    }
    session.remove(path);
    console.inform("Deleted " + what + ".");
    return cli::kExitClean;
  }

  std::string project_;
  std::string index_;
  bool yes_ = false;
};

}  // namespace

void Destination::declare(cli::Flags& flags) {
  flags.value("--project", "NAME", project, "The project's name or id. A new name creates one",
              cli::Need::Required);
  flags.value("--label", "TEXT", label, "Shown beside the index, such as a version");
  flags.values("--invite", "NAME", analysers, "Let this analyser see the project (repeatable)");
}

std::string Destination::upload(Session& session, const index::Index& index,
                                cli::Console& console) const {
  const Stage stage("upload");
  const std::string project_id = session.find_or_create_project(project);
  // First, so that a mistaken name does not cost an upload.
  for (const std::string& analyser : analysers) {
    invite(session, project_id, analyser);
    console.inform(fmt::format("Invited {} to {}.", analyser, project));
  }
  std::string id = client::id_of(session.upload(project_id, index, label));
  console.inform(fmt::format("Uploaded {} to {}.", human_size(index.bytes().size()), project));
  return id;
}

Commands project_commands() {
  return make_commands<Projects, Create, Invite, Uninvite, Upload, Indexes, Delete>();
}

}  // namespace cocoa::service::remote
