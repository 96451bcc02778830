#include <array>
#include <utility>

#include "php/ascii.h"
#include "php/literals.h"
#include "php/lowering.h"

namespace cocoa::php {
namespace {

/// How rules spell a variable that the runtime supplies everywhere, or else nothing.
std::string_view superglobal(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 17> kSpellings = {{
      {"_GET", "$_GET"},
      {"_POST", "$_POST"},
      {"_REQUEST", "$_REQUEST"},
      {"_COOKIE", "$_COOKIE"},
      {"_SERVER", "$_SERVER"},
      {"_FILES", "$_FILES"},
      {"_ENV", "$_ENV"},
      {"_SESSION", "$_SESSION"},
      {"GLOBALS", "$GLOBALS"},
      // Their older names, which PHP 5.3 still fills.
      {"HTTP_GET_VARS", "$_GET"},
      {"HTTP_POST_VARS", "$_POST"},
      {"HTTP_COOKIE_VARS", "$_COOKIE"},
      {"HTTP_SERVER_VARS", "$_SERVER"},
      {"HTTP_POST_FILES", "$_FILES"},
      {"HTTP_ENV_VARS", "$_ENV"},
      {"HTTP_SESSION_VARS", "$_SESSION"},
      {"HTTP_RAW_POST_DATA", "$HTTP_RAW_POST_DATA"},
  }};
  if (name.empty() || is_lower(name[0])) return {};
  for (const auto& [plain, spelled] : kSpellings) {
    if (name == plain) return spelled;
  }
  return {};
}

}  // namespace

const Syntax& Lowering::unwrapped(const Syntax& node) const {
  const Syntax* inner = &node;
  while (inner->rule == Rule::Parenthesised || inner->rule == Rule::Reference) {
    inner = &tree_.child(*inner, 0);
  }
  return *inner;
}

NodeId Lowering::expression(const Syntax& node) {
  const Level level(depth_);
  if (depth_ > kMaxNesting) return too_deep(node);
  const Syntax& inner = unwrapped(node);
  if (const auto piece = pieces_.find(&inner); piece != pieces_.end()) return piece->second;
  return inner.height < kLongChain ? value(inner) : in_pieces(inner);
}

NodeId Lowering::value(const Syntax& node) {
  const Syntax& first = tree_.child(node, 0);
  switch (node.rule) {
    case Rule::Atom: return atom(node);
    case Rule::Variable: return variable(at(node), written(node.begin + 1), false);
    case Rule::DynamicVariable: return dynamic_variable(at(node), first, false);
    case Rule::Subscript: return subscript(node);
    case Rule::Field:
      return build_.add({Op::Field, at(node)},
                        {expression(first), member_name(tree_.child(node, 1), false)});
    case Rule::StaticField: {
      const NodeId owner = class_reference(first);
      const Syntax& name = tree_.child(node, 1);
      return build_.add(
          {Op::StaticField, at(node)},
          {owner, name.rule == Rule::Variable ? string(at(name), written(name.begin + 1))
                                              : expression(tree_.child(name, 0))});
    }
    case Rule::ClassConstant: return class_constant(node);
    case Rule::Call: return call(node);
    case Rule::MethodCall:
    case Rule::StaticCall: return member_call(node);
    case Rule::New: return instantiate(node);
    case Rule::Array: {
      const std::size_t mark = build_.mark();
      for (const Syntax& each : tree_.children(node)) build_.push(item(each));
      return build_.close({Op::Array, at(node)}, mark);
    }
    case Rule::Assign: return assignment(node);
    case Rule::Alias: return alias(node);
    case Rule::Update: return update(node);
    case Rule::Unary: return unary(node);
    case Rule::Binary: return binary(node);
    case Rule::Conditional: return conditional(node);
    case Rule::Match: return match(node);
    case Rule::Closure: return closure(node);
    case Rule::Yield: return yield(node);
    case Rule::Throw: return build_.add({Op::Throw, at(node)}, {expression(first)});
    case Rule::Include: {
      const bool once = is_any(kind_at(node.begin), Kind::IncludeOnce, Kind::RequireOnce);
      return build_.add({Op::Include, at(node), 0, once ? itl::kOnce : std::uint8_t{0}},
                        {expression(first)});
    }
    default: return build_.add({Op::Null, at(node)});  // Only broken code gets here.
  }
}

NodeId Lowering::atom(const Syntax& node) {
  const Token& token = terminal(node.begin);
  if (is_text(token.kind)) {
    buffer_.clear();
    append_text(buffer_, file_.text, token);
    return string(at(node), buffer_);
  }
  switch (token.kind) {
    case Kind::Number:
      return build_.add({Op::Number, at(node), build_.text(number_value(written(node.begin)))});
    case Kind::Name: return constant(node);
    default:
      build_.problem(at(node).line, "syntax error: nothing stands between two commas");
      return build_.add({Op::Null, at(node)});
  }
}

NodeId Lowering::constant(const Syntax& node) {
  const std::string_view name = written(node.begin);
  const std::string_view bare = name.substr(name.starts_with('\\') ? 1 : 0);
  if (is_word(bare, "true")) return build_.add({Op::True, at(node)});
  if (is_word(bare, "false")) return build_.add({Op::False, at(node)});
  if (is_word(bare, "null")) return build_.add({Op::Null, at(node)});
  if (is_any_word(bare, "exit", "die")) return build_.add({Op::Exit, at(node)}, {0});
  if (name.starts_with("__")) {
    if (const NodeId magic = magic_constant(node); magic != 0) return magic;
  }
  const Names::Resolved resolved = names_.resolve(Names::Of::Constant, name);
  return build_.add({Op::Constant, at(node), build_.text(resolved.name),
                     resolved.or_global ? itl::kOrGlobal : std::uint8_t{0}});
}

NodeId Lowering::magic_constant(const Syntax& node) {
  const std::string name = fold_case(written(node.begin));
  const itl::Position position = at(node);
  const bool in_class = scope_.owner != itl::kNoClass;
  const auto qualified = [&](std::string_view plain) {
    return names_.space().empty() || plain.empty() ? std::string(plain)
                                                   : (names_.space() + '\\').append(plain);
  };
  const std::string owner = in_class ? qualified(class_names_[scope_.owner]) : "";
  const std::string function = scope_.is_method || scope_.name == "{closure}"
                                   ? std::string(scope_.name)
                                   : qualified(scope_.name);

  if (name == "__file__") return build_.add({Op::FilePath, position});
  if (name == "__dir__")
    return call_of("dirname", position, {build_.add({Op::FilePath, position})});
  if (name == "__line__")
    return build_.add({Op::Number, position, build_.text(std::to_string(position.line))});
  if (name == "__class__")
    return in_class ? build_.add({Op::OwnClass, position}) : string(position, "");
  if (name == "__trait__") return string(position, owner);
  if (name == "__namespace__") return string(position, names_.space());
  if (name == "__function__") return string(position, function);
  if (name == "__method__")
    return string(position, scope_.is_method ? owner + "::" + function : function);
  if (name == "__property__") return string(position, scope_.name.substr(0, scope_.name.find(':')));
  return 0;
}

NodeId Lowering::variable(itl::Position position, std::string_view name, bool is_outermost) {
  if (name == "this" && !is_outermost) return build_.add({Op::This, position});
  const std::string_view ambient =
      name == "argv" && (is_outermost || scope_.sees_globals) ? "$argv" : superglobal(name);
  if (!ambient.empty()) return build_.add({Op::Ambient, position, build_.text(ambient)});

  const TextId text = build_.text(name);
  if (scope_.is_arrow && !is_outermost) scope_.used.push_back(text);
  return build_.add({is_outermost ? Op::Global : Op::Variable, position, text});
}

NodeId Lowering::dynamic_variable(itl::Position position, const Syntax& name, bool is_outermost) {
  if (name.rule == Rule::Atom && is_text(kind_at(name.begin))) {
    std::string known;
    append_text(known, file_.text, terminal(name.begin));
    return variable(position, known, is_outermost);
  }
  return build_.add(
      {Op::DynamicVariable, position, 0, is_outermost ? itl::kOutermost : std::uint8_t{0}},
      {expression(name)});
}

NodeId Lowering::subscript(const Syntax& node) {
  const Syntax& base = tree_.child(node, 0);
  const Syntax& key = tree_.child(node, 1);
  if (kind_at(base.end) == Kind::Filler) return expression(base);

  const std::string_view array = base.rule == Rule::Variable ? written(base.begin + 1) : "";
  // Before PHP 8, a constant that is not defined stands for its own name. Real ones are in
  // capitals.
  const std::string_view word = is_name(key) ? written(key.begin) : "";
  const bool is_bare_word =
      !word.empty() && word.find('\\') == std::string_view::npos && !word.starts_with("__") &&
      !is_any_word(word, "true", "false", "null") &&
      (superglobal(array) == "$_SERVER" || std::any_of(word.begin(), word.end(), is_lower));
  if (array == "GLOBALS" && key.rule != Rule::Absent) {
    return is_bare_word ? variable(at(node), word, true) : dynamic_variable(at(node), key, true);
  }
  return build_.add({Op::Index, at(node)},
                    {expression(base), is_bare_word ? string(at(key), word) : optional(key)});
}

NodeId Lowering::member_name(const Syntax& name, bool is_method) {
  const bool is_braced = kind_at(name.begin - std::size_t{1}) == Kind::LeftBrace;
  if (name.rule != Rule::Atom || (is_braced && !is_text(kind_at(name.begin))))
    return expression(name);
  buffer_.clear();
  append_text(buffer_, file_.text, terminal(name.begin));
  if (is_method) std::transform(buffer_.begin(), buffer_.end(), buffer_.begin(), to_lower);
  return string(at(name), buffer_);
}

NodeId Lowering::class_reference(const Syntax& node) {
  if (!is_name(node)) return expression(node);
  const std::string_view name = written(node.begin);
  if (is_word(name, "self")) return build_.add({Op::OwnClass, at(node)});
  if (is_word(name, "parent")) return build_.add({Op::BaseClass, at(node)});
  if (is_word(name, "static")) return build_.add({Op::LateClass, at(node)});
  return build_.add({Op::ClassName, at(node), class_name(name)});
}

NodeId Lowering::class_constant(const Syntax& node) {
  const Syntax& scope = tree_.child(node, 0);
  const Syntax& name = tree_.child(node, 1);
  const NodeId owner = class_reference(scope);
  if (kind_at(scope.end + 1) == Kind::LeftBrace) {
    const NodeId parts =
        build_.add({Op::Concat, at(node)}, {owner, string(at(node), "::"), expression(name)});
    return call_of("constant", at(node), {parts});
  }
  if (is_word(written(name.begin), "class")) {
    return is_name(scope) ? owner : call_of("get_class", at(node), {owner});
  }
  return build_.add({Op::ClassConstant, at(node), build_.text(written(name.begin))}, {owner});
}

NodeId Lowering::item(const Syntax& node) {
  const Syntax& last = tree_.last_child(node);
  const NodeId key = node.child_count > 1 ? expression(tree_.child(node, 0)) : 0;
  if (last.rule == Rule::Spread) {
    return build_.add({Op::Item, at(node), 0, itl::kSpread}, {0, expression(tree_.child(last, 0))});
  }
  const bool is_hole = last.rule == Rule::Atom && kind_at(last.begin) == Kind::Filler;
  const std::uint8_t flags = last.rule == Rule::Reference ? itl::kByReference : 0;
  return build_.add({Op::Item, at(node), 0, flags}, {key, is_hole ? 0 : expression(last)});
}

NodeId Lowering::yield(const Syntax& node) {
  scope_.yields = true;
  const Syntax& pair = tree_.child(node, 0);
  const NodeId key = pair.child_count > 1 ? expression(tree_.child(pair, 0)) : 0;

  // The grammar lets `yield` take all of `a or b`, but PHP gives it only the `a`.
  std::vector<const Syntax*> looser;
  const Syntax* operand = &tree_.last_child(pair);
  while (operand->rule == Rule::Binary &&
         is_any(operator_of(*operand), Kind::And, Kind::Or, Kind::Xor)) {
    looser.push_back(operand);
    operand = &tree_.child(*operand, 0);
  }
  NodeId result = build_.add({Op::Yield, at(node)}, {key, optional(*operand)});
  for (; !looser.empty(); looser.pop_back()) {
    const Kind kind = operator_of(*looser.back());
    const Op op = kind == Kind::And ? Op::And : kind == Kind::Or ? Op::Or : Op::Compare;
    result = build_.add({op, at(node), kind == Kind::Xor ? build_.text("xor") : 0},
                        {result, expression(tree_.child(*looser.back(), 1))});
  }
  return result;
}

NodeId Lowering::match(const Syntax& node) {
  const std::size_t mark = build_.mark();
  build_.push(expression(tree_.child(node, 0)));
  for (const Syntax& arm : tree_.children(node)) {
    if (arm.rule != Rule::MatchArm || arm.child_count == 0) continue;
    const std::size_t parts = build_.mark();
    build_.push(expression(tree_.last_child(arm)));
    for (const Syntax& label : tree_.children(arm).first(arm.child_count - 1))
      build_.push(expression(label));
    build_.push(build_.close({Op::Case, at(arm)}, parts));
  }
  return build_.close({Op::Match, at(node)}, mark);
}

}  // namespace cocoa::php
