// Constant expressions (JLS 15.29), in final fields and in annotations.
#include <algorithm>

#include "java/syntax/literals.h"
#include "java/types/arithmetic.h"
#include "java/types/declare.h"

namespace cocoa::java {
namespace {

/// A longer text is left to be computed, since each use of a constant gets a copy.
constexpr std::size_t kLongestConstant = 1U << 14U;
/// How deep an expression, with the constants that it uses, is followed.
constexpr unsigned kMaxFoldingDepth = 200;

Constant whole(std::int64_t number) { return {Nature::Whole, std::to_string(number), number}; }

class Folder {
 public:
  Folder(const Scope& scope, unsigned depth) : scope_(scope), depth_(depth) {}

  std::optional<Constant> fold(const Syntax& node) {
    if (depth_ == kMaxFoldingDepth) return std::nullopt;
    ++depth_;
    std::optional<Constant> value = fold_operation(node);
    --depth_;
    return value;
  }

  static void fold_field(const Universe& universe, const Variable& declared, unsigned depth) {
    if (declared.folding != Variable::Folding::NotYet) return;
    // One thread folds all the constants that files share.
    auto& field = const_cast<Variable&>(declared);  // NOLINT(*-const-cast)
    field.folding = Variable::Folding::Running;
    if (field.is_final && field.has_value && !field.type.is(Nature::Object)) {
      const Scope scope{universe, *field.owner->file, field.owner};
      field.constant = Folder(scope, depth).fold((*field.syntax)[Part::Value]);
      if (field.constant && field.constant->nature != field.type.nature()) field.constant.reset();
    }
    field.folding = Variable::Folding::Done;
  }

 private:
  std::optional<Constant> fold_operation(const Syntax& node) {
    const std::string_view text = scope_.file.text(node);
    switch (node.kind) {
      case Kind::String: return Constant{Nature::String, text_of_literal(text)};
      case Kind::Character: return Constant{Nature::Character, text_of_literal(text)};
      case Kind::True:
      case Kind::False:
        return Constant{Nature::Boolean, std::string(text), node.kind == Kind::True ? 1 : 0};
      case Kind::Integer: {
        const std::optional<std::int64_t> number = integer_of_literal(text);
        return number ? std::optional(whole(*number)) : std::nullopt;
      }
      case Kind::Unary: {
        const std::optional<Constant> operand = fold(node[Part::Operand]);
        return text.starts_with('-') && operand ? combine("-", whole(0), *operand) : std::nullopt;
      }
      case Kind::Binary: {
        const std::optional<Constant> left = fold(node[Part::Left]);
        const std::optional<Constant> right = left ? fold(node[Part::Right]) : std::nullopt;
        return right ? combine(scope_.file.text(node[Part::Operator]), *left, *right) : right;
      }
      case Kind::Name: return named(text);
      case Kind::Call: return name_of_class(node);
      case Kind::FieldAccess:
        if (text.find_first_of("([") != std::string_view::npos) return std::nullopt;
        return member(*scope_.resolve(dotted(scope_.file.text(node[Part::Object]))),
                      scope_.file.text(node[Part::Field]));
      default: return std::nullopt;
    }
  }

  /// `A.class.getName()` is no constant to Java, but programs make their keys with it.
  [[nodiscard]] std::optional<Constant> name_of_class(const Syntax& call) const {
    const Syntax& object = call[Part::Object];
    const Class* named =
        object.kind == Kind::ClassLiteral ? scope_.type(object.first()).of : nullptr;
    const std::string_view method = scope_.file.text(call[Part::Name]);
    if (named == nullptr ||
        (method != "getName" && method != "getSimpleName" && method != "getCanonicalName"))
      return std::nullopt;
    return Constant{Nature::String,
                    method == "getSimpleName" ? std::string(named->simple_name) : named->name};
  }

  static std::optional<Constant> combine(std::string_view sign, const Constant& left,
                                         const Constant& right) {
    if (sign == "+" && (left.nature == Nature::String || right.nature == Nature::String)) {
      if (left.text.size() + right.text.size() > kLongestConstant) return std::nullopt;
      return Constant{Nature::String, left.text + right.text};
    }
    if (left.nature != Nature::Whole || right.nature != Nature::Whole) return std::nullopt;
    const std::optional<std::int64_t> result = calculate(sign, left.number, right.number);
    return result ? std::optional(whole(*result)) : std::nullopt;
  }

  std::optional<Constant> member(const Class& owner, std::string_view name) {
    const Variable* field = owner.field(name);
    if (field == nullptr) return spelled_constant(owner, name);
    fold_field(scope_.universe, *field, depth_);
    return field->constant;
  }

  std::optional<Constant> named(std::string_view name) {
    for (const Class* each = scope_.inside; each != nullptr; each = each->outer) {
      if (each->field(name) != nullptr) return member(*each, name);
    }
    for (const Class* owner : scope_.static_imports(name)) {
      if (std::optional<Constant> value = member(*owner, name)) return value;
    }
    return std::nullopt;
  }

  const Scope& scope_;
  unsigned depth_;
};

void add_setting(const Scope& scope, Annotation& annotation, std::string_view name,
                 const Syntax& value) {
  const std::optional<Constant> constant = Folder(scope, 0).fold(value);
  std::string_view written =
      scope.file.text(value.kind == Kind::ClassLiteral ? value.first() : value);
  if (value.kind == Kind::Annotation) written = {};
  annotation.settings.push_back(
      {name, constant ? constant->text : std::string(written.substr(written.rfind('.') + 1)),
       constant && constant->nature != Nature::Value, value.line});
}

void read_all_settings(const Scope& scope, Modifiers& annotated) {
  for (Annotation& annotation : annotated.annotations) {
    // These hold pages of documentation.
    if (annotation.of->name.starts_with("io.swagger.")) continue;
    for (const Syntax& each : (*annotation.syntax)[Part::Arguments]) {
      const bool is_named = each.kind == Kind::Pair;
      const std::string_view name = is_named ? scope.file.text(each[Part::Key]) : "value";
      const Syntax& value = is_named ? each[Part::Value] : each;
      if (value.kind != Kind::Elements) {
        add_setting(scope, annotation, name, value);
        continue;
      }
      for (const Syntax& element : value) add_setting(scope, annotation, name, element);
    }
  }
}

}  // namespace

std::optional<Constant> spelled_constant(const Class& owner, std::string_view name) {
  if (!owner.spells_constants || name.starts_with("ALL") || name.starts_with("WILDCARD"))
    return std::nullopt;
  std::string text(name);
  for (char& letter : text) {
    if (letter >= 'a' && letter <= 'z') return std::nullopt;
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    if (letter == '_') letter = '-';
  }
  return Constant{Nature::String, std::move(text)};
}

void fold_constants(const Universe& universe, Class& owner) {
  for (const Variable& field : owner.fields) Folder::fold_field(universe, field, 0);
}

void read_settings(const Universe& universe, Class& owner) {
  const Scope scope{universe, *owner.file, &owner};
  read_all_settings(scope, owner);
  for (Variable& field : owner.fields) read_all_settings(scope, field);
  for (Method& method : owner.methods) {
    read_all_settings(scope, method);
    for (Variable& parameter : method.parameters) read_all_settings(scope, parameter);
  }
}

}  // namespace cocoa::java
