// What a framework does around a handler, as code inside it: the request is bound to its parameters
// first, and each `return` sends its value. So a finding points at the parameter and the `return`.
#include <algorithm>

#include "java/lower/lowering.h"

namespace cocoa::java {
namespace {

/// How far Bean Validation is followed into the objects that a bound object holds.
constexpr unsigned kMaxValidatedDepth = 2;

/// Spring puts a bound bean in the model. Empty for any other parameter.
std::string name_in_model(const Variable& parameter) {
  const Annotation* marked = parameter.annotation("ModelAttribute");
  if (marked != nullptr && !marked->value().empty()) return std::string(marked->value());
  const Class* bean = parameter.type.of;
  if (bean == nullptr || !bean->is_program() || bean->simple_name.empty() ||
      parameter.annotation("RequestBody") != nullptr)
    return {};
  std::string name(bean->simple_name);
  if (looks_like_class(name)) name[0] = static_cast<char>(name[0] - 'A' + 'a');
  return name;
}

}  // namespace

void Lowering::bind_request(const Method& method, std::vector<NodeId>& statements) {
  const Endpoint& endpoint = *routine_->endpoint;
  for (const Variable& each : class_->fields) {
    const Binding binding = annotated_binding(each);
    if (binding.function.empty() || endpoint.framework != Endpoint::Framework::JaxRs) continue;
    stand_at(*each.syntax);
    statements.push_back(assign(field(add(Op::This), each.name), bound_value(binding, each.type)));
  }
  for (std::size_t index = 0; index < method.parameters.size(); ++index) {
    const Variable& own = method.parameters[index];
    const Variable& declared = own.annotations.empty() ? endpoint.mapped->parameters[index] : own;
    const Binding binding = binding_of(endpoint, declared);
    if (binding.is_model) routine_->models.push_back(variable(build_.text(own.name)));
    if (binding.function.empty()) continue;

    stand_at((*own.syntax)[Part::Name]);
    const NodeId place = variable(build_.text(own.name));
    NodeId value = bound_value(binding, own.type);
    if (const std::string_view pattern = pattern_of_placeholder(endpoint, binding.name);
        binding.function == vocabulary::kPathVariable && !pattern.empty())
      value = add(Op::Call, {value, string(pattern)}, vocabulary::kMatching);
    statements.push_back(assign(place, value));
    if (const std::string name = name_in_model(declared);
        !name.empty() && endpoint.answer == Endpoint::Answer::View)
      routine_->models.push_back(add(Op::Array, {add(Op::Item, {string(name), place})}));

    // With a BindingResult the method is called whatever the errors, and has to ask.
    const bool asks =
        index + 1 < method.parameters.size() &&
        method.parameters[index + 1].type.is_a("org.springframework.validation.Errors");
    validate(place, declared, asks ? routine_->validation : statements, 0);
  }
}

NodeId Lowering::bound_value(const Binding& binding, const Type& type) {
  const bool is_keyed = binding.function == vocabulary::kRequestAttribute ||
                        binding.function == vocabulary::kSessionAttribute;
  const NodeId value = is_keyed ? add(Op::Call, {string(binding.name)}, binding.function)
                                : add(Op::Call, {}, binding.function);
  if (type.is_textless()) return typed(value, type).node;
  const itl::Type declared = reduced(type);
  if (declared.classes.empty() || binding.function == vocabulary::kResponseWriter) return value;
  return build_.add({Op::Cast, at_, declared.classes[0]}, {value});
}

void Lowering::validate(NodeId place, const Variable& declared, std::vector<NodeId>& statements,
                        unsigned depth) {
  for (const std::string_view pattern : patterns_of(declared))
    statements.push_back(
        assign(place, add(Op::Call, {place, string(pattern)}, vocabulary::kMatching)));
  if (!is_validated(declared) || !declared.type.is_known() || declared.type.dimensions > 0 ||
      depth == kMaxValidatedDepth)
    return;
  for (const Class* ancestor : declared.type.of->lineage) {
    for (const Variable& each : ancestor->fields) {
      if (!each.is_static && !each.annotations.empty())
        validate(field(place, each.name), each, statements, depth + 1);
    }
  }
}

NodeId Lowering::answer(const Expr& result) {
  const Endpoint& endpoint = *routine_->endpoint;
  if (endpoint.answer == Endpoint::Answer::View) {
    std::vector<NodeId> arguments = routine_->models;
    arguments.insert(arguments.begin(), result.node);
    return add_all(Op::Call, arguments, vocabulary::kView);
  }
  if (endpoint.answer == Endpoint::Answer::Nothing || !may_be_sent_as_text(routine_->result) ||
      !may_be_sent_as_text(result.type))
    return result.node;
  return add(Op::Call, {result.node, string(endpoint.content_type)}, vocabulary::kRespond);
}

// The name of a view says by its start that it is a redirect, wherever the name is put together.
// What follows that start is the target.
NodeId Lowering::joined(std::span<const NodeId> parts) {
  const itl::Node first = unit_.nodes[parts[0]];
  const std::string start(first.op == Op::String ? unit_.text(first.text).substr(0, 9) : "");
  const bool redirects = start == "redirect:";
  if (parts.size() == 1 || (!redirects && !start.starts_with("forward:")))
    return parts.size() == 1 && first.op == Op::String ? parts[0] : add_all(Op::Concat, parts);
  const std::size_t length = start.find(':') + 1;
  std::vector<NodeId> rest(parts.begin(), parts.end());
  rest[0] = string(std::string(unit_.text(first.text).substr(length)));
  return add(Op::Block, {add(Op::Call, {add_all(Op::Concat, rest)},
                             redirects ? vocabulary::kRedirect : vocabulary::kForward),
                         string(start.substr(0, length))});
}

}  // namespace cocoa::java
