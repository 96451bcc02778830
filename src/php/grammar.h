#pragma once

#include <vector>

#include "php/syntax.h"

struct TSLanguage;

namespace cocoa::php {

const TSLanguage& grammar();

/// The Rule of each of the grammar's symbols.
const std::vector<Rule>& rules_by_symbol();

}  // namespace cocoa::php
