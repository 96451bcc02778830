// Thymeleaf. Its attributes escape what they write, but for `th:utext` and `[( )]`. Conditions are
// passed over, since whatever they guard may be printed.
#include <fmt/format.h>

#include <algorithm>

#include "java/templates/expressions.h"
#include "java/templates/templates.h"

namespace cocoa::java::templates {
namespace {

/// Each open element is searched for by every end tag. Those that are never closed pile up.
constexpr std::size_t kMostOpenElements = 500;

class ThymeleafReader {
 public:
  ThymeleafReader(const Site& site, const Site::Entry& entry)
      : site_(site), entry_(entry), cursor_(entry.text), page_(entry.path, entry.text) {}

  Translation run() && {
    const std::string_view text = entry_.text;
    for (std::size_t at = text.find_first_of("<["); at != std::string_view::npos;
         at = text.find_first_of("<[", std::max(at + 1, cursor_.offset()))) {
      page_.at = at;
      cursor_.move_to(at);
      if (text[at] == '[') {
        inlined();
      } else if (cursor_.rest().starts_with("<!--/*") && !cursor_.rest().starts_with("<!--/*/")) {
        cursor_.skip_past("*/-->");
        flush();
      } else {
        element();
      }
    }
    page_.print_text(text_, text.substr(text_));
    return std::move(page_).finish();
  }

 private:
  struct Attribute {
    std::string_view name;  ///< Without `th:`.
    std::string_view value;
    std::size_t origin = 0;
  };

  /// An element, and what was in force outside it.
  struct Element {
    std::string_view name;
    std::map<std::string, std::string, std::less<>> bound;
    std::string selected;
    std::string_view inlining;
  };

  /// Prints the text before the construct that has just been read, and passes over the construct.
  void flush() {
    page_.print_text(text_, entry_.text.substr(text_, page_.at - text_));
    text_ = cursor_.offset();
  }

  /// Runs `work` with a reader of `text`. A syntax error costs only that text.
  void reading(std::string_view text, const auto& work) try {
    frontend::Cursor cursor(text);
    Expressions read(cursor, page_, Expressions::Syntax::Thymeleaf, selected_);
    work(cursor, read);
  } catch (const frontend::SyntaxError& error) {
    page_.remarks.problem(page_.at, error.what());
  }

  void inlined() {
    const char kind = cursor_.here(1);
    if ((kind != '[' && kind != '(') || inlining_ == "none") return;
    const std::size_t begin = cursor_.offset() + 2;
    // Arrays in scripts start the same way, and hold no expression of Thymeleaf's.
    const std::string_view line = entry_.text.substr(
        begin, std::min<std::size_t>(entry_.text.find('\n', begin) - begin, kLongestInlined));
    const std::size_t length = line.find(kind == '[' ? "]]" : ")]");
    const std::string_view inside = line.substr(0, length);
    if (length == std::string_view::npos || (inside.find("${") == std::string_view::npos &&
                                             inside.find("*{") == std::string_view::npos &&
                                             inside.find("#{") == std::string_view::npos))
      return;
    cursor_.move_to(begin + length + 2);
    flush();
    reading(inside, [&](frontend::Cursor&, Expressions& read) {
      const std::string java = read.expression();
      // In a script that asks for it, a value becomes a whole literal, from which nothing breaks
      // out.
      if (kind == '(' || inlining_ != "javascript")
        page_.print(kind == '(' ? java : fmt::format("cocoa.Page.escape({})", java));
    });
  }

  std::string_view token(std::string_view stops) {
    const std::string_view rest = cursor_.rest();
    const std::string_view found = rest.substr(0, rest.find_first_of(stops));
    cursor_.advance(found.size());
    return found;
  }

  void element() {
    cursor_.advance();
    const bool is_end = cursor_.eat_here("/");
    if (!frontend::Cursor::is_word_byte(cursor_.here())) return;
    const std::string_view name = token(" \t\n/<>");
    if (is_end) return close(name);
    if (!open_.empty() && open_.back().name == "script") return;
    std::vector<Attribute> attributes;
    while (cursor_.next() != '>' && cursor_.here() != '<' && !cursor_.at_end()) {
      Attribute each{"", "", cursor_.offset()};
      const std::string_view whole = token(" \t\n=<>");
      if (cursor_.eat("=") && (cursor_.next() == '"' || cursor_.here() == '\'')) {
        const std::string_view quote = cursor_.rest().substr(0, 1);
        cursor_.advance();
        each.value = token(quote);
        cursor_.advance();
      }
      for (const std::string_view prefix : {"th:", "data-th-", "layout:"}) {
        if (whole.starts_with(prefix)) each.name = whole.substr(prefix.size());
      }
      if (!each.name.empty()) attributes.push_back(each);
    }
    const bool is_empty = entry_.text[cursor_.offset() - 1] == '/';
    cursor_.eat_here(">");
    if (open_.size() < kMostOpenElements)
      open_.push_back({name, page_.bound, selected_, inlining_});
    if (!attributes.empty()) apply(name, std::move(attributes));
    if (is_empty || name == "input" || name == "img" || name == "meta" || name == "link" ||
        name == "br")
      close(name);
  }

  void close(std::string_view name) {
    const auto found = std::find_if(open_.rbegin(), open_.rend(),
                                    [&](const Element& each) { return each.name == name; });
    if (found == open_.rend()) return;
    page_.bound = std::move(found->bound);
    selected_ = std::move(found->selected);
    inlining_ = found->inlining;
    open_.erase(std::prev(found.base()), open_.end());
  }

  /// Attributes act in an order of their own, and the element's content comes last.
  static int turn_of(std::string_view name) {
    if (name == "each") return 0;
    if (name == "object" || name == "with") return 1;
    return name == "text" || name == "utext" || is_inclusion(name) ? 3 : 2;
  }

  static bool is_inclusion(std::string_view name) {
    return name == "insert" || name == "replace" || name == "include" ||
           name.starts_with("decorat");
  }

  void apply(std::string_view element, std::vector<Attribute> attributes) {
    flush();
    std::stable_sort(
        attributes.begin(), attributes.end(),
        [](const Attribute& a, const Attribute& b) { return turn_of(a.name) < turn_of(b.name); });
    page_.print_text(page_.at, '<' + std::string(element));
    bool is_closed = false;
    for (const Attribute& each : attributes) {
      page_.at = each.origin;
      if (turn_of(each.name) == 3 && !std::exchange(is_closed, true))
        page_.print_text(page_.at, ">");
      const std::string value = preprocessed(each.value);
      reading(value,
              [&](frontend::Cursor& cursor, Expressions& read) { attribute(each, cursor, read); });
    }
    if (!is_closed) page_.print_text(page_.at, ">");
  }

  /// What stands between `__` and `__` is evaluated first, and its result is read as an expression.
  std::string preprocessed(std::string_view value) {
    std::string rest;
    for (std::size_t begin = value.find("__"); begin != std::string_view::npos;
         begin = value.find("__")) {
      const std::size_t end = value.find("}__", begin);
      if (end == std::string_view::npos || value.substr(begin + 3, 1) != "{") break;
      reading(value.substr(begin + 2, end - begin - 1), [&](frontend::Cursor&, Expressions& read) {
        page_.write(fmt::format("cocoa.Page.evaluate({});", read.expression()));
      });
      rest += std::string(value.substr(0, begin)) + "x";
      value.remove_prefix(end + 3);
    }
    return rest.append(value);
  }

  std::string declared(const std::string& java) {
    std::string local = page_.fresh();
    page_.write(fmt::format("Object {} = {};", local, java));
    return local;
  }

  void print_attribute(std::string_view name, const std::string& java) {
    page_.print_text(page_.at, fmt::format(" {}=\"", name));
    // The page in a frame's `srcdoc` is decoded before it is read.
    if (name == "srcdoc") page_.print_text(page_.at, "\">");
    page_.print(name == "srcdoc" ? java : fmt::format("cocoa.Page.escape({})", java));
    page_.print_text(page_.at, name == "srcdoc" ? "<a" : "\"");
  }

  void attribute(const Attribute& each, frontend::Cursor& cursor, Expressions& read) {
    const std::string_view name = each.name;
    if (name == "inline") {
      inlining_ = each.value;
    } else if (name == "each") {
      const std::string variable(cursor.name());
      const std::string status = cursor.eat(",") ? std::string(cursor.name()) : variable + "Stat";
      cursor.expect(":");
      page_.bound[variable] = declared(fmt::format("cocoa.Page.element({})", read.expression()));
      page_.bound[status] = "null";
    } else if (name == "object") {
      selected_ = declared(read.expression());
    } else if (name == "with" || name.starts_with("attr")) {
      do {
        cursor.skip_space();
        const std::size_t start = cursor.offset();
        const std::string_view given = cursor.text().substr(start, cursor.skip_past("=") - start);
        const std::string target(given.substr(0, given.find_first_of(" \t\n")));
        const std::string java = read.expression();
        if (name == "with") page_.bound[target] = declared(java);
        if (name != "with") print_attribute(target, java);
      } while (cursor.eat(","));
    } else if (name == "text" || name == "utext") {
      const std::string java = read.expression();
      page_.print(name == "utext" ? java : fmt::format("cocoa.Page.escape({})", java));
    } else if (is_inclusion(name)) {
      insert(cursor, read);
    } else if (name.starts_with("on") || name == "href" || name == "src" || name == "srcdoc" ||
               name == "action" || name == "formaction" || name == "data") {
      if (!cursor.at_end()) print_attribute(name, read.expression());
    }
  }

  /// `~{file :: fragment(arguments)}`. The whole of the file is run, with the fragment's
  /// parameters.
  void insert(frontend::Cursor& cursor, Expressions& read) {
    cursor.eat("~{");
    if (cursor.sees("${") || cursor.sees("|") || cursor.sees("("))
      return page_.write(fmt::format("cocoa.Page.include({});", read.expression()));
    const auto up_to = [&](std::string_view stops) {
      cursor.eat("'");
      const std::string_view found = cursor.rest().substr(0, cursor.rest().find_first_of(stops));
      cursor.advance(found.size());
      cursor.eat("'");
      return std::string(found);
    };
    const std::string file = up_to(" :(}'");
    const Site::Entry* other =
        file.empty() || file == "this"
            ? &entry_
            : site_.find(file.ends_with(".html") ? '/' + file : '/' + file + ".html", entry_);
    const std::string fragment = cursor.eat("::") ? up_to(" (}'") : "";
    if (other == nullptr) return;
    auto variables = page_.bound;
    frontend::Cursor declaration(other->text);
    declaration.skip_past("fragment=\"" + fragment);
    while (!declaration.at_end() && !declaration.eat("("))
      declaration.skip_past("fragment=\"" + fragment);
    for (const auto& [given, java] :
         cursor.sees("(") ? read.arguments() : std::vector<std::pair<std::string, std::string>>()) {
      const std::string_view parameter = declaration.word();
      declaration.eat(",");
      variables[given.empty() ? std::string(parameter) : given] = java;
    }
    page_.render(other->path, variables);
  }

  /// Longer than any expression, and short enough that a line full of brackets stays quick.
  static constexpr std::size_t kLongestInlined = 2000;

  const Site& site_;
  const Site::Entry& entry_;
  frontend::Cursor cursor_;
  Page page_;
  std::size_t text_ = 0;  ///< Where the text that has not been printed yet starts.
  std::vector<Element> open_;
  std::string selected_ = "null";  ///< The variable that `th:object` has chosen.
  std::string_view inlining_;
};

}  // namespace

Translation translate_thymeleaf(const Site& site, const Site::Entry& entry) {
  return ThymeleafReader(site, entry).run();
}

}  // namespace cocoa::java::templates
