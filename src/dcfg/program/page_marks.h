// A page may define a constant to ask the files that it includes for special treatment, as in
// `if (defined('PREVIEW')) theme = input`. Other pages never take that branch.
#pragma once

#include <vector>

#include "dcfg/graph/symbols.h"

namespace cocoa::dcfg {

class Program;

/// The constants that only pages define, and on which some file's own code makes it depend whether
/// it reads the request. Each set of them that some page defines costs a copy of the files that it
/// includes.
std::vector<Symbol> page_marks_of(Program& program);

}  // namespace cocoa::dcfg
