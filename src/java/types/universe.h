// All classes by name: the program's, the libraries' that we know, and those that are only named.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <mutex>

#include "java/types/declarations.h"
#include "rules/knowledge.h"

namespace cocoa::java {

/// `name` as the rules spell it. Jakarta's classes are those of javax, under another name.
std::string canonical_name(std::string_view name);

/// Gives a class its lineage, once its parent and interfaces have theirs.
void trace_lineage(Class& linked);

class Universe {
 public:
  /// The libraries' classes and their parents come from the rules, and the types of their members
  /// from signatures.txt.
  explicit Universe(const rules::Knowledge& knowledge);

  /// Only before the threads start.
  void add(const Class& declared);

  /// Of several classes of one name, as modules may have, the nearest to `from`. Null if neither
  /// the program nor what we know of libraries has it.
  [[nodiscard]] const Class* find(std::string_view name, const File* from = nullptr) const;
  /// The same, but any name gives a class. Threads may share it.
  const Class* named(std::string_view name, const File* from = nullptr) const;
  [[nodiscard]] Type type(std::string_view name) const { return {named(name)}; }

  /// Whether the program declares classes in that package.
  [[nodiscard]] bool has_package(std::string_view name) const { return packages_.contains(name); }

 private:
  friend class SignatureReader;

  Class& describe(std::string_view name);
  void link(Class& library);

  ByName<absl::InlinedVector<const Class*, 1>> declared_;
  ByName<Class*> described_;
  absl::flat_hash_set<std::string_view, std::hash<std::string_view>> packages_;
  mutable std::mutex mutex_;
  mutable ByName<const Class*> only_named_;
  mutable std::deque<Class> libraries_;
};

/// Adds what signatures.txt says.
void read_signatures(Universe& universe);

}  // namespace cocoa::java
