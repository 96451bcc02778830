#include "java/types/declarations.h"

#include <algorithm>

namespace cocoa::java {

Nature Type::nature() const {
  if (of == nullptr) return Nature::Object;
  if (dimensions == 0) return of->nature;
  return dimensions == 1 && (of->name == "char" || of->name == "byte") ? Nature::Text
                                                                       : Nature::Object;
}

bool Type::is_a(std::string_view class_name) const {
  return of != nullptr && dimensions == 0 && of->is_a(class_name);
}

const Annotation::Setting* Annotation::setting(std::string_view name) const {
  const auto found = std::ranges::find(settings, name, &Setting::name);
  return found == settings.end() ? nullptr : &*found;
}

const Annotation* Modifiers::annotation(std::string_view name) const {
  for (const Annotation& each : annotations) {
    if (each.of->simple_name == name) return &each;
  }
  for (const Annotation& each : annotations) {
    for (const Annotation& carried : each.of->annotations) {
      if (carried.of->simple_name == name) return &carried;
    }
  }
  return nullptr;
}

bool Class::is_a(const Class* ancestor) const {
  return std::ranges::find(lineage, ancestor) != lineage.end();
}

bool Class::is_a(std::string_view ancestor) const {
  return std::ranges::any_of(lineage, [&](const Class* each) { return each->name == ancestor; });
}

bool Class::has_library_ancestor() const {
  return !std::ranges::all_of(lineage, &Class::is_program);
}

const Variable* Class::field(std::string_view wanted) const {
  for (const Class* each : lineage) {
    const auto found = std::ranges::find(each->fields, wanted, &Variable::name);
    if (found != each->fields.end() && (each == this || !found->is_hidden)) return &*found;
  }
  return nullptr;
}

const Class* Class::member_class(std::string_view wanted) const {
  const auto find_in = [&](const Class* owner) -> const Class* {
    const auto found = std::ranges::find(owner->nested, wanted, &Class::simple_name);
    return found == owner->nested.end() ? nullptr : *found;
  };
  // Its own come first, and are there before it has a lineage.
  if (const Class* own = find_in(this)) return own;
  for (const Class* each : lineage) {
    if (const Class* inherited = find_in(each)) return inherited;
  }
  return nullptr;
}

const Signature* Class::signature(std::string_view wanted) const {
  for (const Class* each : lineage) {
    const auto found = each->signatures.find(wanted);
    if (found != each->signatures.end()) return &found->second;
  }
  return nullptr;
}

Method& Class::add(Method method) {
  method.owner = this;
  Method& added = methods.emplace_back(std::move(method));
  methods_by_name[added.name].push_back(&added);
  return added;
}

}  // namespace cocoa::java
