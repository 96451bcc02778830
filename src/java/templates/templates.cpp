#include "java/templates/templates.h"

#include <array>

#include "frontend/tags.h"
#include "java/templates/jsp_reader.h"

namespace cocoa::java::templates {
namespace {

using frontend::Claim;
using frontend::Delimiters;

bool is_unread_template(std::string_view path) {
  const std::string extension = source::extension_of(path);
  return extension == "ftl" || extension == "ftlh" || extension == "vm" || extension == "peb" ||
         extension == "jte" || extension == "gsp";
}

}  // namespace

frontend::FrontEnd jsp() {
  static constexpr std::array kTags{Delimiters{"<%--", "--%>", true}, Delimiters{"<%", "%>"},
                                    Delimiters{"${", "}"}};
  return {"JSP", [](std::string_view path) { return is_jsp(path) ? Claim::Certain : Claim::None; },
          nullptr, [](std::string_view text) { return frontend::highlight_tags(text, kTags); }};
}

frontend::FrontEnd thymeleaf() {
  static constexpr std::array kTags{Delimiters{"<!--", "-->", true}, Delimiters{"${", "}"},
                                    Delimiters{"*{", "}"}};
  return {"Thymeleaf",
          [](std::string_view path) {
            return source::extension_of(path) == "html" ? Claim::Offered : Claim::None;
          },
          [](std::string_view path, std::string_view text) {
            return !path.empty() && is_thymeleaf(text);
          },
          [](std::string_view text) { return frontend::highlight_tags(text, kTags); }};
}

frontend::FrontEnd unread() {
  return {"template", [](std::string_view path) {
            return is_unread_template(path) ? Claim::Offered : Claim::None;
          }};
}

std::optional<Translation> translate(const Site& site, frontend::File& file) {
  if (is_unread_template(file.path))
    file.why_unread = "is a template for an engine that cocoa does not read";
  const Site::Entry* entry = site.at(file.path);
  if (entry == nullptr) return std::nullopt;
  return entry->is_jsp ? JspReader(site, *entry).run() : translate_thymeleaf(site, *entry);
}

void relocate(const Translation& translation, frontend::File& file) {
  if (!file.unit) return;
  translation.code.relocate(*file.unit, file.text);
  translation.remarks.add_to(*file.unit, file.text);
}

}  // namespace cocoa::java::templates
