// audit, tokens, new-token, revoke-token
#include <fmt/format.h>

#include "service/remote/command.h"

namespace cocoa::service::remote {
namespace {

class Audit final : public RemoteCommand {
 public:
  Audit() : RemoteCommand("audit", "Print the audit log, newest first") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_project(flags, "--project", project_, cli::Need::Optional);
    listing_.declare_with_limit(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const std::string project = project_.empty() ? "" : session.find_project(project_);
    return listing_.print(session.list("audit", {{"project", project}}, listing_.limit()),
                          {{"when", "/at"},
                           {"who", "/actor"},
                           {"what", "/action"},
                           {"project", "/project/name"},
                           {"subject", "/subject"},
                           {"detail", "/detail"}});
  }

  std::string project_;
  Listing listing_;
};

class Tokens final : public RemoteCommand {
 public:
  Tokens() : RemoteCommand("tokens", "List your account's tokens") {}

 private:
  void declare_own(cli::Flags& flags) override { listing_.declare(flags); }

  int act(Session& session, cli::Console& /*console*/) override {
    return listing_.print(session.list("tokens"), {{"token", "/id"},
                                                   {"label", "/label"},
                                                   {"made", "/created_at"},
                                                   {"revoked", "/revoked_at"}});
  }

  Listing listing_;
};

class NewToken final : public RemoteCommand {
 public:
  NewToken() : RemoteCommand("new-token", "Print a new token for your account, such as for CI") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.value("--label", "TEXT", label_, "What the token is for");
  }

  int act(Session& session, cli::Console& console) override {
    const Json made = session.post("tokens", {{"label", label_}});
    console.inform(
        fmt::format("This is token {}. It is shown only this once.", client::id_of(made)));
    return print(cell(made.at("token")) + "\n");
  }

  std::string label_;
};

class RevokeToken final : public RemoteCommand {
 public:
  RevokeToken() : RemoteCommand("revoke-token", "Revoke one of your account's tokens") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.value("TOKEN", "ID", id_, "As `cocoa remote tokens` lists it", cli::Need::Required);
  }

  int act(Session& session, cli::Console& console) override {
    session.remove("tokens/" + session.find_id("token", id_));
    console.inform("Revoked.");
    return cli::kExitClean;
  }

  std::string id_;
};

}  // namespace

Commands account_commands() { return make_commands<Audit, Tokens, NewToken, RevokeToken>(); }

}  // namespace cocoa::service::remote
