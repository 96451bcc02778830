#pragma once

#include "scheme/owner_side.h"

namespace cocoa::owner {

/// The owner's half of the flow scheme.
const scheme::OwnerSide& flow_side();

}  // namespace cocoa::owner
