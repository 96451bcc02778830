// Where a command's product goes, and how a report decides the exit status.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "command/console.h"
#include "command/flags.h"
#include "owner/catalogue.h"
#include "report/write.h"
#include "settings/settings.h"

namespace cocoa::cli {

bool is_standard_output(const std::string& path);

/// Throws if writing `output` would destroy a private key or one of the command's `inputs`.
void protect_inputs(const std::string& output, const std::vector<std::string>& inputs);
/// The same for the files of a source tree.
void protect_sources(const std::string& output, const owner::Catalogue& catalogue);

/// Writes to the file `output`, or to standard output if that is empty.
void deliver(const std::string& output, std::string_view bytes, Console& console);

/// Prints to standard output, or to standard error if `output`, a binary file, went there.
void print_beside(const std::string& output, std::string_view text, Console& console);

/// Warns of the files that were skipped or only partly read. If `strict`, any is an error.
void warn_of_unread(const std::vector<report::Omission>& omissions, bool strict, Console& console);

/// The error that `--strict` asks for.
[[noreturn]] void throw_unread(std::size_t count);

struct ReportOptions {
  /// Drops findings from a report, and returns how many.
  using Sieve = std::function<std::size_t(report::Report&)>;

  std::string format;
  std::string output;
  std::string baseline;
  std::vector<std::string> only;
  std::string min_confidence;
  std::string fail_on;
  std::string relative_to;
  std::string project_name;
  std::string commit;
  bool strict = false;
  bool show_dependencies = false;
  bool show_undecided = false;
  bool verbose = false;
  /// Where the source is now, if not where it was read. The command declares the flag.
  std::string source;

  void declare(Flags& flags);
  /// Only the flags that choose which findings count.
  void declare_filters(Flags& flags);
  void apply(const settings::Settings& settings);
  /// Throws if the report would replace the baseline, though `flag` leaves findings out of it.
  void protect_baseline(std::string_view flag) const;

  [[nodiscard]] bool is_html() const { return chosen_format() == report::Format::Html; }

  /// Sets aside the findings that ask for no action, writes the report, whose code is attached,
  /// and returns the exit status. Under `strict` it may throw once the report is out.
  /// It adds the date, the commit and, if there is none, the project's name to `about`.
  [[nodiscard]] int publish(report::Report report, const owner::Catalogue& catalogue,
                            Console& console, report::About about = {},
                            const Sieve& since = {}) const;

  /// Two steps of `publish`. The first deals with dependencies, undecided sinks and the baseline.
  void set_aside(report::Report& report, Console& console) const;
  std::size_t keep_confident(report::Report& report) const;

 private:
  [[nodiscard]] report::Format chosen_format() const;
  [[nodiscard]] bool replaces_baseline() const;
  [[nodiscard]] std::string path_prefix(const std::filesystem::path& root) const;
  void write(const report::Report& report, const report::About& about, Console& console) const;
};

}  // namespace cocoa::cli
