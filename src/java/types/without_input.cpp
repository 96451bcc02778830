// The greatest set of classes in which every field, of the class or of any subclass, is a value
// that a request cannot choose or an object of the set.
#include <algorithm>
#include <utility>

#include "java/types/declare.h"

namespace cocoa::java {
namespace {

/// Whether code that we cannot see could give its objects state.
bool is_open(const Class& each) {
  const auto is_stateless = [](const Class* ancestor) {
    return ancestor->is_program() || ancestor->name == "java.lang.Comparable";
  };
  std::size_t abstract_methods = 0;
  for (const Class* ancestor : each.lineage) {
    abstract_methods +=
        static_cast<std::size_t>(std::ranges::count(ancestor->methods, false, &Method::has_body));
  }
  // The fields of a generated builder are not declared.
  if (std::ranges::count(each.methods, Method::Body::Build, &Method::body) > 0) return true;
  // A lambda may stand for an interface, and holds what it captured.
  return !std::ranges::all_of(each.lineage, is_stateless) ||
         (each.is_interface() && abstract_methods <= 1);
}

// Numbers count as input, unless they are only a cache.
bool may_hold_input(const Variable& field) {
  if (field.is_static || field.constant || field.type.is(Nature::Value) ||
      field.type.is(Nature::Boolean))
    return false;
  if (field.type.is_textless()) return !field.is_transient;
  return !field.type.is_known() || !field.type.of->holds_no_input;
}

}  // namespace

void find_classes_without_input(std::deque<File>& files) {
  ByName<bool> extended_locally;
  std::vector<Class*> all;
  absl::flat_hash_set<const Class*> made;
  for (File& file : files) {
    for (const std::string_view name : file.extended_locally) extended_locally[name] = true;
    for (Class& each : file.classes) {
      all.push_back(&each);
      if (!each.is_interface() && !each.is_abstract)
        made.insert(each.lineage.begin(), each.lineage.end());
    }
  }
  for (Class* each : all) {
    // A framework makes the objects of an interface that nothing implements.
    each->holds_no_input =
        made.contains(each) && !is_open(*each) && !extended_locally.contains(each->simple_name);
  }
  // Real classes settle in a few rounds. If a hostile chain of them does not, none is marked.
  constexpr int kMaxRounds = 30;
  bool is_settled = false;
  for (int round = 0; round < kMaxRounds && !is_settled; ++round) {
    absl::flat_hash_set<const Class*> holding;
    for (const Class* each : all) {
      const auto has_input = [](const Class* ancestor) {
        return std::ranges::any_of(ancestor->fields, may_hold_input);
      };
      if (!each->holds_no_input || std::ranges::any_of(each->lineage, has_input))
        holding.insert(each->lineage.begin(), each->lineage.end());
    }
    is_settled = true;
    for (Class* each : all) {
      if (holding.contains(each) && std::exchange(each->holds_no_input, false)) is_settled = false;
    }
  }
  for (Class* each : all)
    each->holds_no_input = each->holds_no_input && is_settled && each->nature == Nature::Object;
}

}  // namespace cocoa::java
