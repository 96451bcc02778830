// The ITL for people, as `cocoa inspect` shows it. Control characters in names and literals are
// escaped, so the output is safe for a terminal.
#pragma once

#include <span>
#include <string>

#include "itl/unit.h"

namespace cocoa::itl {

/// One node and all below it, on one line: `(Assign $a (Call trim $b))`.
std::string to_expression(const Unit& unit, NodeId node);

/// Declarations and code, one statement to a line, each after its line number in the source.
std::string to_text(const Unit& unit);

/// A Graphviz digraph, with a cluster for each unit.
std::string to_dot(std::span<const Unit> units);

}  // namespace cocoa::itl
