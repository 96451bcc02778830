#include "java/syntax/grammar.h"

#include <array>
#include <string_view>
#include <utility>

extern "C" const TSLanguage* tree_sitter_java_orchard();

namespace cocoa::java {
namespace {

// clang-format off
constexpr auto kKinds = std::to_array<std::pair<std::string_view, Kind>>({
    {"line_comment", Kind::Comment}, {"block_comment", Kind::Comment},
    {"package_declaration", Kind::Package}, {"import_declaration", Kind::Import},
    {"module_declaration", Kind::Module}, {"class_declaration", Kind::Class},
    {"interface_declaration", Kind::Interface}, {"enum_declaration", Kind::Enum},
    {"record_declaration", Kind::Record}, {"annotation_type_declaration", Kind::AnnotationType},
    {"class_body", Kind::Members}, {"interface_body", Kind::Members}, {"enum_body", Kind::Members},
    {"annotation_type_body", Kind::Members}, {"superclass", Kind::Extends},
    {"super_interfaces", Kind::Implements}, {"extends_interfaces", Kind::Implements},
    {"permits", Kind::Permits}, {"enum_constant", Kind::EnumConstant},
    {"field_declaration", Kind::Field}, {"constant_declaration", Kind::Field},
    {"method_declaration", Kind::Method}, {"annotation_type_element_declaration", Kind::Method},
    {"constructor_declaration", Kind::Constructor},
    {"compact_constructor_declaration", Kind::CompactConstructor},
    {"static_initializer", Kind::StaticInitialiser}, {"modifiers", Kind::Modifiers},
    {"modifier", Kind::Modifier}, {"visibility", Kind::Modifier}, {"annotation", Kind::Annotation},
    {"marker_annotation", Kind::Annotation}, {"element_value_pair", Kind::Pair},
    {"formal_parameters", Kind::Parameters}, {"inferred_parameters", Kind::Parameters},
    {"formal_parameter", Kind::Parameter}, {"spread_parameter", Kind::SpreadParameter},
    {"receiver_parameter", Kind::ReceiverParameter}, {"throws", Kind::Throws},
    {"variable_declarator", Kind::Declarator}, {"type_parameters", Kind::TypeParameters},
    {"type_parameter", Kind::TypeParameter},

    {"boolean_type", Kind::Primitive}, {"integral_type", Kind::Primitive},
    {"floating_point_type", Kind::Primitive}, {"void_type", Kind::Primitive},
    {"type_identifier", Kind::TypeName}, {"scoped_type_identifier", Kind::ScopedType},
    {"generic_type", Kind::GenericType}, {"array_type", Kind::ArrayType},
    {"annotated_type", Kind::AnnotatedType}, {"type_arguments", Kind::TypeArguments},
    {"wildcard", Kind::Wildcard}, {"dimensions", Kind::Dimensions},
    {"dimensions_expr", Kind::Length},

    {"program", Kind::Block}, {"block", Kind::Block}, {"constructor_body", Kind::Block},
    {"switch_block", Kind::Block}, {"local_variable_declaration", Kind::Locals},
    {"if_statement", Kind::If}, {"while_statement", Kind::While}, {"do_statement", Kind::DoWhile},
    {"for_statement", Kind::For}, {"enhanced_for_statement", Kind::ForEach},
    {"labeled_statement", Kind::Labelled}, {"break_statement", Kind::Break},
    {"continue_statement", Kind::Continue}, {"return_statement", Kind::Return},
    {"yield_statement", Kind::Yield}, {"throw_statement", Kind::Throw},
    {"try_statement", Kind::Try}, {"try_with_resources_statement", Kind::Try},
    {"resource", Kind::Resource}, {"catch_clause", Kind::Catch},
    {"catch_formal_parameter", Kind::CatchParameter}, {"catch_type", Kind::CatchTypes},
    {"finally_clause", Kind::Finally}, {"synchronized_statement", Kind::Synchronized},
    {"assert_statement", Kind::Assert}, {"explicit_constructor_invocation", Kind::Delegation},
    {"switch_expression", Kind::Switch}, {"switch_block_statement_group", Kind::CaseGroup},
    {"switch_rule", Kind::CaseRule}, {"switch_label", Kind::CaseLabel}, {"guard", Kind::Guard},
    {"type_pattern", Kind::TypePattern}, {"record_pattern_component", Kind::TypePattern},
    {"record_pattern", Kind::RecordPattern}, {"record_pattern_body", Kind::Components},

    {"identifier", Kind::Name}, {"scoped_identifier", Kind::Name},
    {"underscore_pattern", Kind::Name}, {"this", Kind::This}, {"super", Kind::Super},
    {"null_literal", Kind::Null}, {"true", Kind::True}, {"false", Kind::False},
    {"decimal_integer_literal", Kind::Integer}, {"hex_integer_literal", Kind::Integer},
    {"octal_integer_literal", Kind::Integer}, {"binary_integer_literal", Kind::Integer},
    {"decimal_floating_point_literal", Kind::Float}, {"hex_floating_point_literal", Kind::Float},
    {"character_literal", Kind::Character}, {"string_literal", Kind::String},
    {"class_literal", Kind::ClassLiteral}, {"field_access", Kind::FieldAccess},
    {"array_access", Kind::ArrayAccess}, {"method_invocation", Kind::Call},
    {"object_creation_expression", Kind::New}, {"array_creation_expression", Kind::NewArray},
    {"array_initializer", Kind::Elements}, {"element_value_array_initializer", Kind::Elements},
    {"argument_list", Kind::Arguments}, {"annotation_argument_list", Kind::Arguments},
    {"lambda_expression", Kind::Lambda}, {"method_reference", Kind::MethodReference},
    {"assignment_expression", Kind::Assignment}, {"binary_expression", Kind::Binary},
    {"unary_expression", Kind::Unary}, {"update_expression", Kind::Update},
    {"ternary_expression", Kind::Conditional}, {"cast_expression", Kind::Cast},
    {"instanceof_expression", Kind::InstanceOf}, {"template_expression", Kind::Template},
});

/// In the order of Part, after None.
constexpr auto kParts = std::to_array<std::string_view>({
    "alternative", "arguments", "array", "body", "condition", "consequence", "constructor",
    "dimensions", "element", "field", "index", "init", "key", "left", "name", "object", "operand",
    "operator", "parameters", "pattern", "right", "type", "update", "value",
});
// clang-format on

Grammar read_grammar() {
  const TSLanguage* language = tree_sitter_java_orchard();
  Grammar grammar{language, std::vector<Kind>(ts_language_symbol_count(language)),
                  std::vector<Part>(ts_language_field_count(language) + 1)};
  for (std::size_t index = 0; index < grammar.kinds.size(); ++index) {
    const auto symbol = static_cast<TSSymbol>(index);
    if (ts_language_symbol_type(language, symbol) != TSSymbolTypeRegular) continue;
    for (const auto& [name, kind] : kKinds) {
      if (name == ts_language_symbol_name(language, symbol)) grammar.kinds[index] = kind;
    }
  }
  std::uint8_t part = 0;
  for (const std::string_view name : kParts) {
    const TSFieldId field = ts_language_field_id_for_name(language, name.data(),
                                                          static_cast<std::uint32_t>(name.size()));
    grammar.parts[field] = static_cast<Part>(++part);
  }
  return grammar;
}

}  // namespace

const Grammar& Grammar::get() {
  static const Grammar grammar = read_grammar();
  return grammar;
}

}  // namespace cocoa::java
