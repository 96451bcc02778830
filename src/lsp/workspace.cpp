#include "lsp/workspace.h"

#include <algorithm>
#include <optional>

namespace cocoa::lsp {
namespace {

namespace fs = std::filesystem;

bool holds(const fs::path& folder, const char* name) {
  std::error_code unknown;
  return fs::exists(folder / name, unknown);
}

fs::file_time_type time_of(const fs::path& path) {
  std::error_code unknown;
  return fs::last_write_time(path, unknown);
}

}  // namespace

fs::path root_for(const fs::path& file, const std::set<fs::path>& folders) {
  std::optional<fs::path> repository;
  for (fs::path at = file.parent_path(); at != at.root_path(); at = at.parent_path()) {
    if (folders.contains(at) || holds(at, "cocoa.yaml") || holds(at, "cocoa.yml")) return at;
    if (!repository && holds(at, ".git")) repository = at;
  }
  return repository.value_or(file);
}

Stamps::Stamps(std::span<const fs::path> files, fs::file_time_type start) {
  for (const fs::path& file : files) {
    for (const fs::path& path : {file, file.parent_path()}) {
      // What was written during the analysis gets a time that it does not have.
      if (!times_.contains(path)) times_[path] = std::min(time_of(path), start);
    }
  }
}

bool Stamps::are_current_for(const fs::path& file) const {
  return times_.contains(file) && std::ranges::all_of(times_, [](const auto& stamp) {
           return time_of(stamp.first) == stamp.second;
         });
}

}  // namespace cocoa::lsp
