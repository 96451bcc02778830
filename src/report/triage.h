// Decides which findings ask for action.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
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

/// Drops approximate traces. A finding that has no other becomes an omission.
void set_aside_undecided(Report& report);

/// The values of `--min-confidence`, from the lowest.
std::vector<std::string> confidence_names();

/// Throws a usage error for a name that is not one of `confidence_names()`.
Confidence parse_confidence(std::string_view name);

/// Drops the findings of less confidence, and returns how many.
std::size_t keep_confident(Report& report, Confidence least);

/// Drops the findings that have no step in one of `paths`, and returns how many. A path is a file
/// or a folder, relative to the source's root; the root itself is the empty path.
std::size_t keep_touching(Report& report, std::span<const std::string> paths);

/// Leaves only the wanted traces, and counts the others in `Finding::more_sources`. If none is
/// wanted, it changes nothing and returns false.
bool keep_traces(Finding& finding, const std::function<bool(const Trace&)>& is_wanted);

inline constexpr std::size_t kMaxBaselineBytes = std::size_t{256} << 20;

/// What each entry of a baseline excuses. Those of version 1 know nothing of handovers.
enum class Excuses : std::uint8_t { Findings, WholeSinks };

/// Marks the findings that an earlier JSON report already had, wherever their lines have moved.
/// Each entry is used once at most. `name` is what error messages call the file.
Excuses apply_baseline(Report& report, std::string_view json, const std::string& name);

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
