// What the interpreter notes of storage while the code runs.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <string>
#include <vector>

#include "dcfg/domain/values.h"
#include "rules/storage.h"

namespace cocoa::dcfg::storage {

/// A class whose objects are rows.
struct Entity {
  std::string table;
  std::vector<std::string> fillable;  ///< If not empty, the only columns that a whole record sets.
};

/// One call that a storage rule describes, in one instance of the routine that makes it.
struct Use {
  const rules::StorageRule* rule = nullptr;
  rules::StorageRule::Gives gives{};
  Place place;
  absl::InlinedVector<Value, 2> address;  ///< The pieces of a statement, a path or a name.
  // These are Value{} where the rule or the call has none.
  Value value;
  Value values;
  Value record;
  Value key;
  NodeId result = kClean;
  const Entity* entity = nullptr;
  bool is_guess = false;  ///< Only the name of the method suggests that it touches storage.
};

/// A field of an entity that is read or written.
struct FieldUse {
  const Entity* entity;
  Symbol field;
  NodeId node;
  Position position;
  bool is_write;
};

/// What helps to name a place where the draft alone does not.
struct Clues {
  struct FieldRead {
    NodeId node;
    FactId object;
    Symbol field;
  };

  /// By class and field: the words that are assigned to it, such as the name of a table.
  absl::flat_hash_map<std::pair<ClassId, Symbol>, absl::InlinedVector<FactId, 2>> field_words;
  std::vector<FieldRead> field_reads;
  /// The results of calls that were given one word and nothing else, as in `table('users')`.
  std::vector<std::pair<NodeId, Symbol>> words_given;
};

}  // namespace cocoa::dcfg::storage
