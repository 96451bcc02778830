#pragma once

#include "frontend/front_end.h"

namespace cocoa::languages {

/// Every language that cocoa reads. Where two want the same file, the earlier one has it.
frontend::Languages all();

}  // namespace cocoa::languages
