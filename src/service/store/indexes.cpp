#include "service/store/indexes.h"

#include <fmt/format.h>

#include "base/text.h"
#include "index/envelope.h"
#include "service/store/rejection.h"
#include "service/store/sweep.h"

namespace cocoa::service {
namespace {

const char* const kSelectIndexes =
    "SELECT seq, id, project, label, size, sha256, written_at FROM indexes"
    " WHERE sha256 IS NOT NULL AND ";

StoredIndex read_index(Row& row) {
  return {row.number(), row.text(), row.text(), row.text(), row.number(), row.text(), row.number()};
}

/// Until the commit, the project is not deleted and no other upload to it starts or ends.
void hold_project(Connection& sql, const std::string& id) {
  found(sql.query("SELECT 1 FROM projects WHERE id = $1 AND deleted = 0 {for_update}", {id}),
        "project");
}

}  // namespace

Upload::Upload(Database& database, std::string owner, std::string project, const std::string& label,
               const StorageLimits& limits, std::uint64_t declared)
    : database_(database), owner_(std::move(owner)), project_(std::move(project)), limits_(limits) {
  check_label("an index's label", label);
  check_size(declared);
  database_.transact([&](Connection& sql) {
    hold_project(sql, project_);
    check_room(sql, declared);
    sql.query(
        "INSERT INTO indexes (id, project, label, size, written_at) VALUES ($1, $2, $3, 0, {now})",
        {id_, project_, label});
  });
}

Upload::~Upload() {
  if (is_kept_) return;
  try {
    database_.change("UPDATE indexes SET discarded = 1 WHERE id = $1 AND sha256 IS NULL", {id_});
    begin_sweep(database_, id_);
  } catch (const std::exception&) {
    // The sweeper removes it as abandoned.
  }
}

void Upload::check_size(std::uint64_t size) const {
  if (size <= limits_.index_bytes) return;
  throw Rejection(Reason::TooLarge,
                  fmt::format("an index can have {} at most", human_size(limits_.index_bytes)));
}

void Upload::check_room(Connection& sql, std::uint64_t more) const {
  const auto used =
      static_cast<std::uint64_t>(sql.query("SELECT CAST(coalesce(sum(i.size), 0) AS BIGINT)"
                                           " FROM indexes i JOIN projects p ON p.id = i.project"
                                           " WHERE p.owner = $1 AND i.discarded = 0",
                                           {owner_})[0]
                                     .number());
  if (used + more <= limits_.owner_bytes) return;
  throw Rejection(Reason::TooLarge, fmt::format("your indexes can take {} in all: delete some",
                                                human_size(limits_.owner_bytes)));
}

void Upload::append(std::string_view bytes) {
  check_size(stored_ + pending_.size() + bytes.size());
  hash_.update(bytes);
  pending_.append(bytes);
  if (pending_.size() < kChunkBytes) return;
  flush();
  if (stored_ >= kSmallUploadBytes) database_.absorb_log();
}

void Upload::flush() {
  if (stored_ == 0 && !pending_.starts_with(index::magic_of(index::FileKind::Index))) {
    throw Rejection(Reason::Invalid, "this is not an index: make one with `cocoa encrypt`");
  }
  if (pending_.empty()) return;
  database_.transact([&](Connection& sql) {
    check_room(sql, pending_.size());
    found(sql.query("UPDATE indexes SET size = $2, written_at = {now}"
                    " WHERE id = $1 AND discarded = 0 RETURNING id",
                    {id_, stored_ + pending_.size()}),
          "upload");
    sql.query("INSERT INTO index_chunks VALUES ($1, $2, $3)", {id_, stored_, Blob{pending_}});
  });
  stored_ += pending_.size();
  pending_.clear();
}

StoredIndex Upload::finish() {
  flush();
  const std::string sha256 = to_hex(view_of(hash_.digest()));
  std::string id;
  database_.transact([&](Connection& sql) {
    hold_project(sql, project_);
    Rows same =
        sql.query("SELECT id FROM indexes WHERE project = $1 AND sha256 = $2", {project_, sha256});
    id = same.empty() ? id_ : same[0].text();
    if (same.empty()) {
      found(sql.query("UPDATE indexes SET sha256 = $2, written_at = {now}"
                      " WHERE id = $1 AND discarded = 0 RETURNING id",
                      {id_, sha256}),
            "upload");
    }
    record(sql, {project_,
                 {},
                 owner_,
                 "index.uploaded",
                 id,
                 fmt::format("{}, SHA-256 {}", human_size(stored_), sha256)});
  });
  is_kept_ = id == id_;
  return get_index(database_, id);
}

StoredIndex get_index(Database& database, const std::string& id) {
  Row row = found(database.query(std::string(kSelectIndexes) + "id = $1", {id}), "index");
  return read_index(row);
}

std::vector<StoredIndex> list_indexes(Database& database, const std::string& project, Page page) {
  const std::string sql =
      std::string(kSelectIndexes) + "project = $1 AND seq < $2 ORDER BY seq DESC LIMIT $3";
  return read_all(database.query(sql, {project, page.before, page.limit}), read_index);
}

std::string read_chunk(Database& database, const std::string& id, std::uint64_t start) {
  Row row = found(database.query("SELECT start, bytes FROM index_chunks"
                                 " WHERE index_id = $1 AND start <= $2 ORDER BY start DESC LIMIT 1",
                                 {id, start}),
                  "index");
  const std::uint64_t skipped = start - static_cast<std::uint64_t>(row.number());
  std::string bytes = row.text();
  if (skipped >= bytes.size()) throw Rejection(Reason::NotFound, "no such index");  // It is going.
  bytes.erase(0, skipped);
  return bytes;
}

void discard_indexes(Connection& sql, const std::string& scope) {
  sql.query(
      "UPDATE indexes SET discarded = 1, sha256 = NULL, label = '' WHERE id = $1 OR project = $1",
      {scope});
  sql.query(
      "DELETE FROM requests"
      " WHERE (index_id = $1 OR project = $1) AND state IN ('waiting', 'queued', 'running')",
      {scope});
}

void delete_index(Database& database, const std::string& owner, const std::string& id) {
  database.transact([&](Connection& sql) {
    Row row = found(
        sql.query("SELECT project FROM indexes WHERE id = $1 AND sha256 IS NOT NULL {for_update}",
                  {id}),
        "index");
    discard_indexes(sql, id);
    record(sql, {row.text(), {}, owner, "index.deleted", id});
  });
  begin_sweep(database, id);
}

}  // namespace cocoa::service
