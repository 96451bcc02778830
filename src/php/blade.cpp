#include "php/blade.h"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

/// A directive and the PHP that it stands for. In the PHP, `%` is the directive's argument,
/// `view` and `e` are Laravel's functions, and `?` is a condition that cannot be known.
struct Directive {
  std::string_view name;
  std::string_view php;
};

constexpr std::array<Directive, 59> kDirectives = {{
    {"if", "if ( % ) :"},
    {"unless", "if ( ! ( % ) ) :"},
    {"isset", "if ( isset ( % ) ) :"},
    {"empty", "if ( ! ( % ) ) :"},
    {"elseif", "elseif ( % ) :"},
    {"else", "else :"},
    {"endif", "endif ;"},
    {"endunless", "endif ;"},
    {"endisset", "endif ;"},
    {"endempty", "endif ;"},
    {"foreach", "foreach ( % ) :"},
    {"endforeach", "endforeach ;"},
    {"forelse", "foreach ( % ) :"},
    {"endforelse", "endif ;"},
    {"for", "for ( % ) :"},
    {"endfor", "endfor ;"},
    {"while", "while ( % ) :"},
    {"endwhile", "endwhile ;"},
    {"switch", "switch ( % ) :"},
    {"case", "case % :"},
    {"default", "default :"},
    {"endswitch", "endswitch ;"},
    {"break", "if ( % ) break ;"},
    {"continue", "if ( % ) continue ;"},
    {"php", "% ;"},
    {"include", "echo view ( % ) ;"},
    {"includeif", "echo view ( % ) ;"},
    {"extends", "echo view ( % ) ;"},
    // These choose by things outside the template, and share @else and @endif with @if.
    {"auth", "if ( ? ) :"},
    {"guest", "if ( ? ) :"},
    {"can", "if ( ? ) :"},
    {"cannot", "if ( ? ) :"},
    {"canany", "if ( ? ) :"},
    {"env", "if ( ? ) :"},
    {"production", "if ( ? ) :"},
    {"error", "if ( ? ) :"},
    {"session", "if ( ? ) :"},
    {"once", "if ( ? ) :"},
    {"hassection", "if ( ? ) :"},
    {"sectionmissing", "if ( ? ) :"},
    {"elseauth", "elseif ( ? ) :"},
    {"elseguest", "elseif ( ? ) :"},
    {"elsecan", "elseif ( ? ) :"},
    {"elsecannot", "elseif ( ? ) :"},
    {"elsecanany", "elseif ( ? ) :"},
    {"endauth", "endif ;"},
    {"endguest", "endif ;"},
    {"endcan", "endif ;"},
    {"endcannot", "endif ;"},
    {"endcanany", "endif ;"},
    {"endenv", "endif ;"},
    {"endproduction", "endif ;"},
    {"enderror", "endif ;"},
    {"endsession", "endif ;"},
    {"endonce", "endif ;"},
    // These stand in CSS and scripts, where Blade leaves them alone.
    {"media", ""},
    {"import", ""},
    {"keyframes", ""},
    {"font", ""},
}};

class BladeLexer {
 public:
  BladeLexer(std::string_view text, Lexed& out) : text_(text), out_(out), lexer_(text, out) {}

  void run() {
    for (std::size_t offset = 0; offset < text_.size();) {
      const bool consumed = text_[offset] == '<'   ? lexer_.tagged_code(offset, html_)
                            : text_[offset] == '{' ? braces(offset)
                                                   : text_[offset] == '@' && at_sign(offset);
      offset = consumed ? std::max(html_, literal_end_) : offset + 1;
    }
    lexer_.inline_html(html_, text_.size());
    for (; !open_ifs_.empty(); open_ifs_.pop_back()) write("endif ;", text_.size(), {});
  }

 private:
  [[nodiscard]] bool has(std::size_t offset, std::string_view prefix) const {
    return text_.substr(std::min(offset, text_.size())).starts_with(prefix);
  }

  /// Remembers a miss, so that a file full of openers is not searched once for each.
  std::size_t find(std::string_view closer, std::size_t from) {
    if (std::find(absent_.begin(), absent_.end(), closer) != absent_.end()) return text_.size();
    const std::size_t found = std::min(text_.find(closer, from), text_.size());
    if (found == text_.size()) absent_.push_back(closer);
    return found;
  }

  /// Ends the inline text at `begin`, and starts the next at `end`.
  void cut(std::size_t begin, std::size_t end) {
    const bool before_first_case = out_.tokens.size() == switch_body_;
    if (!before_first_case) lexer_.inline_html(html_, begin);
    html_ = std::min(end, text_.size());
  }

  bool braces(std::size_t offset) {
    const bool is_comment = has(offset, "{{--");
    const bool is_raw = has(offset, "{!!");
    if (!is_raw && !has(offset, "{{")) return false;
    const std::string_view closer = is_comment           ? "--}}"
                                    : is_raw             ? "!!}"
                                    : has(offset, "{{{") ? "}}}"
                                                         : "}}";
    const std::size_t begin = offset + closer.size();
    const std::size_t end = find(closer, begin);
    if (end == text_.size()) return false;
    cut(offset, end + closer.size());
    if (is_comment) {
      lexer_.note_comment(offset, html_);
    } else {
      write(is_raw ? "echo % ;" : "echo e ( % ) ;", offset, Argument{begin, end});
    }
    return true;
  }

  bool at_sign(std::size_t offset) {
    if (has(offset, "@@") || has(offset, "@{{") || has(offset, "@{!!")) {
      cut(offset, offset + 1);
      literal_end_ = offset + 3;
      return true;
    }
    std::size_t end = offset + 1;
    while (end < text_.size() && continues_name(text_[end])) ++end;
    if (end == offset + 1 || (offset > html_ && continues_name(text_[offset - 1]))) return false;

    const std::string name = fold_case(text_.substr(offset + 1, end - offset - 1));
    const auto* known = std::find_if(kDirectives.begin(), kDirectives.end(),
                                     [&](const Directive& entry) { return entry.name == name; });
    if (known != kDirectives.end() && known->php.empty()) return false;
    const bool takes_none = name == "else" || name == "default" || name.starts_with("end");
    const auto argument = takes_none ? std::nullopt : parenthesised(end);
    cut(offset, argument ? argument->end + 1 : end);

    if (name == "verbatim") {
      literal_end_ = find("@endverbatim", end);
    } else if (name == "php" && !argument) {
      html_ = find("@endphp", end);
      write("% ;", offset, Argument{end, html_});
    } else if (known != kDirectives.end()) {
      directive(*known, offset, argument);
    } else {
      custom_directive(name, offset);
    }
    return true;
  }

  struct Argument {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  std::optional<Argument> parenthesised(std::size_t offset) {
    while (offset < text_.size() && is_blank(text_[offset])) ++offset;
    if (unbalanced_ > 16 || !has(offset, "(")) return std::nullopt;
    std::size_t depth = 0;
    char quote = 0;
    for (std::size_t end = offset; end < text_.size(); ++end) {
      const char c = text_[end];
      if (quote != 0) {
        if (c == '\\') ++end;
        if (c == quote) quote = 0;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == '(') {
        ++depth;
      } else if (c == ')' && --depth == 0) {
        return Argument{offset + 1, end};
      }
    }
    ++unbalanced_;
    return std::nullopt;
  }

  void directive(const Directive& known, std::size_t offset, std::optional<Argument> argument) {
    std::string_view php = known.php;
    if (known.name == "empty" && !argument) {
      write("endforeach ;", offset, {});
      php = "if ( ? ) :";
    } else if (known.name == "break" || known.name == "continue") {
      if (!argument) php.remove_prefix(std::string_view("if ( % ) ").size());
    } else if (!argument && php.find('%') != std::string_view::npos) {
      return;
    }

    if (php.starts_with("if") && php.ends_with(':')) {
      open_ifs_.emplace_back();
    } else if (php.starts_with("else") && (open_ifs_.empty() || ends_next(last_custom_, offset))) {
      // It belongs to a conditional that the application defines: `@admin ... @else ... @endadmin`.
      open_ifs_.push_back(last_custom_);
      php = "if ( ? ) :";
    } else if (php.starts_with("endif")) {
      if (open_ifs_.empty()) return;
      open_ifs_.pop_back();
    }
    if (php.starts_with("if") || php.starts_with("end")) last_custom_.clear();
    write(php, offset, argument);
    if (known.name == "switch") switch_body_ = out_.tokens.size();
  }

  /// Whether the next directive after `offset` that ends anything ends the one called `name`.
  [[nodiscard]] bool ends_next(const std::string& name, std::size_t offset) const {
    constexpr std::size_t kReach = 4096;
    const std::string_view ahead = text_.substr(offset, kReach);
    const std::size_t closer = ahead.find("@end");
    return !name.empty() && closer != std::string_view::npos &&
           is_word(ahead.substr(closer + 4, name.size()), name);
  }

  void custom_directive(const std::string& name, std::size_t offset) {
    if (!name.starts_with("end")) {
      last_custom_ = name;
      return;
    }
    last_custom_.clear();
    if (!open_ifs_.empty() && !open_ifs_.back().empty() && name.substr(3) == open_ifs_.back()) {
      open_ifs_.pop_back();
      write("endif ;", offset, {});
    }
  }

  void code(Argument range) {
    const std::size_t before = out_.tokens.size();
    const std::size_t stop = lexer_.code(range.begin, range.end);
    if (stop < range.end)
      lexer_.fault(stop, "a closing tag inside a Blade directive: the rest of it was not analysed");
    if (out_.tokens.size() > before && out_.tokens.back().kind == Kind::Semicolon)
      out_.tokens.pop_back();
  }

  void write(std::string_view php, std::size_t offset, std::optional<Argument> argument) {
    while (!php.empty()) {
      const std::string_view word = php.substr(0, php.find(' '));
      php.remove_prefix(std::min(php.size(), word.size() + 1));
      if (word == "%" && argument) {
        code(*argument);
      } else if (word == "?") {
        lexer_.emit(Kind::BladeCondition, offset);
      } else if (word == "isset") {
        lexer_.emit(Kind::BladeIsSet, offset);
      } else if (word == "e" || word == "view") {
        lexer_.emit(word == "e" ? Kind::BladeEscape : Kind::BladeView, offset);
      } else {
        lexer_.emit(is_lower(word[0]) ? classify_word(word) : match_operator(word), offset);
      }
    }
  }

  std::string_view text_;
  Lexed& out_;
  Lexer lexer_;
  std::size_t html_ = 0;         ///< Where the pending inline text starts.
  std::size_t literal_end_ = 0;  ///< Up to here, nothing is a directive.
  std::size_t switch_body_ = SIZE_MAX;
  unsigned unbalanced_ = 0;
  std::vector<std::string_view> absent_;
  std::vector<std::string> open_ifs_;  ///< The name of each, if the application defines it.
  std::string last_custom_;
};

}  // namespace

void lex_blade(std::string_view text, Lexed& out) { BladeLexer(text, out).run(); }

}  // namespace cocoa::php
