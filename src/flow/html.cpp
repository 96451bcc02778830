#include "flow/html.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <algorithm>
#include <initializer_list>
#include <optional>

namespace cocoa::flow {
namespace {

absl::string_view view(std::string_view text) { return {text.data(), text.size()}; }

bool is_any(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view each) {
    return absl::EqualsIgnoreCase(view(word), view(each));
  });
}

bool opens_with(std::string_view text, std::string_view prefix) {
  return absl::StartsWithIgnoreCase(view(text), view(prefix));
}

bool is_blank(char byte) { return absl::ascii_isspace(static_cast<unsigned char>(byte)); }

/// Each method reads one construct, and returns the spot if the text ends inside it.
class HtmlScanner {
 public:
  explicit HtmlScanner(std::string_view text) : rest_(text) {}

  HtmlSpot run(HtmlSpot start) {
    std::optional<HtmlSpot> end;
    const char quote = in_single_quotes(start) ? '\'' : '"';
    switch (family(start)) {
      case HtmlSpot::Tag: end = attributes(""); break;
      case HtmlSpot::ValueDouble: end = skip_past({&quote, 1}) ? attributes("") : start; break;
      case HtmlSpot::Script: end = script(0); break;
      case HtmlSpot::StringDouble: end = script(quote); break;
      default: break;
    }
    while (!end) end = markup();
    return *end;
  }

 private:
  bool skip_past(std::string_view mark) {
    const std::size_t at = rest_.find(mark);
    if (at == std::string_view::npos) return false;
    rest_.remove_prefix(at + mark.size());
    return true;
  }

  std::string_view take_until(std::string_view stops) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skip_blanks() {
    while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
  }

  std::optional<HtmlSpot> markup() {
    if (!skip_past("<")) return HtmlSpot::Text;
    if (rest_.empty()) return HtmlSpot::Tag;
    if (rest_.starts_with("!--")) {
      return skip_past("-->") ? std::nullopt : std::optional(HtmlSpot::Comment);
    }
    const char first = rest_.front();
    if (first != '/' && !absl::ascii_isalpha(static_cast<unsigned char>(first)))
      return std::nullopt;
    return attributes(take_until(" \t\r\n>"));
  }

  std::optional<HtmlSpot> attributes(std::string_view element) {
    const bool is_script = is_any(element, {"script"});
    std::string_view name;
    for (skip_blanks(); !rest_.starts_with('>'); skip_blanks()) {
      if (rest_.empty()) return is_script ? HtmlSpot::ScriptTag : HtmlSpot::Tag;
      const char next = rest_.front();
      if (next == '=') {
        rest_.remove_prefix(1);
        skip_blanks();
        if (rest_.starts_with('"') || rest_.starts_with('\'')) continue;
        take_until(" \t\r\n>");
        if (rest_.empty()) return is_script ? HtmlSpot::ScriptTag : HtmlSpot::Unquoted;
      } else if (next == '"' || next == '\'') {
        rest_.remove_prefix(1);
        if (!skip_past({&next, 1})) return open_value(element, name, next == '\'');
        name = {};
      } else {
        name = take_until(" \t\r\n>=");
        if (name.empty()) rest_.remove_prefix(1);
      }
    }
    rest_.remove_prefix(1);
    if (is_script) return script(0);
    if (is_any(element, {"style"}) && script(0)) return HtmlSpot::Style;
    return std::nullopt;
  }

  /// The text ends in the value of attribute `name`, of which `rest_` is the start.
  HtmlSpot open_value(std::string_view element, std::string_view name, bool single) {
    skip_blanks();
    const bool loads =
        is_any(name, {"src"}) && is_any(element, {"script", "iframe", "frame", "embed"});
    const bool is_link = loads || is_any(name, {"href", "action", "formaction", "xlink:href"}) ||
                         (is_any(name, {"data"}) && is_any(element, {"object"}));
    HtmlSpot spot = HtmlSpot::ValueDouble;
    if (is_any(element, {"script"})) {
      spot = loads && rest_.empty() ? HtmlSpot::ScriptUrlDouble : HtmlSpot::ScriptValueDouble;
    } else if (opens_with(name, "on") || (is_link && opens_with(rest_, "javascript:"))) {
      const bool in_string = std::count(rest_.begin(), rest_.end(), single ? '"' : '\'') % 2 == 1;
      spot = in_string ? HtmlSpot::HandlerStringDouble : HtmlSpot::HandlerDouble;
    } else if (is_any(name, {"style"})) {
      spot = HtmlSpot::StyleValueDouble;
    } else if (is_link && rest_.empty()) {
      spot = HtmlSpot::UrlDouble;
    }
    return with_quote(spot, single);
  }

  /// Reads a script or a style sheet up to its end tag, which counts even inside a string.
  std::optional<HtmlSpot> script(char quote) {
    std::size_t end = rest_.find("</");
    while (end != std::string_view::npos && !opens_with(rest_.substr(end), "</script") &&
           !opens_with(rest_.substr(end), "</style")) {
      end = rest_.find("</", end + 2);
    }
    if (end == std::string_view::npos) return open_script(quote);
    rest_.remove_prefix(end);
    return std::nullopt;
  }

  HtmlSpot open_script(char quote) {
    std::string_view before_string;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
      const char byte = rest_[at];
      if (byte == '\\') {
        ++at;
      } else if (quote != 0) {
        // A line break ends a string too, which repairs a wrong guess about a regex literal.
        if (byte == quote || (byte == '\n' && quote != '`')) quote = 0;
      } else if (byte == '"' || byte == '\'' || byte == '`') {
        quote = byte;
        before_string = rest_.substr(0, at);
      } else if (rest_.substr(at, 2) == "//" || rest_.substr(at, 2) == "/*") {
        at = rest_.find(rest_[at + 1] == '/' ? "\n" : "*/", at + 2);
        if (at == std::string_view::npos) break;
      }
    }
    if (quote == 0) return HtmlSpot::Script;
    if (quote == '`') return HtmlSpot::TemplateString;
    while (before_string.ends_with(' ')) before_string.remove_suffix(1);
    bool runs = false;
    for (const char* call : {"setInterval(", "setTimeout(", "eval(", "Function("}) {
      runs = runs || before_string.ends_with(call);
    }
    return with_quote(runs ? HtmlSpot::CodeStringDouble : HtmlSpot::StringDouble, quote == '\'');
  }

  std::string_view rest_;
};

}  // namespace

HtmlSpot scan_html(HtmlSpot start, std::string_view text) { return HtmlScanner(text).run(start); }

Chars breaks_out_of(HtmlSpot spot) {
  constexpr Chars kCode = chars::kParenthesis | chars::kSeparator | chars::kOperator;
  const bool single = in_single_quotes(spot);
  const Chars quote = single ? chars::kSingleQuote : chars::kDoubleQuote;
  const Chars unescaped = single ? chars::kUnescapedSingle : chars::kUnescapedDouble;
  const Chars inner_quote = single ? chars::kUnescapedDouble : chars::kUnescapedSingle;
  switch (family(spot)) {
    case HtmlSpot::Text: return chars::kLess;
    case HtmlSpot::Comment: return chars::kGreater;
    case HtmlSpot::Tag:
    case HtmlSpot::ScriptTag:
    case HtmlSpot::Unquoted: return chars::kSpace | chars::kGreater;
    case HtmlSpot::Script:
    case HtmlSpot::Style: return kCode | chars::kEndTag;
    case HtmlSpot::ValueDouble:
    case HtmlSpot::ScriptValueDouble:
    // No browser in use runs a script from a style attribute.
    case HtmlSpot::StyleValueDouble: return quote;
    case HtmlSpot::UrlDouble:
    case HtmlSpot::ScriptUrlDouble: return quote | chars::kScheme;
    case HtmlSpot::HandlerDouble: return quote | kCode;
    // Entities are decoded before a handler runs, so '&' can spell a quote.
    case HtmlSpot::HandlerStringDouble: return quote | inner_quote | chars::kAmpersand;
    case HtmlSpot::StringDouble: return unescaped | chars::kEndTag;
    case HtmlSpot::CodeStringDouble: return unescaped | kCode | chars::kEndTag;
    case HtmlSpot::TemplateString: return chars::kBacktick | chars::kDollar | chars::kEndTag;
    default: return 0;
  }
}

std::string_view describe(HtmlSpot spot) {
  const bool single = in_single_quotes(spot);
  switch (family(spot)) {
    case HtmlSpot::Comment: return "an HTML comment";
    case HtmlSpot::Tag:
    case HtmlSpot::ScriptTag: return "an HTML tag, outside quotes";
    case HtmlSpot::Unquoted: return "an unquoted attribute";
    case HtmlSpot::Script: return "a script, outside quotes";
    case HtmlSpot::Style: return "a style sheet";
    case HtmlSpot::ValueDouble:
    case HtmlSpot::ScriptValueDouble:
    case HtmlSpot::StyleValueDouble:
      return single ? "a single-quoted attribute" : "a double-quoted attribute";
    case HtmlSpot::UrlDouble:
    case HtmlSpot::ScriptUrlDouble: return "the start of a URL attribute";
    case HtmlSpot::HandlerDouble: return "an event handler";
    case HtmlSpot::HandlerStringDouble: return "a string in an event handler";
    case HtmlSpot::StringDouble: return "a string in a script";
    case HtmlSpot::CodeStringDouble: return "a string that a script runs as code";
    case HtmlSpot::TemplateString: return "a template string in a script";
    default: return "HTML text";
  }
}

}  // namespace cocoa::flow
