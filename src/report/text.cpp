#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "base/text.h"
#include "report/crossings.h"
#include "report/formats.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

// How much is shown without --verbose.
constexpr std::size_t kTracesInFull = 2;
constexpr std::size_t kTracesNamed = 8;
constexpr std::size_t kUnreadListed = 20;
constexpr std::size_t kOthersListed = 5;

constexpr std::size_t kProseWidth = 100;

/// Parameters of the "select graphic rendition" sequence.
constexpr std::string_view kBold = "1";
constexpr std::string_view kFaint = "2";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kYellow = "33";
constexpr std::string_view kCyan = "36";

std::string_view colour_of(rules::Severity severity) {
  constexpr std::array kColours{"1;34", "1;33", "1;31", "1;35"};
  return kColours.at(static_cast<std::size_t>(severity));
}

class TextWriter {
 public:
  TextWriter(const Report& report, const Style& style)
      : report_(report), style_(style), listing_(report) {}

  std::string write() && {
    std::set<std::size_t> tasks_seen;
    for (const Finding& finding : report_.findings) {
      if (status_of(finding) != Status::Open && !style_.verbose) continue;
      write_finding(finding);
      tasks_seen.insert(finding.task);
    }
    for (const std::size_t task : tasks_seen) write_advice(report_.tasks.at(task));
    for (const OmissionSection& section : omission_sections(report_)) write_omissions(section);
    write_crossings();
    write_summary();
    return std::move(out_);
  }

 private:
  /// All of the report's own text reaches the output through here.
  [[nodiscard]] std::string paint(std::string_view text, std::string_view colour = {}) const {
    if (!style_.colour || colour.empty()) return printable(text);
    return fmt::format("\x1b[{}m{}\x1b[0m", colour, printable(text));
  }

  [[nodiscard]] std::size_t shown(std::size_t count, std::size_t limit) const {
    return style_.verbose ? count : std::min(count, limit);
  }

  void write_prose(std::string_view text, std::size_t indent) {
    while (!text.empty()) {
      std::size_t end = text.size();
      if (end > kProseWidth - indent) end = text.rfind(' ', kProseWidth - indent);
      end = std::min({end, text.find('\n'), text.size()});
      out_ += std::string(indent, ' ') + paint(text.substr(0, end)) + '\n';
      text.remove_prefix(std::min(end + 1, text.size()));
    }
  }

  void write_rest(std::size_t count, std::string_view noun) {
    if (count == 0) return;
    out_ += fmt::format("  {}\n",
                        paint(fmt::format("and {} (see --verbose)", amount(count, noun)), kFaint));
  }

  void write_finding(const Finding& finding) {
    const rules::Task& task = report_.tasks.at(finding.task);
    std::string place = place_of(finding.location);
    if (finding.location.column != 0) {
      place += fmt::format(":{}", listing_.character_column(finding.location));
    }
    std::string tags = task.id;
    if (task.cwe != 0) tags += fmt::format(", CWE-{}", task.cwe);
    out_ += fmt::format("{}: {}: {} {}\n", paint(place, kBold),
                        paint(name_of(task.severity), colour_of(task.severity)),
                        paint(headline_of(finding), kBold), paint('[' + tags + ']', kFaint));
    if (finding.suppression) {
      write_prose(
          finding.suppression->empty() ? "Suppressed." : "Suppressed: " + *finding.suppression, 2);
    } else if (finding.in_baseline) {
      write_prose("In the baseline.", 2);
    }

    const std::size_t in_full = shown(finding.traces.size(), kTracesInFull);
    const std::size_t named = shown(finding.traces.size(), kTracesNamed);
    for (std::size_t at = 0; at < named; ++at) {
      const Trace& trace = finding.traces[at];
      if (at > 0) out_ += fmt::format("  Also from {}\n", paint(origin_of(trace)));
      if (at < in_full) write_trace(trace);
    }
    write_rest(finding.traces.size() - named, "more source");
    out_ += '\n';
  }

  /// Steps that follow each other on one line share its place and its code.
  void write_trace(const Trace& trace) {
    write_prose(explanation_of(trace), 2);
    std::string previous;
    const Fold fold = style_.verbose ? Fold{} : fold_of(trace);
    for (std::size_t at = 0; at < trace.steps.size(); ++at) {
      if (at == fold.begin && fold.end != 0) {
        out_ += "  ";
        write_rest(fold.end - fold.begin, "more step");
        previous.clear();
        at = fold.end;
      }
      const Step& step = trace.steps[at];
      if (std::string place = place_of(step.location); place != previous) {
        out_ += "    " + paint(place, kCyan);
        if (const auto code = listing_.excerpt(step.location)) out_ += "  " + paint(*code);
        out_ += '\n';
        previous = std::move(place);
      }
      out_ += fmt::format("      {}\n", paint(fmt::format("{}. {}", at + 1, step.note),
                                              step.is_defence ? kYellow : kFaint));
    }
  }

  void write_advice(const rules::Task& task) {
    if (task.title.empty() && task.advice.empty()) return;
    out_ += paint(fmt::format("{}: {}", task.id, title_of(task)), kBold) + '\n';
    write_prose(task.advice, 2);
    out_ += '\n';
  }

  void write_omissions(const OmissionSection& section) {
    const bool unread = is_unread(section.kind);
    out_ += paint(section.heading, unread ? kYellow : kBold) + ":\n";
    std::size_t room =
        style_.verbose ? report_.omissions.size() : (unread ? kUnreadListed : kOthersListed);
    std::size_t left_out = 0;
    for (const OmissionGroup& group : section.groups) {
      // Each unread path is named. Of the others, one example stands for its group.
      const std::size_t listed = std::min(room, unread || style_.verbose ? group.places.size() : 1);
      const std::size_t others = group.places.size() - listed;
      const bool summarised = !unread && listed > 0 && others > 0;
      for (std::size_t at = 0; at < listed; ++at) {
        out_ += fmt::format("  {}{}: {}\n", paint(place_of(*group.places[at]), kCyan),
                            summarised ? fmt::format(" and {} more", others) : "",
                            paint(group.message));
      }
      room -= listed;
      if (!summarised) left_out += others;
    }
    write_rest(left_out, "other");
    out_ += '\n';
  }

  void write_crossings() {
    const std::vector<Crossing> crossings = crossings_of(report_);
    if (crossings.empty()) return;
    out_ += paint(kCrossingsHeading, kBold) + ":\n";
    for (const auto& [location, findings] : crossings) {
      out_ +=
          fmt::format("  {}: {}", amount(findings, "finding"), paint(place_of(location), kCyan));
      if (const auto code = listing_.excerpt(location)) out_ += "  " + paint(*code);
      out_ += '\n';
    }
    write_prose(kCrossingsAdvice, 2);
    out_ += '\n';
  }

  void write_summary() {
    std::vector<std::string> counts;
    for (const rules::Severity severity : kSeverities) {
      if (const std::size_t count = count_open(report_, severity); count != 0) {
        counts.push_back(
            paint(fmt::format("{} {}", count, name_of(severity)), colour_of(severity)));
      }
    }
    const std::size_t unread = count_unread(report_);
    if (counts.empty()) {
      out_ += paint("No findings", unread == 0 ? kGreen : kBold);
    } else {
      out_ +=
          fmt::format("{} ({})", paint(amount(count_with(report_, Status::Open), "finding"), kBold),
                      fmt::join(counts, ", "));
    }
    out_ += fmt::format(" in {}.\n", scope_of(report_));
    if (const std::string aside = set_aside_in(report_); !aside.empty()) {
      out_ += fmt::format("Set aside: {}.\n", aside);
    }
    if (unread != 0) {
      out_ += paint(fmt::format("Not read in full: {}.", amount(unread, "path")), kYellow) + '\n';
    }
  }

  const Report& report_;
  const Style& style_;
  Listing listing_;
  std::string out_;
};

}  // namespace

std::string render_text(const Report& report, const Style& style) {
  return TextWriter(report, style).write();
}

}  // namespace cocoa::report
