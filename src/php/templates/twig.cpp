// Twig's tags, from version 1 to 3.
#include <fmt/format.h>

#include <algorithm>

#include "php/ascii.h"
#include "php/templates/readers.h"
#include "php/templates/twig_expressions.h"

namespace cocoa::php::templates {
namespace {

class TwigReader {
 public:
  TwigReader(std::string_view path, std::string_view text, const Setup& setup, Script& script)
      : cursor_(text), script_(script), read_(cursor_, script, setup, path) {}

  void run() {
    while (print_to_next_tag()) {
      const std::size_t start = script_.at = cursor_.offset();
      const char kind = cursor_.here(1);
      cursor_.advance(2);
      if (kind == '#') {
        cursor_.skip_past("#}");
        script_.remarks.comment(start, cursor_.offset() - start);
        continue;
      }
      if (!cursor_.eat_here("-")) cursor_.eat_here("~");
      const std::string_view name = kind == '%' ? cursor_.word() : "";
      closer_ = kind == '%' ? "%}" : "}}";
      try {
        if (kind == '%') {
          tag(name);
        } else {
          print(read_.expression());
        }
      } catch (const frontend::SyntaxError& error) {
        script_.remarks.problem(start, error.what());
        if (!cursor_.at_end()) cursor_.move_to(start);
        cursor_.skip_past(closer_);
        recover(name);
      }
    }
    if (!parent_.empty()) {
      script_.at = parent_at_;
      script_.write(fmt::format(R"(echo \template\extend({}, {}, {});)", parent_, script_.context(),
                                kLineage));
    }
  }

 private:
  bool print_to_next_tag() {
    const std::string_view text = cursor_.text();
    const std::size_t start = cursor_.offset();
    std::size_t tag = text.find('{', start);
    while (tag < text.size() - 1 && text[tag + 1] != '{' && text[tag + 1] != '%' &&
           text[tag + 1] != '#')
      tag = text.find('{', tag + 1);
    cursor_.move_to(tag < text.size() - 1 ? tag : text.size());
    script_.print_text(start, text.substr(start, cursor_.offset() - start));
    return !cursor_.at_end();
  }

  void end_tag() {
    if (!cursor_.eat("-")) cursor_.eat("~");
    cursor_.expect(closer_);
  }

  void print(const TwigValue& value) {
    end_tag();
    script_.write("echo " + read_.printed(value) + ';');
  }

  /// What lies inside a tag that could not be read may or may not run.
  void recover(std::string_view name) try {
    if (name == "if" || name == "for") script_.open(name, fmt::format("if ({}) {{", kUnknown), "}");
  } catch (const frontend::SyntaxError& error) {
    script_.remarks.problem(script_.at, error.what());
  }

  void tag(std::string_view name) {
    if (name.starts_with("end")) return close(name.substr(3));
    if (name == "if" || name == "elseif" || name == "else") return branch(name);
    if (name == "for") return loop();
    if (name == "set") return set();
    if (name == "block") return block();
    if (name == "macro") return macro();
    if (name == "include" || name == "embed") return include(name);
    if (name == "import" || name == "from") return import_macros(name == "from");
    if (name == "apply" || name == "filter") return apply(name);
    if (name == "with") return with();
    if (name == "autoescape") return autoescape();
    if (name == "verbatim" || name == "raw") return verbatim(name);
    if (name == "extends") {
      parent_ = read_.expression().php;
      parent_at_ = script_.at;
    } else if (name == "do") {
      script_.write(read_.expression().php + ';');
    } else if (name == "trans" && !read_.sees_tag_end()) {
      return translation();
    } else {
      // The tags of extensions mostly wrap text, which is then read as if they were not there.
      cursor_.skip_past(closer_);
      return;
    }
    end_tag();
  }

  void close(std::string_view name) {
    cursor_.skip_past(closer_);
    if (name == "autoescape" && !strategies_.empty()) {
      read_.strategy = strategies_.back();
      strategies_.pop_back();
    }
    if (!script_.close(name) && is_any_word(name, "if", "for", "block", "macro"))
      script_.remarks.problem(script_.at, "syntax error: this tag closes nothing");
  }

  void branch(std::string_view name) {
    const std::string condition = name == "else" ? "" : read_.expression().php;
    end_tag();
    if (name == "if") return script_.open("if", fmt::format("if ({}) {{", condition), "}");
    if (script_.innermost() == "if") {
      script_.write(name == "else" ? "} else {" : fmt::format("}} elseif ({}) {{", condition));
    } else if (script_.innermost() == "for") {
      script_.write(fmt::format("}} if ({}) {{", kUnknown));
    }
  }

  /// A loop's variables get their old values back when it ends.
  void loop() {
    std::vector<std::string> targets{script_.target(cursor_.name())};
    if (cursor_.eat(",")) targets.push_back(script_.target(cursor_.name()));
    if (!cursor_.eat_word("in")) throw frontend::SyntaxError("'in' is missing");
    const std::string list = read_.expression().php;
    const std::string condition = cursor_.eat_word("if") ? read_.expression().php : "";
    end_tag();
    std::string save;
    std::string restore;
    for (const std::string& target : targets) {
      const std::string kept = script_.temporary();
      save += fmt::format("{} = {}; ", kept, target);
      restore += fmt::format(" {} = {};", target, kept);
    }
    script_.open("for",
                 fmt::format("{}foreach ({} as {}) {{", save, list, fmt::join(targets, " => ")),
                 '}' + restore);
    if (!condition.empty()) script_.write(fmt::format("if (!{}) continue;", condition));
  }

  /// Text that is set to a variable is not escaped again, so it counts as printed where it stands.
  void set() {
    std::vector<std::string> targets{script_.target(cursor_.name())};
    while (cursor_.eat(",")) targets.push_back(script_.target(cursor_.name()));
    if (!cursor_.eat("=")) {
      end_tag();
      return script_.open("set", R"(\template\aside();)",
                          fmt::format(R"({} = \template\resume();)", targets[0]));
    }
    std::string php;
    for (const std::string& target : targets) {
      php += fmt::format("{} = {}; ", target, read_.expression().php);
      cursor_.eat(",");
    }
    end_tag();
    script_.write(php);
  }

  /// At the top of a template that extends another, and in an `embed`, a block is only declared.
  void block() {
    const std::string_view name = cursor_.name();
    const bool is_declared =
        script_.innermost() == "embed" || (!parent_.empty() && !script_.is_in_function());
    script_.open_block("block", name,
                       is_declared ? ""
                                   : fmt::format(R"(\template\block({}, $__context, {}, {});)",
                                                 literal(name), script_.locals(), kLineage));
    if (read_.sees_tag_end()) return end_tag();
    print(read_.expression());
    script_.close("block");
  }

  void macro() {
    const std::string_view name = cursor_.name();
    std::vector<std::pair<std::string, std::string>> parameters;
    for (cursor_.expect("("); !cursor_.eat(")"); cursor_.eat(",")) {
      parameters.emplace_back(cursor_.name(), "");
      if (cursor_.eat("=") || cursor_.eat(":")) parameters.back().second = read_.expression().php;
    }
    end_tag();
    script_.open_macro("macro", name, parameters);
  }

  void include(std::string_view name) {
    const std::string file = read_.expression().php;
    cursor_.eat_word("ignore missing");
    const std::string given = cursor_.eat_word("with") ? read_.expression().php : "[]";
    const std::string context =
        fmt::format(R"(\template\with({}, {}))",
                    cursor_.eat_word("only") ? R"(\twig\globals())" : script_.context(), given);
    end_tag();
    if (name == "include")
      return script_.write(fmt::format(R"(echo \template\insert({}, {});)", file, context));
    script_.open("embed", "",
                 fmt::format(R"(echo \template\extend({}, {}, '', []);)", file, context));
  }

  void import_macros(bool by_name) {
    const std::string file = read_.expression().php;
    if (!cursor_.eat_word(by_name ? "import" : "as"))
      throw frontend::SyntaxError("a word is missing");
    do {
      const std::string name(cursor_.name());
      if (by_name) {
        read_.macros[std::string(cursor_.eat_word("as") ? cursor_.name() : name)] = {file, name};
      } else {
        read_.imports[name] = file;
      }
    } while (cursor_.eat(","));
    end_tag();
  }

  /// Where the filters leave a page as dangerous as it was, its findings stay on their lines. What
  /// `apply` makes is escaped like any value, and what Twig 1's `filter` makes is not.
  void apply(std::string_view name) {
    TwigValue value = TwigValue::safe(R"(\ob_get_clean())");
    bool only_reshapes = true;
    for (unsigned links = 0; links == 0 || cursor_.eat("|"); frontend::count_link(links)) {
      const std::size_t filter = cursor_.offset();
      only_reshapes = is_any_word(cursor_.word(), "spaceless", "nl2br", "raw") && only_reshapes;
      cursor_.move_to(filter);
      value = read_.filtered(value);
    }
    end_tag();
    if (only_reshapes) return script_.open(name, "", "");
    script_.open(name, R"(\ob_start();)",
                 "echo " + (name == "apply" ? read_.printed(value) : value.php) + ';');
  }

  /// Variables that the template assigns to keep their values, which can only add findings.
  void with() {
    const std::string given = read_.sees_tag_end() ? "[]" : read_.expression().php;
    cursor_.eat_word("only");
    end_tag();
    const std::string kept = script_.temporary();
    const std::string added = script_.temporary();
    std::string php =
        fmt::format(R"({0} = $__context; {1} = {2}; $__context = \template\with({0}, {1});)", kept,
                    added, given);
    for (const std::string& name : script_.assigned())
      php += fmt::format(" if ({}) {} = {}[{}];", kUnknown, script_.variable(name), added,
                         literal(name));
    script_.open("with", php, fmt::format("$__context = {};", kept));
  }

  void autoescape() {
    std::string chosen = "html";
    if (cursor_.eat_word("false")) chosen.clear();
    cursor_.eat_word("true");
    if (cursor_.sees("'") || cursor_.sees("\"")) chosen = identifier(cursor_.quoted_here());
    cursor_.skip_past(closer_);
    strategies_.push_back(std::exchange(read_.strategy, chosen));
  }

  void verbatim(std::string_view name) {
    end_tag();
    const std::size_t start = cursor_.offset();
    const std::size_t end = cursor_.skip_past("end" + std::string(name));
    script_.print_text(start, cursor_.text().substr(start, end - start));
    cursor_.skip_past(closer_);
  }

  /// Neither `{% trans text %}` nor the values of Symfony's `{% trans with {...} %}` are escaped.
  void translation() {
    const bool has_values = cursor_.eat_word("with");
    if (has_values || (!cursor_.eat_word("from") && !cursor_.eat_word("into"))) {
      const std::string php = read_.expression().php;
      script_.write(has_values ? fmt::format(R"(echo \implode('', {});)", php)
                               : "echo " + php + ';');
    }
    cursor_.skip_past(closer_);
  }

  frontend::Cursor cursor_;
  Script& script_;
  TwigExpressions read_;
  std::string_view closer_;
  std::string parent_;  ///< The name of the template that this one extends, as PHP.
  std::size_t parent_at_ = 0;
  std::vector<std::string> strategies_;  ///< Those outside the open `autoescape` tags.
};

}  // namespace

Translation translate_twig(std::string_view path, std::string_view text, const Setup& setup) {
  // What is no page is not sent as one: the template's caller decides what becomes of it.
  const bool returns_text =
      is_any_word(twig_format(path), "txt", "text", "js", "css", "json", "csv", "sql", "md", "yaml",
                  "yml", "ini", "conf", "sh", "tex", "ics");
  return translate("twig", returns_text,
                   [&](Script& script) { TwigReader(path, text, setup, script).run(); });
}

}  // namespace cocoa::php::templates
