#pragma once

#include "index/index.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

const scheme::OwnerSide& side_of(index::Scheme scheme);

}  // namespace cocoa::owner
