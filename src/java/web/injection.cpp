#include "java/web/injection.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace cocoa::java {
namespace {

using Beans = std::vector<const Class*>;

const Annotation* stereotype_of(const Class& each) {
  for (const char* name :
       {"Service", "Component", "Repository", "Named", "RestController", "Controller"}) {
    if (const Annotation* found = each.annotation(name)) return found;
  }
  return nullptr;
}

std::string_view qualifier_on(const Modifiers& annotated) {
  for (const char* name : {"Qualifier", "Named"}) {
    if (const Annotation* found = annotated.annotation(name)) return found->value();
  }
  const Annotation* resource = annotated.annotation("Resource");
  return resource == nullptr ? "" : resource->value("name");
}

/// The field's own, or that of the constructor's parameter which has its name.
std::string_view qualifier_of(const Variable& field) {
  std::string_view found = qualifier_on(field);
  for (const Method& method : field.owner->methods) {
    for (const Variable& each :
         method.name.empty() ? method.parameters : std::span<const Variable>()) {
      if (found.empty() && each.name == field.name) found = qualifier_on(each);
    }
  }
  return found;
}

bool answers_to(const Class& bean, std::string_view name) {
  if (qualifier_on(bean) == name) return true;
  if (const std::string_view given = stereotype_of(bean)->value(); !given.empty())
    return given == name;
  return !bean.simple_name.empty() && name.substr(1) == bean.simple_name.substr(1) &&
         name[0] - 'a' == bean.simple_name[0] - 'A';
}

/// A bean that only some installations have cannot stand for the others.
bool is_always_there(const Class& bean) {
  return std::ranges::none_of(bean.annotations,
                              [](const Annotation& each) {
                                return each.of->simple_name == "Profile" ||
                                       each.of->simple_name.starts_with("Conditional");
                              }) &&
         bean.annotation("Conditional") == nullptr;
}

void choose(Variable& field, const Beans& fitting) {
  const std::string_view qualifier = qualifier_of(field);
  Beans chosen;
  std::ranges::copy_if(fitting, std::back_inserter(chosen), [&](const Class* bean) {
    return qualifier.empty() ? bean->annotation("Primary") != nullptr && bean != field.owner
                             : answers_to(*bean, qualifier);
  });
  if (chosen.size() == 1 && is_always_there(*chosen[0])) field.type = {chosen[0]};
}

}  // namespace

void choose_injected_beans(std::deque<File>& files) {
  absl::flat_hash_map<const Class*, Beans> by_ancestor;
  std::vector<Class*> beans;
  for (File& file : files) {
    for (Class& each : file.classes) {
      if (stereotype_of(each) == nullptr || each.is_interface()) continue;
      beans.push_back(&each);
      for (const Class* ancestor : each.lineage) by_ancestor[ancestor].push_back(&each);
    }
  }
  for (Class* bean : beans) {
    for (Variable& field : bean->fields) {
      const bool is_injected =
          !field.is_static && !field.has_value && (field.is_final || !field.annotations.empty());
      const auto fitting = by_ancestor.find(field.type.of);
      if (is_injected && fitting != by_ancestor.end() && fitting->second.size() > 1 &&
          field.type.dimensions == 0 && field.type.arguments.empty() && field.type.variable.empty())
        choose(field, fitting->second);
    }
  }
}

}  // namespace cocoa::java
