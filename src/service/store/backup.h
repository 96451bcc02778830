#pragma once

#include <filesystem>

#include "service/store/database.h"

namespace cocoa::service {

/// Writes a consistent copy of a SQLite database to a new, private `file`, or else leaves none.
void back_up(Database& database, const std::filesystem::path& file);

}  // namespace cocoa::service
