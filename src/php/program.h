#pragma once

#include <array>

#include "frontend/program.h"
#include "php/language.h"

namespace cocoa::php {

using frontend::Program;

/// Reads and lowers the PHP at `path`, and no other language.
inline Program load_program(const std::filesystem::path& path,
                            const frontend::LoadOptions& options = {}) {
  return frontend::load_program(std::array{&language()}, path, options);
}

}  // namespace cocoa::php
