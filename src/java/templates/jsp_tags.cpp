// What the tags of a JSP page do. A tag goes by its name and its attributes, since a library's
// prefix is the page's choice and its address differs between versions.
#include <fmt/format.h>

#include <algorithm>

#include "java/templates/expressions.h"
#include "java/templates/jsp_reader.h"

namespace cocoa::java::templates {
namespace {

/// Stands for the value in code that is written before the value is known.
constexpr std::string_view kValueMark = "\x01";

bool is_java_name(std::string_view name) {
  return !name.empty() && !frontend::Cursor::is_digit(name[0]) &&
         std::all_of(name.begin(), name.end(), [](char c) {
           return frontend::Cursor::is_word_byte(c) || c == '.' || c == '$';
         });
}

bool is_shared_scope(std::string_view scope) {
  return scope == "request" || scope == "session" || scope == "application";
}

}  // namespace

void JspReader::start(const Tag& tag, std::string_view library) {
  if (tag.prefix == "jsp" ? standard_action(tag)
      : library.find("core") != std::string_view::npos || library.ends_with("/c.tld")
          ? core_tag(tag)
          : struts_tag(tag))
    return;
  if (const Site::Entry* file = site_.find(fmt::format("{}/{}.tag", library, tag.name), entry_)) {
    page_.render(file->path, tag.values);
  } else if (printing_tag(tag, library)) {
    return;
  }
  // Any other tag decides for itself whether its body runs.
  if (tag.is_empty) return;
  page_.write(fmt::format("if ({}) {{", kMaybe));
  open_.back().last = "}";
}

void JspReader::print(const std::string& java, bool is_escaped) {
  page_.print(is_escaped ? fmt::format("cocoa.Page.escape({})", java) : java);
}

/// The statements that give a variable of the page a value.
std::string JspReader::assignment(std::string_view name, std::string_view java,
                                  std::string_view scope) {
  if (!page_.bound.contains(name)) {
    const std::string local = page_.fresh();
    page_.prologue.write(page_.at, fmt::format("Object {} = {};", local, page_.lookup(name)));
    page_.bound.emplace(name, local);
  }
  const std::string local = page_.lookup(name);
  const bool is_read_by_java = entry_.text.find("pageContext.") != std::string_view::npos;
  if (!is_shared_scope(scope) && !is_read_by_java) return fmt::format("{} = {};", local, java);
  return fmt::format("{0} = {1}; {2}.setAttribute({3}, {0});", local, java,
                     is_shared_scope(scope) ? scope : "pageContext", in_quotes(name));
}

void JspReader::with_value_or_body(const Tag& tag, std::string_view attribute, std::string code) {
  const bool has_value = tag.has(attribute) || tag.is_empty;
  code.replace(code.find(kValueMark), kValueMark.size(),
               has_value ? tag.value(attribute) : page_.start_capture());
  if (has_value) return page_.write(code);
  open_.back().captures = true;
  open_.back().last = std::move(code);
}

bool JspReader::standard_action(const Tag& tag) {
  if (tag.name == "include" || tag.name == "forward") {
    const std::string_view name = tag.constant("page");
    if (const Site::Entry* other = name.empty() ? nullptr : site_.find(name, entry_))
      page_.render(other->path, {});
    page_.write(fmt::format("pageContext.{}({});", tag.name, tag.value("page")));
    if (tag.name == "forward") open_.back().last = "return;";
  } else if (tag.name == "useBean") {
    use_bean(tag);
  } else if (tag.name == "getProperty") {
    print(bean_of(tag), false);
  } else if (const std::string_view bean = tag.constant("name");
             tag.name == "setProperty" && is_java_name(bean)) {
    const std::string_view property = tag.constant("property");
    const std::string given =
        tag.has("value") ? tag.value("value")
                         : fmt::format("request.getParameter({})",
                                       tag.has("param") ? tag.value("param") : in_quotes(property));
    page_.write(property == "*"
                    ? fmt::format("{0} = cocoa.Page.filled({0}, {1});", bean, given)
                    : fmt::format("{}.{}({});", bean, accessor("set", property), given));
  }
  return true;
}

void JspReader::use_bean(const Tag& tag) {
  const std::string_view id = tag.constant("id");
  const std::string_view type = tag.constant(tag.has("class") ? "class" : "type");
  const std::string_view scope = tag.constant("scope");
  if (!is_java_name(id) || !is_java_name(type)) return;
  if (!is_shared_scope(scope)) {
    page_.write(fmt::format("{0} {1} = new {0}();", type, id));
  } else {
    page_.write(
        fmt::format("{0} {1} = ({0}) cocoa.Page.either(_model.get({3}), {2}.getAttribute({3})); "
                    "if ({1} == null) {{ {1} = new {0}(); {2}.setAttribute({3}, {1}); }}",
                    type, id, scope, in_quotes(id)));
  }
  page_.bound[std::string(id)] = id;
}

bool JspReader::core_tag(const Tag& tag) {
  const std::string_view variable = tag.constant("var");
  if (tag.name == "out") {
    const std::string value =
        tag.has("default")
            ? fmt::format("cocoa.Page.either({}, {})", tag.value("value"), tag.value("default"))
            : tag.value("value");
    print(value, !tag.has("escapeXml") || tag.constant("escapeXml") == "true");
  } else if (tag.name == "set" && !variable.empty()) {
    with_value_or_body(tag, "value", assignment(variable, kValueMark, tag.constant("scope")));
  } else if (tag.name == "set") {
    with_value_or_body(tag, "value",
                       fmt::format("((java.util.Map) {}).put({}, {});", tag.value("target"),
                                   tag.value("property"), kValueMark));
  } else if ((tag.name == "forEach" || tag.name == "forTokens") && !variable.empty()) {
    const std::string element = fmt::format(
        "cocoa.Page.{}({})", tag.name == "forEach" ? "element" : "mix", tag.value("items"));
    page_.write(fmt::format("while ({}) {{ {}", kMaybe, assignment(variable, element, "")));
    open_.back().last = "}";
  } else if (tag.name == "url") {
    // Its parameters are encoded, and its body prints nothing.
    if (variable.empty()) print(tag.value("value"), false);
    if (!variable.empty())
      page_.write(assignment(variable, tag.value("value"), tag.constant("scope")));
    page_.start_capture();
    open_.back().captures = true;
  } else if (tag.name == "redirect") {
    page_.write(fmt::format("response.sendRedirect({});", tag.value("url")));
    open_.back().last = "return;";
  } else if (tag.name == "import") {
    page_.write(fmt::format("cocoa.Page.fetch({});", tag.value("url")));
  } else {
    return tag.name == "choose";
  }
  return true;
}

/// The bean, or the property of it, that the attributes `name` and `property` select.
std::string JspReader::bean_of(const Tag& tag) {
  std::string_view name = tag.constant("name");
  if (name.empty()) return tag.value("name");
  for (const std::string_view scope : {"requestScope.", "sessionScope.", "pageScope."}) {
    if (name.starts_with(scope)) name.remove_prefix(scope.size());
  }
  const std::size_t dot = std::min(name.find('.'), name.size());
  return property_at(property_at(page_.lookup(name.substr(0, dot)), name.substr(dot)),
                     tag.constant("property"));
}

/// Struts gives a scriptlet a variable for each bean that a tag defines.
void JspReader::define(const Tag& tag, std::string_view java) {
  const std::string_view id = tag.constant(tag.has("id") ? "id" : "uid");
  if (!is_java_name(id)) return;
  const std::string_view type =
      is_java_name(tag.constant("type")) ? tag.constant("type") : "Object";
  page_.write(assignment(id, java, tag.constant("toScope")));
  page_.write(fmt::format("{0} {1} = ({0}) {2};", type, id, page_.lookup(id)));
}

bool JspReader::struts_tag(const Tag& tag) {
  if (tag.name == "write" && (tag.has("name") || tag.has("property"))) {
    print(bean_of(tag), tag.constant("filter") != "false");
  } else if (tag.name == "define" && tag.has("id")) {
    define(tag, tag.has("value") ? tag.value("value") : bean_of(tag));
  } else if ((tag.name == "parameter" || tag.name == "header") && tag.has("id")) {
    define(tag, fmt::format("request.{}({})", accessor("get", tag.name), tag.value("name")));
  } else if ((tag.name == "iterate" || tag.name == "table") &&
             (tag.has("name") || tag.has("collection"))) {
    const std::string row = open_.back().row = page_.fresh();
    page_.write(fmt::format("while ({}) {{ Object {} = cocoa.Page.element({});", kMaybe, row,
                            tag.has("collection") ? tag.value("collection") : bean_of(tag)));
    open_.back().last = "}";
    define(tag, row);
  } else {
    return false;
  }
  return true;
}

/// Tags of various libraries that print one of their attributes, or run it as SQL.
bool JspReader::printing_tag(const Tag& tag, std::string_view library) {
  const auto is_on = [&](std::string_view flag) { return tag.constant(flag) == "true"; };
  const auto table = std::find_if(open_.rbegin(), open_.rend(),
                                  [](const Open& each) { return !each.row.empty(); });
  if (library.find("sql") != std::string_view::npos &&
      (tag.name == "query" || tag.name == "update")) {
    with_value_or_body(tag, "sql", fmt::format("cocoa.Page.query({});", kValueMark));
  } else if (library.find("owasp") != std::string_view::npos && tag.name.starts_with("for") &&
             is_java_name(tag.name)) {
    print(fmt::format("org.owasp.encoder.Encode.{}(String.valueOf({}))", tag.name,
                      tag.value("value")),
          false);
  } else if (tag.name == "column" && tag.has("property") && table != open_.rend()) {
    print(property_at(table->row, tag.constant("property")), is_on("escapeXml"));
  } else if (tag.name == "param" && library.find("fmt") != std::string_view::npos &&
             tag.has("value")) {
    print(tag.value("value"), false);
  } else if (tag.name == "message" && !tag.has("var")) {
    for (const auto& [name, java] : tag.values) {
      if ((name.starts_with("arg") && name != "argumentSeparator") || name == "text")
        print(java, is_on("htmlEscape"));
    }
  } else if (tag.name == "property" && !tag.constant("value").empty()) {
    const std::string_view path =
        tag.constant("value").substr(tag.constant("value").starts_with('#') ? 1 : 0);
    const std::size_t dot = std::min(path.find('.'), path.size());
    const std::string root = path.starts_with("parameters.") ? "request.getParameterMap()"
                                                             : page_.lookup(path.substr(0, dot));
    print(property_at(root, path.substr(dot)),
          tag.constant("escapeHtml") != "false" && tag.constant("escape") != "false");
  } else if ((tag.name == "escapeBody" || tag.name == "htmlEscape") && !tag.is_empty) {
    with_value_or_body(tag, "",
                       fmt::format("out.print(cocoa.Page.{}({}));",
                                   is_on("javaScriptEscape") ? "script" : "escape", kValueMark));
  } else {
    return false;
  }
  return true;
}

}  // namespace cocoa::java::templates
