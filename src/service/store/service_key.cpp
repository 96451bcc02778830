#include "service/store/service_key.h"

#include <fmt/format.h>

#include <optional>

#include "attest/envelope.h"
#include "base/files.h"
#include "index/grant.h"
#include "service/store/audit.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

constexpr std::string_view kRulesContext = "cocoa service rules 1";

index::KeyPair open_or_make(const std::filesystem::path& file) {
  if (!std::filesystem::exists(file)) {
    write_file(file, index::KeyPair::generate().serialise().expose_secret(),
               {.owner_only = true, .replace = false});
  }
  return index::KeyPair::open(file);
}

void name_key(Connection& sql, const index::PublicKey& key) {
  sql.query(
      "INSERT INTO settings VALUES ('service_key', $1)"
      " ON CONFLICT (name) DO UPDATE SET value = $1",
      {key.to_text()});
  record(sql, {.action = "service_key.set", .subject = key.fingerprint()});
}

}  // namespace

ServiceKey ServiceKey::adopt(Database& database, const std::filesystem::path& file) {
  index::PublicKey named;
  database.transact([&](Connection& sql) {
    sql.script("{exclusive}");
    Rows rows = sql.query("SELECT value FROM settings WHERE name = 'service_key'");
    named = rows.empty()
                ? open_or_make(file).public_key()
                : index::PublicKey::from_text(rows[0].text(), "the database's service key");
    if (rows.empty()) name_key(sql, named);
  });
  const bool exists = std::filesystem::exists(file);
  if (exists) {
    ServiceKey key(index::KeyPair::open(file));
    if (key.public_key() == named) return key;
  }
  throw Error(
      ErrorKind::WrongKey,
      fmt::format("{}: {}. This database belongs to the service key {}: copy service.key "
                  "here from its first server, or name that file with --service-key. If "
                  "it is lost, see `cocoa admin replace-key --help`",
                  file.string(), exists ? "is another key" : "is missing", named.fingerprint()));
}

ServiceKey ServiceKey::replace(Database& database, const std::filesystem::path& file) {
  ServiceKey key(open_or_make(file));
  const std::string reason = "the service's key was replaced";
  database.transact([&](Connection& sql) {
    if (!sql.query("SELECT 1 FROM settings WHERE name = 'service_key' AND value = $1",
                   {key.public_key().to_text()})
             .empty()) {
      throw Rejection(Reason::Conflict,
                      file.string() + ": is the service's key already: move it away first");
    }
    name_key(sql, key.public_key());
    for (Row& row : sql.query(
             "UPDATE requests SET state = 'failed', reason = $1, finished_at = {now},"
             "  sealed_rules = NULL, sealed_grant = NULL, lease = NULL, lease_until = NULL"
             " WHERE sealed_rules IS NOT NULL OR sealed_grant IS NOT NULL RETURNING project, id",
             {reason})) {
      record(sql, {row.text(), {}, {}, "run.failed", row.text(), reason});
    }
  });
  return key;
}

std::string ServiceKey::sign(const attest::Statement& statement) const {
  return attest::sign(statement, pair_);
}

std::string ServiceKey::seal_rules(std::string_view rules) const {
  const auto key = crypto::Key::random();
  const crypto::WrappedKey wrapped = crypto::wrap(key, public_key_.agreement).value();
  return std::string(view_of(wrapped)) + crypto::seal(key, rules, kRulesContext);
}

std::string ServiceKey::unseal_rules(std::string_view sealed) const {
  constexpr std::size_t kWrapped = sizeof(crypto::WrappedKey);
  std::optional<crypto::Key> key;
  std::optional<std::string> rules;
  if (sealed.size() >= kWrapped) key = key_.unwrap(load<crypto::WrappedKey>(sealed.data()));
  if (key) rules = crypto::unseal(*key, sealed.substr(kWrapped), kRulesContext);
  if (!rules) throw Error(ErrorKind::Damaged, "a stored rules file does not open with this key");
  return std::move(*rules);
}

std::string ServiceKey::unseal_grant(std::string_view file) const {
  const std::string name = "the grant";
  try {
    if (index::is_sealed_grant(file, name)) return index::unseal_grant(file, name, key_);
  } catch (const Error& error) {
    throw Rejection(Reason::Invalid, error.what());
  }
  throw Rejection(Reason::Invalid, "the grant must be sealed to the service's key");
}

}  // namespace cocoa::service
