#include "php/dialect/view_folders.h"

#include <absl/strings/ascii.h>

namespace cocoa::php::dialect {
namespace {

std::string levelled(std::string_view name) {
  std::string letters;
  for (const char each : name) {
    if (each != '-' && each != '_')
      letters += absl::ascii_tolower(static_cast<unsigned char>(each));
  }
  return letters;
}

std::string_view end_of_path(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view parent_of_path(std::string_view path) {
  return path.substr(0, std::max<std::size_t>(path.rfind('/') + 1, 1) - 1);
}

std::string bare_name_of(std::string_view path) {
  const std::string_view file = end_of_path(path);
  return levelled(file.substr(0, file.find('.')));
}

}  // namespace

std::string_view ViewFolders::folder_of(std::string_view path) {
  return end_of_path(parent_of_path(path));
}

void ViewFolders::index(const dcfg::Program& program) {
  for (dcfg::UnitId id = 0; id < program.units.size(); ++id) {
    const itl::Unit& unit = program.units[id];
    if (!program.owns(id) || !unit.classes.empty()) continue;
    const std::string folder = levelled(folder_of(unit.path));
    folders_[folder].push_back({id, bare_name_of(unit.path), ""});
    folders_[levelled(folder_of(parent_of_path(unit.path)))].push_back(
        {id, bare_name_of(unit.path), folder});
  }
}

std::vector<dcfg::UnitId> ViewFolders::find(const dcfg::Program& program, std::string_view folder,
                                            std::string_view name) {
  if (!std::exchange(is_indexed_, true)) index(program);
  const std::string stem = bare_name_of(name);
  const std::string named_folder = levelled(folder_of(name));
  std::vector<dcfg::UnitId> found;
  const auto templates = folders_.find(named_folder.empty() ? levelled(folder) : named_folder);
  if (templates == folders_.end() || templates->first.empty()) return found;
  for (const Template& each : templates->second) {
    if (name.empty() || each.name == stem || each.subfolder + each.name == stem)
      found.push_back(each.unit);
  }
  return found;
}

}  // namespace cocoa::php::dialect
