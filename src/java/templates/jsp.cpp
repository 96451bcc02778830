#include <fmt/format.h>

#include <algorithm>

#include "java/templates/expressions.h"
#include "java/templates/jsp_reader.h"

namespace cocoa::java::templates {
namespace {

/// A tag that is never closed costs a search to the end of the file, so only so many are tried.
constexpr unsigned kMostFailures = 100;
/// Each open tag is searched for by every end tag, and is a level of the generated code.
constexpr std::size_t kMostOpenTags = 200;

bool mentions(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find(name); at != std::string_view::npos;
       at = text.find(name, at + 1)) {
    const bool starts = at == 0 || !frontend::Cursor::is_word_byte(text[at - 1]);
    const std::size_t end = at + name.size();
    if (starts && (end == text.size() || !frontend::Cursor::is_word_byte(text[end]))) return true;
  }
  return false;
}

/// Whether `user` needs a Java variable of the file that it is pasted together with.
bool borrows(const Site::Entry& user, std::string_view name) {
  return !user.variables.contains(name) && user.text.find("<%") != std::string_view::npos &&
         mentions(user.text, name) && name != "request" && name != "response" &&
         name != "session" && name != "out" && name != "application";
}

}  // namespace

std::string JspReader::Tag::value(std::string_view attribute) const {
  const auto found = values.find(attribute);
  return found == values.end() ? "null" : found->second;
}

std::string_view JspReader::Tag::constant(std::string_view attribute) const {
  const auto found = constants.find(attribute);
  return found == constants.end() ? "" : found->second;
}

Translation JspReader::run() && {
  std::set<std::string> imports = entry_.imports;
  for (const auto* others : {&entry_.fragments, &entry_.hosts}) {
    for (const Site::Entry* other : *others)
      imports.insert(other->imports.begin(), other->imports.end());
  }
  for (const std::string& name : imports) page_.imports.write(0, "import " + name + ';');
  std::set<std::string_view> declared;
  for (const Site::Entry* host : entry_.hosts) {
    for (const auto& [name, type] : host->variables) {
      if (borrows(entry_, name) && declared.insert(name).second)
        page_.prologue.write(entry_.text.find(name), fmt::format("{0} {1} = ({0}) _model.get({2});",
                                                                 type, name, in_quotes(name)));
    }
  }

  const std::string_view text = entry_.text;
  for (std::size_t at = text.find_first_of("<$\\"); at != std::string_view::npos;
       at = text.find_first_of("<$\\", std::max(at + 1, text_))) {
    if (text[at] == '\\') {
      if (text.substr(at).starts_with("\\${")) ++at;
      continue;
    }
    page_.at = at;
    cursor_.move_to(at);
    try {
      if (construct()) text_ = cursor_.offset();
    } catch (const frontend::SyntaxError& error) {
      page_.remarks.problem(at, error.what());
      if (cursor_.at_end() && ++failures_ > kMostFailures) break;
    }
  }
  page_.print_text(text_, text.substr(text_));
  page_.at = text.size();
  close_to(0);
  share_with_hosts();
  return std::move(page_).finish();
}

/// Reads what starts at the cursor, unless it is only text.
bool JspReader::construct() {
  const auto flush = [&] { page_.print_text(text_, entry_.text.substr(text_, page_.at - text_)); };
  if (cursor_.eat_here("${")) {
    const std::string java = el();
    flush();
    page_.print(java);
    return true;
  }
  if (!cursor_.eat_here("<%")) return cursor_.here() == '<' && tag();
  flush();
  const char kind = cursor_.here();
  const std::size_t begin = cursor_.offset() + (kind == '=' || kind == '!' || kind == '@' ? 1 : 0);
  if (cursor_.rest().starts_with("--")) {
    cursor_.skip_past("--%>");
  } else {
    script(kind, begin, std::max(begin, cursor_.skip_past("%>")));
  }
  return true;
}

void JspReader::script(char kind, std::size_t begin, std::size_t end) {
  const std::string_view code = entry_.text.substr(begin, end - begin);
  if (kind == '@') return directive(code);
  if (kind == '!') return page_.members.copy(begin, code);
  if (kind != '=') return page_.body.copy(begin, code);
  const std::string value = page_.fresh();
  const bool is_captured =
      std::any_of(open_.begin(), open_.end(), [](const Open& each) { return each.captures; });
  page_.write(is_captured ? fmt::format("Object {} = (", value) : "out.print(");
  page_.body.copy(begin, code);
  page_.write(");");
  if (is_captured) page_.print(value);
}

void JspReader::directive(std::string_view text) {
  if (const std::string_view type = attribute_in(text, "contentType"); !type.empty())
    page_.write(fmt::format("response.setContentType({});", in_quotes(type)));
  const std::string_view file = attribute_in(text, "file");
  if (const Site::Entry* fragment = file.empty() ? nullptr : site_.find(file, entry_))
    paste(*fragment);
}

/// A fragment is lowered once, with its own lines, so the variables that both use go through a map.
void JspReader::paste(const Site::Entry& fragment) {
  auto shared = page_.bound;
  for (const auto& [name, type] : entry_.variables) {
    if (borrows(fragment, name) && mentions(entry_.text.substr(0, page_.at), name))
      shared.emplace(name, name);
  }
  const std::string model = page_.render(fragment.path, shared);
  for (const auto& [name, type] : fragment.variables) {
    if (borrows(entry_, name))
      page_.write(fmt::format("{0} {1} = ({0}) {2}.get({3});", type, name, model, in_quotes(name)));
  }
  // What the fragment's tags define, the rest of the page finds in the model.
  if (fragment.text.find("var=") != std::string_view::npos)
    page_.write(fmt::format("_model = {};", model));
}

void JspReader::share_with_hosts() {
  if (entry_.hosts.empty()) return;
  auto shared = page_.bound;
  for (const auto& [name, type] : entry_.variables) {
    const auto is_wanted = [&, &wanted = name](const Site::Entry* host) {
      return borrows(*host, wanted);
    };
    if (std::any_of(entry_.hosts.begin(), entry_.hosts.end(), is_wanted))
      shared.emplace(name, name);
  }
  for (const auto& [name, java] : shared)
    page_.write(fmt::format("_model.put({}, {});", in_quotes(name), java));
}

std::string JspReader::el() {
  std::string java = Expressions(cursor_, page_, Expressions::Syntax::Jsp).expression();
  cursor_.expect("}");
  return java;
}

bool JspReader::tag() {
  cursor_.advance();
  const bool is_end = cursor_.eat_here("/");
  const auto name_here = [&] {
    const std::size_t start = cursor_.offset();
    do cursor_.word_here();
    while (cursor_.eat_here("-") || cursor_.eat_here("."));
    return entry_.text.substr(start, cursor_.offset() - start);
  };
  Tag tag{name_here()};
  const std::string_view library = cursor_.eat_here(":") ? site_.library(tag.prefix, entry_) : "";
  if (library.empty()) return false;
  tag.name = name_here();
  while (!cursor_.eat(">") && !(tag.is_empty = cursor_.eat("/>"))) {
    std::string_view name = name_here();
    if (cursor_.eat_here(":")) name = name_here();
    if (name.empty()) throw frontend::SyntaxError("a tag is not closed");
    if (cursor_.eat("=")) read_value(tag, name);
  }
  page_.print_text(text_, entry_.text.substr(text_, page_.at - text_));
  text_ = page_.at;

  const std::string whole = fmt::format("{}:{}", tag.prefix, tag.name);
  if (is_end) {
    const auto found = std::find_if(open_.rbegin(), open_.rend(),
                                    [&](const Open& each) { return each.name == whole; });
    if (found != open_.rend()) close_to(static_cast<std::size_t>(open_.rend() - found) - 1);
  } else if (whole == "jsp:scriptlet" || whole == "jsp:expression" || whole == "jsp:declaration") {
    const bool is_data = cursor_.eat("<![CDATA[");
    const std::size_t begin = cursor_.offset();
    const std::size_t end = cursor_.skip_past(is_data ? "]]>" : "</jsp:");
    cursor_.skip_past(">");
    script(tag.name == "expression" ? '=' : tag.name == "declaration" ? '!' : ' ', begin, end);
  } else if (whole.starts_with("jsp:directive")) {
    directive(entry_.text.substr(page_.at, cursor_.offset() - page_.at));
  } else {
    if (open_.size() == kMostOpenTags) throw frontend::SyntaxError("tags are nested too deeply");
    open_.push_back({whole, page_.at});
    start(tag, library);
    if (tag.is_empty) close_to(open_.size() - 1);
  }
  return true;
}

/// A value is text with expressions in it, which may hold the quote that surrounds them.
void JspReader::read_value(Tag& tag, std::string_view name) {
  const char quote = cursor_.next();
  if (quote != '"' && quote != '\'') throw frontend::SyntaxError("an attribute has no quotes");
  cursor_.advance();
  const std::size_t start = cursor_.offset();
  std::vector<std::string> parts;
  std::string text;
  while (cursor_.here() != quote) {
    if (cursor_.at_end()) throw frontend::SyntaxError("a quote is not closed");
    const bool is_java = cursor_.eat_here("<%=");
    if (!is_java && !cursor_.eat_here("${")) {
      if (cursor_.here() == '\\') cursor_.advance();
      text += cursor_.here();
      cursor_.advance();
      continue;
    }
    if (!text.empty()) parts.push_back(in_quotes(text));
    text.clear();
    const std::size_t begin = cursor_.offset();
    std::string java =
        is_java
            ? '(' + std::string(entry_.text.substr(begin, cursor_.skip_past("%>") - begin)) + "\n)"
            : el();
    // Where all of its quotes are escaped, they are so for the attribute's sake.
    if (is_java && java.find('"') == java.find("\\\"") + 1) {
      for (std::size_t at = java.find("\\\""); at != std::string::npos;
           at = java.find("\\\"", at + 1))
        java.erase(at, 1);
    }
    parts.push_back(std::move(java));
  }
  if (parts.empty()) tag.constants[name] = entry_.text.substr(start, cursor_.offset() - start);
  if (parts.empty() || !text.empty()) parts.push_back(in_quotes(text));
  tag.values[std::string(name)] =
      parts.size() == 1 ? parts[0] : fmt::format(R"(("" + {}))", fmt::join(parts, " + "));
  cursor_.advance();
}

void JspReader::close_to(std::size_t depth) {
  for (; open_.size() > depth; open_.pop_back()) {
    if (open_.back().captures) page_.end_capture();
    if (!open_.back().last.empty()) page_.body.write(open_.back().origin, open_.back().last);
  }
}

}  // namespace cocoa::java::templates
