// The names and sentences that the formats share. Nothing here is escaped yet.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "report/about.h"
#include "report/report.h"
#include "report/triage.h"

namespace cocoa::report {

inline constexpr std::array kSeverities{rules::Severity::Critical, rules::Severity::High,
                                        rules::Severity::Medium, rules::Severity::Low};

inline constexpr std::array kConfidences{Confidence::High, Confidence::Medium, Confidence::Low};

inline constexpr std::string_view kGroupAdvice =
    "These findings get their data on the same line. A strict check there may close them all.";

std::string_view name_of(rules::Severity severity);
std::string_view name_of(Confidence confidence);
std::string_view name_of(Status status);
std::string_view name_of(Omission::Kind kind);

/// The task's title, or its id if it has none.
std::string_view title_of(const rules::Task& task);
std::string cwe_url(unsigned cwe);

/// "path:line", or the path alone.
std::string place_of(const Location& location);

/// Where the trace's source is read.
std::string origin_of(const Trace& trace);

/// "$_GET and $_POST reach echo".
std::string headline_of(const Finding& finding);

/// The sink as seen from the finding's lead: "echo", or after a handover "echo at lib/out.php:3".
std::string destination_of(const Finding& finding);

/// The headline for a reader who stands at the finding's lead.
std::string lead_headline_of(const Finding& finding);

/// The headline for a reader who stands at the sink: "$_GET reaches echo from a.php:2".
std::string sink_headline_of(const Finding& finding);

/// Why the trace is dangerous and how sure it is, in sentences.
std::string explanation_of(const Trace& trace);

/// "3 more sources reach it too."
std::string untraced_sources(std::size_t count);

/// Says that `count` findings did not fit into a report for GitHub.
std::string past_github(std::size_t count);

/// Why a finding is not open: "Suppressed: staff only". Empty if it is.
std::string acceptance_of(const Finding& finding);

/// The steps of a long trace that are folded away, from `begin` to before `end`.
struct Fold {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Empty for a short trace.
Fold fold_of(const Trace& trace);

/// `text` with a capital letter, and with a full stop if `stop` is set and it has none.
std::string capitalised(std::string_view text, bool stop = false);

/// "1,234 files".
std::string amount(std::size_t count, std::string_view noun);

/// "a, b and c".
std::string listed(const std::vector<std::string>& parts);

/// "No findings", "3 findings" or "8 findings at 1 sink".
std::string verdict_of(const Report& report);

/// "12 files, 340 lines, 11 tasks".
std::string scope_of(const Report& report);

/// "2 suppressed, 1 in the baseline". Empty if nothing was set aside.
std::string set_aside_in(const Report& report, const LeftOut& left_out);

/// The omissions of one kind that have the same message.
struct OmissionGroup {
  std::string_view message;
  std::vector<const Location*> places;
};

struct OmissionSection {
  Omission::Kind kind = Omission::Kind::Skipped;
  std::string heading;                ///< "2 files were only partly read"
  std::vector<OmissionGroup> groups;  ///< The largest first.
};

/// The kinds that occur, the gravest first. They point into `report`.
std::vector<OmissionSection> omission_sections(const Report& report);

}  // namespace cocoa::report
