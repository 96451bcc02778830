#pragma once

#include "dcfg/program/dialect.h"

namespace cocoa::java {

/// What the ITL means for a Java program, and the behaviours that Java's models can name.
const dcfg::Dialect& java_dialect();

}  // namespace cocoa::java
