// Tokens and pairs for people, as `cocoa inspect` shows them. All of it is safe for a terminal.
#pragma once

#include <string>
#include <vector>

#include "ore/translate.h"

namespace cocoa::ore {

/// For each file: its lines as tokens, then its pairs. After them, what each token stands for.
std::string list_as_text(const Translation& program);
std::string list_as_dot(const Translation& program);

/// For each pair, the formula of its entry.
std::vector<std::string> explain_pairs(const Dcfg& dcfg);

}  // namespace cocoa::ore
