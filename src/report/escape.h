// Makes hostile bytes harmless, once for each place where they are shown.
#pragma once

#include <string>
#include <string_view>

namespace cocoa::report {

/// Valid UTF-8 is kept, and each other byte is spelled `\xE9`.
std::string to_utf8(std::string_view bytes);

/// As `to_utf8`, with control, bidirectional and invisible characters spelled out too, so that the
/// text can neither drive a terminal nor hide or reorder its neighbours. Tabs become spaces.
std::string printable(std::string_view bytes);

/// As `printable`, fit for HTML text and quoted attributes.
std::string to_html(std::string_view bytes);

/// As `printable`, with the characters that Markdown gives a meaning escaped.
std::string to_markdown(std::string_view bytes);

/// A path as a relative URI reference (RFC 3986), which decodes to the same bytes.
std::string to_uri(std::string_view path);

}  // namespace cocoa::report
