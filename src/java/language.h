#pragma once

#include "frontend/front_end.h"

namespace cocoa::java {

/// Java, with its templates and MyBatis's mappers.
const frontend::Language& language();

}  // namespace cocoa::java
