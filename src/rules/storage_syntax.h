#pragma once

#include "rules/rule_book.h"
#include "rules/storage.h"

namespace cocoa::rules {

/// Adds what `file` says under its key `storage`, as far as that concerns the language.
void read_storage(const RuleFile& file, const Notation& notation, Budget& budget, Storage& storage);

}  // namespace cocoa::rules
