#include "java/types/overloads.h"

#include <algorithm>
#include <array>

#include "flow/term.h"
#include "java/types/declare.h"
#include "java/types/generics.h"

namespace cocoa::java {
namespace {

/// Each is a call that may not happen, so past this many the first ones stand for all.
constexpr std::size_t kMaxUndecidedOverloads = 4;

/// How well an argument fits a parameter. Where it is a subclass, its distance is taken off.
enum Fit : std::int16_t { kNever = -30'000, kMay = 0, kAnything = 100, kBoxed = 200, kSame = 500 };

std::span<const Method* const> declared_in(const Class& owner, std::string_view name) {
  const auto found = owner.methods_by_name.find(name);
  return found == owner.methods_by_name.end() ? std::span<const Method* const>() : found->second;
}

bool is_primitive(const Type& type) {
  return type.is_known() && type.dimensions == 0 && !type.of->is_program() &&
         type.of->nature != Nature::Object && type.of->name.find('.') == std::string::npos;
}

int fit_of_scalar(const Type& actual, const Type& declared) {
  constexpr std::array<std::string_view, 7> kWidening{"byte", "short", "char",  "int",
                                                      "long", "float", "double"};
  if (is_primitive(actual) != is_primitive(declared) && actual.is(declared.nature())) return kBoxed;
  const auto* from = std::ranges::find(kWidening, actual.of->name);
  const auto* to = std::ranges::find(kWidening, declared.of->name);
  if (to != kWidening.end() && from < to) return kSame - static_cast<int>(to - from);
  // The width of a number that was computed, or that a library gave, may not be known.
  const bool are_numbers =
      actual.is(Nature::Whole) && (declared.is(Nature::Whole) || declared.is(Nature::Fraction));
  return are_numbers || declared.of->simple_name == "Serializable" ||
                 declared.of->simple_name == "Comparable" || declared.of->simple_name == "Number"
             ? kMay
             : kNever;
}

int fit_of_function(const Actual& actual, const Type& declared) {
  if (declared.dimensions > 0 || !declared.is(Nature::Object)) return kNever;
  if (!declared.is_known()) return kMay;
  if (!declared.of->is_program())
    return declared.of->name.starts_with("java.util.function.") ? kAnything : kMay;
  const Method* called = functional_method(*declared.of);
  if (called == nullptr) return declared.of->is_interface() ? kMay : kNever;
  return actual.arity && actual.arity != called->parameters.size() ? kNever : kAnything;
}

int fit_of(const Actual& actual, const Type& declared) {
  if (actual.is_function) return fit_of_function(actual, declared);
  if (actual.is_null) return is_primitive(declared) ? kNever : kMay;
  const Type& given = actual.type;
  // What an unknown method returns is far more often a text than a File or a URL.
  if (!given.is_known())
    return declared.is(Nature::Text) && declared.dimensions == 0 ? kMay - 1 : kMay;
  if (!declared.is_known() || declared.of->name == "java.lang.Object")
    return given.dimensions < declared.dimensions
               ? kNever
               : kAnything + static_cast<int>(declared.dimensions);
  if (given.dimensions != declared.dimensions) return kNever;
  const auto& lineage = given.of->lineage;
  if (const auto at = std::ranges::find(lineage, declared.of); at != lineage.end())
    return kSame - static_cast<int>(at - lineage.begin());
  if (given.of->nature >= Nature::Character && given.of->nature <= Nature::Boolean)
    return fit_of_scalar(given, declared);
  // We know only some of the ancestors of a library's class, and none of them is the program's.
  const bool may_extend = !declared.of->is_program() && declared.of->nature == Nature::Object &&
                          given.of->name != "java.lang.Object";
  return may_extend && (!given.is(Nature::String) || !declared.of->is_described) ? kMay : kNever;
}

int fit_of(const Method& method, std::span<const Actual> actuals) {
  const std::size_t count = method.parameters.size();
  const bool lists = lists_last(method, actuals);
  if (lists ? actuals.size() + 1 < count : actuals.size() != count) return kNever;
  // A method of fixed arity comes before one whose arguments are listed.
  int total = lists ? kNever / 2 : 0;
  for (std::size_t index = 0; index < actuals.size(); ++index) {
    const Type& declared = method.parameters[std::min(index, count - 1)].type;
    const int fit =
        fit_of(actuals[index], lists && index + 1 >= count ? element_of(declared) : declared);
    if (fit == kNever) return kNever;
    total += fit;
  }
  return total;
}

bool have_same_erasure(const Method& own, const Method& inherited) {
  if (own.parameters.size() != inherited.parameters.size()) return false;
  const Bindings bindings({own.owner, 0, {}, own.owner->type_parameters}, *inherited.owner);
  const auto is_same = [](const Type& a, const Type& b) {
    const auto erased = [](const Type& each) {
      return each.is_known() ? each.of->simple_name : "Object";
    };
    return a.dimensions == b.dimensions && erased(a) == erased(b);
  };
  for (std::size_t index = 0; index < own.parameters.size(); ++index) {
    const Type& mine = own.parameters[index].type;
    const Type& theirs = inherited.parameters[index].type;
    if (!is_same(mine, theirs) && !is_same(mine, bindings.applied_to(theirs))) return false;
  }
  return true;
}

/// The name of a method that overrides none. Its number of parameters serves, unless an earlier
/// method of its class, or any of an ancestor, has as many.
std::string own_slot(const Method& method) {
  std::string slot = slot_for(method.name, method.parameters.size());
  bool is_taken = false;
  for (const Class* ancestor : method.owner->lineage) {
    for (const Method* other : declared_in(*ancestor, method.name)) {
      if (other == &method) break;
      is_taken = is_taken || other->parameters.size() == method.parameters.size();
    }
    if (method.name.empty()) break;
  }
  if (!is_taken || method.parameters.empty()) return slot;
  slot.resize(slot.find('(') + 1);
  for (const Variable& parameter : method.parameters) {
    slot += parameter.type.is_known() ? parameter.type.of->name : "java.lang.Object";
    slot += std::string(parameter.type.dimensions, '[') + ',';
  }
  slot.back() = ')';
  return slot;
}

}  // namespace

std::string slot_for(std::string_view name, std::size_t arity) {
  return std::string(name.empty() ? flow::term::kConstructor : name) + '(' + std::to_string(arity) +
         ')';
}

bool lists_last(const Method& method, std::span<const Actual> actuals) {
  if (!method.is_variadic) return false;
  return actuals.size() != method.parameters.size() ||
         (!actuals.back().is_null &&
          actuals.back().type.dimensions < method.parameters.back().type.dimensions);
}

Methods choose_overload(const Class& owner, std::string_view name,
                        std::span<const Actual> actuals) {
  Methods best;
  Methods of_that_arity;
  int best_fit = kNever;
  for (const Class* ancestor : owner.lineage) {
    for (const Method* method : declared_in(*ancestor, name)) {
      const auto overrides_it = [&](const Method* nearer) {
        return std::ranges::find(nearer->slots, method->slots[0]) != nearer->slots.end();
      };
      if (std::ranges::any_of(of_that_arity, overrides_it)) continue;
      if (method->parameters.size() == actuals.size() || method->is_variadic)
        of_that_arity.push_back(method);
      const int fit = fit_of(*method, actuals);
      if (fit > best_fit) best.clear();
      best_fit = std::max(best_fit, fit);
      if (fit == best_fit && fit != kNever) best.push_back(method);
    }
    if (name.empty()) break;
  }
  // The program compiles, so where nothing fits and no library can help, we have misjudged a type.
  if (best.empty() && (name.empty() || !owner.has_library_ancestor())) best = of_that_arity;
  if (best.size() > kMaxUndecidedOverloads) best.resize(kMaxUndecidedOverloads);
  return best;
}

Methods overridden_by(const Method& method) {
  Methods found;
  if (method.name.empty() || method.is_static) return found;
  for (const Class* ancestor : std::span(method.owner->lineage).subspan(1)) {
    for (const Method* other : declared_in(*ancestor, method.name)) {
      if (!other->is_private && !other->is_static && have_same_erasure(method, *other))
        found.push_back(other);
    }
  }
  return found;
}

const Method* functional_method(const Class& type) {
  if (!type.is_interface()) return nullptr;
  for (const Class* ancestor : type.lineage) {
    for (const Method& method : ancestor->methods) {
      if (!method.has_body) return &method;
    }
  }
  return nullptr;
}

void assign_slots(Class& owner) {
  for (Method& method : owner.methods) {
    for (const Method* overridden : overridden_by(method)) {
      if (!overridden_by(*overridden).empty()) continue;
      std::string slot = own_slot(*overridden);
      if (std::ranges::find(method.slots, slot) == method.slots.end())
        method.slots.push_back(std::move(slot));
    }
    if (method.slots.empty()) method.slots.push_back(own_slot(method));
  }
}

}  // namespace cocoa::java
