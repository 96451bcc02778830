// Finding the class in which a call looks for its method (JLS 15.12.1), and `new`.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

bool has_method(const Class& owner, std::string_view name) {
  return std::ranges::any_of(owner.lineage, [&](const Class* each) {
    return each->methods_by_name.contains(name) || each->signatures.contains(name);
  });
}

}  // namespace

Lowering::Operands Lowering::operands(const Syntax& arguments) {
  Operands all;
  for (const Syntax& each : arguments) {
    const bool is_function = each.kind == Kind::Lambda || each.kind == Kind::MethodReference;
    all.push_back(is_function ? Operand{{}, &each} : Operand{expression(each)});
  }
  return all;
}

Lowering::Expr Lowering::call(const Syntax& node) {
  const Syntax& name = node[Part::Name];
  const Syntax& object = node[Part::Object];
  Callee callee;
  if (object.kind != Kind::Super && node[Kind::Super]) {
    // `Type.super.f()` names an interface, or else a class that this one is inside.
    callee = {scope().type(object).of, text(name)};
    if (callee.owner != nullptr && !callee.owner->is_interface())
      callee.owner = callee.owner->parent.of;
  } else {
    callee = object ? qualified(object, text(name)) : unqualified(text(name));
  }
  Operands given = operands(node[Part::Arguments]);
  stand_at(name ? name : node);
  if (callee.name.empty()) return {unknown()};
  return invoke(callee, std::move(given));
}

Lowering::Callee Lowering::unqualified(std::string_view name) {
  const auto on = [&](const Class* owner) {
    return Callee{owner, name, self(owner), Op::CallMethod};
  };
  for (const Class* each = class_; each != nullptr; each = each->outer) {
    if (has_method(*each, name)) return on(each);
  }
  const std::vector<const Class*> imports = scope().static_imports(name);
  for (const Class* owner : imports) {
    if (has_method(*owner, name)) return {owner, name};
  }
  // It is a library's that we do not know: imported by name, inherited, or imported with others.
  const auto library = std::ranges::find_if(imports, &Class::has_library_ancestor);
  const bool is_named = std::ranges::any_of(file_.imports, [&](const File::Import& each) {
    return each.is_static && each.name.ends_with('.' + std::string(name));
  });
  for (const Class* each = class_; each != nullptr && !is_named; each = each->outer) {
    if (each->parent.is_known() && each->has_library_ancestor() && !each->is_anonymous)
      return on(each);
  }
  return library != imports.end() ? Callee{*library, name} : on(class_);
}

Lowering::Callee Lowering::qualified(const Syntax& object, std::string_view name) {
  if (object.kind == Kind::Super) {
    return {class_->parent.is_known() ? class_->parent.of : universe_.named("java.lang.Object"),
            name};
  }
  Meaning qualifier = meaning(object);
  if (qualifier.type != nullptr) return {qualifier.type, name};
  Expr value = value_of(std::move(qualifier));
  const Class* owner =
      value.type.dimensions > 0 ? universe_.named(vocabulary::kArray) : value.type.of;
  return {owner, name, std::move(value), Op::CallMethod};
}

/// For `new`, and for an enum's constant.
Lowering::Expr Lowering::creation(const Syntax& node) {
  const Syntax& written = node[Part::Type];
  Type type = node.kind == Kind::New ? Type() : Type{class_};
  NodeId outer = 0;
  if (const Syntax& first = node.first();
      node.kind == Kind::New && first.part == Part::None && first.kind >= Kind::Name) {
    const Expr enclosing = expression(first);
    const Syntax& name = written.kind == Kind::GenericType ? written.first() : written;
    if (enclosing.type.is_known()) type = {scope().member(*enclosing.type.of, text(name))};
    outer = enclosing.node;
  }
  if (!type.is_known()) type = scope().type(written);
  Operands given = operands(node[Part::Arguments]);
  if (!node[Kind::Members]) {
    stand_at(node);
    return construct(type, std::move(given), outer);
  }
  const Type anonymous{&local_class(node, std::move(type), &given)};
  return construct(anonymous, std::move(given));
}

Lowering::Expr Lowering::construct(const Type& type, Operands operands, NodeId outer) {
  if (!type.is_known() || type.dimensions > 0) return {unknown(), type};
  // What stands for a text or a number has no identity, so it is the result of a call.
  const bool is_object = type.is(Nature::Object) || type.of->is_program();
  const Callee callee{type.of,
                      {},
                      std::nullopt,
                      is_object ? Op::New : Op::CallStatic,
                      hidden_arguments(*type.of, outer)};
  Type made = type;
  const NodeId node = invoke(callee, std::move(operands)).node;
  return typed(node, std::move(made));
}

}  // namespace cocoa::java
