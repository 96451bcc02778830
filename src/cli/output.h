// Where a command's product goes, and how a report decides the exit status.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "command/console.h"
#include "command/flags.h"
#include "owner/catalogue.h"
#include "report/report.h"
#include "settings/settings.h"

namespace cocoa::cli {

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

struct ReportOptions {
  std::string format = "text";
  std::string output;
  std::string baseline;
  std::string fail_on;
  bool strict = false;
  bool show_dependencies = false;
  bool show_undecided = false;
  bool verbose = false;

  void declare(Flags& flags);
  void apply(const settings::Settings& settings);

  /// Sets aside the findings that ask for no action, writes the report, whose code is attached,
  /// and returns the exit status. Under `strict` it may throw once the report is out.
  [[nodiscard]] int publish(report::Report report, Console& console) const;

 private:
  /// Whether the report is to be the baseline, which does not exist yet.
  [[nodiscard]] bool starts_baseline() const;
};

}  // namespace cocoa::cli
