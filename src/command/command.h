#pragma once

#include <memory>
#include <string>
#include <vector>

#include "command/console.h"
#include "command/flags.h"

namespace cocoa::cli {

class Command {
 public:
  struct Description {
    std::string name;
    std::string summary;
    std::string alias;
  };

  virtual ~Command() = default;

  [[nodiscard]] virtual Description describe() const = 0;
  virtual void declare(Flags& flags) = 0;
  /// Returns kExitClean or kExitFindings, or throws.
  virtual int run(Console& console) = 0;
};

struct Program {
  std::string name;  ///< As the user types it: "cocoa remote".
  std::string summary;
  std::string footer;
  std::vector<std::unique_ptr<Command>> commands;
  /// Commands that the help lists, but that another program runs.
  std::vector<Command::Description> elsewhere;
};

/// Parses the arguments that follow the program's name, runs the command that they choose and
/// returns the exit status. Errors become a message and kExitError.
int run_program(const Program& program, std::vector<std::string> arguments);

}  // namespace cocoa::cli
