#include "service/store/accounts.h"

#include <fmt/format.h>

#include "base/text.h"
#include "crypto/hash.h"
#include "service/store/rejection.h"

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
  found(sql.query("SELECT 1 FROM accounts WHERE name = $1 {for_update}", {name}), "account");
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

}  // namespace

std::string_view role_name(Role role) { return role == Role::Owner ? "owner" : "analyser"; }

NewToken add_account(Database& database, const Account& account) {
  check_name("an account's name", account.name);
  NewToken token;
  database.transact([&](Connection& sql) {
    const Rows added =
        sql.query("INSERT INTO accounts VALUES ($1, $2, {now}) ON CONFLICT DO NOTHING RETURNING 1",
                  {account.name, role_name(account.role)});
    if (added.empty()) throw Rejection(Reason::Conflict, "an account of that name exists already");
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
  return read_all(database.query("SELECT name, role FROM accounts ORDER BY created_at, name"),
                  read_account);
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
