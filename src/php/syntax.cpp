#include "php/syntax.h"

#include <algorithm>
#include <array>
#include <utility>

namespace cocoa::php {
namespace {

constexpr std::array<std::pair<std::string_view, Rule>, 99> kRules = {{
    {"float", Rule::Error},  // All numbers are shown as 1, so this is a stray dot.
    {"program", Rule::Block},
    {"compound_statement", Rule::Block},
    {"colon_block", Rule::Block},
    {"empty_statement", Rule::Empty},
    {"echo_statement", Rule::Echo},
    {"if_statement", Rule::If},
    {"else_if_clause", Rule::ElseIf},
    {"else_clause", Rule::Else},
    {"while_statement", Rule::While},
    {"do_statement", Rule::DoWhile},
    {"for_statement", Rule::For},
    {"foreach_statement", Rule::Foreach},
    {"pair", Rule::Pair},
    {"switch_statement", Rule::Switch},
    {"case_statement", Rule::Case},
    {"default_statement", Rule::Case},
    {"try_statement", Rule::Try},
    {"catch_clause", Rule::Catch},
    {"finally_clause", Rule::Finally},
    {"break_statement", Rule::Break},
    {"continue_statement", Rule::Continue},
    {"return_statement", Rule::Return},
    {"goto_statement", Rule::Goto},
    {"named_label_statement", Rule::Label},
    {"global_declaration", Rule::Global},
    {"function_static_declaration", Rule::Static},
    {"namespace_definition", Rule::Namespace},
    {"namespace_use_declaration", Rule::Imports},
    {"const_declaration", Rule::Constants},
    {"const_element", Rule::Binding},
    {"property_element", Rule::Binding},
    {"static_variable_declaration", Rule::Binding},
    {"function_definition", Rule::Function},
    {"class_declaration", Rule::Class},
    {"interface_declaration", Rule::Class},
    {"trait_declaration", Rule::Class},
    {"enum_declaration", Rule::Class},
    {"anonymous_class", Rule::Class},
    {"declaration_list", Rule::Members},
    {"enum_declaration_list", Rule::Members},
    {"base_clause", Rule::Extends},
    {"class_interface_clause", Rule::Implements},
    {"method_declaration", Rule::Method},
    {"property_declaration", Rule::Properties},
    {"property_hook", Rule::Hook},
    {"enum_case", Rule::EnumCase},
    {"use_declaration", Rule::UseTraits},
    {"use_instead_of_clause", Rule::TraitRule},
    {"use_as_clause", Rule::TraitRule},
    {"formal_parameters", Rule::Parameters},
    {"simple_parameter", Rule::Parameter},
    {"variadic_parameter", Rule::Parameter},
    {"property_promotion_parameter", Rule::Parameter},
    {"anonymous_function_use_clause", Rule::Captures},
    {"named_type", Rule::Type},
    {"attribute", Rule::Attribute},
    {"name", Rule::Atom},
    {"integer", Rule::Atom},
    {"variable_name", Rule::Variable},
    {"dynamic_variable_name", Rule::DynamicVariable},
    {"subscript_expression", Rule::Subscript},
    {"member_access_expression", Rule::Field},
    {"nullsafe_member_access_expression", Rule::Field},
    {"scoped_property_access_expression", Rule::StaticField},
    {"class_constant_access_expression", Rule::ClassConstant},
    {"function_call_expression", Rule::Call},
    {"member_call_expression", Rule::MethodCall},
    {"nullsafe_member_call_expression", Rule::MethodCall},
    {"scoped_call_expression", Rule::StaticCall},
    {"object_creation_expression", Rule::New},
    {"arguments", Rule::Arguments},
    {"argument", Rule::Argument},
    {"variadic_placeholder", Rule::Placeholder},
    {"variadic_unpacking", Rule::Spread},
    {"by_ref", Rule::Reference},
    {"array_creation_expression", Rule::Array},
    {"list_literal", Rule::Array},
    {"array_element_initializer", Rule::Item},
    {"assignment_expression", Rule::Assign},
    {"augmented_assignment_expression", Rule::Assign},
    {"reference_assignment_expression", Rule::Alias},
    {"update_expression", Rule::Update},
    {"unary_op_expression", Rule::Unary},
    {"binary_expression", Rule::Binary},
    {"conditional_expression", Rule::Conditional},
    {"match_expression", Rule::Match},
    {"match_conditional_expression", Rule::MatchArm},
    {"match_default_expression", Rule::MatchArm},
    {"parenthesized_expression", Rule::Parenthesised},
    {"sequence_expression", Rule::Sequence},
    {"anonymous_function", Rule::Closure},
    {"arrow_function", Rule::Closure},
    {"yield_expression", Rule::Yield},
    {"throw_expression", Rule::Throw},
    {"include_expression", Rule::Include},
    {"include_once_expression", Rule::Include},
    {"require_expression", Rule::Include},
    {"require_once_expression", Rule::Include},
}};

}  // namespace

Rule rule_named(std::string_view symbol) {
  for (const auto& [name, rule] : kRules) {
    if (name == symbol) return rule;
  }
  return Rule::Absent;
}

void SyntaxTree::reset(std::size_t terminals) {
  nodes_.clear();
  nodes_.reserve(terminals);
  pending_.clear();
}

void SyntaxTree::finish(Rule rule, std::uint32_t begin, std::uint32_t end, std::uint32_t mark) {
  // Their terminals say all there is to say.
  if (rule == Rule::Variable || rule == Rule::Type || rule == Rule::Imports) pending_.resize(mark);
  // `new A()` is two rules, one inside the other, unless something is taken from it.
  if (rule == Rule::New && this->mark() == mark + 1 && root().begin == begin) return;

  const auto first = pending_.begin() + mark;
  Syntax node{rule, 0, begin, end, static_cast<std::uint32_t>(nodes_.size()), this->mark() - mark};
  for (auto child = first; child != pending_.end(); ++child) {
    node.height = std::max(node.height, child->height);
    nodes_.push_back(*child);
  }
  if (node.height < UINT16_MAX) ++node.height;
  pending_.erase(first, pending_.end());
  pending_.push_back(node);
}

Syntax SyntaxTree::lift() {
  const Syntax node = pending_.back();
  pending_.pop_back();
  return node;
}

const Syntax& SyntaxTree::find(const Syntax& node, Rule rule) const {
  for (const Syntax& candidate : children(node)) {
    if (candidate.rule == rule) return candidate;
  }
  return kAbsent;
}

}  // namespace cocoa::php
