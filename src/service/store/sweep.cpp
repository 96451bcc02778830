#include "service/store/sweep.h"

#include <fmt/format.h>

#include "service/store/records.h"

namespace cocoa::service {
namespace {

/// Each keeps a transaction to a few mebibytes, which take some tens of milliseconds.
constexpr std::size_t kChunksAtOnce = 4;
constexpr std::size_t kRequestsAtOnce = 16;

/// Enough for the index of an ordinary application.
constexpr int kFirstSweeps = 8;

/// An upload that has not grown for an hour lost its server.
constexpr Time kAbandonedAfter = 3'600'000;

/// Returns whether those were the last of the chunks that have `id` in their `column`.
bool remove_chunks(Connection& sql, std::string_view table, std::string_view column,
                   const std::string& id) {
  const std::string statement = fmt::format(
      "DELETE FROM {0} WHERE {1} = $1 AND start IN"
      " (SELECT start FROM {0} WHERE {1} = $1 ORDER BY start LIMIT $2 {{skip_locked}})",
      table, column);
  sql.query(statement, {id, kChunksAtOnce});
  return sql.query(fmt::format("SELECT 1 FROM {} WHERE {} = $1 LIMIT 1", table, column), {id})
      .empty();
}

void shrink_index(Connection& sql, const std::string& id) {
  const Rows requests = sql.query(
      "DELETE FROM requests WHERE id IN (SELECT id FROM requests WHERE index_id = $1 LIMIT $2)"
      " RETURNING id",
      {id, kRequestsAtOnce});
  if (requests.size() == kRequestsAtOnce) return;
  if (remove_chunks(sql, "index_chunks", "index_id", id)) {
    sql.query("DELETE FROM indexes WHERE id = $1", {id});
  }
}

void shrink_grant_tail(Connection& sql, const std::string& id) {
  if (remove_chunks(sql, "grant_chunks", "tail", id)) {
    sql.query("DELETE FROM grant_tails WHERE id = $1", {id});
  }
}

void remove_project(Connection& sql, const std::string& id) {
  sql.query("DELETE FROM projects WHERE id = $1", {id});
}

}  // namespace

bool sweep_some(Database& database, const std::optional<std::string>& scope) {
  const auto sweep = [&](void (*shrink)(Connection&, const std::string&), std::string_view choice) {
    Rows chosen = database.query(choice, {scope});
    if (chosen.empty()) return false;
    const std::string id = chosen[0].text();
    database.transact([&](Connection& sql) { shrink(sql, id); });
    database.absorb_log();
    return true;
  };
  return sweep(shrink_grant_tail,
               "SELECT id FROM grant_tails WHERE arriving = 0 AND CAST($1 AS TEXT) IS NULL"
               " AND id NOT IN (SELECT grant_tail FROM requests"
               "  WHERE state IN ('queued', 'running') AND grant_tail IS NOT NULL) LIMIT 1") ||
         sweep(remove_project,
               "SELECT id FROM projects p WHERE deleted = 1 AND (id = $1 OR $1 IS NULL)"
               " AND NOT EXISTS (SELECT 1 FROM indexes WHERE project = p.id) LIMIT 1") ||
         sweep(shrink_index,
               "SELECT id FROM indexes WHERE sha256 IS NULL AND discarded = 1"
               " AND (id = $1 OR project = $1 OR $1 IS NULL) ORDER BY size LIMIT 1");
}

void begin_sweep(Database& database, const std::string& scope) noexcept {
  try {
    for (int sweeps = 0; sweeps < kFirstSweeps && sweep_some(database, scope);) ++sweeps;
  } catch (const std::exception&) {
    // The sweeper meets the same trouble, and logs it.
  }
}

void discard_abandoned(Database& database) {
  database.transact([](Connection& sql) {
    sql.query(
        "UPDATE indexes SET discarded = 1"
        " WHERE sha256 IS NULL AND discarded = 0 AND written_at < {now} - $1",
        {kAbandonedAfter});
    sql.query("UPDATE grant_tails SET arriving = 0 WHERE arriving = 1 AND written_at < {now} - $1",
              {kAbandonedAfter});
  });
}

}  // namespace cocoa::service
