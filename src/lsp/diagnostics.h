// Findings as an editor shows them.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

#include "report/report.h"

namespace cocoa::lsp {

using Json = nlohmann::json;
/// The list for each file that has any.
using Diagnostics = std::map<std::filesystem::path, Json>;

/// The open findings, and the code that was not read. The report's paths start at `folder`.
Diagnostics diagnostics_of(const report::Report& report, const std::filesystem::path& folder);

std::string uri_of(const std::filesystem::path& path);
/// Nothing unless the URI names a file on this machine.
std::optional<std::filesystem::path> path_of(std::string_view uri);

}  // namespace cocoa::lsp
