#include "owner/schemes.h"

#include "ore/owner_side.h"
#include "owner/flow_side.h"

namespace cocoa::owner {

const scheme::OwnerSide& side_of(index::Scheme scheme) {
  return scheme == index::Scheme::Ore ? ore::owner_side() : flow_side();
}

}  // namespace cocoa::owner
