#pragma once

#include <deque>

#include "java/types/declarations.h"

namespace cocoa::java {

/// Where several beans fit an injected field, and a qualifier or `@Primary` chooses among them,
/// gives the field the class of that bean.
void choose_injected_beans(std::deque<File>& files);

}  // namespace cocoa::java
