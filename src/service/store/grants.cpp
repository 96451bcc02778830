#include "service/store/grants.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "index/envelope.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

/// Far past the wrapped key, and little enough to rewrite whenever the request's row changes.
constexpr std::size_t kGrantHeadBytes = 64 << 10;

void check_grant_size(std::uint64_t size, std::uint64_t limit) {
  if (size <= limit) return;
  throw Rejection(
      Reason::TooLarge,
      fmt::format("a grant can have {} at most: ask for fewer tasks at once", human_size(limit)));
}

}  // namespace

GrantUpload::GrantUpload(Database& database, std::string owner, const StorageLimits& limits,
                         std::uint64_t declared)
    : database_(database), owner_(std::move(owner)), limits_(limits) {
  check_grant_size(declared, limits_.grant_bytes);
}

GrantUpload::~GrantUpload() {
  if (!grant_.tail) return;
  try {
    database_.change("UPDATE grant_tails SET arriving = 0 WHERE id = $1", {grant_.tail});
  } catch (const std::exception&) {
    // The sweeper removes it as abandoned.
  }
}

void GrantUpload::append(std::string_view bytes) {
  check_grant_size(size() + bytes.size(), limits_.grant_bytes);
  const std::size_t for_head = std::min(bytes.size(), kGrantHeadBytes - grant_.head.size());
  grant_.head.append(bytes.substr(0, for_head));
  pending_.append(bytes.substr(for_head));
  if (pending_.size() < kChunkBytes) return;
  flush();
  if (stored_ >= kSmallUploadBytes) database_.absorb_log();
}

const StoredGrant& GrantUpload::finish() {
  if (!pending_.empty()) flush();
  return grant_;
}

void GrantUpload::flush() {
  if (!grant_.head.starts_with(index::magic_of(index::FileKind::Grant))) {
    throw Rejection(Reason::Invalid, "this is not a grant: send one with `cocoa remote approve`");
  }
  if (!grant_.tail) grant_.tail = new_id();
  database_.transact([&](Connection& sql) {
    const auto used = static_cast<std::uint64_t>(
        sql.query("SELECT CAST(coalesce(sum(size), 0) AS BIGINT) FROM grant_tails WHERE owner = $1",
                  {owner_})[0]
            .number());
    if (used + pending_.size() > limits_.owner_bytes) {
      throw Rejection(Reason::TooLarge,
                      fmt::format("the grants of your unfinished jobs can take {} in all",
                                  human_size(limits_.owner_bytes)));
    }
    if (stored_ == 0) {
      sql.query("INSERT INTO grant_tails VALUES ($1, $2, 0, 1, {now})", {grant_.tail, owner_});
    }
    found(sql.query("UPDATE grant_tails SET size = $2, written_at = {now}"
                    " WHERE id = $1 AND arriving = 1 RETURNING id",
                    {grant_.tail, stored_ + pending_.size()}),
          "upload");
    sql.query("INSERT INTO grant_chunks VALUES ($1, $2, $3)",
              {grant_.tail, stored_, Blob{pending_}});
  });
  stored_ += pending_.size();
  pending_.clear();
}

std::string read_grant_file(Database& database, const StoredGrant& grant) {
  std::string file = grant.head;
  while (grant.tail) {
    Rows chunk = database.query("SELECT bytes FROM grant_chunks WHERE tail = $1 AND start = $2",
                                {grant.tail, file.size() - grant.head.size()});
    if (chunk.empty()) break;
    file += chunk[0].text();
  }
  return file;
}

}  // namespace cocoa::service
