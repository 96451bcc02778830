// The rules' models, joined to the dialect's behaviours.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "dcfg/program/language.h"

namespace cocoa::dcfg {

/// Looks a name up in one of the knowledge's tables.
template <typename Table>
const typename Table::mapped_type* lookup(const Table& table, std::string_view name) {
  const auto found = table.find(absl::string_view(name.data(), name.size()));
  return found == table.end() ? nullptr : &found->second;
}

class Library {
 public:
  /// Throws if a model names a behaviour that the dialect does not have.
  explicit Library(const Language& language);

  /// The model of the function that a Call names, or of a method that the receiver's declared class
  /// lists itself. Null for any other node.
  [[nodiscard]] const rules::Model* model_of(const itl::Unit& unit, const itl::Node& call) const;
  /// Null for a model that has only flows.
  [[nodiscard]] const Behaviour* behaviour_of(const rules::Model& model) const {
    return model.behaviour.empty() ? nullptr : lookup(behaviours_, model.behaviour);
  }
  /// Whether the model's behaviour has any of these traits.
  [[nodiscard]] bool has(const rules::Model* model, unsigned traits) const {
    const Behaviour* behaviour = model == nullptr ? nullptr : behaviour_of(*model);
    return behaviour != nullptr && (behaviour->traits & traits) != 0;
  }

 private:
  Language language_;
  absl::flat_hash_map<std::string, Behaviour> behaviours_;
};

}  // namespace cocoa::dcfg
