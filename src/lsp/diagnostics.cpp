#include "lsp/diagnostics.h"

#include <algorithm>
#include <charconv>
#include <tuple>

#include <fmt/core.h>

#include "base/text.h"
#include "report/escape.h"
#include "report/items.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::lsp {
namespace {

using report::Finding;
using report::Location;

/// The protocol's DiagnosticSeverity.
enum class Level : std::uint8_t { Error = 1, Warning, Information };

Level level_of(rules::Severity severity) {
  if (severity >= rules::Severity::High) return Level::Error;
  return severity == rules::Severity::Medium ? Level::Warning : Level::Information;
}

/// The protocol counts columns in the code units of UTF-16.
std::size_t utf16_length(std::string_view text) {
  std::size_t units = 0;
  for (const char next : text) {
    const auto byte = static_cast<unsigned char>(next);
    if ((byte & 0xc0U) != 0x80U) units += byte >= 0xf0U ? 2 : 1;
  }
  return units;
}

class Annotator {
 public:
  Annotator(const report::Report& report, const std::filesystem::path& folder)
      : report_(report), folder_(folder), listing_(report) {}

  Diagnostics annotate() && {
    // A sink that is handed its data is marked once, however many findings share it.
    std::map<std::tuple<std::string_view, std::uint32_t, std::uint32_t, std::size_t>,
             std::vector<const Finding*>>
        shared_sinks;
    for (const Finding& finding : report_.findings) {
      if (report::status_of(finding) != report::Status::Open) continue;
      add_finding(finding, report::lead_of(finding), report::lead_headline_of(finding));
      const Location& sink = finding.location;
      if (finding.handover) {
        shared_sinks[{sink.path, sink.line, sink.column, finding.task}].push_back(&finding);
      }
    }
    for (const auto& [sink, findings] : shared_sinks) {
      const Finding& first = *findings.front();
      std::string headline = report::sink_headline_of(first);
      if (findings.size() > 1) headline += " and " + counted(findings.size() - 1, "more place");
      add_finding(first, first.location, headline);
    }
    for (const report::Omission& omission : report_.omissions) add_omission(omission);
    return std::move(diagnostics_);
  }

 private:
  /// From the column, or from the indentation, to the end of the line.
  [[nodiscard]] Json range_of(const Location& location) const {
    const std::string_view line = listing_.line(location).value_or("");
    const std::size_t start =
        location.column != 0 ? location.column - 1 : line.find_first_not_of(" \t");
    const auto position = [&](std::string_view before) {
      return Json{{"line", std::max(location.line, 1U) - 1}, {"character", utf16_length(before)}};
    };
    return {{"start", position(line.substr(0, start))}, {"end", position(line)}};
  }

  Json& add(const Location& location, Level level, std::string_view code, const std::string& text) {
    return diagnostics_[folder_ / location.path].emplace_back(Json{{"range", range_of(location)},
                                                                   {"severity", level},
                                                                   {"source", "cocoa"},
                                                                   {"code", code},
                                                                   {"message", text}});
  }

  void add_finding(const Finding& finding, const Location& location, const std::string& headline) {
    const rules::Task& task = report_.tasks.at(finding.task);
    std::string text = printable(fmt::format("{}: {}.", report::title_of(task), headline));
    if (!finding.traces.empty())
      text += '\n' + printable(report::explanation_of(finding.traces[0]));
    if (finding.more_sources != 0) text += ' ' + report::untraced_sources(finding.more_sources);
    if (!task.advice.empty()) text += '\n' + printable(task.advice);

    Json& diagnostic = add(location, level_of(task.severity), task.id, text);
    if (task.cwe != 0) diagnostic["codeDescription"]["href"] = report::cwe_url(task.cwe);
    for (const report::Trace& trace : finding.traces) {
      for (std::size_t at = 0; at < trace.steps.size(); ++at) {
        const report::Step& step = trace.steps[at];
        diagnostic["relatedInformation"].push_back(
            {{"location",
              {{"uri", uri_of(folder_ / step.location.path)}, {"range", range_of(step.location)}}},
             {"message", printable(fmt::format("{}. {}", at + 1, step.note))}});
      }
    }
  }

  /// Other omissions are too many to help in an editor, or were asked for.
  void add_omission(const report::Omission& omission) {
    const bool is_unread = report::is_unread(omission.kind);
    if (!is_unread && omission.kind != report::Omission::Kind::Undecided) return;
    add(omission.location, is_unread ? Level::Warning : Level::Information,
        report::name_of(omission.kind), printable("Not analysed in full: " + omission.message));
  }

  const report::Report& report_;
  const std::filesystem::path& folder_;
  report::Listing listing_;
  Diagnostics diagnostics_;
};

}  // namespace

Diagnostics diagnostics_of(const report::Report& report, const std::filesystem::path& folder) {
  return Annotator(report, folder).annotate();
}

std::string uri_of(const std::filesystem::path& path) {
  return "file://" + report::to_uri(path.string());
}

std::optional<std::filesystem::path> path_of(std::string_view uri) {
  if (!uri.starts_with("file:/")) return std::nullopt;
  uri.remove_prefix(uri.find('/'));
  if (uri.starts_with("//localhost/") || uri.starts_with("///"))
    uri.remove_prefix(uri.find('/', 2));
  if (uri.starts_with("//")) return std::nullopt;
  std::string path;
  for (; !uri.empty(); uri.remove_prefix(1)) {
    unsigned char byte = 0;
    if (uri.size() > 2 && uri[0] == '%' &&
        std::from_chars(&uri[1], uri.data() + 3, byte, 16).ptr == uri.data() + 3) {
      path += static_cast<char>(byte);
      uri.remove_prefix(2);
    } else {
      path += uri[0];
    }
  }
  const std::filesystem::path normal = std::filesystem::path(path).lexically_normal();
  return normal.has_filename() ? normal : normal.parent_path();
}

}  // namespace cocoa::lsp
