// What names mean in an expression: implicit objects, functions, and Thymeleaf's kinds of braces.
#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>

#include "java/templates/expressions.h"

namespace cocoa::java::templates {
namespace {

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

}  // namespace

/// The key that follows an implicit map.
std::string Expressions::key() {
  if (cursor_.eat(".")) return in_quotes(cursor_.name());
  if (!cursor_.eat("[")) return "String.valueOf(cocoa.Page.mix())";
  std::string java = expression();
  cursor_.expect("]");
  return java;
}

std::string Expressions::named(std::string_view name) {
  if (is_one_of(name, {"true", "false", "null"}))
    return name == "null" ? "null" : std::string(kMaybe);
  if (syntax_ == Syntax::Thymeleaf) {
    while (cursor_.eat_here("-") || cursor_.eat_here(".")) cursor_.word_here();
    return in_quotes(name);
  }
  if (syntax_ == Syntax::Jsp && cursor_.here() == ':') {
    const std::size_t colon = cursor_.offset();
    cursor_.advance();
    const std::string_view called = cursor_.word_here();
    if (!called.empty() && cursor_.sees("(")) return function(called);
    cursor_.move_to(colon);
  }
  if (name == "new" && syntax_ != Syntax::Jsp) {
    do cursor_.name();
    while (cursor_.eat("."));
  }
  if (name == "T" && cursor_.eat("(")) {
    std::string type(cursor_.name());
    while (cursor_.eat(".")) type += '.' + std::string(cursor_.name());
    cursor_.expect(")");
    cursor_.expect(".");
    const std::string_view member = cursor_.name();
    return cursor_.sees("(") ? fmt::format("{}.{}({})", type, member, listed()) : "null";
  }
  if (cursor_.sees("(")) return fmt::format("cocoa.Page.mix({})", listed());
  if (syntax_ == Syntax::Selection && selected_ != "null")
    return property_at(std::string(selected_), name);
  if (page_.bound.contains(name)) return page_.lookup(name);

  if (name == "param") return fmt::format("request.getParameter({})", key());
  if (name == "sessionScope" || (name == "session" && syntax_ != Syntax::Jsp))
    return fmt::format("session.getAttribute({})", key());
  if (syntax_ != Syntax::Jsp) return page_.lookup(name);
  if (name == "paramValues") return fmt::format("request.getParameterValues({})", key());
  if (name == "header" || name == "headerValues")
    return fmt::format("request.getHeader({})", key());
  if (name == "cookie") return "cocoa.Page.mix(request.getCookies())";
  if (name == "applicationScope") return fmt::format("application.getAttribute({})", key());
  if (name == "requestScope")
    return fmt::format("cocoa.Page.either(_model.get({0}), request.getAttribute({0}))", key());
  if (name == "pageScope" && cursor_.eat(".")) return page_.lookup(cursor_.name());
  if (name == "pageContext" && cursor_.eat_word(".request")) return utility("request");
  return is_one_of(name, {"pageContext", "initParam"}) ? "null" : page_.lookup(name);
}

/// A function of a tag library, by the name after its prefix.
std::string Expressions::function(std::string_view name) {
  const auto given = arguments();
  const auto argument = [&](std::size_t index) {
    return index < given.size() ? given[index].second : "null";
  };
  if (is_one_of(name, {"escapeXml", "escapeHtml", "htmlEscape"}))
    return fmt::format("cocoa.Page.escape({})", argument(0));
  if (name.starts_with("for") && name.size() > 3 && name[3] < 'a')
    return fmt::format("org.owasp.encoder.Encode.{}(String.valueOf({}))", name, argument(0));
  if (name == "replace")
    return fmt::format("String.valueOf({}).replace({}, {})", argument(0), argument(1), argument(2));
  if (is_one_of(name, {"length", "size", "contains", "containsIgnoreCase", "containsKey",
                       "startsWith", "endsWith", "indexOf", "isEmpty", "equals"}))
    return std::string(kMaybe);
  std::string list;
  for (const auto& [unused, java] : given) list += (list.empty() ? "" : ", ") + java;
  return fmt::format("cocoa.Page.mix({})", list);
}

/// One of Thymeleaf's objects, such as `#strings`.
std::string Expressions::utility(std::string_view name) {
  if (!cursor_.eat(".")) return "null";
  const std::string_view member = cursor_.name();
  const bool is_call = cursor_.sees("(");
  if (is_one_of(name, {"request", "httpServletRequest", "session", "httpSession"})) {
    return fmt::format("{}.{}({})", name.ends_with("ession") ? "session" : "request",
                       is_call ? std::string(member) : accessor("get", member),
                       is_call ? listed() : "");
  }
  if (!is_call) return is_one_of(name, {"vars", "root", "ctx"}) ? page_.lookup(member) : "null";
  if (name == "uris" && member.starts_with("escape"))
    return fmt::format("cocoa.Page.encode({})", listed());
  if (is_one_of(member, {"escapeJavaScript", "escapeJava"}))
    return fmt::format("cocoa.Page.script({})", listed());
  std::string java = function(member);
  return is_one_of(name,
                   {"numbers", "dates", "calendars", "temporals", "bools", "aggregates", "ids"})
             ? "0"
             : java;
}

/// What follows `${`, `*{`, `#{`, `@{` or `~{`, with its closing brace.
std::string Expressions::braced(char kind) {
  std::string java = "null";
  if (kind == '$' || kind == '*') {
    // A second pair of braces asks for a conversion.
    const bool converts = cursor_.eat_here("{");
    java = Expressions(cursor_, page_, kind == '$' ? Syntax::Spring : Syntax::Selection, selected_)
               .expression();
    if (converts) cursor_.expect("}");
  } else if (kind == '~') {
    for (unsigned depth = 1; !cursor_.at_end() && (depth > 1 || cursor_.here() != '}');
         cursor_.advance()) {
      if (cursor_.here() == '{') ++depth;
      if (cursor_.here() == '}') --depth;
    }
  } else {
    // The parameters of a link are encoded. Those of a message are put into it as they are.
    java = link();
    const std::string given = cursor_.sees("(") ? listed() : "";
    if (kind == '#') java = fmt::format("cocoa.Page.mix({})", given);
  }
  cursor_.expect("}");
  return java;
}

/// The path of a link, or the key of a message.
std::string Expressions::link() {
  const char first = cursor_.next();
  if (first == '\'' || first == '|' || (cursor_.here(1) == '{' && (first == '$' || first == '*')))
    return Expressions(cursor_, page_, Syntax::Thymeleaf, selected_).sum();
  const std::size_t start = cursor_.offset();
  for (unsigned depth = 0;
       !cursor_.at_end() && (depth > 0 || (cursor_.here() != '}' && cursor_.here() != '('));
       cursor_.advance()) {
    if (cursor_.here() == '{') ++depth;
    if (cursor_.here() == '}') --depth;
  }
  return in_quotes(cursor_.text().substr(start, cursor_.offset() - start));
}

/// `|Hello ${name}|`, after its first bar.
std::string Expressions::substitution() {
  std::string java = "(\"\"";
  std::string part;
  while (!cursor_.eat_here("|")) {
    if (cursor_.at_end()) throw frontend::SyntaxError("'|' is missing");
    if (cursor_.here(1) == '{' &&
        std::string_view("$*#@").find(cursor_.here()) != std::string_view::npos) {
      java += fmt::format(" + {} + {}", in_quotes(part), primary());
      part.clear();
    } else {
      part += cursor_.here();
      cursor_.advance();
    }
  }
  return java + " + " + in_quotes(part) + ')';
}

}  // namespace cocoa::java::templates
