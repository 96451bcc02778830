// Makes hostile bytes harmless, once for each place where they are shown.
#pragma once

#include <string>
#include <string_view>

namespace cocoa::report {

/// As `printable`, fit for HTML text and quoted attributes.
std::string to_html(std::string_view bytes);

/// As `to_html`, for the text of an element. What stands in backticks is set apart as characters.
std::string prose_to_html(std::string_view bytes);

/// As `printable`, with every character that Markdown or its dialects give a meaning escaped.
std::string to_markdown(std::string_view bytes);

/// As `printable`, fit for a quoted string in a style sheet.
std::string to_css(std::string_view bytes);

/// A path as a relative URI reference (RFC 3986), which decodes to the same bytes.
std::string to_uri(std::string_view path);

}  // namespace cocoa::report
