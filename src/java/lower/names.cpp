// What names mean in expressions (JLS 6.5.2): a variable, a field, a class or a package.
#include <algorithm>

#include "java/lower/lowering.h"
#include "java/syntax/literals.h"
#include "java/types/declare.h"

namespace cocoa::java {
namespace {

/// Of a library's name that we do not know: MediaType is a class, and TEXT_HTML a constant.
bool is_class_by_convention(std::string_view name) {
  return looks_like_class(name) &&
         std::ranges::any_of(name, [](char each) { return each >= 'a' && each <= 'z'; });
}

}  // namespace

TextId Lowering::declare(std::string_view name, Type type) {
  return routine_->locals.emplace_back(Local{name, std::move(type), build_.text(name)}).spelled;
}

// A lambda captures what it finds outside itself. The ITL's closures hold copies, so an object that
// the lambda changes is shared instead, under a name of its own.
std::optional<Lowering::Local> Lowering::find_local(std::string_view name, Routine& routine) {
  for (const std::vector<Local>* list : {&routine.locals, &routine.captured}) {
    const auto found = std::find_if(list->rbegin(), list->rend(),
                                    [&](const Local& each) { return each.name == name; });
    if (found != list->rend()) return *found;
  }
  std::optional<Local> outer =
      routine.enclosing == nullptr ? std::nullopt : find_local(name, *routine.enclosing);
  if (!outer) return std::nullopt;
  const bool is_shared = (outer->type.is(Nature::Object) || outer->type.dimensions > 0) &&
                         changes(*routine.syntax, name);
  if (is_shared) {
    const NodeId original = variable(std::exchange(outer->spelled, temporary(name)));
    routine.copies.push_back(assign(variable(outer->spelled), original));
  }
  routine.captures.push_back({outer->spelled, is_shared});
  return routine.captured.emplace_back(*outer);
}

Lowering::Meaning Lowering::meaning(const Syntax& node) {
  if (node.kind == Kind::Name || node.kind == Kind::TypeName) {
    stand_at(node);
    return simple_name(text(node));
  }
  if (node.kind == Kind::Super) return {Expr{add(Op::This), class_->parent}};
  const bool is_qualified = node.kind == Kind::FieldAccess || node.kind == Kind::ScopedType;
  if (!is_qualified || depth_ >= kMaxNesting) {
    if (node.kind >= Kind::Primitive && node.kind <= Kind::AnnotatedType)
      return {std::nullopt, scope().type(node).of};
    return {is_qualified ? too_deep(node) : expression(node)};
  }
  ++depth_;
  Meaning qualifier = meaning(node.first());
  --depth_;
  const Syntax& member = node.last();
  stand_at(member);
  if (member.kind == Kind::This) return {self(qualifier.type)};
  return member_of(std::move(qualifier), text(member));
}

Lowering::Meaning Lowering::simple_name(std::string_view name) {
  if (const auto local = find_local(name, *routine_)) {
    const NodeId read = variable(local->spelled);
    return {local->type.is_textless() ? Expr{read, local->type} : typed(read, local->type)};
  }
  for (const Class* each = class_; each != nullptr; each = each->outer) {
    if (const Variable* declared = each->field(name))
      return {read_field(declared->is_static ? Expr() : self(each), *declared)};
  }
  const std::vector<const Class*> imports = scope().static_imports(name);
  for (const Class* owner : imports) {
    if (const Variable* declared = owner->field(name)) return {read_field({}, *declared)};
  }
  if (const Class* type = scope().find(name)) return {std::nullopt, type};
  if (is_class_by_convention(name)) return {std::nullopt, scope().resolve(name)};
  const auto library = std::ranges::find_if_not(imports, &Class::is_program);
  if (library != imports.end() && looks_like_class(name))
    return {library_constant(**library, name)};
  return {std::nullopt, nullptr, std::string(name)};
}

Lowering::Meaning Lowering::member_of(Meaning qualifier, std::string_view name) {
  if (const Class* owner = qualifier.type) {
    if (const Variable* declared = owner->field(name)) return {read_field({}, *declared)};
    if (owner->member_class(name) != nullptr || is_class_by_convention(name))
      return {std::nullopt, scope().member(*owner, name)};
    return {library_constant(*owner, name)};
  }
  if (!qualifier.value) {
    const std::string path = qualifier.package + '.' + std::string(name);
    if (const Class* known = universe_.find(canonical_name(path), &file_))
      return {std::nullopt, known};
    if (looks_like_class(name)) return {std::nullopt, scope().resolve(path)};
    return {std::nullopt, nullptr, path};
  }
  const Expr& object = *qualifier.value;
  if (object.type.dimensions > 0) return {typed(add(Op::Block, {object.node, unknown()}), int_)};
  const Class* owner = object.type.of;
  if (const Variable* declared = owner == nullptr ? nullptr : owner->field(name))
    return {read_field(object, *declared)};
  const Signature* known = owner == nullptr ? nullptr : owner->signature(name);
  return {typed(field(object.node, name), known == nullptr ? Type() : known->result)};
}

// A name that is nothing else is a field, which the class inherits from a library.
Lowering::Expr Lowering::value_of(Meaning meaning) {
  if (meaning.value) return std::move(*meaning.value);
  if (meaning.package.empty() || looks_like_class(meaning.package)) return {unknown()};
  const Class* heir = class_;
  while (heir->outer != nullptr && (!heir->has_library_ancestor() || heir->is_anonymous))
    heir = heir->outer;
  Meaning so_far{self(heir)};
  for (std::string_view rest = meaning.package; !rest.empty();) {
    const std::string_view name = rest.substr(0, rest.find('.'));
    rest.remove_prefix(std::min(rest.size(), name.size() + 1));
    so_far = member_of(std::move(so_far), name);
  }
  return std::move(*so_far.value);
}

/// This object, or the innermost one around it that is a `wanted`.
Lowering::Expr Lowering::self(const Class* wanted) {
  NodeId node = add(Op::This);
  const Class* own = class_;
  // `Outer.this` may stand in a class that also extends Outer.
  bool encloses = false;
  for (const Class* each = own; each != nullptr && wanted != nullptr; each = each->outer) {
    encloses = encloses || each == wanted;
    if (!each->has_outer_object) break;
  }
  while (wanted != nullptr && (encloses ? own != wanted : !own->is_a(wanted))) {
    if (!own->has_outer_object) return {unknown(), {wanted}};
    node = field(node, outer_field(*own));
    own = own->outer;
  }
  return {node, {own, 0, {}, own->type_parameters}};
}

Lowering::Expr Lowering::read_field(const Expr& object, const Variable& declared) {
  const Class& owner = *declared.owner;
  if (declared.constant) return literal(*declared.constant, declared.type);
  if (declared.is_fixed)
    return {add(Op::ClassConstant, {class_name(owner)}, declared.name), declared.type};
  if (declared.is_static || object.node == 0)
    return typed(add(Op::StaticField, {class_name(owner), string(declared.name)}), declared.type);
  if (const Annotation* injected =
          declared.type.is(Nature::String) ? declared.annotation("Value") : nullptr) {
    const std::string_view setting = injected->value();
    if (setting.starts_with("${"))
      return {configured(field(object.node, declared.name),
                         setting.substr(2, setting.find_first_of(":}") - 2)),
              declared.type};
  }
  Type type = owner.type_parameters.empty()
                  ? declared.type
                  : Bindings(object.type, owner).applied_to(declared.type);
  return typed(field(object.node, declared.name), std::move(type));
}

Lowering::Expr Lowering::library_constant(const Class& owner, std::string_view name) {
  if (const auto spelled = spelled_constant(owner, name)) return literal(*spelled);
  if (owner.name == "java.lang.Boolean" && (name == "TRUE" || name == "FALSE"))
    return {add(name == "TRUE" ? Op::True : Op::False), boolean_};
  const Signature* known = owner.signature(name);
  if (owner.name == "java.lang.System" && name == "in" && known != nullptr)
    return {add(Op::Call, {}, vocabulary::kStandardInput), known->result};
  Type type = known != nullptr ? known->result : Type();
  if (known == nullptr && owner.nature >= Nature::Whole) type = {&owner};
  return {add(Op::Constant, {}, owner.name + '.' + std::string(name)), std::move(type)};
}

}  // namespace cocoa::java
