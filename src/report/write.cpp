#include "report/write.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include <fmt/format.h>

#include "base/error.h"
#include "report/formats.h"

namespace cocoa::report {

std::vector<std::string> format_names() { return {"text", "json", "sarif", "gitlab", "html"}; }

Format parse_format(std::string_view name) {
  const std::vector<std::string> names = format_names();
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) {
    throw Error(ErrorKind::Usage,
                fmt::format("'{}' is not a format: use one of {}", name, fmt::join(names, ", ")));
  }
  return static_cast<Format>(found - names.begin());
}

bool wants_colour(int descriptor) {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return variable("NO_COLOR").empty() && variable("TERM") != "dumb" && isatty(descriptor) == 1;
}

std::string render(const Report& report, const Style& style) {
  switch (style.format) {
    case Format::Text: break;
    case Format::Json: return render_json(report);
    case Format::Sarif: return render_sarif(report);
    case Format::Gitlab: return render_gitlab(report);
    case Format::Html: return render_html(report);
  }
  return render_text(report, style);
}

}  // namespace cocoa::report
