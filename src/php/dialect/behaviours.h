// The parts of PHP's dialect. Each table holds behaviours that the models in rules/php can name.
#pragma once

#include <vector>

#include "dcfg/models/behaviours.h"
#include "dcfg/models/flows.h"

namespace cocoa::php::dialect {

// All of this folder extends the builder, and speaks in its terms.
using namespace dcfg;

Value apply_operator(Activation& run, const Operation& operation);

std::vector<Behaviour> array_behaviours();    ///< Elements and keys.
std::vector<Behaviour> runtime_behaviours();  ///< Variables, constants, arguments and paths.
std::vector<Behaviour> defence_behaviours();  ///< Escaping and filtering.
std::vector<Behaviour> view_behaviours();     ///< Templates.
std::vector<Behaviour> laravel_behaviours();

}  // namespace cocoa::php::dialect
