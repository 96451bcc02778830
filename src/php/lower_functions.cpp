#include <algorithm>
#include <unordered_set>
#include <utility>

#include "php/ascii.h"
#include "php/literals.h"
#include "php/lowering.h"

namespace cocoa::php {

/// The first terminal of a declaration after its `#[...]` groups.
std::uint32_t Lowering::after_attributes(const Syntax& node) const {
  std::uint32_t index = node.begin;
  for (const Syntax& attribute : tree_.children(node)) {
    if (attribute.rule != Rule::Attribute) break;
    index = attribute.end;
  }
  while (is_any(kind_at(index), Kind::Comma, Kind::RightBracket)) ++index;
  return index;
}

void Lowering::settings(const Syntax& attribute, itl::Function& function) {
  itl::Setting setting;
  for (std::uint32_t index = attribute.begin + 1; index + 1 < attribute.end; ++index) {
    setting.is_text = is_text(kind_at(index));
    if (!setting.is_text && kind_at(index) != Kind::Name) continue;
    buffer_.clear();
    if (setting.is_text) append_text(buffer_, file_.text, terminal(index));
    setting.value = build_.text(setting.is_text ? std::string_view(buffer_) : written(index));
    const Kind next = kind_at(index + 1);
    const bool is_whole = is_any(kind_at(index - 1), Kind::LeftParen, Kind::Comma, Kind::Colon,
                                 Kind::DoubleColon, Kind::DoubleArrow) &&
                          is_any(next, Kind::Comma, Kind::RightBracket, Kind::RightParen);
    if (is_whole) function.settings.push_back(setting);
    if (next == Kind::Colon) setting.argument = setting.value;
    if (next != Kind::DoubleColon) setting.key = next == Kind::DoubleArrow ? setting.value : 0;
  }
}

std::uint16_t Lowering::modifiers(const Syntax& node) const {
  const Token& first = terminal(after_attributes(node));
  return is_any(first.kind, Kind::Modifiers, Kind::Static) ? first.detail : 0;
}

/// The docblock that stands before a declaration, or among its attributes.
Docblock Lowering::docblock(const Syntax& node) const {
  const auto& all = file_.lexed.docblocks;
  const std::uint32_t start = terminal(after_attributes(node)).offset;
  const auto after = std::partition_point(all.begin(), all.end(),
                                          [&](const Span& span) { return span.offset < start; });
  if (after == all.begin()) return Docblock("");
  const Span& last = *(after - 1);
  const bool is_own = node.begin == 0 || terminal(node.begin - 1).offset < last.offset;
  return Docblock(is_own ? file_.text.substr(last.offset, last.length) : "");
}

TextId Lowering::type_name(std::string_view name) {
  if (is_any_word(name, "self", "static")) return build_.text(fold_case(name));
  if (is_word(name, "parent") && scope_.owner != itl::kNoClass && own_class().parent != 0)
    return own_class().parent;
  return class_name(name);
}

/// From the Type children of a parameter, a property or a function.
itl::Type Lowering::type_of(const Syntax& node, const Docblock& docs, Docblock::Tag tag,
                            std::string_view variable) {
  itl::Type type;
  bool has_string = false;
  bool has_number = false;
  bool has_other = false;
  bool has_any_object = false;
  for (const Syntax& part : tree_.children(node)) {
    if (part.rule != Rule::Type) continue;
    type.declared = true;
    const std::string_view name = written(part.begin);
    if (is_word(name, "string")) {
      has_string = true;
    } else if (is_any_word(name, "int", "float", "bool", "true", "false", "void", "never")) {
      has_number = true;
      type.never = is_word(name, "never");
    } else if (is_any_word(name, "mixed", "object", "iterable", "callable")) {
      has_other = has_any_object = true;
    } else if (!is_word(name, "null")) {
      has_other = true;
      if (!is_word(name, "array")) type.classes.push_back(type_name(name));
    }
  }
  type.textless = type.declared && !has_string && !has_other;
  type.is_string = has_string && !has_number && !has_other;

  if (type.classes.empty() && (!type.declared || has_any_object)) {
    for (const std::string_view name : docs.classes(tag, variable))
      type.classes.push_back(type_name(name));
    if (!type.classes.empty()) type.declared = false;
  }
  return type;
}

/// Lowers a function, method, hook or closure, and returns its index. `declared` has the fields
/// that differ between those filled in.
std::uint32_t Lowering::function(const Syntax& node, itl::Function declared,
                                 std::string_view name) {
  const auto index = static_cast<std::uint32_t>(unit_.functions.size());
  unit_.functions.emplace_back();
  const std::uint16_t bits = modifiers(node);
  declared.line = lines_.position(terminal(after_attributes(node)).offset).line;
  declared.is_static = (bits & kStaticModifier) != 0;
  declared.is_public = (bits & kHiddenModifier) == 0;

  const Syntax& last = tree_.last_child(node);
  const bool is_short = last.begin > node.begin && kind_at(last.begin - 1) == Kind::DoubleArrow;
  Scope outer = std::exchange(
      scope_, {declared.owner, name, declared.is_method, is_short && !declared.is_method});
  for (const Syntax& attribute : tree_.children(node)) {
    if (attribute.rule != Rule::Attribute) continue;
    declared.attributes.push_back(class_name(written(attribute.begin)));
    settings(attribute, declared);
  }
  const Docblock docs = docblock(node);
  declared.result = type_of(node, docs, Docblock::Tag::Return, "");
  for (const std::vector<std::string_view>& words : docs.taint_tags()) {
    itl::Annotation tag{build_.text(words[0]), declared.line};
    for (const std::string_view word : std::span(words).subspan(1))
      tag.settings.push_back({0, 0, build_.text(word), true});
    declared.annotations.push_back(std::move(tag));
  }

  const std::size_t mark = build_.mark();
  parameters(tree_.find(node, Rule::Parameters), docs, declared);
  if (declared.role == itl::Role::WriteField && declared.parameters.empty()) {
    declared.parameters.push_back({build_.text("value")});
  }
  if (is_short && declared.role == itl::Role::WriteField) {
    const NodeId field = build_.add(
        {Op::Field, at(last)},
        {build_.add({Op::This, at(last)}), build_.add({Op::String, at(last), declared.field})});
    build_.push(build_.add({Op::Assign, at(last)}, {field, expression(last)}));
  } else if (is_short) {
    build_.push(build_.add({Op::Return, at(last)}, {expression(last)}));
  } else if (last.rule == Rule::Block) {
    statement(last);
  }
  if (is_short || last.rule == Rule::Block)
    declared.body = build_.close({Op::Block, at(last)}, mark);
  build_.drop(mark);
  declared.is_generator = scope_.yields;

  Scope inner = std::exchange(scope_, std::move(outer));
  captures(node, inner, declared);
  unit_.functions[index] = std::move(declared);
  return index;
}

NodeId Lowering::closure(const Syntax& node) {
  itl::Function declared;
  declared.owner = scope_.owner;
  return build_.add({Op::Closure, at(node), function(node, std::move(declared), "{closure}")});
}

void Lowering::parameters(const Syntax& node, const Docblock& docs, itl::Function& function) {
  for (const Syntax& each : tree_.children(node)) {
    const auto parts = tree_.children(each);
    const auto named = std::find_if(parts.begin(), parts.end(), [](const Syntax& part) {
      return part.rule == Rule::Variable || part.rule == Rule::Reference;
    });
    if (named == parts.end()) continue;
    const std::uint32_t dollar = unwrapped(*named).begin;
    const std::string_view name = written(dollar + 1);

    itl::Parameter parameter{build_.text(name), type_of(each, docs, Docblock::Tag::Param, name)};
    parameter.variadic = kind_at(dollar - std::size_t{1}) == Kind::Ellipsis;
    parameter.by_reference =
        kind_at(dollar - std::size_t{parameter.variadic ? 2U : 1U}) == Kind::Ampersand;
    if (kind_at(named->end) == Kind::Assign && named + 1 != parts.end())
      parameter.fallback = expression(*(named + 1));
    if (function.is_method && kind_at(after_attributes(each)) == Kind::Modifiers)
      promote(each, parameter);
    function.parameters.push_back(std::move(parameter));
  }
}

/// Declares the field of a promoted parameter, and pushes the assignment to it.
void Lowering::promote(const Syntax& node, const itl::Parameter& parameter) {
  const itl::Position position = at(node);
  own_class().fields.push_back({.name = parameter.name,
                                .type = parameter.type,
                                .is_public = (modifiers(node) & kHiddenModifier) == 0});
  const NodeId field = build_.add(
      {Op::Field, position},
      {build_.add({Op::This, position}), build_.add({Op::String, position, parameter.name})});
  build_.push(build_.add({parameter.by_reference ? Op::Alias : Op::Assign, position},
                         {field, build_.add({Op::Variable, position, parameter.name})}));
  hooks(node, parameter.name);
}

/// Runs in the scope around the closure, which thereby uses what the closure captures.
void Lowering::captures(const Syntax& node, Scope& inner, itl::Function& function) {
  for (const Syntax& each : tree_.children(tree_.find(node, Rule::Captures))) {
    function.captures.push_back(
        {build_.text(written(unwrapped(each).begin + 1)), each.rule == Rule::Reference});
  }
  if (inner.is_arrow) {
    std::unordered_set<TextId> seen;
    for (const itl::Parameter& parameter : function.parameters) seen.insert(parameter.name);
    for (const TextId name : inner.used) {
      if (seen.insert(name).second) function.captures.push_back({name});
    }
  }
  if (!scope_.is_arrow) return;
  for (const itl::Capture& capture : function.captures) scope_.used.push_back(capture.name);
}

}  // namespace cocoa::php
