// The front ends' entry point: a folder of code in, its ITL out.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "frontend/front_end.h"
#include "itl/unit.h"
#include "source/tree.h"

namespace cocoa::frontend {

struct LoadOptions {
  std::vector<std::string> excludes;  ///< Gitignore patterns.
  unsigned jobs = 0;                  ///< 0: one for each core. It changes no result.
  /// Optional. Called after each file, by one thread at a time.
  std::function<void(std::size_t done, std::size_t total)> progress;
};

struct SourceFile {
  std::string text;  ///< As source::normalise gives it: the units' lines and columns refer to this.
  std::uint32_t lines = 0;
  bool is_dependency = false;
  bool is_test = false;
};

struct Program {
  std::filesystem::path root;
  std::vector<itl::Unit> units;   ///< By path. A unit with problems was only partly read.
  std::vector<SourceFile> files;  ///< One for each unit.
  std::vector<source::Skipped> skipped;
  std::vector<std::string> idle_excludes;  ///< The patterns that matched nothing.
};

/// Reads and lowers every file of the languages at `path`, a folder or a file.
/// Throws if `path` cannot be read, or if no such file in it can.
Program load_program(Languages languages, const std::filesystem::path& path,
                     const LoadOptions& options = {});

}  // namespace cocoa::frontend
