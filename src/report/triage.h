// Decides which findings ask for action. Call `apply_baseline` after those that drop findings.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

namespace cocoa::report {

enum class Status : std::uint8_t { Open, Suppressed, InBaseline };

Status status_of(const Finding& finding);
std::size_t count_with(const Report& report, Status status);
std::size_t count_open(const Report& report, rules::Severity severity);

/// Drops the findings inside dependencies, and counts them in `Report::hidden_in_dependencies`.
void hide_dependencies(Report& report);

/// A reader can check an approximate trace of this many steps against the code.
inline constexpr std::size_t kLongestApproximateTrace = 20;

/// Drops approximate traces that are longer. A finding that has no other becomes an omission.
void set_aside_undecided(Report& report);

inline constexpr std::size_t kMaxBaselineBytes = std::size_t{256} << 20;

/// Marks the findings that an earlier JSON report already had, wherever their lines have moved.
/// Each earlier finding excuses one at most. `name` is what error messages call the file.
void apply_baseline(Report& report, std::string_view json, const std::string& name);

/// The least severity that fails a run. Without one, no finding does.
using Threshold = std::optional<rules::Severity>;

/// The values of `--fail-on`: the severities and "never".
std::vector<std::string> threshold_names();

/// Throws a usage error for a name that is not one of `threshold_names()`.
Threshold parse_threshold(std::string_view name);

/// Whether an open finding reaches the threshold: the run then exits with status 1.
bool fails(const Report& report, Threshold threshold);

/// Whether code that the user wanted analysed went unread.
bool is_unread(Omission::Kind kind);

/// How many files and folders were skipped or only partly read. `--strict` allows none.
std::size_t count_unread(const Report& report);

}  // namespace cocoa::report
