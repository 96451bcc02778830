// JSP: scriptlets, expressions, and the tags of JSTL, Struts and Spring.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/cursor.h"
#include "java/templates/page.h"
#include "java/templates/site.h"

namespace cocoa::java::templates {

class JspReader {
 public:
  JspReader(const Site& site, const Site::Entry& entry)
      : site_(site), entry_(entry), cursor_(entry.text), page_(entry.path, entry.text) {}

  Translation run() &&;

 private:
  struct Tag {
    std::string_view prefix;
    std::string_view name;
    std::map<std::string, std::string, std::less<>> values;  ///< As Java.
    std::map<std::string_view, std::string_view> constants;  ///< Those that are only text.
    bool is_empty = false;

    [[nodiscard]] bool has(std::string_view attribute) const { return values.contains(attribute); }
    [[nodiscard]] std::string value(std::string_view attribute) const;
    [[nodiscard]] std::string_view constant(std::string_view attribute) const;
  };

  /// A tag whose end has not come yet.
  struct Open {
    std::string name;  ///< With its prefix.
    std::size_t origin = 0;
    std::string last;  ///< The code for its end.
    bool captures = false;
    std::string row;  ///< For a table, the variable of the row that its columns show.
  };

  // jsp.cpp: the page's own syntax.
  bool construct();
  void script(char kind, std::size_t begin, std::size_t end);
  void directive(std::string_view text);
  void paste(const Site::Entry& fragment);
  void share_with_hosts();
  bool tag();
  void read_value(Tag& tag, std::string_view name);
  std::string el();
  void close_to(std::size_t depth);

  // jsp_tags.cpp: what tags do.
  void start(const Tag& tag, std::string_view library);
  bool standard_action(const Tag& tag);
  bool core_tag(const Tag& tag);
  bool struts_tag(const Tag& tag);
  bool printing_tag(const Tag& tag, std::string_view library);
  void use_bean(const Tag& tag);
  void define(const Tag& tag, std::string_view java);
  std::string assignment(std::string_view name, std::string_view java, std::string_view scope);
  /// Writes `code` with the tag's `attribute` in place of its mark, or else with its body at its
  /// end.
  void with_value_or_body(const Tag& tag, std::string_view attribute, std::string code);
  std::string bean_of(const Tag& tag);
  void print(const std::string& java, bool is_escaped);

  const Site& site_;
  const Site::Entry& entry_;
  frontend::Cursor cursor_;
  Page page_;
  std::vector<Open> open_;
  std::size_t text_ = 0;  ///< Where the text that has not been printed yet starts.
  unsigned failures_ = 0;
};

}  // namespace cocoa::java::templates
