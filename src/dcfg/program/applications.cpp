#include "dcfg/program/applications.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "dcfg/program/file_finder.h"
#include "dcfg/program/survey.h"

namespace cocoa::dcfg {
namespace {

class Partition {
 public:
  Partition(std::span<const itl::Unit> units, const Language& language)
      : units_(units), language_(language), folders_of_(units.size()) {
    for (UnitId unit = 0; unit < units.size(); ++unit) {
      if (units[unit].language == language.name) add(unit);
    }
  }

  std::vector<std::vector<bool>> run() {
    count_twins();
    if (std::any_of(folders_.begin(), folders_.end(),
                    [](const Folder& each) { return each.stands_apart(); })) {
      for (const UnitId unit : members_) tie_to_what_it_names(unit);
    }
    std::vector<std::vector<bool>> applications;
    absl::flat_hash_map<std::size_t, std::size_t> by_folder;
    for (const UnitId unit : members_) {
      const auto& above = folders_of_[unit];
      const auto own = std::find_if(above.begin(), above.end(), [&](std::size_t each) {
        return folders_[each].stands_apart();
      });
      const auto [entry, is_new] =
          by_folder.try_emplace(own == above.end() ? folders_.size() : *own, applications.size());
      if (is_new) applications.emplace_back(units_.size());
      applications[entry->second][unit] = true;
    }
    return applications;
  }

 private:
  struct Folder {
    std::size_t declared = 0;
    std::size_t twins = 0;  ///< Of those, the names that are declared outside it too.
    bool is_tied = false;

    [[nodiscard]] bool stands_apart() const {
      return !is_tied && twins >= kFewestTwins && 2 * twins >= declared;
    }
  };
  using Homes = absl::flat_hash_map<std::string_view, std::vector<UnitId>>;

  void add(UnitId id) {
    const itl::Unit& unit = units_[id];
    const std::string_view path = unit.path;
    members_.push_back(id);
    for (auto slash = path.find('/'); slash != std::string_view::npos;
         slash = path.find('/', slash + 1)) {
      const auto [entry, is_new] =
          folder_numbers_.try_emplace(path.substr(0, slash), folders_.size());
      if (is_new) folders_.emplace_back();
      folders_of_[id].push_back(entry->second);
    }
    files_[path.substr(path.rfind('/') + 1)].push_back(id);
    for (const itl::Class& each : unit.classes) declarations_[unit.text(each.name)].push_back(id);
    for (const itl::Function& each : unit.functions) {
      if (!each.is_method && each.name != 0) declarations_[unit.text(each.name)].push_back(id);
    }
  }

  [[nodiscard]] std::size_t shared_depth(UnitId a, UnitId b) const {
    const auto& first = folders_of_[a];
    const auto& second = folders_of_[b];
    return static_cast<std::size_t>(
        std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first -
        first.begin());
  }

  void count_twins() {
    for (const auto& [name, homes] : declarations_) {
      // Units are in the order of their paths, so the first and the last are the farthest apart.
      const std::size_t common = shared_depth(homes.front(), homes.back());
      for (const UnitId home : homes) {
        for (std::size_t depth = 0; depth < folders_of_[home].size(); ++depth) {
          Folder& folder = folders_[folders_of_[home][depth]];
          ++folder.declared;
          if (depth >= common) ++folder.twins;
        }
      }
    }
  }

  /// Ties each folder that lies between `user` and the nearest homes of `name`.
  void tie(UnitId user, const Homes& table, std::string_view name) {
    const auto found = table.find(name);
    if (found == table.end()) return;
    std::size_t nearest = 0;
    for (const UnitId home : found->second) nearest = std::max(nearest, shared_depth(user, home));
    for (const UnitId home : found->second) {
      if (shared_depth(user, home) != nearest) continue;
      for (const UnitId end : {user, home}) {
        for (const std::size_t folder : std::span(folders_of_[end]).subspan(nearest))
          folders_[folder].is_tied = true;
      }
    }
  }

  void tie_to_what_it_names(UnitId id) {
    const itl::Unit& unit = units_[id];
    std::vector<bool> seen(unit.text_offsets.size());
    const auto names = [&](itl::TextId text, bool or_global) {
      if (seen[text]) return;
      seen[text] = true;
      tie(id, declarations_, unit.text(text));
      if (or_global) tie(id, declarations_, language_.dialect.unqualified(unit.text(text)));
    };
    for (const itl::Class& each : unit.classes) names(each.parent, false);
    for (const itl::Node& node : unit.nodes) {
      if (node.op == itl::Op::Call || node.op == itl::Op::ClassName)
        names(node.text, node.has(itl::kOrGlobal));
      if (node.op != itl::Op::Include) continue;
      const std::string_view path = written_ending(unit, unit.child(node, 0));
      tie(id, files_, path.substr(path.rfind('/') + 1));
    }
  }

  std::span<const itl::Unit> units_;
  const Language& language_;
  std::vector<UnitId> members_;
  std::vector<Folder> folders_;
  absl::flat_hash_map<std::string_view, std::size_t> folder_numbers_;
  std::vector<std::vector<std::size_t>> folders_of_;  ///< For each unit, the outermost first.
  Homes declarations_;
  Homes files_;  ///< By the last part of their path.
};

}  // namespace

std::vector<std::vector<bool>> find_applications(std::span<const itl::Unit> units,
                                                 const Language& language) {
  return Partition(units, language).run();
}

}  // namespace cocoa::dcfg
