// What PHP means, where languages disagree.
#pragma once

#include "dcfg/program/dialect.h"

namespace cocoa::php {

const dcfg::Dialect& php_dialect();

}  // namespace cocoa::php
