// The analyser's two operations. Neither needs, or can reach, the source or the owner's key.
#pragma once

#include <string>

#include "index/grant.h"
#include "index/index.h"
#include "index/result.h"
#include "scheme/analyser_side.h"

namespace cocoa::analyser {

/// Both throw WrongIndex if the grant, which messages call `grant_name`, is for another index.
index::Result analyse(const index::Index& index, const index::Grant& grant,
                      const std::string& grant_name, unsigned jobs);

scheme::Exposure expose(const index::Index& index, const index::Grant& grant,
                        const std::string& grant_name);

}  // namespace cocoa::analyser
