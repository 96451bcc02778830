#pragma once

#include "frontend/front_end.h"

namespace cocoa::languages {

/// Files of SQL, which tell the order and the types of a table's columns. Their units have no code:
/// each `CREATE TABLE` and `ALTER TABLE` statement is one of the unit's texts.
const frontend::Language& schemas();

}  // namespace cocoa::languages
