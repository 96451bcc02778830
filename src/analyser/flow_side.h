#pragma once

#include "scheme/analyser_side.h"

namespace cocoa::analyser {

/// The analyser's half of the flow scheme.
const scheme::AnalyserSide& flow_side();

}  // namespace cocoa::analyser
