#include "java/types/universe.h"

#include <algorithm>

namespace cocoa::java {
namespace {

/// More than any real class has. It bounds the lineages of a hostile hierarchy.
constexpr std::size_t kMaxLineage = 200;

Class& add_library_class(std::deque<Class>& classes, std::string_view name) {
  Class& added = classes.emplace_back();
  added.name = name;
  added.simple_name = std::string_view(added.name).substr(name.rfind('.') + 1);
  return added;
}

}  // namespace

std::string canonical_name(std::string_view name) {
  constexpr std::string_view kJakarta = "jakarta.";
  return name.starts_with(kJakarta) ? "javax." + std::string(name.substr(kJakarta.size()))
                                    : std::string(name);
}

void trace_lineage(Class& linked) {
  std::vector<const Class*> lineage{&linked};
  const auto inherit = [&](const Type& base) {
    if (!base.is_known()) return;
    for (const Class* ancestor : base.of->lineage) {
      if (lineage.size() < kMaxLineage && std::ranges::find(lineage, ancestor) == lineage.end())
        lineage.push_back(ancestor);
    }
  };
  inherit(linked.parent);
  for (const Type& each : linked.interfaces) inherit(each);
  std::stable_partition(lineage.begin(), lineage.end(), [&](const Class* each) {
    return each == &linked || !each->is_interface();
  });
  linked.lineage = std::move(lineage);
  linked.linking = Class::Linking::Done;
}

Universe::Universe(const rules::Knowledge& knowledge) {
  for (const auto& [name, library] : knowledge.classes) {
    Class& own = describe(name);
    for (const std::string& parent : library.parents) own.interfaces.push_back({&describe(parent)});
  }
  read_signatures(*this);
  for (Class& library : libraries_) link(library);
}

Class& Universe::describe(std::string_view name) {
  if (const auto known = described_.find(name); known != described_.end()) return *known->second;
  Class& added = add_library_class(libraries_, name);
  added.is_described = true;
  return *(described_[added.name] = &added);
}

// The rules' reader has refused any class that would extend itself.
void Universe::link(Class& library) {
  if (library.linking == Class::Linking::Done) return;
  for (const Type& base : library.interfaces) link(*described_.at(base.of->name));
  trace_lineage(library);
}

void Universe::add(const Class& declared) {
  declared_[declared.name].push_back(&declared);
  packages_.insert(declared.file->package);
}

const Class* Universe::find(std::string_view name, const File* from) const {
  const auto own = declared_.find(name);
  if (own == declared_.end()) {
    const auto library = described_.find(name);
    return library == described_.end() ? nullptr : library->second;
  }
  const auto closeness = [&](const Class* each) {
    const std::string_view path = from == nullptr ? "" : from->path;
    return std::ranges::mismatch(path, each->file->path).in1 - path.begin();
  };
  return *std::ranges::max_element(own->second, {}, closeness);
}

const Class* Universe::named(std::string_view name, const File* from) const {
  if (const Class* known = find(name, from)) return known;
  const std::lock_guard lock(mutex_);
  if (const auto known = only_named_.find(name); known != only_named_.end()) return known->second;
  Class& added = add_library_class(libraries_, name);
  trace_lineage(added);
  return only_named_[added.name] = &added;
}

}  // namespace cocoa::java
