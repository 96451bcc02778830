// Finds plain PHP templates by the convention that most frameworks share: a folder named for the
// controller holds a file named for the action. Letter case, '-' and '_' make no difference.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <string_view>
#include <vector>

#include "dcfg/state/world.h"

namespace cocoa::php::dialect {

class ViewFolders final : public dcfg::World::Part {
 public:
  /// The templates called `name` in `folder`, or all of them if `name` is empty. A name with a
  /// slash may bring a folder of its own, and "admin_edit" also finds "admin/edit".
  std::vector<dcfg::UnitId> find(const dcfg::Program& program, std::string_view folder,
                                 std::string_view name);

  /// The name of the folder that holds `path`.
  static std::string_view folder_of(std::string_view path);

 private:
  struct Template {
    dcfg::UnitId unit;
    std::string name;
    std::string subfolder;  ///< Between the folder and the file, if there is one.
  };

  void index(const dcfg::Program& program);

  bool is_indexed_ = false;
  absl::flat_hash_map<std::string, std::vector<Template>> folders_;
};

}  // namespace cocoa::php::dialect
