#include "java/types/scope.h"

#include <algorithm>

#include "java/syntax/literals.h"

namespace cocoa::java {
namespace {

/// Deeper type arguments are taken as not known.
constexpr unsigned kMaxTypeDepth = 8;

std::string joined(std::string_view qualifier, std::string_view name) {
  return qualifier.empty() ? std::string(name) : std::string(qualifier) + '.' + std::string(name);
}

bool imports_by_name(const File::Import& import, std::string_view name) {
  return !import.is_wildcard && import.name.size() > name.size() && import.name.ends_with(name) &&
         import.name[import.name.size() - name.size() - 1] == '.';
}

unsigned brackets_in(std::string_view text) {
  return static_cast<unsigned>(std::ranges::count(text, '['));
}

}  // namespace

bool looks_like_class(std::string_view simple_name) {
  return !simple_name.empty() && simple_name[0] >= 'A' && simple_name[0] <= 'Z';
}

Type Scope::type(const Syntax& written) const { return type(written, 0); }

Type Scope::type(const Syntax& written, const Syntax& declarator) const {
  Type declared = type(written);
  declared.dimensions += brackets_in(file.text(declarator[Part::Dimensions]));
  return declared;
}

Type Scope::type(const Syntax& written, unsigned depth) const {
  if (depth > kMaxTypeDepth) return {};
  const std::string_view text = file.text(written);
  switch (written.kind) {
    case Kind::Primitive: return universe.type(text);
    case Kind::Name:
    case Kind::TypeName:
      if (text == "var" || text == "val") return {};
      return enclosing(text).value_or(Type{resolve(text)});
    case Kind::ScopedType:
      if (text.find_first_of("<@") == std::string_view::npos) return {resolve(dotted(text))};
      if (const Type outer = type(written.first(), depth + 1); outer.is_known())
        return {member(*outer.of, file.text(written.last()))};
      return {};
    case Kind::GenericType: {
      Type generic = type(written.first(), depth + 1);
      for (const Syntax& argument : written[Kind::TypeArguments])
        generic.arguments.push_back(type(argument, depth + 1));
      return generic;
    }
    case Kind::ArrayType: {
      Type array = type(written[Part::Element], depth + 1);
      array.dimensions += brackets_in(file.text(written[Part::Dimensions]));
      return array;
    }
    case Kind::AnnotatedType:
    case Kind::Wildcard: return type(written.last(), depth + 1);
    default: return {};
  }
}

std::optional<Type> Scope::enclosing(std::string_view simple_name) const {
  for (auto local = file.local_types.rbegin(); local != file.local_types.rend(); ++local) {
    if (local->first == simple_name) return local->second;
  }
  for (const Class* each = inside; each != nullptr; each = each->outer) {
    const auto variable = std::ranges::find(each->type_parameters, simple_name, &Type::variable);
    if (variable != each->type_parameters.end()) return *variable;
    if (each->simple_name == simple_name) return Type{each};
    if (const Class* nested = each->member_class(simple_name)) return Type{nested};
  }
  return std::nullopt;
}

const Class* Scope::imported(std::string_view simple_name) const {
  for (const File::Import& import : file.imports) {
    if (!imports_by_name(import, simple_name)) continue;
    if (!import.is_static) return qualified(import.name);
    if (const Class* nested = universe.find(import.name, &file)) return nested;
  }
  if (const Class* own = universe.find(joined(file.package, simple_name), &file)) return own;
  for (const File::Import& import : file.imports) {
    if (!import.is_wildcard) continue;
    if (const Class* found = universe.find(joined(import.name, simple_name), &file)) return found;
  }
  return universe.find(joined("java.lang", simple_name));
}

const Class* Scope::find(std::string_view simple_name) const {
  if (const std::optional<Type> near = enclosing(simple_name)) return near->of;
  if (const auto known = file.resolved.find(simple_name); known != file.resolved.end())
    return known->second;
  return file.resolved[file.names.emplace_back(simple_name)] = imported(simple_name);
}

// The class may be in the file's own package or in any library's that it imports whole. It becomes
// an interface that extends them all, so that a rule for any of them holds.
const Class* Scope::guess(std::string_view simple_name) const {
  std::vector<Type> candidates;
  std::string name = "?";
  for (const File::Import& import : file.imports) {
    if (!import.is_wildcard || import.is_static || universe.has_package(import.name)) continue;
    candidates.push_back(universe.type(joined(import.name, simple_name)));
    name += import.name + '|';
  }
  const Class* found =
      candidates.empty() ? universe.named(joined(file.package, simple_name)) : candidates[0].of;
  if (candidates.size() > 1) {
    Class& either = file.local_classes.emplace_back();
    either.name = joined(name, simple_name);
    either.simple_name = found->simple_name;
    either.interfaces = std::move(candidates);
    trace_lineage(either);
    found = &either;
  }
  return file.resolved[file.names.emplace_back(simple_name)] = found;
}

const Class* Scope::member(const Class& outer, std::string_view simple_name) const {
  if (const Class* nested = outer.member_class(simple_name)) return nested;
  for (const Class* ancestor : outer.lineage) {
    if (const Class* known = universe.find(joined(ancestor->name, simple_name))) return known;
  }
  return universe.named(joined(outer.name, simple_name));
}

const Class* Scope::qualified(std::string_view name) const {
  if (const Class* known = universe.find(name, &file)) return known;
  // A member class may be named through a class that only inherits it.
  const std::size_t dot = name.rfind('.');
  const Class* outer = universe.find(name.substr(0, dot), &file);
  return outer != nullptr ? member(*outer, name.substr(dot + 1)) : universe.named(name);
}

const Class* Scope::resolve(std::string_view name) const {
  const std::string_view first = name.substr(0, name.find('.'));
  const Class* found = find(first);
  if (found == nullptr && first.size() < name.size() && !looks_like_class(first))
    return qualified(canonical_name(name));
  if (found == nullptr) found = guess(first);
  for (std::size_t at = first.size(); at < name.size();) {
    const std::string_view next = name.substr(at + 1, name.find('.', at + 1) - at - 1);
    found = member(*found, next);
    at += next.size() + 1;
  }
  return found;
}

std::vector<const Class*> Scope::static_imports(std::string_view name) const {
  std::vector<const Class*> owners;
  for (const File::Import& import : file.imports) {
    if (!import.is_static) continue;
    const std::string_view path = import.name;
    if (import.is_wildcard) {
      owners.push_back(qualified(path));
    } else if (imports_by_name(import, name)) {
      return {qualified(path.substr(0, path.rfind('.')))};
    }
  }
  return owners;
}

}  // namespace cocoa::java
