// The audit log. An entry is written in the transaction that does what it describes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "service/store/database.h"
#include "service/store/records.h"

namespace cocoa::service {

/// An account's name. Nothing stands for the service itself, or its operator.
using Actor = std::optional<std::string>;

struct Event {
  std::optional<std::string> project;  ///< Whose members see the entry, and with which it goes.
  std::optional<std::string> account;  ///< Who sees an entry that belongs to no project.
  Actor actor;
  std::string action;   ///< "request.approved"
  std::string subject;  ///< The id of what was acted on.
  std::string detail;
};

struct AuditEntry {
  std::int64_t seq = 0;
  Time at = 0;
  Event event;
  std::optional<std::string> project_name;
};

void record(Connection& sql, const Event& event);

/// The entries that `viewer` may see, of one project or of all. The operator sees every entry.
std::vector<AuditEntry> list_audit(Database& database, const Actor& viewer,
                                   const std::optional<std::string>& project, Page page);

}  // namespace cocoa::service
