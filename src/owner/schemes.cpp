#include "owner/schemes.h"

#include "base/error.h"
#include "owner/flow_side.h"

namespace cocoa::owner {

const scheme::OwnerSide& side_of(index::Scheme scheme) {
  if (scheme == index::Scheme::Flow) return flow_side();
  throw Error(ErrorKind::Usage, "this build lacks that scheme");
}

}  // namespace cocoa::owner
