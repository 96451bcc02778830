// Findings in the owner's terms: files, lines and code. Every string may hold hostile bytes.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "rules/task.h"

namespace cocoa::report {

struct Location {
  std::string path;  ///< Relative to the root of the source.
  std::uint32_t line = 0;
  std::uint32_t column = 0;  ///< In bytes, from 1. 0: not known.
};

struct Step {
  Location location;
  std::string note;  ///< "is passed to a function"
  bool is_defence = false;
};

/// How much of a trace the analysis is sure of.
enum class Confidence : std::uint8_t {
  Low,     ///< The search widened, or the trace rests on several guesses.
  Medium,  ///< It rests on one kind of guess, such as a key or a callee that is not known.
  High,    ///< Every step is exact.
};

/// One way to a sink. Its steps run from the source, which is the first, to the sink, the last.
struct Trace {
  std::string source;  ///< "$_GET"
  std::string source_kind;
  std::string reason;        ///< Where the value lands, and why no defence was enough.
  bool approximate = false;  ///< Its fields do not match, though those of a like path might.
  std::vector<Step> steps;
  Confidence confidence = Confidence::High;
  std::vector<std::string> doubts;  ///< Why it is not High: "a key that is not known".
};

/// The call that hands dangerous data to a function whose sink other callers share. The fix
/// usually belongs there, and each such call has a finding of its own.
struct Handover {
  Location location;
  std::uint32_t line_hash = 0;  ///< Like Finding::line_hash.
};

/// The step that makes a finding dangerous, which other findings may share.
struct Cause {
  /// Equal for the findings of one task that one fix at `location` would close. Empty: not known.
  std::string key;
  Location location;
  std::string description;  ///< "$_GET['id']"
};

struct Finding {
  std::size_t task = 0;  ///< Index into Report::tasks.
  std::string sink;      ///< "mysqli_query()"
  Location location;
  std::uint32_t line_hash = 0;  ///< Of the sink's line without white space: it survives a move.
  std::vector<Trace> traces;
  /// Under vendor/, or with sources only in tests: hidden unless asked for.
  bool in_dependency = false;
  std::optional<std::string> suppression;  ///< The reason given by a `cocoa-ignore` comment.
  bool in_baseline = false;
  std::optional<Handover> handover;          ///< None unless the sink is shared.
  Confidence confidence = Confidence::High;  ///< That of its best trace, which is the first.
  std::size_t more_sources = 0;              ///< Sources that reach it beyond those in `traces`.
  Cause cause;
};

/// Code that was not analysed in full.
struct Omission {
  enum class Kind : std::uint8_t {
    Skipped,      ///< A file or folder that was not read.
    Partial,      ///< A file that was read around an error.
    Approximate,  ///< Read, but a flow could be lost here: an include that names no known file.
    Excluded,     ///< Not read, because an ignore file or `--exclude` said so.
    Undecided,    ///< A sink that the search could neither reach exactly nor rule out.
  };

  Kind kind = Kind::Skipped;
  Location location;
  std::string message;
};

struct Report {
  std::string scheme;
  std::vector<rules::Task> tasks;  ///< Those that ran; only their descriptions are used.
  std::vector<Finding> findings;   ///< By path, line, column, task and handover.
  std::vector<Omission> omissions;
  std::size_t files = 0;
  std::size_t lines = 0;
  std::size_t hidden_in_dependencies = 0;  ///< Findings that `hide_dependencies` dropped.
  /// The UTF-8 text, with '\n' line ends, of files that traces touch, where it is at hand.
  std::map<std::string, std::string> code;
};

}  // namespace cocoa::report
