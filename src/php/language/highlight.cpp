#include "php/language/highlight.h"

#include <algorithm>
#include <string>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

using frontend::Ink;

bool looks_like_keyword(std::string_view word) {
  constexpr std::string_view kKeywords =
      " abstract and array as break case catch class clone const continue declare default die do"
      " echo else elseif empty endfor endforeach endif endswitch endwhile enum eval exit extends"
      " false final finally fn for foreach function global goto if implements include include_once"
      " instanceof interface isset list match namespace new null or parent print private protected"
      " public readonly require require_once return self static switch throw trait true try unset"
      " use var while xor yield ";
  std::string padded = " ";
  // Setting this bit makes a letter lower case.
  for (const char byte : word) padded += byte == '_' ? byte : static_cast<char>(byte | 0x20);
  return kKeywords.find(padded + ' ') != std::string_view::npos;
}

class Highlighter {
 public:
  explicit Highlighter(std::string_view code) : code_(code) { inks_.reserve(code.size()); }

  std::vector<Ink> run() && {
    while (!rest().empty()) {
      take(rest().find("<?"), Ink::Markup);
      take(rest().starts_with("<?=") ? 3 : name_end(2), Ink::Keyword);
      while (!rest().empty() && !rest().starts_with("?>")) take_token();
      take(2, Ink::Keyword);
    }
    return std::move(inks_);
  }

 private:
  [[nodiscard]] std::string_view rest() const { return code_.substr(inks_.size()); }

  [[nodiscard]] std::size_t name_end(std::size_t from) const {
    const std::string_view text = rest();
    while (from < text.size() && continues_name(text[from])) ++from;
    return from;
  }

  void take(std::size_t count, Ink ink) {
    inks_.insert(inks_.end(), std::min(count, rest().size()), ink);
  }

  void take_token() {
    const std::string_view text = rest();
    if (text.starts_with("/*")) {
      take(std::min(text.find("*/", 2), text.size()) + 2, Ink::Comment);
    } else if (text.starts_with("//") || (text[0] == '#' && !text.starts_with("#["))) {
      while (!rest().empty() && rest()[0] != '\n' && !rest().starts_with("?>"))
        take(1, Ink::Comment);
    } else if (text[0] == '\'' || text[0] == '"' || text[0] == '`') {
      take(1, Ink::String);
      while (!rest().empty() && rest()[0] != text[0]) take_quoted(text[0] != '\'');
      take(1, Ink::String);
    } else if (text.starts_with("<<<")) {
      take_heredoc();
    } else if (text[0] == '$') {
      take(name_end(1), Ink::Variable);
    } else if (const std::size_t end = name_end(0); end == 0) {
      take(1, Ink::Plain);
    } else if (is_digit(text[0])) {
      take(end, Ink::Number);
    } else if (looks_like_keyword(text.substr(0, end))) {
      take(end, Ink::Keyword);
    } else {
      take(end, text.substr(end).starts_with('(') ? Ink::Call : Ink::Plain);
    }
  }

  void take_quoted(bool interpolates) {
    if (interpolates && rest()[0] == '$' && name_end(1) > 1) {
      take(name_end(1), Ink::Variable);
    } else {
      take(rest()[0] == '\\' && !rest().starts_with("\\\n") ? 2 : 1, Ink::String);
    }
  }

  void take_heredoc() {
    take(rest().find_first_not_of("< \t"), Ink::String);
    const bool interpolates = !rest().starts_with('\'');
    take(rest().find_first_not_of("'\""), Ink::String);
    const std::string_view label = rest().substr(0, name_end(0));
    if (label.empty()) return;
    do {
      while (!rest().empty() && rest()[0] != '\n') take_quoted(interpolates);
      take(rest().find_first_not_of("\n \t"), Ink::String);
    } while (!rest().empty() && rest().substr(0, name_end(0)) != label);
    take(label.size(), Ink::String);
  }

  std::string_view code_;
  std::vector<Ink> inks_;
};

}  // namespace

std::vector<Ink> highlight(std::string_view code) { return Highlighter(code).run(); }

}  // namespace cocoa::php
