// Which classes a mapper keeps in tables, and in which.
#pragma once

#include <absl/container/node_hash_map.h>

#include <optional>

#include "dcfg/state/world.h"
#include "dcfg/storage/use.h"

namespace cocoa::dcfg::storage {

class Entities {
 public:
  /// Null unless the fact is of an object of such a class.
  const Entity* of(World& world, FactId object);

 private:
  absl::node_hash_map<ClassId, std::optional<Entity>> known_;
};

}  // namespace cocoa::dcfg::storage
