#include "dcfg/program/file_finder.h"

#include <algorithm>

#include "dcfg/domain/outlines.h"

namespace cocoa::dcfg {
namespace {

void append_segments(std::vector<std::string_view>& segments, std::string_view path) {
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find_first_of("/\\"));
    path.remove_prefix(std::min(path.size(), segment.size() + 1));
    if (segment == "..") {
      if (!segments.empty() && !has_hole(segments.back())) segments.pop_back();
    } else if (!segment.empty() && segment != ".") {
      segments.push_back(segment);
    }
  }
}

}  // namespace

FileFinder::FileFinder(std::span<const itl::Unit> units, const std::vector<bool>& members)
    : paths_(units.size()) {
  for (UnitId unit = 0; unit < units.size(); ++unit) {
    Segments& path = paths_[unit];
    append_segments(path, kRootFolder);
    append_segments(path, units[unit].path);
    if (!members[unit]) continue;
    by_name_[path.back()].push_back(unit);
    by_folder_[path[path.size() - 2]].push_back(unit);
    all_.push_back(unit);
  }
}

std::span<const UnitId> FileFinder::named(std::string_view base_name) const {
  const auto found = by_name_.find(base_name);
  return found == by_name_.end() ? std::span<const UnitId>() : found->second;
}

bool FileFinder::could_be(UnitId unit, std::string_view outline) const {
  Segments ending;
  append_segments(ending, outline.substr(std::min(outline.find(kHole), outline.size())));
  const Segments& own = paths_[unit];
  return ending.size() > 1 &&
         std::mismatch(ending.rbegin(), ending.rend(), own.rbegin(), own.rend(), fits).first ==
             ending.rend();
}

unsigned FileFinder::closeness(UnitId a, UnitId b) const {
  const Segments& first = paths_[a];
  const Segments& second = paths_[b];
  return static_cast<unsigned>(
      std::mismatch(first.begin(), first.end() - 1, second.begin(), second.end() - 1).first -
      first.begin());
}

std::vector<UnitId> FileFinder::exactly(const Segments& path) const {
  std::vector<UnitId> found;
  if (path.size() < 2) return found;
  std::span<const UnitId> candidates = named(path.back());
  if (has_hole(path.back())) {
    const auto folder = by_folder_.find(path[path.size() - 2]);
    candidates = folder == by_folder_.end() ? all_ : folder->second;
  }
  for (const UnitId unit : candidates) {
    if (std::equal(path.begin(), path.end(), paths_[unit].begin(), paths_[unit].end(), fits)) {
      found.push_back(unit);
    }
  }
  return found;
}

std::vector<UnitId> FileFinder::by_ending(const Segments& path, UnitId from) const {
  if (path.empty()) return {};
  Segments ending = path;
  // In "{$base}name.php" the hole is most likely a folder.
  if (const auto last = ending.back().find_first_not_of(kHole);
      last != std::string_view::npos && !named(ending.back().substr(last)).empty()) {
    ending.back().remove_prefix(last);
  }
  std::span<const UnitId> candidates = named(ending.back());
  if (has_hole(ending.back()) && ending.size() >= 2) {
    std::string_view folder = ending[ending.size() - 2];
    folder.remove_prefix(folder.rfind(kHole) + 1);
    if (const auto inside = by_folder_.find(folder); inside != by_folder_.end())
      candidates = inside->second;
  }

  std::vector<UnitId> best;
  std::pair<std::ptrdiff_t, unsigned> best_score{1, 0};
  for (const UnitId unit : candidates) {
    const Segments& own = paths_[unit];
    const auto shared =
        std::mismatch(ending.rbegin(), ending.rend(), own.rbegin(), own.rend(), fits);
    const std::pair score(shared.first - ending.rbegin(), closeness(unit, from));
    if (unit == from || score < best_score) continue;
    if (score > best_score) best.clear();
    best_score = score;
    best.push_back(unit);
  }
  return best;
}

std::vector<UnitId> FileFinder::find(std::string_view outline, UnitId from, UnitId page) const {
  Segments alone;
  append_segments(alone, outline);
  if (outline.starts_with('/')) {
    if (auto found = exactly(alone); !found.empty()) return found;
  } else if (!outline.starts_with(kHole)) {
    for (const UnitId beside : {page, from}) {
      Segments path(paths_[beside].begin(), paths_[beside].end() - 1);
      append_segments(path, outline);
      if (auto found = exactly(path); !found.empty()) return found;
    }
  }
  return by_ending(alone, from);
}

}  // namespace cocoa::dcfg
