#pragma once

#include <span>

#include "base/embedded.h"
#include "service/store/database.h"

namespace cocoa::service {

/// The scripts in migrations/, in order. The n-th brings the schema to version n, and is never
/// edited once it has been released.
std::span<const EmbeddedFile> migrations();

/// Applies the scripts that the database has not seen, all or none, while other servers wait.
/// Refuses a database that a later release has migrated.
void migrate(Database& database, std::span<const EmbeddedFile> scripts = migrations());

}  // namespace cocoa::service
