// Classes, their fields and initialisers, and what inner classes keep of their surroundings.
#include <algorithm>
#include <utility>

#include "java/lower/lowering.h"
#include "java/types/declare.h"

namespace cocoa::java {
namespace {

/// Whether the file has `name = response.getWriter()`. A method that reads such a field may not
/// have seen it being set.
bool is_given_response(const File& file, std::string_view name) {
  return std::ranges::any_of(file.tree.nodes, [&](const Syntax& node) {
    if (node.kind != Kind::Assignment) return false;
    const Syntax& place = node[Part::Left];
    return file.text(node[Part::Right][Part::Name]) == "getWriter" &&
           file.text(place.kind == Kind::FieldAccess ? place.last() : place) == name;
  });
}

}  // namespace

void Lowering::run() {
  unit_.nodes.reserve(file_.tree.nodes.size());
  unit_.children.reserve(file_.tree.nodes.size());
  for (const Class& each : file_.classes) lower_class(each);
  for (const Class& guessed : file_.local_classes) {
    if (guessed.is_program()) continue;
    itl::Class& either = unit_.classes.emplace_back(
        itl::Class{build_.text(guessed.name), 1, itl::Class::Kind::Interface});
    for (const Type& each : guessed.interfaces)
      either.interfaces.push_back(build_.text(each.of->name));
  }
  at_ = {1, 1};
  unit_.body = add_all(Op::Block, static_initialisers_);
  for (const itl::Problem& each : file_.tree.problems) build_.problem(each.line, each.message);
  std::ranges::sort(unit_.problems, {}, &itl::Problem::line);
  unit_.suppressions = std::move(file_.tree.suppressions);
  unit_.nodes.shrink_to_fit();
  unit_.children.shrink_to_fit();
}

void Lowering::lower_class(const Class& lowered) {
  const auto index = static_cast<std::uint32_t>(unit_.classes.size());
  const Class* outer_class = std::exchange(class_, &lowered);
  const std::uint32_t outer_index = std::exchange(class_index_, index);
  Routine* outer_routine = std::exchange(routine_, nullptr);
  const NodeId outer_initialisers = initialisers_;

  itl::Class own{build_.text(lowered.name), lowered.syntax->line};
  if (lowered.is_interface()) own.kind = itl::Class::Kind::Interface;
  if (lowered.kind == Kind::Enum) own.kind = itl::Class::Kind::Enum;
  own.is_abstract = lowered.is_abstract;
  if (lowered.parent.is_known()) own.parent = build_.text(lowered.parent.of->name);
  for (const Type& each : lowered.interfaces) own.interfaces.push_back(build_.text(each.of->name));
  own.annotations = annotations(lowered);
  // Its place is taken now, since its code may declare further classes.
  unit_.classes.emplace_back();
  lower_fields(lowered, own);
  unit_.classes[index] = std::move(own);

  if (const NodeId statics = initialisers(true)) static_initialisers_.push_back(statics);
  initialisers_ = initialisers(false);
  for (const Method& method : lowered.methods) lower_method(method);

  class_ = outer_class;
  class_index_ = outer_index;
  routine_ = outer_routine;
  initialisers_ = outer_initialisers;
}

void Lowering::lower_fields(const Class& lowered, itl::Class& into) {
  Routine apart{.is_static = true};
  routine_ = &apart;
  for (const Variable& each : lowered.fields) {
    itl::Member member{build_.text(each.name), reduced(each.type), 0, each.is_static};
    member.is_final = each.is_final;
    if (each.type.is_a("java.io.Flushable") && is_given_response(file_, each.name))
      member.type.classes = {build_.text(vocabulary::kResponseWriterClass)};
    member.annotations = annotations(each);
    if (each.is_fixed && each.has_value) {
      member.value = expression((*each.syntax)[Part::Value], each.type).node;
      into.constants.push_back(std::move(member));
    } else if (!each.constant) {
      into.fields.push_back(std::move(member));
    }
  }
  routine_ = nullptr;
}

/// The class's field initialisers and blocks, in their order. None if it has none.
NodeId Lowering::initialisers(bool is_static) {
  Routine own{.is_static = is_static};
  routine_ = &own;
  std::vector<NodeId> statements;
  auto next = class_->fields.begin();
  const auto initialise = [&](const Syntax& declarator) {
    const auto found =
        std::ranges::find(next, class_->fields.end(), &declarator, &Variable::syntax);
    if (found == class_->fields.end()) return;
    const Variable& declared = *(next = found);
    if (declared.is_static != is_static || !declared.has_value || declared.constant ||
        declared.is_fixed)
      return;
    const Expr value = expression(declarator[Part::Value], declared.type);
    stand_at(declarator);
    statements.push_back(store(read_field(self(), declared), value).node);
  };
  for_each_member(members_of(*class_), [&](const Syntax& member) {
    if (member.kind == Kind::Field || member.kind == Kind::Locals) {
      for (const Syntax& declarator : member) {
        if (declarator.kind == Kind::Declarator) initialise(declarator);
      }
    } else if (member.kind == Kind::EnumConstant) {
      // The constant itself is only a name, but the code that it is made with must be seen.
      const bool has_code = std::ranges::any_of(member.subtree(), [](const Syntax& each) {
        return each.kind == Kind::Members || each.kind == Kind::Lambda;
      });
      if (is_static && has_code) statements.push_back(creation(member).node);
    } else if (member.kind == Kind::StaticInitialiser) {
      if (is_static) statements.push_back(block(member[Kind::Block]));
    } else if (member.kind >= Kind::Block && !is_static) {
      // Besides blocks, these are the statements that a syntax error has left outside any method.
      statements.push_back(statement(member));
    }
  });
  routine_ = nullptr;
  return statements.empty() ? 0 : add_all(Op::Block, statements);
}

/// Declares and lowers a class in a method. An anonymous one has a `parent`, and its constructor
/// is `given` arguments.
const Class& Lowering::local_class(const Syntax& node, Type parent, const Operands* given) {
  const std::size_t first = file_.local_classes.size();
  Class& local = declare_local_class(file_, node, *class_);
  std::vector<Class*> family;
  for (std::size_t index = first; index < file_.local_classes.size(); ++index)
    family.push_back(&file_.local_classes[index]);
  local.has_outer_object = local.kind == Kind::Class && !routine_->is_static;
  if (parent.is_known() && parent.of->is_interface()) {
    local.interfaces = {std::move(parent)};
  } else {
    local.parent = std::move(parent);
  }
  if (!local.is_anonymous) file_.local_types.emplace_back(local.simple_name, Type{&local});

  for (Class* each : family) link_class(universe_, *each);
  for (Class* each : family) declare_members(universe_, *each);
  for (const Syntax& each :
       local.kind == Kind::Class ? members_of(local).subtree() : std::span<const Syntax>()) {
    if (each.kind != Kind::Name || local.field(text(each)) != nullptr) continue;
    if (const auto captured = find_local(text(each), *routine_))
      add_hidden_field(local, captured->name, captured->type);
  }
  if (given != nullptr) {
    Method constructor;
    constructor.body = Method::Body::Forwarding;
    constructor.has_body = true;
    for (const Operand& each : *given) {
      Variable& parameter = constructor.parameters.emplace_back();
      parameter.name =
          file_.names.emplace_back('#' + std::to_string(constructor.parameters.size()));
      parameter.type = each.value.type;
    }
    local.add(std::move(constructor));
  }
  for (Class* each : family) fold_constants(universe_, *each);
  for (Class* each : family) read_settings(universe_, *each);
  for (Class* each : family) generate_members(universe_, *each, file_.local_classes);
  for (Class* each : family) {
    for (Class* nested : each->nested) {
      if (nested->syntax == &kAbsent) generate_members(universe_, *nested, file_.local_classes);
    }
  }
  family.clear();
  for (std::size_t index = first; index < file_.local_classes.size(); ++index) {
    if (file_.local_classes[index].is_program()) family.push_back(&file_.local_classes[index]);
  }
  for (Class* each : family) assign_slots(*each);
  for (const Class* each : family) lower_class(*each);
  stand_at(node);
  return local;
}

/// `outer` is the enclosing object, where the code names one.
std::vector<NodeId> Lowering::hidden_arguments(const Class& made, NodeId outer) {
  std::vector<NodeId> arguments;
  for (const Variable& each : made.fields) {
    if (!each.is_hidden) continue;
    if (made.has_outer_object && arguments.empty()) {
      arguments.push_back(outer != 0 ? outer : self(made.outer).node);
    } else {
      arguments.push_back(value_of(simple_name(each.name)).node);
    }
  }
  return arguments;
}

}  // namespace cocoa::java
