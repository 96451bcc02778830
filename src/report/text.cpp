#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "base/text.h"
#include "report/crossings.h"
#include "report/formats.h"
#include "report/items.h"
#include "report/listing.h"
#include "report/wording.h"

namespace cocoa::report {
namespace {

// How much is shown without --verbose.
constexpr std::size_t kTracesInFull = 2;
constexpr std::size_t kTracesNamed = 8;
constexpr std::size_t kMembersListed = 20;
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
  TextWriter(const Contents& contents, const Style& style)
      : report_(contents.report), about_(contents.about), style_(style), listing_(report_) {}

  std::string write() && {
    std::set<std::size_t> tasks_seen;
    for (const Item& item : items_of(report_)) {
      if (status_of(item.first()) != Status::Open && !style_.verbose) continue;
      write_item(item);
      tasks_seen.insert(item.first().task);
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

  [[nodiscard]] std::string place_with_code(const Location& location) const {
    const auto code = listing_.excerpt(location);
    return paint(place_of(location), kCyan) + (code ? "  " + paint(*code) : "");
  }

  void write_item(const Item& item) {
    const rules::Task& task = report_.tasks.at(item.first().task);
    std::string place = place_of(item.place());
    if (item.place().column != 0) {
      place += fmt::format(":{}", listing_.character_column(item.place()));
    }
    std::string tags = task.id;
    if (task.cwe != 0) tags += fmt::format(", CWE-{}", task.cwe);
    out_ += fmt::format("{}: {}: {} {}\n", paint(place, kBold),
                        paint(name_of(task.severity), colour_of(task.severity)),
                        paint(item.headline(), kBold), paint('[' + tags + ']', kFaint));
    write_prose(acceptance_of(item.first()), 2);
    if (item.is_group()) {
      write_group(item);
    } else {
      write_traces(item.first());
    }
    out_ += '\n';
  }

  void write_group(const Item& item) {
    write_prose(kGroupAdvice, 2);
    const std::size_t count = shown(item.findings.size(), kMembersListed);
    for (const Finding* finding : std::span(item.findings).first(count)) {
      std::string remarks = finding->handover ? "to " + destination_of(*finding) : "";
      if (finding->confidence != item.first().confidence) {
        remarks += fmt::format("{}{} confidence", remarks.empty() ? "" : ", ",
                               name_of(finding->confidence));
      }
      out_ += fmt::format("  - {}{}\n", place_with_code(lead_of(*finding)),
                          remarks.empty() ? "" : "  " + paint('(' + remarks + ')', kFaint));
    }
    write_rest(item.findings.size() - count, "more finding");
    for (const Finding* finding : std::span(item.findings).first(shown(count, 1))) {
      out_ += fmt::format("  The way to {}:\n", paint(place_of(lead_of(*finding)), kCyan));
      write_traces(*finding);
    }
  }

  void write_traces(const Finding& finding) {
    const std::size_t in_full = shown(finding.traces.size(), kTracesInFull);
    const std::size_t named = shown(finding.traces.size(), kTracesNamed);
    for (std::size_t at = 0; at < named; ++at) {
      const Trace& trace = finding.traces[at];
      if (at > 0) out_ += fmt::format("  Also from {}\n", paint(origin_of(trace)));
      if (at < in_full) write_trace(trace);
    }
    write_rest(finding.traces.size() - named, "more source");
    if (finding.more_sources != 0) write_prose(untraced_sources(finding.more_sources), 2);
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
        out_ += "    " + place_with_code(step.location) + '\n';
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
    out_ += paint(section.heading, unread ? kYellow : kBold);
    out_ += section.kind == Omission::Kind::Undecided ? " (see --show-undecided):\n" : ":\n";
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
      out_ += fmt::format("  {}: {}\n", amount(findings, "finding"), place_with_code(location));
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
      out_ += paint(verdict_of(report_), unread == 0 ? kGreen : kBold);
    } else {
      out_ += fmt::format("{} ({})", paint(verdict_of(report_), kBold), fmt::join(counts, ", "));
    }
    out_ += fmt::format(" in {}.\n", scope_of(report_));
    if (const std::string aside = set_aside_in(report_, about_.left_out); !aside.empty()) {
      out_ += fmt::format("Set aside: {}.\n", aside);
    }
    if (unread != 0) {
      out_ += paint(fmt::format("Not read in full: {}.", amount(unread, "path")), kYellow) + '\n';
    }
  }

  const Report& report_;
  const About& about_;
  const Style& style_;
  Listing listing_;
  std::string out_;
};

}  // namespace

std::string render_text(const Contents& contents, const Style& style) {
  return TextWriter(contents, style).write();
}

}  // namespace cocoa::report
