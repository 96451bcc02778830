#include "php/comments.h"

#include <optional>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

constexpr std::size_t kMaxTags = 256;

template <typename Predicate>
std::string_view take_while(std::string_view& text, const Predicate& belongs) {
  std::size_t length = 0;
  while (length < text.size() && belongs(text[length])) ++length;
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

int nesting_change(char c) {
  return c == '<' || c == '{' || c == '(' ? 1 : c == '>' || c == '}' || c == ')' ? -1 : 0;
}

/// A type ends at a blank, unless that is inside brackets: `array<int, Post>`.
std::string_view take_type(std::string_view& text) {
  int depth = 0;
  return take_while(text, [&](char c) {
    depth += nesting_change(c);
    return c != '\n' && c != '*' && c != '@' && (depth > 0 || !is_blank(c));
  });
}

bool names_class(std::string_view word) {
  if (word.empty() || (!starts_name(word[0]) && word[0] != '\\') || word.ends_with('\\'))
    return false;
  const bool is_template = word.size() == 1 || (word.size() > 2 && word[0] == 'T' &&
                                                is_upper(word[1]) && is_lower(word[2]));
  if (is_template ||
      is_any_word(word, "string", "int", "integer", "float", "double", "bool", "boolean", "true",
                  "false", "null", "void", "never", "mixed", "array", "list", "object", "callable",
                  "iterable", "resource", "scalar", "number", "numeric")) {
    return false;
  }
  // A plain lower-case word may be a class, like wpdb, or the start of a sentence.
  return !is_any_word(word, "the", "an", "if", "this", "none", "nothing", "unknown", "unknown_type",
                      "type", "callback", "str", "long", "text");
}

std::optional<Docblock::Tag> tag_named(std::string_view name) {
  if (name == "param") return Docblock::Tag::Param;
  if (name == "var") return Docblock::Tag::Var;
  if (name == "return") return Docblock::Tag::Return;
  if (name == "property" || name == "property-read") return Docblock::Tag::Property;
  return std::nullopt;
}

}  // namespace

Docblock::Docblock(std::string_view comment) {
  for (std::size_t at = comment.find('@');
       at != std::string_view::npos && entries_.size() < kMaxTags; at = comment.find('@')) {
    comment.remove_prefix(at + 1);
    const std::string_view name =
        take_while(comment, [](char c) { return is_lower(c) || c == '-'; });
    const std::optional<Tag> tag = tag_named(name);
    if (name.find("taint") != std::string_view::npos && taint_tags_.size() < kMaxTags) {
      std::string_view line =
          take_while(comment, [](char c) { return c != '\n' && c != '@' && c != '*'; });
      taint_tags_.push_back({name});
      for (take_while(line, is_blank); !line.empty(); take_while(line, is_blank))
        taint_tags_.back().push_back(take_while(line, [](char c) { return !is_blank(c); }));
    }
    if (!tag) continue;

    Entry entry{*tag};
    take_while(comment, is_blank);
    entry.type = take_type(comment);
    take_while(comment, [](char c) { return is_blank(c) || c == '&' || c == '.'; });
    if (entry.tag != Tag::Return && comment.starts_with('$')) {
      comment.remove_prefix(1);
      entry.variable = take_while(comment, continues_name);
    }
    entries_.push_back(entry);
  }
}

std::vector<std::string_view> Docblock::classes(Tag tag, std::string_view variable) const {
  const auto entry = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& candidate) {
    return candidate.tag == tag &&
           (candidate.variable == variable || (candidate.variable.empty() && tag != Tag::Param));
  });
  std::vector<std::string_view> found;
  for (std::string_view rest = entry == entries_.end() ? "" : entry->type; !rest.empty();) {
    int depth = 0;
    std::string_view choice = take_while(rest, [&](char c) {
      depth += nesting_change(c);
      return depth > 0 || (c != '|' && c != '&');
    });
    if (!rest.empty()) rest.remove_prefix(1);
    if (choice.starts_with('?')) choice.remove_prefix(1);
    if (choice == "$this") choice = "static";

    const std::string_view word =
        take_while(choice, [](char c) { return continues_name(c) || c == '\\'; });
    const bool is_whole = choice.empty() || (choice.starts_with('<') && choice.ends_with('>'));
    if (is_whole && names_class(word)) found.push_back(word);
  }
  return found;
}

std::vector<std::string_view> Docblock::properties() const {
  std::vector<std::string_view> names;
  for (const Entry& entry : entries_) {
    if (entry.tag == Tag::Property && !entry.variable.empty()) names.push_back(entry.variable);
  }
  return names;
}

}  // namespace cocoa::php
