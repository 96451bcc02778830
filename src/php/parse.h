// Terminals to a syntax tree, by tree-sitter's PHP grammar.
//
// Valid code needs none of what makes tree-sitter's runtime slow (stacks that fork, reference
// counts, trees that can be edited), so it is parsed straight from the grammar's LR tables. The
// runtime takes the files that those reject, for its error recovery. Both give the same tree,
// except that the runtime may give the `else` of `if (a) if (b) c; else d;` to the outer `if`.
#pragma once

#include <span>
#include <vector>

#include "php/lexer.h"
#include "php/syntax.h"

namespace cocoa::php {

/// Returns the index of the first terminal that does not fit, or `terminals.size()` if all do and
/// `tree` is whole.
std::size_t parse_from_tables(std::span<const Token> terminals, SyntaxTree& tree);

/// Always gives a tree, within a fixed budget of steps and memory.
/// What did not fit is under Error nodes, which stand only among statements or members.
void parse_with_recovery(std::span<const Token> terminals, SyntaxTree& tree,
                         std::vector<Fault>& faults);

}  // namespace cocoa::php
