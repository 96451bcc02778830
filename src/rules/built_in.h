#pragma once

#include <span>

#include "rules/yaml/node.h"

namespace cocoa::rules {

/// The files under rules/, in the order of their paths, as embed_rules parsed them.
std::span<const yaml::Tree> built_in_rules();

}  // namespace cocoa::rules
