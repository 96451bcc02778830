// What a piece of constant text does to the context of whatever follows it.
//
// The index may not know which language a string will be read in, because it knows no rules. So a
// piece of text is stored as a transition function for all of them at once: for each state that a
// reader of HTML, of quoted strings, of URLs or of headers can be in, the state that it ends in.
// Such functions compose, which lets the builder join strings without keeping their text.
#pragma once

#include <cstdint>
#include <string_view>

#include "flow/html.h"

namespace cocoa::flow {

/// SQL, shells, XPath and PHP agree on this much.
enum class QuoteSpot : std::uint8_t { Bare, Single, Double, Backtick };

enum class UrlSpot : std::uint8_t { Start, AfterSlash, Host, Path };

/// The first four after Start are the UrlSpots of a redirect's target.
enum class HeaderSpot : std::uint8_t { Start, Target, AfterSlash, Host, Path, Other };

class TextEffect {
 public:
  /// The empty string, whose bits are 0.
  constexpr TextEffect() = default;
  static TextEffect of(std::string_view text);
  /// Text that is not known. It is taken to be a word: balanced, and not empty.
  static TextEffect unknown();
  /// Puts an HTML reader at `spot`, and does nothing to the others.
  static TextEffect moving_to(HtmlSpot spot);

  /// At most 60 bits. Any bits make a valid effect.
  static constexpr TextEffect from_bits(std::uint64_t bits) { return TextEffect(bits); }
  [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }

  /// Exact for the seven spots that scan_html starts from; the others follow from the nearest.
  [[nodiscard]] HtmlSpot after(HtmlSpot spot) const;
  [[nodiscard]] QuoteSpot after(QuoteSpot spot) const;
  [[nodiscard]] UrlSpot after(UrlSpot spot) const;
  [[nodiscard]] HeaderSpot after(HeaderSpot spot) const;

  /// This text followed by `next`.
  [[nodiscard]] TextEffect then(TextEffect next) const;

  bool operator==(const TextEffect&) const = default;

 private:
  explicit constexpr TextEffect(std::uint64_t bits) : bits_(bits) {}

  [[nodiscard]] unsigned field(unsigned at, unsigned width, unsigned start) const;
  void set_field(unsigned at, unsigned start, unsigned end);
  [[nodiscard]] HtmlSpot stored(HtmlSpot spot) const;
  [[nodiscard]] HtmlSpot after_attribute(HtmlSpot spot) const;

  std::uint64_t bits_ = 0;
};

}  // namespace cocoa::flow
