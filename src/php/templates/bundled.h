// Copies of Twig and Smarty inside a tree. Their compilers are large, and write the very code that
// the front ends here stand in for, so rules/php/templates describes them and they are not
// searched.
#pragma once

#include <span>

#include "frontend/front_end.h"
#include "php/templates/setup.h"

namespace cocoa::php::templates {

/// Empties the units of the engines' own files, and notes the engines in `setup`. What an
/// application has put into an engine's folder, such as its own plugins, stays.
void set_engines_aside(std::span<frontend::File> files, Setup& setup);

}  // namespace cocoa::php::templates
