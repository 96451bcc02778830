// The behaviours that mean the same in every language, for a dialect to put in its table.
#pragma once

#include <vector>

#include "dcfg/models/call_context.h"

namespace cocoa::dcfg {

std::vector<Behaviour> text_behaviours();     ///< Formatting and joining.
std::vector<Behaviour> replace_behaviours();  ///< Replacing parts of a text.
std::vector<Behaviour> guard_behaviours();    ///< Tests that show something of their argument.
std::vector<Behaviour> calling_behaviours();  ///< Calling the program, now or through hooks.
std::vector<Behaviour> web_behaviours();      ///< The response and the session.
std::vector<Behaviour> route_behaviours();    ///< Routes and their placeholders.

/// All of the above.
std::vector<Behaviour> common_behaviours();

/// What the pattern in the first argument matches, if enough of it is known.
const rules::RegexFacts* regex(CallContext& call);

}  // namespace cocoa::dcfg
