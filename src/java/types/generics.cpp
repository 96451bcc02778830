#include "java/types/generics.h"

#include <algorithm>

namespace cocoa::java {
namespace {

/// A chain of calls can double a type at each step. One with more parts loses its arguments.
constexpr std::size_t kLargestType = 24;

std::size_t parts_of(const Type& type) {
  std::size_t parts = 1;
  for (const Type& argument : type.arguments) parts += parts_of(argument);
  return parts;
}

}  // namespace

Bindings::Bindings(const Type& object, const Class& owner) {
  if (owner.type_parameters.empty()) return;
  const Type seen = as_ancestor(object, owner);
  for (std::size_t index = 0; index < owner.type_parameters.size(); ++index)
    bind(owner.type_parameters[index].variable, seen.argument(index));
}

void Bindings::bind(std::string_view variable, Type type) {
  const auto is_it = [&](const auto& each) { return each.first == variable; };
  if ((!type.is_known() && type.variable.empty()) || std::ranges::any_of(bound_, is_it)) return;
  if (parts_of(type) > kLargestType) type.arguments.clear();
  bound_.emplace_back(variable, std::move(type));
}

void Bindings::infer(const Type& declared, const Type& actual) {
  if (!actual.is_known() || actual.dimensions < declared.dimensions) return;
  if (!declared.variable.empty()) {
    Type inner = actual;
    inner.dimensions -= declared.dimensions;
    return bind(declared.variable, std::move(inner));
  }
  if (declared.arguments.empty() || !declared.is_known()) return;
  const Type seen = as_ancestor(actual, *declared.of);
  for (std::size_t index = 0; index < declared.arguments.size(); ++index)
    infer(declared.arguments[index], seen.argument(index));
}

Type Bindings::applied_to(const Type& type) const {
  for (const auto& [variable, value] : bound_) {
    if (variable != type.variable) continue;
    Type result = value;
    result.dimensions += type.dimensions;
    return result;
  }
  Type result{type.of, type.dimensions};
  for (const Type& argument : type.arguments) result.arguments.push_back(applied_to(argument));
  return result;
}

Type as_ancestor(const Type& type, const Class& ancestor) {
  Type seen = type;
  // Each step leads to a class that was linked earlier, so there is no cycle.
  while (seen.is_known() && seen.of != &ancestor && seen.of->is_program()) {
    const auto leads = [&](const Type& base) {
      return base.is_known() && base.of->is_a(&ancestor);
    };
    const auto through = std::ranges::find_if(seen.of->interfaces, leads);
    if (!leads(seen.of->parent) && through == seen.of->interfaces.end()) return {};
    seen = Bindings(seen, *seen.of).applied_to(leads(seen.of->parent) ? seen.of->parent : *through);
  }
  return seen;
}

Type element_of(const Type& type) {
  if (type.dimensions > 0) {
    Type element = type;
    --element.dimensions;
    return element;
  }
  if (!type.is_known()) return {};
  for (const Class* ancestor : type.of->lineage) {
    if (!ancestor->is_program()) return as_ancestor(type, *ancestor).argument(0);
  }
  return {};
}

}  // namespace cocoa::java
