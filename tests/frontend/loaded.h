#pragma once

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "frontend/program.h"
#include "itl/check.h"
#include "itl/print.h"
#include "languages/languages.h"
#include "support/scratch.h"

namespace cocoa::testing {

inline frontend::Program load(const std::filesystem::path& path,
                              const frontend::LoadOptions& options = {}) {
  return frontend::load_program(languages::all(), path, options);
}

/// Reads a tree of these files, and expects well-formed units.
inline frontend::Program loaded(const std::map<std::string, std::string>& files) {
  const Scratch folder;
  for (const auto& [path, text] : files) folder.write(path, text);
  frontend::Program program = load(folder.path(), {{}, 1});
  for (const itl::Unit& unit : program.units)
    EXPECT_EQ(itl::find_defect(unit), "") << files.at(unit.path);
  return program;
}

/// The paths of the units, with a space after each.
inline std::string paths_of(const frontend::Program& program) {
  std::string paths;
  for (const itl::Unit& unit : program.units) paths += unit.path + ' ';
  return paths;
}

/// The lines of the waivers in a tree of one file, likewise.
inline std::string waived_lines(const std::string& path, const std::string& text) {
  std::string lines;
  const frontend::Program program = loaded({{path, text}});
  for (const itl::Suppression& waiver : program.units.at(0).suppressions)
    lines += std::to_string(waiver.line) + ' ';
  return lines;
}

}  // namespace cocoa::testing
