// Indexes, kept in the database in chunks so that every server has them and none holds one whole.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "crypto/hash.h"
#include "service/store/audit.h"

namespace cocoa::service {

/// A transaction that writes this much holds up the next for some milliseconds.
inline constexpr std::size_t kChunkBytes = 1 << 20;

/// An upload of less leaves the database's log to others, since a backup may have made it long.
inline constexpr std::size_t kSmallUploadBytes = 16 << 20;

struct StoredIndex {
  std::int64_t seq = 0;
  std::string id;
  std::string project;
  std::string label;
  std::int64_t size = 0;
  std::string sha256;
  Time created_at = 0;
};

struct StorageLimits {
  std::uint64_t index_bytes = std::uint64_t{1} << 30;
  std::uint64_t owner_bytes = std::uint64_t{20} << 30;  ///< One owner's indexes; also its grants.
  /// A task's keys take a few mebibytes for a large program. The server reads a grant whole.
  std::uint64_t grant_bytes = std::uint64_t{256} << 20;
};

/// An index on its way in. Nobody sees it before `finish`, and without that it is removed.
class Upload {
 public:
  /// Refuses at once a `declared` size that would not fit.
  Upload(Database& database, std::string owner, std::string project, const std::string& label,
         const StorageLimits& limits, std::uint64_t declared);
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  ~Upload();

  /// Stores nothing that does not start as an index does: it might be source code, or a key.
  void append(std::string_view bytes);

  /// If the project has these very bytes already, gives that index and keeps no second copy.
  StoredIndex finish();

 private:
  void check_size(std::uint64_t size) const;
  void check_room(Connection& sql, std::uint64_t more) const;
  void flush();

  Database& database_;
  std::string owner_;
  std::string project_;
  StorageLimits limits_;
  std::string id_ = new_id();
  crypto::Sha256 hash_;
  std::uint64_t stored_ = 0;
  std::string pending_;
  bool is_kept_ = false;
};

StoredIndex get_index(Database& database, const std::string& id);
std::vector<StoredIndex> list_indexes(Database& database, const std::string& project, Page page);

/// The bytes from `start` to the end of the chunk that holds it.
std::string read_chunk(Database& database, const std::string& id, std::uint64_t start);

/// Hides the index with this id, or all those of the project with this id, for the sweeper. Their
/// requests are hidden with them, and those that are open end here.
void discard_indexes(Connection& sql, const std::string& scope);

/// Its requests and their results go with it.
void delete_index(Database& database, const std::string& owner, const std::string& id);

}  // namespace cocoa::service
