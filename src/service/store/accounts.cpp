#include "service/store/accounts.h"

#include <fmt/format.h>

#include "base/text.h"
#include "crypto/hash.h"
#include "service/store/projects.h"
#include "service/store/rejection.h"
#include "service/store/sweep.h"

namespace cocoa::service {
namespace {

/// The prefix lets a secret scanner tell a token when it sees one.
constexpr std::string_view kTokenPrefix = "cocoa_";

std::string hash_of_token(std::string_view secret) {
  return to_hex(view_of(crypto::sha256(secret)));
}

Account read_account(Row& row) {
  return {row.text(), row.text() == role_name(Role::Owner) ? Role::Owner : Role::Analyser};
}

void require_account(Connection& sql, const std::string& name) {
  check_name("an account's name", name);
  found(sql.query("SELECT 1 FROM accounts WHERE name = $1 AND removed = 0 {for_update}", {name}),
        "account");
}

NewToken insert_token(Connection& sql, const Actor& actor, const std::string& account,
                      const std::string& label) {
  NewToken token{new_id(),
                 std::string(kTokenPrefix) + to_hex(view_of(crypto::random<ByteArray<32>>()))};
  sql.query(
      "INSERT INTO tokens (id, account, hash, label, created_at) VALUES ($1, $2, $3, $4, {now})",
      {token.id, account, hash_of_token(token.secret), label});
  record(sql, {{}, account, actor, "token.created", token.id});
  return token;
}

/// Frees the name of a removed account, unless somebody's records still bear it.
void forget_removed_account(Connection& sql, const std::string& name) {
  sql.query(
      "DELETE FROM accounts WHERE name = $1 AND removed = 1"
      " AND NOT EXISTS (SELECT 1 FROM requests WHERE requester = $1)"
      " AND NOT EXISTS (SELECT 1 FROM advice WHERE author = $1)",
      {name});
}

}  // namespace

std::string_view role_name(Role role) { return role == Role::Owner ? "owner" : "analyser"; }

NewToken add_account(Database& database, const Account& account) {
  check_name("an account's name", account.name);
  NewToken token;
  database.transact([&](Connection& sql) {
    forget_removed_account(sql, account.name);
    const Rows added = sql.query(
        "INSERT INTO accounts (name, role, created_at) VALUES ($1, $2, {now})"
        " ON CONFLICT DO NOTHING RETURNING 1",
        {account.name, role_name(account.role)});
    if (added.empty()) {
      const bool was_removed =
          !sql.query("SELECT 1 FROM accounts WHERE name = $1 AND removed = 1", {account.name})
               .empty();
      throw Rejection(Reason::Conflict,
                      was_removed ? "owners still hold the requests or advice of a removed account "
                                    "of that name: choose another"
                                  : "an account of that name exists already");
    }
    record(sql, {{},
                 account.name,
                 {},
                 "account.created",
                 account.name,
                 std::string(role_name(account.role))});
    token = insert_token(sql, {}, account.name, "first");
  });
  return token;
}

std::vector<Account> list_accounts(Database& database) {
  return read_all(
      database.query("SELECT name, role FROM accounts WHERE removed = 0 ORDER BY created_at, name"),
      read_account);
}

void remove_account(Database& database, const std::string& name, bool with_projects) {
  const auto ids = [&](std::string_view sql) {
    return read_all(database.query(sql, {name}), [](Row& row) { return row.text(); });
  };
  check_name("an account's name", name);
  const char* const live_projects = "SELECT id FROM projects WHERE owner = $1 AND deleted = 0";
  if (const std::size_t owned = ids(live_projects).size(); owned > 0 && !with_projects) {
    throw Rejection(Reason::Conflict,
                    fmt::format("{} owns {}: give --with-projects to delete those too, for good",
                                name, counted(owned, "project")));
  }
  revoke_tokens(database, {}, name, {});
  for (const std::string& id : ids(live_projects)) delete_project(database, name, id);
  for (const std::string& id : ids("SELECT id FROM projects WHERE owner = $1")) {
    while (sweep_some(database, id)) {
    }
  }
  for (const std::string& id : ids("SELECT id FROM invitations WHERE analyser = $1")) {
    cancel_invitation(database, {}, id);
  }
  database.transact([&](Connection& sql) {
    require_account(sql, name);
    sql.query("DELETE FROM tokens WHERE account = $1", {name});
    sql.query("DELETE FROM audit WHERE account = $1", {name});
    sql.query("UPDATE accounts SET removed = 1 WHERE name = $1", {name});
    record(sql, {.action = "account.removed", .subject = name});
    forget_removed_account(sql, name);
  });
}

NewToken add_token(Database& database, const Actor& actor, const std::string& account,
                   const std::string& label) {
  check_label("a token's label", label);
  NewToken token;
  database.transact([&](Connection& sql) {
    require_account(sql, account);
    if (sql.query("SELECT count(*) FROM tokens WHERE account = $1 AND revoked_at IS NULL",
                  {account})[0]
            .number() >= kMaxLiveTokens) {
      throw Rejection(
          Reason::Conflict,
          fmt::format("an account can have {} tokens at most: revoke one", kMaxLiveTokens));
    }
    token = insert_token(sql, actor, account, label);
  });
  return token;
}

std::vector<Token> list_tokens(Database& database, const std::string& account) {
  Rows rows = database.query(
      "SELECT id, label, created_at, revoked_at FROM tokens WHERE account = $1"
      " ORDER BY revoked_at IS NOT NULL, seq DESC LIMIT $2",
      {account, 2 * kMaxLiveTokens});
  return read_all(std::move(rows), [](Row& row) {
    return Token{row.text(), row.text(), row.number(), row.maybe_number()};
  });
}

void revoke_tokens(Database& database, const Actor& actor, const std::string& account,
                   const std::optional<std::string>& id) {
  database.transact([&](Connection& sql) {
    require_account(sql, account);
    Rows revoked = sql.query(
        "UPDATE tokens SET revoked_at = {now}"
        " WHERE account = $1 AND (id = $2 OR $2 IS NULL) AND revoked_at IS NULL RETURNING id",
        {account, id});
    if (id && revoked.empty()) throw Rejection(Reason::NotFound, "no such token is in use");
    for (Row& row : revoked) record(sql, {{}, account, actor, "token.revoked", row.text()});
  });
}

std::optional<Account> authenticate(Database& database, std::string_view secret) {
  if (!secret.starts_with(kTokenPrefix)) return std::nullopt;
  Rows rows = database.query(
      "SELECT a.name, a.role FROM tokens t JOIN accounts a ON a.name = t.account"
      " WHERE t.hash = $1 AND t.revoked_at IS NULL",
      {hash_of_token(secret)});
  if (rows.empty()) return std::nullopt;
  return read_account(rows[0]);
}

}  // namespace cocoa::service
