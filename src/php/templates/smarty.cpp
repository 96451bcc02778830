// Smarty's tags, from version 2 to 5.
#include <fmt/format.h>

#include <algorithm>

#include "php/ascii.h"
#include "php/templates/readers.h"
#include "php/templates/smarty_expressions.h"

namespace cocoa::php::templates {
namespace {

/// How many tags that only Smarty would have start with `left`.
std::size_t count_smarty_tags(std::string_view text, std::string_view left) {
  std::size_t count = 0;
  for (std::size_t at = text.find(left); at != std::string_view::npos;
       at = text.find(left, at + 1)) {
    frontend::Cursor tag(text.substr(at + left.size()));
    if (left != "{") tag.skip_space();
    const bool is_variable = tag.eat_here("$") && starts_name(tag.here());
    const bool is_closer = tag.eat_here("/");
    const std::string_view name = tag.word_here();
    const bool is_tag =
        is_closer ? is_any_word(name, "if", "foreach", "section", "block", "literal")
                  : is_any_word(name, "include", "extends", "assign") && tag.here() == ' ';
    count += is_variable || is_tag ? 1 : 0;
  }
  return count;
}

/// The program may set several pairs, for several engines. A template has the one that it uses.
SmartyDelimiters delimiters_of(std::string_view text, const Setup& setup) {
  SmartyDelimiters found;
  std::size_t most = 0;
  for (const std::string& left : setup.left_delimiters) {
    const std::size_t count = left == "{" ? 0 : count_smarty_tags(text, left);
    if (count == 0 || count < most) continue;
    most = count;
    found.left = left;
  }
  // Without this, the braces of scripts and styles would pass for tags.
  if (most == 0 && !setup.left_delimiters.empty() && !setup.left_delimiters.contains("{") &&
      count_smarty_tags(text, "{") == 0) {
    found.left = *setup.left_delimiters.begin();
  }
  if (found.left == "{") return found;
  std::size_t nearest = std::string_view::npos;
  const std::size_t first = std::min(text.find(found.left), text.size());
  for (const std::string& right : setup.right_delimiters) {
    const std::size_t at = text.find(right, first);
    if (at > nearest || (right == "}" && setup.right_delimiters.size() > 1)) continue;
    nearest = at;
    found.right = right;
  }
  return found;
}

class SmartyReader {
 public:
  SmartyReader(std::string_view path, std::string_view text, const Setup& setup, Script& script)
      : cursor_(text),
        script_(script),
        setup_(setup),
        path_(path),
        delimiters_(delimiters_of(text, setup)),
        read_(cursor_, script, setup, path, delimiters_),
        escapes_(setup.smarty_escapes(path)) {}

  void run() {
    while (print_to_next_tag()) {
      const std::size_t start = script_.at = cursor_.offset();
      cursor_.advance(delimiters_.left.size());
      if (cursor_.eat_here("*")) {
        const std::size_t end = cursor_.skip_past('*' + std::string(delimiters_.right));
        script_.remarks.comment(start + delimiters_.left.size(),
                                end - start - delimiters_.left.size());
        continue;
      }
      const std::size_t inside = cursor_.offset();
      try {
        tag();
      } catch (const frontend::SyntaxError& error) {
        script_.remarks.problem(start, error.what());
        recover(inside);
      }
    }
    if (!parent_.empty()) {
      script_.at = parent_at_;
      script_.write(fmt::format(R"(echo \template\extend({}, {}, {});)", parent_, script_.context(),
                                kLineage));
    }
  }

 private:
  /// Since Smarty 3, a brace with a space after it is text.
  [[nodiscard]] bool starts_tag(std::size_t offset) const {
    frontend::Cursor tag(cursor_.text().substr(offset + delimiters_.left.size()));
    if (tag.at_end() || tag.rest().starts_with(delimiters_.right)) return false;
    return !is_space(tag.here()) || setup_.has_spaced_tags || delimiters_.left != "{";
  }

  bool print_to_next_tag() {
    const std::string_view text = cursor_.text();
    const std::size_t start = cursor_.offset();
    std::size_t tag = text.find(delimiters_.left, start);
    while (tag != std::string_view::npos && !starts_tag(tag))
      tag = text.find(delimiters_.left, tag + 1);
    cursor_.move_to(tag);
    script_.print_text(start, text.substr(start, cursor_.offset() - start));
    return !cursor_.at_end();
  }

  /// What lies inside a tag that could not be read may or may not run.
  void recover(std::size_t inside) try {
    const bool ran_out = cursor_.at_end();
    cursor_.move_to(inside);
    const std::string_view name = cursor_.word();
    // A quote that is never closed would make every later tag search to the end again.
    if (ran_out && ++runaways_ > kMostRunaways) cursor_.move_to(std::string_view::npos);
    cursor_.skip_past(delimiters_.right);
    if (is_any_word(name, "if", "foreach", "for", "section", "while"))
      script_.open(name, fmt::format("if ({}) {{", kUnknown), "}");
  } catch (const frontend::SyntaxError& error) {
    script_.remarks.problem(script_.at, error.what());
  }

  void end_tag() { cursor_.expect(delimiters_.right); }

  SmartyAttributes attributes() {
    SmartyAttributes given = read_.attributes();
    end_tag();
    return given;
  }

  void tag() {
    if (cursor_.eat("/")) return close(cursor_.name());
    const std::size_t start = cursor_.offset();
    const std::string_view name = cursor_.word_here();
    if (is_any_word(name, "if", "elseif", "else", "while")) return branch(name);
    if (name.empty() || is_digit(name[0]) || cursor_.here() == '(' || cursor_.here() == '\\' ||
        cursor_.rest().starts_with("::")) {
      cursor_.move_to(start);
      return print();
    }
    if (is_any_word(name, "foreach", "for")) return loop(name);
    if (is_any_word(name, "literal", "php")) return unparsed(name);
    // A registered object's method, and modifiers for a function's result.
    if (cursor_.eat_here("->")) cursor_.name();
    const std::string modifiers = read_.modified("$__result");
    const SmartyAttributes given = attributes();
    if (!statement(name, given)) function(name, given, modifiers);
  }

  void print() {
    if (cursor_.sees("$") && assignment()) return;
    read_.is_raw = false;
    const std::string php = read_.expression();
    if (!cursor_.sees(delimiters_.right) && (cursor_.eat("++") || cursor_.eat("--")))
      return end_tag();
    const bool is_raw = read_.is_raw;
    const SmartyAttributes given = attributes();
    const bool is_escaped = escapes_ && !is_raw && !given.has_flag("nofilter");
    result(
        is_escaped && !given.named.contains("assign") ? R"(\smarty\escape_html()" + php + ')' : php,
        given);
  }

  /// `{$a = 1}`, `{$a.b[] = 1}`, `{$a++}`
  bool assignment() {
    const std::size_t start = cursor_.offset();
    read_.operand();
    if (cursor_.eat("++") || (!cursor_.sees(delimiters_.right) && cursor_.eat("--"))) {
      end_tag();
      return true;
    }
    const bool assigns = cursor_.sees("=") && !cursor_.sees("==");
    cursor_.move_to(start + 1);
    const std::string_view name = cursor_.word_here();
    cursor_.move_to(start);
    if (!assigns) return false;
    script_.target(name);
    const std::string place = read_.operand();
    cursor_.expect("=");
    const std::string value = read_.expression();
    const SmartyAttributes given = attributes();
    script_.write(fmt::format("{} = {};", place, value));
    share(name, given);
    return true;
  }

  /// A variable with a scope outlives the template that assigns it.
  void share(std::string_view name, const SmartyAttributes& given) {
    if (given.named.contains("scope"))
      script_.write(
          fmt::format(R"(\smarty\assign({}, {});)", literal(name), script_.variable(name)));
  }

  std::string target(const std::string& php) {
    const std::string name = name_in_literal(php);
    return name.empty() ? "$__context[" + php + ']' : script_.target(name);
  }

  void result(const std::string& php, const SmartyAttributes& given) {
    const std::string assigned = given.value("assign");
    script_.write(assigned.empty() ? "echo " + php + ';'
                                   : fmt::format("{} = {};", target(assigned), php));
  }

  /// A plugin of the program may assign variables, the one that `assign` names among them.
  void function(std::string_view name, const SmartyAttributes& given,
                const std::string& modifiers) {
    const std::string call = read_.function_tag(name, given);
    const std::string php = modifiers == "$__result" ? call : modifiers;
    if (modifiers != "$__result") script_.write("$__result = " + call + ';');
    if (setup_.plugin(Plugin::Kind::SmartyFunction, name, path_) == nullptr &&
        setup_.plugin(Plugin::Kind::SmartyBlock, name, path_) == nullptr) {
      return result(php, given);
    }
    script_.write(fmt::format(R"(echo {}; $__context = \smarty\refreshed($__context);)", php));
    const std::string assigned = name_in_literal(given.value("assign"));
    if (script_.assigned().contains(assigned))
      script_.write(
          fmt::format("{} = $__context[{}];", script_.variable(assigned), literal(assigned)));
  }

  /// Returns false if the tag is none of Smarty's own statements.
  bool statement(std::string_view name, const SmartyAttributes& given) {
    if (name == "assign" || name == "append") {
      const std::string& variable = given.main("var");
      const std::string value =
          given.value("value", given.bare.empty() ? "null" : given.bare.back());
      script_.write(fmt::format("{}{} = {};", target(variable),
                                name == "append" ? '[' + given.value("index") + ']' : "", value));
      share(name_in_literal(variable), given);
    } else if (name == "include") {
      include(given);
    } else if (name == "extends") {
      parent_ = given.main("file");
      parent_at_ = script_.at;
    } else if (name == "block") {
      block(given);
    } else if (name == "function") {
      script_.open_function(name, name_in_literal(given.main("name")));
      script_.write(fmt::format(R"($__context = \array_merge({}, $__context);)", given.array()));
    } else if (name == "capture") {
      capture(given);
    } else if (name == "section") {
      script_.open(name, fmt::format("while ({}) {{", kUnknown), "}");
    } else if (is_any_word(name, "foreachelse", "forelse", "sectionelse")) {
      if (name.starts_with(script_.innermost()) && !script_.innermost().empty())
        script_.write(fmt::format("}} if ({}) {{", kUnknown));
    } else if (name == "include_php") {
      script_.write(fmt::format("include {};", given.main("file")));
    } else {
      // A jump is left out, since the code that it would skip can only add findings.
      return is_any_word(name, "strip", "nocache", "break", "continue", "make_nocache");
    }
    return true;
  }

  void include(SmartyAttributes given) {
    const std::string file = given.main("file");
    const SmartyAttributes all = given;
    for (const char* own : {"file", "assign", "scope"}) given.named.erase(own);
    result(fmt::format(R"(\template\insert({}, $__context, \template\with({}, {})))", file,
                       script_.locals(), given.array()),
           all);
    if (setup_.has_scoped_variables)
      script_.write(R"($__context = \smarty\refreshed($__context);)");
  }

  void block(const SmartyAttributes& given) {
    const std::string name = name_in_literal(given.main("name"));
    const auto call = [&](std::string_view function) {
      return fmt::format(R"(\template\{}({}, $__context, {}, {});)", function, literal(name),
                         script_.locals(), kLineage);
    };
    script_.open_block("block", name,
                       !parent_.empty() && !script_.is_in_function() ? "" : call("block"));
    if (given.has_flag("append") || given.has_flag("prepend")) script_.write(call("parent_block"));
  }

  void capture(const SmartyAttributes& given) {
    const std::string name = given.value("name", given.bare.empty() ? "'default'" : given.bare[0]);
    const std::string place = fmt::format("{}[{}]", script_.target("@capture"), name);
    std::string last = place + R"( = \ob_get_clean();)";
    if (given.named.contains("assign"))
      last += fmt::format(" {} = {};", target(given.value("assign")), place);
    if (given.named.contains("append"))
      last += fmt::format(" {}[] = {};", target(given.value("append")), place);
    script_.open("capture", R"(\ob_start();)", last);
  }

  void close(std::string_view name) {
    cursor_.skip_past(delimiters_.right);
    if (!script_.close(name) && is_any_word(name, "if", "foreach", "section", "block", "capture"))
      script_.remarks.problem(script_.at, "syntax error: this tag closes nothing");
  }

  void branch(std::string_view name) {
    if (name == "else" && cursor_.eat_word("if")) name = "elseif";
    const std::string condition = name == "else" ? "" : read_.expression();
    attributes();
    if (name == "if" || name == "while")
      return script_.open(name, fmt::format("{} ({}) {{", name, condition), "}");
    if (script_.innermost() == "if")
      script_.write(name == "else" ? "} else {" : fmt::format("}} elseif ({}) {{", condition));
  }

  void loop(std::string_view name) {
    if (name == "for") {
      cursor_.expect("$");
      const std::string counter = script_.target(cursor_.name());
      cursor_.skip_past(delimiters_.right);
      return script_.open(name, fmt::format("while ({0}) {{ {1} = {0};", kUnknown, counter), "}");
    }
    const std::size_t start = cursor_.offset();
    const bool has_attributes = !cursor_.word().empty() && cursor_.sees("=");
    cursor_.move_to(start);
    std::string list = has_attributes ? "" : read_.expression();
    std::string key;
    std::string item;
    if (cursor_.eat_word("as")) {
      cursor_.expect("$");
      item = cursor_.name();
      if (cursor_.eat("=>") && cursor_.eat("$")) key = std::exchange(item, cursor_.name());
    }
    const SmartyAttributes given = attributes();
    if (list.empty()) list = given.main("from");
    if (item.empty()) item = name_in_literal(given.main("item"));
    if (key.empty()) key = name_in_literal(given.value("key"));
    if (key.empty()) key = item + "@key";
    script_.open(
        name,
        fmt::format("foreach ({} as {} => {}) {{", list, script_.target(key), script_.target(item)),
        "}");
    if (cursor_.text().find("@key") != std::string_view::npos)
      script_.write(fmt::format("{} = {};", script_.target(item + "@key"), script_.variable(key)));
  }

  void unparsed(std::string_view name) {
    end_tag();
    const std::size_t start = cursor_.offset();
    const std::size_t end =
        cursor_.skip_past(fmt::format("{}/{}{}", delimiters_.left, name, delimiters_.right));
    const std::string_view content = cursor_.text().substr(start, end - start);
    if (name == "literal") return script_.print_text(start, content);
    script_.copy(start, content);
    script_.write(";");
  }

  static constexpr unsigned kMostRunaways = 16;

  frontend::Cursor cursor_;
  Script& script_;
  const Setup& setup_;
  std::string_view path_;
  SmartyDelimiters delimiters_;
  SmartyExpressions read_;
  bool escapes_;
  unsigned runaways_ = 0;
  std::string parent_;  ///< The name of the template that this one extends, as PHP.
  std::size_t parent_at_ = 0;
};

}  // namespace

bool looks_like_smarty(std::string_view text, const Setup& setup) {
  return count_smarty_tags(text, delimiters_of(text, setup).left) > 0;
}

Translation translate_smarty(std::string_view path, std::string_view text, const Setup& setup) {
  return translate("smarty", false,
                   [&](Script& script) { SmartyReader(path, text, setup, script).run(); });
}

}  // namespace cocoa::php::templates
