#include "flow/text_effect.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <string>

namespace cocoa::flow {
namespace {

// Each field holds end ^ start, so that text which changes nothing is all zeros.
constexpr std::array kStoredSpots{HtmlSpot::Text,        HtmlSpot::Tag,    HtmlSpot::ValueDouble,
                                  HtmlSpot::ValueSingle, HtmlSpot::Script, HtmlSpot::StringDouble,
                                  HtmlSpot::StringSingle};
constexpr unsigned kHtmlWidth = 5;
constexpr unsigned kQuotesAt = 35;
constexpr unsigned kUrlsAt = 43;
constexpr unsigned kHeaderAt = 51;
constexpr std::uint64_t kHasDouble = 1ULL << 54U;
constexpr std::uint64_t kHasSingle = 1ULL << 55U;
constexpr std::uint64_t kEndsTag = 1ULL << 56U;
constexpr std::uint64_t kEndsComment = 1ULL << 57U;
constexpr std::uint64_t kMarks = kHasDouble | kHasSingle | kEndsTag | kEndsComment;

template <typename Spot>
constexpr unsigned number(Spot spot) {
  return static_cast<unsigned>(spot);
}

QuoteSpot scan_quotes(QuoteSpot spot, std::string_view text) {
  constexpr std::string_view kQuotes = "'\"`";
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '\\') ++at;
    if (byte != '\'' && byte != '"' && byte != '`') continue;
    const auto quote = static_cast<QuoteSpot>(kQuotes.find(byte) + 1);
    if (spot == QuoteSpot::Bare) {
      spot = quote;
    } else if (spot == quote) {
      spot = QuoteSpot::Bare;
    }
  }
  return spot;
}

UrlSpot scan_url(UrlSpot spot, std::string_view text) {
  if (spot == UrlSpot::Start) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
    const std::size_t slash = text.find_first_of("/?#");
    if (slash != std::string_view::npos && slash > 0 && text[slash - 1] == ':') {
      text.remove_prefix(slash);
    }
  }
  for (const char byte : text) {
    if (spot == UrlSpot::Host) {
      if (byte == '/' || byte == '?' || byte == '#') spot = UrlSpot::Path;
    } else if (spot == UrlSpot::Path || byte != '/') {
      return UrlSpot::Path;
    } else {
      spot = static_cast<UrlSpot>(number(spot) + 1);
    }
  }
  return spot;
}

HeaderSpot scan_header(std::string_view text) {
  const std::string line = absl::AsciiStrToLower(std::string(text.substr(0, 32)));
  std::size_t target = std::string::npos;
  if (line.starts_with("location:")) target = line.find(':');
  if (line.starts_with("refresh:")) target = line.find('=');
  if (target == std::string::npos) return HeaderSpot::Other;
  return static_cast<HeaderSpot>(number(scan_url(UrlSpot::Start, text.substr(target + 1))) + 1);
}

bool in_script(HtmlSpot spot) { return spot == HtmlSpot::Script || spot >= HtmlSpot::StringDouble; }

}  // namespace

unsigned TextEffect::field(unsigned at, unsigned width, unsigned start) const {
  return (static_cast<unsigned>(bits_ >> at) & ((1U << width) - 1)) ^ start;
}

void TextEffect::set_field(unsigned at, unsigned start, unsigned end) {
  bits_ |= std::uint64_t{start ^ end} << at;
}

TextEffect TextEffect::of(std::string_view text) {
  TextEffect effect;
  if (text.empty()) return effect;
  for (unsigned i = 0; i < kStoredSpots.size(); ++i) {
    effect.set_field(i * kHtmlWidth, number(kStoredSpots[i]),
                     number(scan_html(kStoredSpots[i], text)));
  }
  for (unsigned i = 0; i < 4; ++i) {
    effect.set_field(kQuotesAt + 2 * i, i, number(scan_quotes(static_cast<QuoteSpot>(i), text)));
    effect.set_field(kUrlsAt + 2 * i, i, number(scan_url(static_cast<UrlSpot>(i), text)));
  }
  effect.set_field(kHeaderAt, 0, number(scan_header(text)));
  const auto has = [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; };
  effect.bits_ |= (has("\"") ? kHasDouble : 0) | (has("'") ? kHasSingle : 0) |
                  (has(">") ? kEndsTag : 0) | (has("-->") ? kEndsComment : 0);
  return effect;
}

TextEffect TextEffect::unknown() {
  static const TextEffect kWord = of("x/");
  return kWord;
}

TextEffect TextEffect::moving_to(HtmlSpot spot) { return TextEffect(number(spot)); }

HtmlSpot TextEffect::stored(HtmlSpot spot) const {
  const auto index =
      std::find(kStoredSpots.begin(), kStoredSpots.end(), spot) - kStoredSpots.begin();
  return static_cast<HtmlSpot>(
      field(static_cast<unsigned>(index) * kHtmlWidth, kHtmlWidth, number(spot)));
}

HtmlSpot TextEffect::after_attribute(HtmlSpot spot) const {
  const bool single = in_single_quotes(spot);
  const HtmlSpot kind = family(spot);
  const bool of_script = kind == HtmlSpot::ScriptValueDouble || kind == HtmlSpot::ScriptUrlDouble;
  if ((bits_ & (single ? kHasSingle : kHasDouble)) != 0) {
    const HtmlSpot end = stored(with_quote(HtmlSpot::ValueDouble, single));
    if (!of_script) return end;
    if ((bits_ & kEndsTag) != 0) return stored(with_quote(HtmlSpot::StringDouble, single));
    return is_quoted(end) ? with_quote(HtmlSpot::ScriptValueDouble, in_single_quotes(end))
                          : HtmlSpot::ScriptTag;
  }
  const bool started = after(UrlSpot::Start) != UrlSpot::Start;
  const bool toggles = after(QuoteSpot::Bare) == (single ? QuoteSpot::Double : QuoteSpot::Single);
  HtmlSpot end = kind;
  if (kind == HtmlSpot::UrlDouble && started) end = HtmlSpot::ValueDouble;
  if (kind == HtmlSpot::ScriptUrlDouble && started) end = HtmlSpot::ScriptValueDouble;
  if (kind == HtmlSpot::HandlerDouble && toggles) end = HtmlSpot::HandlerStringDouble;
  if (kind == HtmlSpot::HandlerStringDouble && toggles) end = HtmlSpot::HandlerDouble;
  return with_quote(end, single);
}

HtmlSpot TextEffect::after(HtmlSpot spot) const {
  if (bits_ == 0) return spot;
  const bool single = in_single_quotes(spot);
  switch (family(spot)) {
    case HtmlSpot::Text:
    case HtmlSpot::Tag:
    case HtmlSpot::Script:
    case HtmlSpot::ValueDouble:
    case HtmlSpot::StringDouble: return stored(spot);
    case HtmlSpot::Comment: return (bits_ & kEndsComment) != 0 ? stored(HtmlSpot::Text) : spot;
    case HtmlSpot::Unquoted: return stored(HtmlSpot::Tag);
    case HtmlSpot::Style:
      return in_script(stored(HtmlSpot::Script)) ? spot : stored(HtmlSpot::Script);
    case HtmlSpot::ScriptTag: {
      if ((bits_ & kEndsTag) != 0) return stored(HtmlSpot::Script);
      const HtmlSpot end = stored(HtmlSpot::Tag);
      return is_quoted(end) ? with_quote(HtmlSpot::ScriptValueDouble, in_single_quotes(end)) : spot;
    }
    case HtmlSpot::CodeStringDouble: {
      const HtmlSpot end = stored(with_quote(HtmlSpot::StringDouble, single));
      return in_script(end) && (bits_ & (single ? kHasSingle : kHasDouble)) == 0 ? spot : end;
    }
    case HtmlSpot::TemplateString:
      if (!in_script(stored(HtmlSpot::Script))) return stored(HtmlSpot::Script);
      return after(QuoteSpot::Backtick) == QuoteSpot::Backtick ? spot : HtmlSpot::Script;
    default: return is_quoted(spot) ? after_attribute(spot) : spot;
  }
}

QuoteSpot TextEffect::after(QuoteSpot spot) const {
  return static_cast<QuoteSpot>(field(kQuotesAt + 2 * number(spot), 2, number(spot)));
}

UrlSpot TextEffect::after(UrlSpot spot) const {
  return static_cast<UrlSpot>(field(kUrlsAt + 2 * number(spot), 2, number(spot)));
}

HeaderSpot TextEffect::after(HeaderSpot spot) const {
  if (spot == HeaderSpot::Start) {
    return std::min(static_cast<HeaderSpot>(field(kHeaderAt, 3, 0)), HeaderSpot::Other);
  }
  if (spot == HeaderSpot::Other) return spot;
  return static_cast<HeaderSpot>(number(after(static_cast<UrlSpot>(number(spot) - 1))) + 1);
}

TextEffect TextEffect::then(TextEffect next) const {
  if (bits_ == 0 || next.bits_ == 0) return TextEffect(bits_ | next.bits_);
  TextEffect both((bits_ | next.bits_) & kMarks);
  for (unsigned i = 0; i < kStoredSpots.size(); ++i) {
    const unsigned start = number(kStoredSpots[i]);
    const auto middle = static_cast<HtmlSpot>(field(i * kHtmlWidth, kHtmlWidth, start));
    both.set_field(i * kHtmlWidth, start, number(next.after(middle)));
  }
  for (unsigned i = 0; i < 4; ++i) {
    both.set_field(kQuotesAt + 2 * i, i, number(next.after(after(static_cast<QuoteSpot>(i)))));
    both.set_field(kUrlsAt + 2 * i, i, number(next.after(after(static_cast<UrlSpot>(i)))));
  }
  both.set_field(kHeaderAt, 0, number(next.after(after(HeaderSpot::Start))));
  return both;
}

}  // namespace cocoa::flow
