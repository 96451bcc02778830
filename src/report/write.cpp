#include "report/write.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <utility>

#include <fmt/format.h>

#include "base/error.h"
#include "report/formats.h"

namespace cocoa::report {
namespace {

Report with_prefix(Report report, const std::string& prefix) {
  const auto move = [&](Location& location) { location.path.insert(0, prefix); };
  for (Finding& finding : report.findings) {
    move(finding.location);
    move(finding.cause.location);
    if (finding.handover) move(finding.handover->location);
    for (Trace& trace : finding.traces) {
      for (Step& step : trace.steps) move(step.location);
    }
  }
  for (Omission& omission : report.omissions) move(omission.location);
  for (auto& [path, text] : std::exchange(report.code, {})) {
    report.code[prefix + path] = std::move(text);
  }
  return report;
}

std::string render_contents(const Contents& contents, const Style& style) {
  switch (style.format) {
    case Format::Text: break;
    case Format::Json: return render_json(contents);
    case Format::Sarif: return render_sarif(contents);
    case Format::Gitlab: return render_gitlab(contents);
    case Format::Html: return render_html(contents);
    case Format::Github: return render_github(contents);
  }
  return render_text(contents, style);
}

}  // namespace

std::vector<std::string> format_names() {
  return {"text", "json", "sarif", "gitlab", "html", "github"};
}

Format parse_format(std::string_view name) {
  const std::vector<std::string> names = format_names();
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) {
    throw Error(ErrorKind::Usage,
                fmt::format("'{}' is not a format: use one of {}", name, fmt::join(names, ", ")));
  }
  return static_cast<Format>(found - names.begin());
}

Format format_for_file(std::string_view name) {
  constexpr std::array<std::pair<const char*, Format>, 5> kEndings{{{".html", Format::Html},
                                                                    {".htm", Format::Html},
                                                                    {".sarif", Format::Sarif},
                                                                    {".sarif.json", Format::Sarif},
                                                                    {".json", Format::Json}}};
  std::string text(name);
  for (char& next : text) next = static_cast<char>(std::tolower(static_cast<unsigned char>(next)));
  for (const auto& [ending, format] : kEndings) {
    if (text.ends_with(ending)) return format;
  }
  return Format::Text;
}

bool wants_colour(int descriptor) {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return variable("NO_COLOR").empty() && variable("TERM") != "dumb" && isatty(descriptor) == 1;
}

std::string render(const Report& report, const Style& style, const About& about) {
  if (about.path_prefix.empty())
    return render_contents({report, about, fingerprints(report)}, style);
  return render_contents({with_prefix(report, about.path_prefix), about, fingerprints(report)},
                         style);
}

}  // namespace cocoa::report
