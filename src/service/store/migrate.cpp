#include "service/store/migrate.h"

#include <fmt/format.h>

#include "embedded/migrations.h"

namespace cocoa::service {
namespace {

/// A migration may have to read every row, and another server may be doing so.
constexpr std::chrono::minutes kMigrationPatience{10};

}  // namespace

std::span<const EmbeddedFile> migrations() { return embedded::migrations(); }

void migrate(Database& database, std::span<const EmbeddedFile> scripts) {
  const auto apply = [&](Connection& sql) {
    sql.script(
        "{exclusive};"
        "CREATE TABLE IF NOT EXISTS migrations"
        " (version BIGINT PRIMARY KEY, applied_at BIGINT NOT NULL)");
    auto version = static_cast<std::size_t>(
        sql.query("SELECT coalesce(max(version), 0) FROM migrations")[0].number());
    if (version > scripts.size()) {
      throw Error(ErrorKind::NewerVersion,
                  fmt::format("the database has schema version {}, and this release knows only {}: "
                              "upgrade cocoa",
                              version, scripts.size()));
    }
    for (const EmbeddedFile& script : scripts.subspan(version)) {
      sql.script(script.bytes);
      sql.query("INSERT INTO migrations VALUES ($1, {now})", {++version});
    }
  };
  database.transact(apply, kMigrationPatience);
}

}  // namespace cocoa::service
