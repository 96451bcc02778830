// A server for the Language Server Protocol, 3.17. It analyses the files on disk when the editor
// opens or saves one, and publishes the findings of the whole tree as diagnostics.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "report/report.h"

namespace cocoa::lsp {

struct Analysis {
  report::Report report;                      ///< With its code attached.
  std::filesystem::path folder;               ///< Where the report's paths start.
  std::vector<std::filesystem::path> inputs;  ///< The files that it depends on.
};

/// Analyses a folder or one file. What it throws is shown to the user.
using Analyser = std::function<Analysis(const std::filesystem::path& root)>;

/// Serves until the editor leaves, and returns whether it asked for a shutdown first.
bool serve(int input, int output, const Analyser& analyser);

}  // namespace cocoa::lsp
