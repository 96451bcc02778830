// Sealed grants, which can have many mebibytes. The head of one lies in its request's row, and the
// tail in chunks. The head holds the wrapped key without which the tail does not open, so the
// statement that ends a job and clears the head discards the whole grant. The tail is swept later.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "service/store/indexes.h"

namespace cocoa::service {

struct StoredGrant {
  std::string head;
  std::optional<std::string> tail;  ///< Its id.
};

/// A grant on its way in. Unless a request has been approved with it, it goes with this object.
class GrantUpload {
 public:
  /// Refuses at once a `declared` size that is past the limit.
  GrantUpload(Database& database, std::string owner, const StorageLimits& limits,
              std::uint64_t declared);
  GrantUpload(const GrantUpload&) = delete;
  GrantUpload& operator=(const GrantUpload&) = delete;
  ~GrantUpload();

  /// Stores nothing that does not start as a grant does.
  void append(std::string_view bytes);
  const StoredGrant& finish();

  [[nodiscard]] std::uint64_t size() const {
    return grant_.head.size() + stored_ + pending_.size();
  }

 private:
  void flush();

  Database& database_;
  std::string owner_;
  StorageLimits limits_;
  StoredGrant grant_;
  std::uint64_t stored_ = 0;  ///< Of the tail.
  std::string pending_;
};

/// The file, put together again.
std::string read_grant_file(Database& database, const StoredGrant& grant);

}  // namespace cocoa::service
