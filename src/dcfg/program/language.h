#pragma once

#include <string_view>

#include "dcfg/program/dialect.h"
#include "rules/knowledge.h"

namespace cocoa::dcfg {

/// What the builder needs for the units whose `language` is `name`.
struct Language {
  std::string_view name;
  const Dialect& dialect;
  const rules::Knowledge& knowledge;
};

}  // namespace cocoa::dcfg
