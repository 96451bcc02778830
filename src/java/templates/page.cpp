#include "java/templates/page.h"

#include <fmt/format.h>

#include <algorithm>

#include "frontend/cursor.h"

namespace cocoa::java::templates {
namespace {

constexpr std::string_view kImplicitObjects =
    "javax.servlet.http.HttpServletRequest request = cocoa.Page.request();"
    " javax.servlet.http.HttpServletResponse response = cocoa.Page.response();"
    " javax.servlet.http.HttpSession session = cocoa.Page.session();"
    " javax.servlet.ServletContext application = cocoa.Page.application();"
    " javax.servlet.jsp.PageContext pageContext = cocoa.Page.context();"
    " javax.servlet.jsp.JspWriter out = cocoa.Page.out();";

}  // namespace

std::string in_quotes(std::string_view text) {
  std::string java = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '\n') java += '\\';
    // Other control characters say nothing about the place in a page.
    java += c == '\n' ? 'n' : static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  return java + '"';
}

std::string class_of(std::string_view path) {
  std::string name = "Page_";
  for (const char c : path) {
    const bool is_plain =
        frontend::Cursor::is_word_byte(c) && c != '_' && static_cast<unsigned char>(c) < 0x80;
    name += is_plain   ? std::string(1, c)
            : c == '/' ? "__"
                       : fmt::format("_{:02x}", static_cast<unsigned char>(c));
  }
  return name;
}

std::string accessor(std::string_view prefix, std::string_view property) {
  std::string name = std::string(prefix).append(property);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return !frontend::Cursor::is_word_byte(c); }, '_');
  if (!property.empty() && property[0] >= 'a' && property[0] <= 'z')
    name[prefix.size()] = static_cast<char>(property[0] - 'a' + 'A');
  return name;
}

Page::Page(std::string_view path, std::string_view text)
    : path_(path),
      text_(text),
      sets_attributes_(text.find("pageContext.setAttribute") != std::string_view::npos) {}

void Page::print(std::string_view value) {
  write(captures_.empty() ? fmt::format("out.print({});", value)
                          : fmt::format("{0} = {0} + {1};", captures_.back(), value));
}

void Page::print_text(std::size_t origin, std::string_view text) {
  if (text.empty()) return;
  body.write(origin, captures_.empty()
                         ? fmt::format("cocoa.Page.text({});", in_quotes(text))
                         : fmt::format("{0} = {0} + {1};", captures_.back(), in_quotes(text)));
}

std::string Page::start_capture() {
  captures_.push_back(fresh());
  write(fmt::format(R"(String {} = "";)", captures_.back()));
  return captures_.back();
}

std::string Page::lookup(std::string_view name) const {
  if (const auto found = bound.find(name); found != bound.end()) return found->second;
  return fmt::format(
      "cocoa.Page.either(_model.get({0}), request.getAttribute({0}), session.getAttribute({0}), "
      "application.getAttribute({0}){1})",
      in_quotes(name),
      sets_attributes_ ? ", pageContext.getAttribute(" + in_quotes(name) + ')' : "");
}

std::string Page::fresh() { return fmt::format("_v{}", ++locals_); }

std::string Page::render(std::string_view path,
                         const std::map<std::string, std::string, std::less<>>& added) {
  std::string model = fresh();
  std::string java = fmt::format("java.util.Map {} = new java.util.HashMap(_model);", model);
  for (const auto& [name, value] : added)
    java += fmt::format(" {}.put({}, {});", model, in_quotes(name), value);
  write(fmt::format("{} new {}()._render({});", java, class_of(path), model));
  return model;
}

Translation Page::finish() && {
  constexpr std::string_view kMarker = "cocoa-ignore";
  for (std::size_t marker = text_.find(kMarker); marker != std::string_view::npos;
       marker = text_.find(kMarker, marker + 1)) {
    const std::size_t begin =
        text_.find_last_not_of(" \t", marker - std::min<std::size_t>(marker, 1));
    const std::size_t end = std::min(text_.find('\n', marker), text_.size());
    if (begin < marker)
      remarks.comment(text_[begin] == '\n' ? marker : begin,
                      end - (text_[begin] == '\n' ? marker : begin));
    marker = end - 1;
  }

  frontend::Transcript file;
  file.write(0,
             "package cocoa.pages; import javax.servlet.*; import javax.servlet.http.*; import "
             "javax.servlet.jsp.*;");
  file.append(imports);
  file.write(0, fmt::format("class {} {{", class_of(path_)));
  file.append(members);
  file.write(text_.size(), "void _render(java.util.Map _model) {");
  file.write(text_.size(), kImplicitObjects);
  file.append(prologue);
  file.append(body);
  file.write(text_.size(), "} }");
  return {std::move(file), std::move(remarks)};
}

}  // namespace cocoa::java::templates
