// The methods of MyBatis's mappers, whose bodies are statements in an annotation or in XML.
#include "java/lower/lowering.h"

namespace cocoa::java {

/// None if the method has no statement.
NodeId Lowering::mapper_body(const Method& method) {
  const Annotation* written = nullptr;
  for (const Annotation& each : method.annotations) {
    const std::string_view name = each.of->simple_name;
    const bool is_statement =
        name == "Select" || name == "Insert" || name == "Update" || name == "Delete";
    if (is_statement && each.setting("value") != nullptr) written = &each;
  }
  const std::string statement = class_->name + '.' + std::string(method.name);
  if (written == nullptr && !resources_.statements.contains(statement)) return 0;

  const bool is_lone =
      method.parameters.size() == 1 && method.parameters[0].type.is(Nature::String);
  const NodeId lone = is_lone ? variable(routine_->locals[0].spelled) : add(Op::Null);
  const NodeId named = mapper_parameters(method);
  if (written == nullptr)
    return add(Op::Block, {add(Op::Return, {add(Op::Call, {named, lone}, statement)})});

  StatementWriter writer(build_);
  for (const Annotation::Setting& each : written->settings) {
    if (each.name != "value") continue;
    // The lines of a text block follow the one that opens it.
    const bool is_block = each.value.find('\n') != std::string::npos &&
                          text(*written->syntax).find(R"(""")") != std::string_view::npos;
    writer.add_text(each.value + ' ', each.line + (is_block ? 1 : 0), is_block);
  }
  return add(Op::Block,
             {assign(variable(build_.text(kNamedParameters)), named),
              assign(variable(build_.text(kLoneParameter)), lone), writer.finish(written->line)});
}

/// An object that has each parameter under its names. A lone bean or map is that object itself.
NodeId Lowering::mapper_parameters(const Method& method) {
  std::vector<NodeId> items;
  for (std::size_t index = 0; index < method.parameters.size(); ++index) {
    const Variable& each = method.parameters[index];
    const NodeId value = variable(routine_->locals[index].spelled);
    const auto name_as = [&](std::string_view name) {
      items.push_back(add(Op::Item, {string(name), value}));
    };
    const Annotation* given = each.annotation("Param");
    if (method.parameters.size() == 1 && given == nullptr) {
      if (each.type.is(Nature::String)) return add(Op::Null);
      if (each.type.dimensions == 0 && !each.type.is_a("java.util.Collection")) return value;
      for (const char* name : {"list", "collection", "array"}) name_as(name);
    }
    name_as(given != nullptr ? given->value() : each.name);
    name_as("param" + std::to_string(index + 1));
  }
  return add_all(Op::Array, items);
}

/// `session.selectList("namespace.id", parameter)` runs that statement.
std::optional<Lowering::Expr> Lowering::mapper_call(const Callee& callee,
                                                    const Operands& operands) {
  if (resources_.statements.empty() || operands.size() < 2 || operands[1].function != nullptr ||
      callee.owner == nullptr || !callee.owner->is_a("org.apache.ibatis.session.SqlSession"))
    return std::nullopt;
  const itl::Node name = unit_.nodes[operands[0].value.node];
  const std::string statement(name.op == Op::String ? unit_.text(name.text) : "");
  if (!resources_.statements.contains(statement)) return std::nullopt;
  const Expr& given = operands[1].value;
  const bool is_lone = given.type.is(Nature::String);
  const NodeId nothing = add(Op::Null);
  return Expr{
      add(Op::Call, {is_lone ? nothing : given.node, is_lone ? given.node : nothing}, statement)};
}

}  // namespace cocoa::java
