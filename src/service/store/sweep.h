// Removing what is large. To delete a gibibyte in one transaction would hold up every other writer,
// so a deletion only hides its subject, and the rows then go in short transactions.
#pragma once

#include <optional>
#include <string>

#include "service/store/database.h"

namespace cocoa::service {

/// One short transaction's worth, of the smallest thing that is hidden. With `scope`, the id of an
/// index or a project, only of that. Returns false if there was nothing to remove.
bool sweep_some(Database& database, const std::optional<std::string>& scope = {});

/// The first few of those transactions, so that what is small has gone when its deletion returns.
/// A failure is not the caller's concern: the server's sweeper goes on from there.
void begin_sweep(Database& database, const std::string& scope) noexcept;

/// Hides the uploads that lost their server.
void discard_abandoned(Database& database);

}  // namespace cocoa::service
