// Where in an HTML page a piece of text ends, after the tokenizer of the HTML standard.
#pragma once

#include <cstdint>
#include <string_view>

#include "flow/chars.h"

namespace cocoa::flow {

/// A spot named `...Single` always follows its `...Double`. The numbers are part of the index.
enum class HtmlSpot : std::uint8_t {
  Text,
  Comment,
  Tag,
  Unquoted,
  Script,
  Style,
  ScriptTag,  ///< Between the attributes of a script element.
  Inert,      ///< The response is not HTML.
  ValueDouble,
  ValueSingle,
  UrlDouble,  ///< At the very start of a link.
  UrlSingle,
  HandlerDouble,
  HandlerSingle,
  HandlerStringDouble,  ///< In a '...' string inside a "..." handler.
  HandlerStringSingle,
  StyleValueDouble,
  StyleValueSingle,
  ScriptValueDouble,  ///< In an attribute of a script element.
  ScriptValueSingle,
  ScriptUrlDouble,
  ScriptUrlSingle,
  StringDouble,  ///< In a script's string.
  StringSingle,
  CodeStringDouble,  ///< In a string that the script runs, as setTimeout does.
  CodeStringSingle,
  TemplateString,
};

constexpr bool is_quoted(HtmlSpot spot) {
  return spot >= HtmlSpot::ValueDouble && spot <= HtmlSpot::CodeStringSingle;
}
constexpr bool in_single_quotes(HtmlSpot spot) {
  return is_quoted(spot) && (static_cast<unsigned>(spot) & 1U) != 0;
}
/// The `...Double` spot of a pair, or its `...Single` twin.
constexpr HtmlSpot with_quote(HtmlSpot pair, bool single) {
  return static_cast<HtmlSpot>((static_cast<unsigned>(pair) & ~1U) | (single ? 1U : 0U));
}
/// The spot with the kind of quote forgotten.
constexpr HtmlSpot family(HtmlSpot spot) {
  return is_quoted(spot) ? with_quote(spot, false) : spot;
}

/// Where `text` ends if it starts in Text, Tag, Script, a Value or a String.
HtmlSpot scan_html(HtmlSpot start, std::string_view text);

/// The characters of which any one lets a value at `spot` run a script.
Chars breaks_out_of(HtmlSpot spot);

/// "an unquoted attribute"
std::string_view describe(HtmlSpot spot);

}  // namespace cocoa::flow
