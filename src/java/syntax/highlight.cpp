#include "java/syntax/highlight.h"

#include <algorithm>
#include <string>

namespace cocoa::java {
namespace {

using frontend::Ink;

constexpr std::string_view kKeywords =
    " abstract assert boolean break byte case catch char class continue default do double else enum"
    " extends false final finally float for if implements import instanceof int interface long"
    " native new null package permits private protected public record return sealed short static"
    " super switch synchronized this throw throws transient true try var void volatile while "
    "yield ";

bool is_digit(char each) { return each >= '0' && each <= '9'; }

bool is_in_word(char each) {
  return is_digit(each) || (each >= 'a' && each <= 'z') || (each >= 'A' && each <= 'Z') ||
         each == '_' || each == '$' || static_cast<unsigned char>(each) > 0x7f;
}

/// Of the literal that `text` starts with. One that is not closed ends with its line.
std::size_t literal_length(std::string_view text) {
  const std::string_view quote = text.substr(0, text.starts_with(R"(""")") ? 3 : 1);
  std::size_t at = quote.size();
  for (; at < text.size() && !text.substr(at).starts_with(quote); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '\n' && quote.size() == 1) return at;
  }
  return at + quote.size();
}

std::pair<Ink, std::size_t> next_token(std::string_view text) {
  if (text.starts_with("//")) return {Ink::Comment, text.find('\n')};
  if (text.starts_with("/*")) return {Ink::Comment, std::min(text.find("*/", 2), text.size()) + 2};
  if (text[0] == '"' || text[0] == '\'') return {Ink::String, literal_length(text)};
  if (!is_in_word(text[0]) && text[0] != '@') return {Ink::Plain, 1};
  const std::string_view word(text.begin(),
                              std::find_if_not(text.begin() + 1, text.end(), is_in_word));
  if (word[0] == '@') return {Ink::Markup, word.size()};
  if (is_digit(word[0])) return {Ink::Number, word.size()};
  if (kKeywords.find(' ' + std::string(word) + ' ') != std::string_view::npos)
    return {Ink::Keyword, word.size()};
  return {text.substr(word.size()).starts_with('(') ? Ink::Call : Ink::Plain, word.size()};
}

}  // namespace

std::vector<Ink> highlight(std::string_view text) {
  std::vector<Ink> inks;
  inks.reserve(text.size());
  while (inks.size() < text.size()) {
    const auto [ink, length] = next_token(text.substr(inks.size()));
    inks.insert(inks.end(), std::min(length, text.size() - inks.size()), ink);
  }
  return inks;
}

}  // namespace cocoa::java
