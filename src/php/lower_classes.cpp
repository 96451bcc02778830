#include <algorithm>
#include <array>
#include <utility>

#include "php/ascii.h"
#include "php/lowering.h"

namespace cocoa::php {
namespace {

using itl::Role;

struct SpecialMethod {
  std::string_view name;
  Role role = Role::Plain;
  bool needs_interface = false;
};

constexpr std::array<SpecialMethod, 14> kSpecialMethods = {{
    {"__construct", Role::Constructor},
    {"__tostring", Role::ToString},
    {"__invoke", Role::Invoke},
    {"__destruct", Role::Destructor},
    {"__get", Role::ReadMissingField},
    {"__set", Role::WriteMissingField},
    {"__isset", Role::TestMissingField},
    {"__unset", Role::RemoveMissingField},
    {"__call", Role::MissingMethod},
    {"__callstatic", Role::MissingStaticMethod},
    {"offsetget", Role::ReadIndex, true},
    {"offsetset", Role::WriteIndex, true},
    {"getiterator", Role::Iterate, true},
    {"current", Role::Current, true},
}};

itl::Class::Kind class_kind(Kind keyword) {
  switch (keyword) {
    case Kind::Interface: return itl::Class::Kind::Interface;
    case Kind::Trait: return itl::Class::Kind::Trait;
    case Kind::Enum: return itl::Class::Kind::Enum;
    default: return itl::Class::Kind::Class;
  }
}

}  // namespace

TextId Lowering::class_name(std::string_view name) {
  return build_.text(names_.resolve(Names::Of::Class, name).name);
}

/// Makes a class the one that members are added to. Returns the scope to go back to.
Lowering::Scope Lowering::open_class(std::string_view name, itl::Position position) {
  const auto index = static_cast<std::uint32_t>(unit_.classes.size());
  const std::string canonical =
      name.empty() ? "class@anonymous " + unit_.path + '#' + std::to_string(index + 1)
                   : names_.declare(Names::Of::Class, name);
  unit_.classes.push_back({build_.text(canonical), position.line});
  class_names_.push_back(name.empty() ? "class@anonymous" : name);
  return std::exchange(scope_, {index});
}

TextId Lowering::declare_class(const Syntax& node) {
  std::uint32_t keyword = after_attributes(node);
  if (kind_at(keyword) == Kind::Modifiers) ++keyword;
  Scope outer = open_class(kind_at(keyword + 1) == Kind::Name ? written(keyword + 1) : "",
                           lines_.position(terminal(keyword).offset));
  own_class().kind = class_kind(kind_at(keyword));
  own_class().is_abstract = (modifiers(node) & kAbstractModifier) != 0;
  for (const Syntax& base : tree_.children(tree_.find(node, Rule::Extends))) {
    const TextId name = class_name(written(base.begin));
    if (own_class().kind == itl::Class::Kind::Interface) {
      own_class().interfaces.push_back(name);
    } else {
      own_class().parent = name;
    }
  }
  for (const Syntax& base : tree_.children(tree_.find(node, Rule::Implements))) {
    own_class().interfaces.push_back(class_name(written(base.begin)));
  }
  const Docblock docs = docblock(node);
  for (const std::string_view name : docs.properties()) {
    itl::Member field{build_.text(name)};
    for (const std::string_view type : docs.classes(Docblock::Tag::Property, name))
      field.type.classes.push_back(type_name(type));
    if (!field.type.classes.empty()) own_class().virtual_fields.push_back(std::move(field));
  }
  for (const Syntax& each : tree_.children(tree_.find(node, Rule::Members))) member(each);
  assign_roles(own_class());

  const TextId name = own_class().name;
  scope_ = std::move(outer);
  return name;
}

/// Gathers the members of a class whose declaration is broken.
void Lowering::stray_members(const Syntax& node) {
  const auto pieces = tree_.children(node);
  const auto first = std::find_if(pieces.begin(), pieces.end(),
                                  [](const Syntax& piece) { return piece.rule == Rule::Method; });
  if (first == pieces.end()) return;
  std::string_view name;
  for (auto piece = pieces.begin(); piece != first; ++piece) {
    if (is_name(*piece) && kind_at(piece->begin - std::size_t{1}) == Kind::Class)
      name = written(piece->begin);
  }
  Scope outer = open_class(name, at(*first));
  for (const Syntax& piece : pieces) {
    if (piece.rule == Rule::Method || piece.rule == Rule::Properties) member(piece);
  }
  assign_roles(own_class());
  scope_ = std::move(outer);
}

void Lowering::member(const Syntax& node) {
  const Level level(depth_);
  if (depth_ > kMaxNesting) {
    too_deep(node);
    return;
  }
  switch (node.rule) {
    case Rule::Method: return method(node);
    case Rule::Properties: return properties(node);
    case Rule::UseTraits: return use_traits(node);
    case Rule::Error:
      for (const Syntax& piece : tree_.children(node)) member(piece);
      return;
    case Rule::EnumCase: {
      const Syntax& name = tree_.find(node, Rule::Atom);
      const NodeId backing =
          kind_at(name.end) == Kind::Assign ? expression(tree_.last_child(node)) : 0;
      own_class().constants.push_back({build_.text(written(name.begin)), {}, backing});
      return;
    }
    case Rule::Constants:
      for (const Syntax& binding : tree_.children(node)) {
        if (binding.rule != Rule::Binding) continue;
        const NodeId initial = expression(tree_.child(binding, 1));
        own_class().constants.push_back({build_.text(written(binding.begin)), {}, initial});
      }
      return;
    default: return;
  }
}

void Lowering::method(const Syntax& node) {
  const std::string_view name = written(tree_.find(node, Rule::Atom).begin);
  itl::Function declared{build_.text(fold_case(name))};
  declared.owner = scope_.owner;
  declared.is_method = true;
  const std::uint32_t index = function(node, std::move(declared), name);
  own_class().methods.push_back(index);
}

void Lowering::properties(const Syntax& node) {
  const Docblock docs = docblock(node);
  for (const Syntax& binding : tree_.children(node)) {
    if (binding.rule != Rule::Binding) continue;
    const std::string_view name = written(binding.begin + 1);
    itl::Member field{build_.text(name), type_of(node, docs, Docblock::Tag::Var, name),
                      optional(tree_.child(binding, 1)), (modifiers(node) & kStaticModifier) != 0,
                      (modifiers(node) & kHiddenModifier) == 0};
    for (const Syntax& attribute : tree_.children(node)) {
      if (attribute.rule == Rule::Attribute)
        field.annotations.push_back({class_name(written(attribute.begin)), at(attribute).line});
    }
    own_class().fields.push_back(std::move(field));
  }
  if (tree_.find(node, Rule::Hook).rule != Rule::Absent && !own_class().fields.empty()) {
    hooks(node, own_class().fields.back().name);
  }
}

void Lowering::hooks(const Syntax& node, TextId field) {
  for (const Syntax& hook : tree_.children(node)) {
    if (hook.rule != Rule::Hook) continue;
    const bool reads = is_word(written(tree_.find(hook, Rule::Atom).begin), "get");
    const std::string name = std::string(unit_.text(field)) + (reads ? "::get" : "::set");
    itl::Function declared{build_.text(name), 0, scope_.owner,
                           reads ? Role::ReadField : Role::WriteField, field};
    declared.is_method = true;
    const std::uint32_t index = function(hook, std::move(declared), name);
    own_class().methods.push_back(index);
  }
}

void Lowering::use_traits(const Syntax& node) {
  for (const Syntax& part : tree_.children(node)) {
    if (part.rule == Rule::Atom) own_class().traits.push_back(class_name(written(part.begin)));
    if (part.rule != Rule::TraitRule) continue;

    const Syntax& subject = tree_.child(part, 0);
    const bool is_qualified = subject.rule == Rule::ClassConstant;
    itl::TraitRule rule{is_qualified ? class_name(written(subject.begin)) : 0,
                        build_.text(fold_case(written(subject.begin + (is_qualified ? 2 : 0))))};
    if (kind_at(subject.end) == Kind::As) {
      if (part.child_count < 2) continue;  // Only the visibility changes.
      rule.alias = build_.text(fold_case(written(tree_.child(part, 1).begin)));
    }
    own_class().trait_rules.push_back(rule);
  }
}

void Lowering::assign_roles(const itl::Class& declared) {
  // ArrayAccess and the iterator interfaces may be inherited from a class in another file.
  const bool may_implement = declared.parent != 0 || !declared.interfaces.empty() ||
                             declared.is_abstract || declared.kind == itl::Class::Kind::Trait;
  itl::Function* namesake = nullptr;
  bool has_constructor = false;
  for (const std::uint32_t index : declared.methods) {
    itl::Function& function = unit_.functions[index];
    for (const SpecialMethod& special : kSpecialMethods) {
      if (special.name == unit_.text(function.name) &&
          (may_implement || !special.needs_interface)) {
        function.role = special.role;
      }
    }
    has_constructor = has_constructor || function.role == Role::Constructor;
    if (function.name == declared.name && !function.is_static) namesake = &function;
  }
  // Until PHP 8, outside namespaces, a method with its class's name constructs it.
  if (namesake != nullptr && !has_constructor && declared.kind == itl::Class::Kind::Class) {
    namesake->role = Role::Constructor;
  }
}

}  // namespace cocoa::php
