// Lowers one file, once the declarations of all files are known.
//
// All that Java decides at compile time is decided here: what each name means, which overload a
// call takes, and which class an object is declared to have. What is left is plain ITL. The methods
// are grouped below by the file that defines them.
#pragma once

#include "itl/builder.h"
#include "java/mybatis/statements.h"
#include "java/resources.h"
#include "java/types/generics.h"
#include "java/types/overloads.h"
#include "java/types/scope.h"
#include "java/vocabulary.h"
#include "java/web/endpoints.h"

namespace cocoa::java {

using itl::NodeId;
using itl::Op;
using itl::TextId;

class Lowering {
 public:
  Lowering(const Universe& universe, const Resources& resources, File& file, itl::Unit& unit)
      : universe_(universe), resources_(resources), file_(file), unit_(unit), build_(unit) {}

  void run();

 private:
  /// One whose type holds no text is lowered so that it carries none.
  struct Expr {
    NodeId node = 0;
    Type type;
  };
  /// What a name is: a value, a class, or else the start of a qualified name.
  struct Meaning {
    std::optional<Expr> value;
    const Class* type = nullptr;
    std::string package;
  };
  struct Local {
    std::string_view name;
    Type type;
    TextId spelled = 0;
  };
  /// A loop or a switch of the ITL, which `break` counts.
  struct Jump {
    enum class Kind : std::uint8_t { Loop, Switch, Block, Value } kind = Kind::Loop;
    std::string_view label;
    TextId result = 0;  ///< Of a switch that is an expression.
    std::optional<Type> type;
  };
  /// A method, an initialiser or a lambda while it is lowered.
  struct Routine {
    bool is_static = false;
    Type result;
    std::vector<Local> locals;
    std::vector<Jump> jumps;
    std::optional<Endpoint> endpoint;
    std::vector<NodeId> models;      ///< What a view is given.
    std::vector<NodeId> validation;  ///< What holds once a BindingResult has no errors.

    // Only a lambda has these.
    Routine* enclosing = nullptr;
    const Syntax* syntax = &kAbsent;
    std::vector<Local> captured;
    std::vector<itl::Capture> captures;
    std::vector<NodeId> copies;  ///< Run before it is made.
    std::optional<Type> returned;
  };
  struct Operand {
    Expr value;
    const Syntax* function =
        nullptr;  ///< A lambda or a reference, lowered once its callee is known.
  };
  using Operands = std::vector<Operand>;
  struct Callee {
    const Class* owner = nullptr;
    std::string_view name;  ///< Empty for a constructor.
    std::optional<Expr> object;
    /// Op::CallMethod, Op::New, or Op::CallStatic, which `super.f()` and `this()` are too.
    Op op = Op::CallStatic;
    std::vector<NodeId> hidden;  ///< A constructor's hidden arguments.
  };
  /// What a lambda is given and returns.
  struct Shape {
    std::vector<Type> parameters;
    Type result;
    bool is_known = false;
  };

  // nodes.cpp
  [[nodiscard]] Scope scope() const { return {universe_, file_, class_}; }
  [[nodiscard]] std::string_view text(const Syntax& node) const { return file_.text(node); }
  void stand_at(const Syntax& node) { at_ = {node.line, node.column}; }
  NodeId add(Op op, std::initializer_list<NodeId> children = {}, std::string_view text = {},
             std::uint8_t flags = 0);
  NodeId add_all(Op op, std::span<const NodeId> children, std::string_view text = {});
  NodeId string(std::string_view value) { return add(Op::String, {}, value); }
  NodeId class_name(const Class& named) { return add(Op::ClassName, {}, named.name); }
  NodeId variable(TextId name) { return build_.add({Op::Variable, at_, name}); }
  NodeId field(NodeId object, std::string_view name);
  NodeId assign(NodeId place, NodeId value) { return add(Op::Assign, {place, value}); }
  NodeId array(std::span<const NodeId> elements);
  NodeId unknown() { return add(Op::Constant, {}, "?"); }
  TextId temporary(std::string_view prefix = {});
  /// The node without the cast that `typed` may have put around it.
  [[nodiscard]] NodeId bare(NodeId node) const;
  /// For a value that comes from where its type is not enforced.
  Expr typed(NodeId node, Type type);
  /// Where a number is used as text or as a key, its range is of no account.
  NodeId without_range(const Expr& value);
  NodeId converted(const Expr& value, const Type& declared);
  Expr literal(const Constant& constant, const Type& declared = {});
  itl::Type reduced(const Type& type);
  std::vector<itl::Annotation> annotations(const Modifiers& annotated);
  Expr too_deep(const Syntax& node);

  // classes.cpp
  void lower_class(const Class& lowered);
  void lower_fields(const Class& lowered, itl::Class& into);
  NodeId initialisers(bool is_static);
  const Class& local_class(const Syntax& node, Type parent = {}, const Operands* given = nullptr);
  std::vector<NodeId> hidden_arguments(const Class& made, NodeId outer = 0);

  // methods.cpp
  void lower_method(const Method& method);
  NodeId constructor_body(const Method& method);
  NodeId delegation(const Syntax& node);
  NodeId call_parent_constructor(Operands operands, NodeId outer = 0);
  NodeId generated_body(const Method& method);
  NodeId generated_copy(const Method& method);
  NodeId mapper_body(const Method& method);
  NodeId mapper_parameters(const Method& method);

  // handlers.cpp
  void bind_request(const Method& method, std::vector<NodeId>& statements);
  NodeId bound_value(const Binding& binding, const Type& type);
  void validate(NodeId place, const Variable& declared, std::vector<NodeId>& statements,
                unsigned depth);
  NodeId answer(const Expr& result);
  NodeId joined(std::span<const NodeId> parts);

  // statements.cpp
  NodeId statement(const Syntax& node);
  NodeId statement_of_kind(const Syntax& node, std::string_view label);
  NodeId block(const Syntax& node);
  NodeId locals(const Syntax& node);
  NodeId initialised(const Syntax& declarator, Type type);
  NodeId if_chain(const Syntax& node);
  NodeId loop(const Syntax& node, std::string_view label);
  NodeId for_each(const Syntax& node, std::string_view label);
  NodeId try_statement(const Syntax& node);
  NodeId catch_clause(const Syntax& node);
  NodeId return_value(const Syntax& value);

  // switches.cpp
  NodeId jump(const Syntax& node);
  NodeId labelled(const Syntax& node);
  NodeId yield(const Syntax& value);
  Expr switch_of(const Syntax& node, bool has_value);
  NodeId case_of(const Syntax& node, const Expr& subject, bool by_tests);
  NodeId case_label(const Syntax& label, const Expr& subject, bool by_tests);
  NodeId pattern(const Syntax& node, const Expr& subject);
  Expr instance_of(const Syntax& node);

  // names.cpp
  TextId declare(std::string_view name, Type type);
  std::optional<Local> find_local(std::string_view name, Routine& routine);
  Meaning meaning(const Syntax& node);
  Meaning simple_name(std::string_view name);
  Meaning member_of(Meaning qualifier, std::string_view name);
  Expr value_of(Meaning meaning);
  Expr self(const Class* wanted = nullptr);
  Expr read_field(const Expr& object, const Variable& declared);
  Expr library_constant(const Class& owner, std::string_view name);

  // expressions.cpp
  Expr expression(const Syntax& node, const Type& expected = {});
  Expr expression_of_kind(const Syntax& node, const Type& expected);
  Expr elements(const Syntax& node, const Type& type);
  Expr new_array(const Syntax& node);
  Expr conditional(const Syntax& node, const Type& expected);
  Expr cast(const Syntax& node);
  NodeId narrowed(NodeId number, const Type& type);
  static int bits_of(const Type& type);
  static Type either(const Type& a, const Type& b);

  // operators.cpp
  Expr binary(const Syntax& node);
  Expr sum(std::span<const Expr> operands);
  Expr operation(std::string_view sign, const Expr& left, const Expr& right);
  std::optional<NodeId> search_test(std::string_view sign, const Expr& left, const Expr& right);
  Expr arithmetic(std::string_view sign, const Expr& left, const Expr& right);
  NodeId equality(const Expr& left, const Expr& right);
  Expr unary(const Syntax& node);
  Expr assignment(const Syntax& node);
  Expr update(const Syntax& node, bool is_used);
  Expr store(const Expr& target, const Expr& value);

  // calls.cpp
  Operands operands(const Syntax& arguments);
  Expr call(const Syntax& node);
  Callee unqualified(std::string_view name);
  Callee qualified(const Syntax& object, std::string_view name);
  Expr creation(const Syntax& node);
  Expr construct(const Type& type, Operands operands, NodeId outer = 0);

  // invocation.cpp
  Expr invoke(const Callee& callee, Operands operands);
  Expr invoke_declared(const Callee& callee, const Methods& methods, Operands operands,
                       std::span<const Actual> actuals);
  NodeId call_node(const Callee& callee, std::string_view slot, std::span<const NodeId> arguments);

  // library_calls.cpp
  Expr invoke_library(const Callee& callee, Operands operands);
  NodeId configured(NodeId value, std::string_view key);
  std::optional<Expr> universal_method(const Callee& callee, const Operands& operands);
  std::optional<Expr> enum_method(const Callee& callee, const Operands& operands);
  std::optional<Expr> mapper_call(const Callee& callee, const Operands& operands);

  // lambdas.cpp
  static Shape shape_of(const Type& type);
  /// The type of the result is that of what the function returns.
  Expr function(const Syntax& node, const Shape& shape);
  NodeId lambda_body(const Syntax& node, const Shape& shape, itl::Function& lowered);
  NodeId reference_body(const Syntax& node, const Shape& shape, itl::Function& lowered);
  [[nodiscard]] bool changes(const Syntax& lambda, std::string_view name) const;

  const Universe& universe_;
  const Resources& resources_;
  File& file_;
  itl::Unit& unit_;
  itl::Builder build_;

  const Type string_ = universe_.type("java.lang.String");
  const Type boolean_ = universe_.type("boolean");
  const Type int_ = universe_.type("int");

  itl::Position at_{1, 1};
  const Class* class_ = nullptr;
  std::uint32_t class_index_ = itl::kNoClass;
  NodeId initialisers_ = 0;  ///< Of the class's objects. Its constructors share them.
  Routine* routine_ = nullptr;
  std::vector<NodeId> static_initialisers_;
  unsigned depth_ = 0;
  unsigned temporaries_ = 0;
};

}  // namespace cocoa::java
