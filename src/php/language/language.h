#pragma once

#include "frontend/front_end.h"

namespace cocoa::php {

/// PHP with its template languages.
const frontend::Language& language();

}  // namespace cocoa::php
