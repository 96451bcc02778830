// The fields and methods of a class, with their types.
#include <algorithm>
#include <array>

#include "java/syntax/literals.h"
#include "java/types/declare.h"

namespace cocoa::java {
namespace {

class MemberReader {
 public:
  MemberReader(const Universe& universe, Class& owner)
      : scope_{universe, *owner.file, &owner}, file_(*owner.file), owner_(owner) {}

  void run() {
    if (declares_class(owner_.syntax->kind)) read_modifiers(*owner_.syntax, owner_);
    is_utility_ = std::ranges::any_of(owner_.annotations, [](const Annotation& each) {
      return each.of->simple_name == "UtilityClass";
    });
    if (owner_.kind == Kind::Record) read_components();
    if (owner_.has_outer_object) {
      const std::string& name = file_.names.emplace_back(outer_field(owner_));
      add_hidden_field(owner_, name, {owner_.outer});
    }
    for_each_member(members_of(owner_), [&](const Syntax& member) {
      if (member.kind == Kind::Field || member.kind == Kind::Locals) read_fields(member);
      if (member.kind == Kind::EnumConstant) read_enum_constant(member);
      if (member.kind >= Kind::Method && member.kind <= Kind::CompactConstructor)
        read_method(member);
    });
  }

 private:
  void read_modifiers(const Syntax& declaration, Modifiers& into) const {
    for (const Syntax& each : declaration[Kind::Modifiers]) {
      const std::string_view word = file_.text(each);
      if (each.kind == Kind::Annotation) {
        into.annotations.push_back(
            {scope_.resolve(dotted(file_.text(each[Part::Name]))), &each, each.line});
      }
      into.is_static |= word == "static";
      into.is_final |= word == "final";
      into.is_private |= word == "private";
      into.is_public |= word == "public";
      into.is_abstract |= word == "abstract";
      into.is_transient |= word == "transient";
    }
  }

  [[nodiscard]] Variable read_variable(const Syntax& declaration, const Syntax& declarator) const {
    Variable variable;
    read_modifiers(declaration, variable);
    variable.name = file_.text(declarator[Part::Name]);
    variable.type = scope_.type(declaration[Part::Type], declarator);
    variable.owner = &owner_;
    variable.syntax = &declarator;
    variable.has_value = static_cast<bool>(declarator[Part::Value]);
    return variable;
  }

  void read_parameters(const Syntax& list, Method& method) const {
    for (const Syntax& each : list) {
      if (each.kind == Kind::Parameter) method.parameters.push_back(read_variable(each, each));
      if (each.kind != Kind::SpreadParameter) continue;
      ++method.parameters.emplace_back(read_variable(each, each[Kind::Declarator])).type.dimensions;
      method.is_variadic = true;
    }
    method.is_variadic = method.is_variadic && method.parameters.back().type.dimensions > 0;
  }

  void read_components() {
    Method header;
    read_parameters((*owner_.syntax)[Part::Parameters], header);
    owner_.fields = std::move(header.parameters);
    for (Variable& component : owner_.fields) component.is_final = true;
  }

  /// Whether a final field's value can be worked out once, apart from the state of the program.
  [[nodiscard]] bool is_fixed(const Variable& field) const {
    constexpr std::array<std::string_view, 8> kFactories{
        "Set.of",        "List.of",         "Map.of",           "Map.ofEntries",
        "Arrays.asList", "ImmutableSet.of", "ImmutableList.of", "ImmutableMap.of"};
    if (!field.is_final || !field.has_value || !field.type.is_known()) return false;
    const std::string_view type = field.type.of->simple_name;
    if (type == "Pattern" || type == "Logger" || type == "Log") return true;
    const std::string_view value = file_.text((*field.syntax)[Part::Value]);
    const std::string_view callee = value.substr(0, value.find('('));
    return field.is_static &&
           (field.type.is_a("java.io.File") || field.type.is_a("java.nio.file.Path") ||
            std::ranges::find(kFactories, callee) != kFactories.end());
  }

  /// Whether the file may assign to a field of this name.
  [[nodiscard]] bool is_assigned(std::string_view name) {
    if (!assigned_) {
      assigned_.emplace();
      for (const Syntax& node : file_.tree.nodes) {
        if (node.kind != Kind::Assignment && node.kind != Kind::Update) continue;
        const Syntax& place = node.first().kind == Kind::Token ? node.last() : node.first();
        (*assigned_)[file_.text(place.kind == Kind::FieldAccess ? place.last() : place)] = true;
      }
    }
    return assigned_->contains(name);
  }

  void read_fields(const Syntax& declaration) {
    for (const Syntax& declarator : declaration) {
      if (declarator.kind != Kind::Declarator) continue;
      Variable& field = owner_.fields.emplace_back(read_variable(declaration, declarator));
      field.is_static |= owner_.is_interface() || is_utility_;
      field.is_final |= owner_.is_interface();
      field.is_final = field.is_final || (field.is_static && field.is_private && field.has_value &&
                                          field.annotations.empty() && !is_assigned(field.name));
      field.is_fixed = is_fixed(field);
    }
  }

  // A constant stands for its name, so that comparisons and switches can tell it from the others.
  void read_enum_constant(const Syntax& constant) {
    Variable& field = owner_.fields.emplace_back();
    field.is_static = field.is_final = field.is_public = true;
    field.name = file_.text(constant[Part::Name]);
    field.type = {&owner_};
    field.owner = &owner_;
    field.syntax = &constant;
    field.folding = Variable::Folding::Done;
    field.constant = Constant{Nature::Value, std::string(field.name)};
  }

  void read_method(const Syntax& declaration) {
    Method method;
    method.syntax = &declaration;
    const std::size_t outer_types = file_.local_types.size();
    for (const Syntax& parameter : declaration[Kind::TypeParameters]) {
      const Syntax& name = parameter[Kind::TypeName];
      Type variable{.variable = file_.text(name)};
      if (&parameter.last() != &name) variable.of = scope_.type(*(&name + 1)).of;
      file_.local_types.emplace_back(variable.variable, variable);
      method.type_parameters.push_back(std::move(variable));
    }
    read_modifiers(declaration, method);
    if (declaration.kind == Kind::Method) {
      method.name = file_.text(declaration[Part::Name]);
      method.result = scope_.type(declaration[Part::Type], declaration);
      method.is_static |= is_utility_;
    }
    const bool is_compact = declaration.kind == Kind::CompactConstructor;
    read_parameters((is_compact ? *owner_.syntax : declaration)[Part::Parameters], method);
    method.has_body = static_cast<bool>(declaration[Part::Body]);
    method.is_public |= owner_.is_interface() && !method.is_private;
    file_.local_types.resize(outer_types);
    if (declaration.kind != Kind::Method || !method.name.empty()) owner_.add(std::move(method));
  }

  Scope scope_;
  File& file_;
  Class& owner_;
  std::optional<ByName<bool>> assigned_;
  bool is_utility_ = false;  ///< Lombok makes all of its members static.
};

}  // namespace

std::string outer_field(const Class& inner) {
  return "this$" + inner.outer->name.substr(inner.outer->name.rfind('.') + 1);
}

void add_hidden_field(Class& owner, std::string_view name, Type type) {
  Variable& field = owner.fields.emplace_back();
  field.name = name;
  field.type = std::move(type);
  field.owner = &owner;
  field.is_hidden = field.is_final = true;
}

void declare_members(const Universe& universe, Class& owner) {
  MemberReader(universe, owner).run();
}

}  // namespace cocoa::java
