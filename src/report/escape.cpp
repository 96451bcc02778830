#include "report/escape.h"

#include <cctype>

#include <fmt/core.h>

#include "base/text.h"

namespace cocoa::report {

std::string to_html(std::string_view bytes) {
  std::string html;
  for (const char next : printable(bytes)) {
    switch (next) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      case '\'': html += "&#39;"; break;
      default: html += next;
    }
  }
  return html;
}

std::string prose_to_html(std::string_view bytes) {
  std::string html;
  for (std::size_t open = 0; (open = bytes.find('`')) != std::string_view::npos;) {
    // What is quoted may itself start with a backtick.
    const std::size_t close = bytes.find('`', open + 2);
    if (close == std::string_view::npos) break;
    html += fmt::format("{}<kbd>{}</kbd>", to_html(bytes.substr(0, open)),
                        to_html(bytes.substr(open + 1, close - open - 1)));
    bytes.remove_prefix(close + 1);
  }
  return html + to_html(bytes);
}

std::string to_markdown(std::string_view bytes) {
  constexpr std::string_view kActive = R"(\`*_{}[]()<>#+-!|~&$@:%^=)";
  std::string markdown;
  for (const char next : printable(bytes)) {
    if (kActive.find(next) != std::string_view::npos) markdown += '\\';
    markdown += next;
  }
  return markdown;
}

std::string to_css(std::string_view bytes) {
  std::string css;
  for (const char next : printable(bytes)) {
    const auto byte = static_cast<unsigned char>(next);
    css += byte >= 0x80 || std::isalnum(byte) != 0 ? std::string(1, next)
                                                   : fmt::format("\\{:06x}", byte);
  }
  return css;
}

std::string to_uri(std::string_view path) {
  constexpr std::string_view kKept =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/";
  std::string uri;
  for (const char next : path) {
    if (kKept.find(next) != std::string_view::npos) {
      uri += next;
    } else {
      uri += fmt::format("%{:02X}", static_cast<unsigned char>(next));
    }
  }
  return uri;
}

}  // namespace cocoa::report
