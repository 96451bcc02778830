#pragma once

#include "scheme/owner_side.h"

namespace cocoa::ore {

/// The owner's half of the paper's scheme (docs/ore.md).
const scheme::OwnerSide& owner_side();

}  // namespace cocoa::ore
