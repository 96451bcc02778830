#pragma once

#include "scheme/analyser_side.h"

namespace cocoa::ore {

/// The analyser's half of the paper's scheme (docs/ore.md).
const scheme::AnalyserSide& analyser_side();

}  // namespace cocoa::ore
