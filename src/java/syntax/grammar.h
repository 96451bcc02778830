// tree-sitter's grammar of Java, and what its symbols are in our own trees.
#pragma once

#include <tree_sitter/api.h>

#include <vector>

#include "java/syntax/tree.h"

namespace cocoa::java {

struct Grammar {
  const TSLanguage* language = nullptr;
  std::vector<Kind> kinds;  ///< By symbol.
  std::vector<Part> parts;  ///< By field.

  static const Grammar& get();
};

}  // namespace cocoa::java
