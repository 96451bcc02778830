// Making nodes, and Java's types as the ITL has them.
#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

/// The cast that leaves nothing but a value of this type.
std::string_view cast_to(const Type& type) {
  if (type.is(Nature::Value)) return vocabulary::kValue;
  if (type.is(Nature::Boolean)) return "boolean";
  if (type.is(Nature::Fraction)) return "double";
  const std::string_view name = type.of->simple_name;
  if (name == "byte" || name == "Byte") return "byte";
  if (name == "short" || name == "Short") return "short";
  return name == "int" || name == "Integer" ? "int" : "long";
}

}  // namespace

NodeId Lowering::add(Op op, std::initializer_list<NodeId> children, std::string_view text,
                     std::uint8_t flags) {
  return build_.add({op, at_, build_.text(text), flags}, children);
}

NodeId Lowering::add_all(Op op, std::span<const NodeId> children, std::string_view text) {
  const std::size_t mark = build_.mark();
  for (const NodeId child : children) build_.push(child);
  return build_.close({op, at_, build_.text(text)}, mark);
}

NodeId Lowering::field(NodeId object, std::string_view name) {
  return add(Op::Field, {object, string(name)});
}

NodeId Lowering::array(std::span<const NodeId> elements) {
  std::vector<NodeId> items;
  for (const NodeId element : elements) items.push_back(add(Op::Item, {0, element}));
  return add(Op::Cast, {add_all(Op::Array, items)}, vocabulary::kArray);
}

TextId Lowering::temporary(std::string_view prefix) {
  return build_.text(std::string(prefix) + '#' + std::to_string(++temporaries_));
}

NodeId Lowering::bare(NodeId node) const {
  const itl::Node& outer = unit_.nodes[node];
  return outer.op == Op::Cast ? unit_.children_of(outer)[0] : node;
}

Lowering::Expr Lowering::typed(NodeId node, Type type) {
  if (type.is_known() && type.of->holds_no_input && type.dimensions == 0)
    return {add(Op::Cast, {node}, vocabulary::kWithoutInput), std::move(type)};
  return {type.is_textless() ? add(Op::Cast, {node}, cast_to(type)) : node, std::move(type)};
}

NodeId Lowering::without_range(const Expr& value) {
  const bool has_range = value.type.is(Nature::Whole) && unit_.nodes[value.node].op != Op::Number;
  return has_range ? add(Op::Cast, {value.node}, vocabulary::kValue) : value.node;
}

/// Of a whole number. 0 for any other type, and for one that has no limit.
int Lowering::bits_of(const Type& type) {
  if (!type.is(Nature::Whole) || type.of->simple_name == "BigInteger") return 0;
  const std::string_view name = cast_to(type);
  return name == "byte" ? 8 : name == "short" ? 16 : name == "int" ? 32 : 64;
}

NodeId Lowering::narrowed(NodeId number, const Type& type) {
  return add(Op::Cast, {number}, std::string(vocabulary::kNarrowed) + std::string(cast_to(type)));
}

NodeId Lowering::converted(const Expr& value, const Type& declared) {
  if (!declared.is_textless() || value.type.is_textless()) return value.node;
  return typed(value.node, declared).node;
}

Lowering::Expr Lowering::literal(const Constant& constant, const Type& declared) {
  switch (constant.nature) {
    case Nature::Whole:
      return {add(Op::Number, {}, constant.text), declared.is_known() ? declared : int_};
    case Nature::Boolean: return {add(constant.number != 0 ? Op::True : Op::False), boolean_};
    default: return {string(constant.text), declared.is_known() ? declared : string_};
  }
}

itl::Type Lowering::reduced(const Type& type) {
  itl::Type result{.declared = type.is_known(),
                   .textless = type.is_textless() && !type.is(Nature::Whole)};
  result.is_string = type.is_known() && type.dimensions == 0 && type.of == string_.of;
  if (!type.is(Nature::Object)) return result;
  if (type.dimensions > 0) {
    result.classes = {build_.text(vocabulary::kArray)};
  } else if (type.is_known() && type.of->name != "java.lang.Object") {
    result.classes = {build_.text(type.of->name)};
  }
  return result;
}

std::vector<itl::Annotation> Lowering::annotations(const Modifiers& annotated) {
  std::vector<itl::Annotation> all;
  for (const Annotation& each : annotated.annotations) {
    if (each.of->name.starts_with("java.lang.") || each.of->name.starts_with("io.swagger."))
      continue;
    itl::Annotation& lowered =
        all.emplace_back(itl::Annotation{build_.text(each.of->name), each.line});
    for (const Annotation::Setting& setting : each.settings) {
      lowered.settings.push_back({setting.name == "value" ? 0 : build_.text(setting.name), 0,
                                  build_.text(setting.value), setting.is_constant});
    }
  }
  return all;
}

Lowering::Expr Lowering::too_deep(const Syntax& node) {
  build_.problem(node.line, "code is nested more than 600 deep: this part was not analysed");
  return {unknown()};
}

}  // namespace cocoa::java
