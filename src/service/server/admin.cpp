// The operator's commands. They work on the database itself, whether or not a server is running.
#include <fmt/format.h>

#include "base/files.h"
#include "service/common/ids.h"
#include "service/common/text.h"
#include "service/jobs/log.h"
#include "service/server/commands.h"
#include "service/server/store_options.h"
#include "service/store/accounts.h"
#include "service/store/backup.h"
#include "service/store/migrate.h"
#include "service/store/service_key.h"

namespace cocoa::service {
namespace {

class AdminCommand : public cli::Command {
 public:
  AdminCommand(const char* name, const char* summary) : description_{name, summary} {}

  [[nodiscard]] Description describe() const final { return description_; }

  void declare(cli::Flags& flags) final {
    declare_own(flags);
    store_.declare(flags, cli::Need::Optional);
  }

  int run(cli::Console& console) override {
    Database database = store_.open(console);
    migrate(database);
    write_file("-", act(database, console));
    return cli::kExitClean;
  }

 protected:
  virtual void declare_own(cli::Flags& /*flags*/) {}
  /// Returns the standard output.
  virtual std::string act(Database& database, cli::Console& console) = 0;

  StoreOptions& store() { return store_; }

 private:
  Description description_;
  StoreOptions store_;
};

void declare_account(cli::Flags& flags, std::string& name) {
  flags.value("ACCOUNT", "NAME", name, "The account's name", cli::Need::Required);
}

std::string hand_out(const NewToken& token, cli::Console& console) {
  console.inform(fmt::format("This is token {}. It is shown only this once.", token.id));
  return token.secret + "\n";
}

class AddAccount final : public AdminCommand {
 public:
  AddAccount() : AdminCommand("add-account", "Add an account, and print its first token") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_account(flags, name_);
    flags.choice("--role", {"owner", "analyser", "analyzer"}, role_,
                 "An owner uploads and approves; an analyser asks and advises",
                 cli::Need::Required);
  }

  std::string act(Database& database, cli::Console& console) override {
    const Role role = role_ == role_name(Role::Owner) ? Role::Owner : Role::Analyser;
    return hand_out(add_account(database, {name_, role}), console);
  }

  std::string name_;
  std::string role_;
};

class RemoveAccount final : public AdminCommand {
 public:
  RemoveAccount()
      : AdminCommand("remove-account", "Remove an account, with its tokens and invitations") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_account(flags, name_);
    flags.flag("--with-projects", with_projects_,
               "Delete an owner's projects too, with all that they hold");
  }

  std::string act(Database& database, cli::Console& console) override {
    remove_account(database, name_, with_projects_);
    console.inform(fmt::format("Removed the account {}.", name_));
    return {};
  }

  std::string name_;
  bool with_projects_ = false;
};

class Accounts final : public AdminCommand {
 public:
  Accounts() : AdminCommand("accounts", "List the accounts, and their tokens that are in use") {}

 private:
  std::string act(Database& database, cli::Console& /*console*/) override {
    std::vector<Cells> rows;
    for (const Account& account : list_accounts(database)) {
      const std::string role(role_name(account.role));
      const std::size_t first = rows.size();
      for (const Token& token : list_tokens(database, account.name)) {
        if (token.revoked_at) continue;
        rows.push_back({account.name, role, token.id, token.label, format_time(token.created_at)});
      }
      if (rows.size() == first) rows.push_back({account.name, role, "none", "", ""});
    }
    return table_text({"account", "role", "token", "label", "made"}, rows);
  }
};

class AddToken final : public AdminCommand {
 public:
  AddToken() : AdminCommand("add-token", "Print a new token for an account") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_account(flags, account_);
    flags.value("--label", "TEXT", label_, "What the token is for");
  }

  std::string act(Database& database, cli::Console& console) override {
    return hand_out(add_token(database, {}, account_, label_), console);
  }

  std::string account_;
  std::string label_;
};

class Revoke final : public AdminCommand {
 public:
  Revoke() : AdminCommand("revoke", "Revoke one of an account's tokens, or all of them") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_account(flags, account_);
    flags.value("--id", "ID", id_, "The token, as `cocoa admin accounts` lists it");
    flags.flag("--all", all_, "Every token, which shuts the account out");
    flags.exclusive("--id", "--all");
  }

  std::string act(Database& database, cli::Console& console) override {
    if (id_.empty() && !all_) throw Error(ErrorKind::Usage, "give --id or --all");
    revoke_tokens(database, {}, account_, all_ ? std::nullopt : std::optional(whole_id(database)));
    console.inform("Revoked.");
    return {};
  }

  std::string whole_id(Database& database) const {
    std::vector<std::string> ids;
    for (const Token& token : list_tokens(database, account_)) {
      if (!token.revoked_at) ids.push_back(token.id);
    }
    return only_id("token in use", id_prefix("a token", id_), ids);
  }

  std::string account_;
  std::string id_;
  bool all_ = false;
};

class Audit final : public AdminCommand {
 public:
  Audit() : AdminCommand("audit", "Print the audit log of all accounts, newest first") {}

 private:
  void declare_own(cli::Flags& flags) override {
    flags.number("--limit", 10'000'000, limit_, "How many entries (default: 100)");
  }

  std::string act(Database& database, cli::Console& /*console*/) override {
    std::vector<Cells> rows;
    for (const auto& [seq, at, event, name] : list_audit(database, {}, {}, {.limit = limit_})) {
      rows.push_back({format_time(at), event.actor.value_or("-"), event.action,
                      event.project.value_or("-"), event.subject, event.detail});
    }
    return table_text({"when", "who", "what", "project", "subject", "detail"}, rows);
  }

  unsigned limit_ = 100;
};

class Backup final : public AdminCommand {
 public:
  Backup() : AdminCommand("backup", "Copy the SQLite database, while the server runs or not") {}

  /// A backup made before an upgrade must be of the schema as it was, so this one does not migrate.
  int run(cli::Console& console) override {
    if (store().is_postgres()) throw Error(ErrorKind::Usage, "back PostgreSQL up with pg_dump");
    Database database = store().open(console);
    console.inform(act(database, console));
    return cli::kExitClean;
  }

 private:
  void declare_own(cli::Flags& flags) override {
    flags.argument("FILE", file_, "The copy, which must not exist yet");
  }

  std::string act(Database& database, cli::Console& /*console*/) override {
    back_up(database, file_);
    return fmt::format("Wrote {}. The service's key is not in it.", file_);
  }

  std::string file_;
};

class ReplaceKey final : public AdminCommand {
 public:
  ReplaceKey()
      : AdminCommand("replace-key",
                     "Replace a lost or stolen service key, once its file is gone and all servers "
                     "have stopped") {}

 private:
  void declare_own(cli::Flags& flags) override { store().declare_key(flags); }

  std::string act(Database& database, cli::Console& /*console*/) override {
    const ServiceKey key = ServiceKey::replace(database, store().key_file());
    return fmt::format("Service key: {}\n", key.public_key().fingerprint());
  }
};

}  // namespace

Commands admin_commands() {
  return make_commands<AddAccount, RemoveAccount, Accounts, AddToken, Revoke, Audit, Backup,
                       ReplaceKey>();
}

}  // namespace cocoa::service
