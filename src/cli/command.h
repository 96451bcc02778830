#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cli/console.h"
#include "cli/flags.h"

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

std::unique_ptr<Command> keygen_command();
std::unique_ptr<Command> encrypt_command();
std::unique_ptr<Command> authorise_command();
std::unique_ptr<Command> analyse_command();
std::unique_ptr<Command> reveal_command();
std::unique_ptr<Command> scan_command();
std::unique_ptr<Command> restore_command();
std::unique_ptr<Command> exposure_command();
std::unique_ptr<Command> inspect_command();
std::unique_ptr<Command> tasks_command();

/// Parses the command line, runs the command and returns the exit status.
int run(int argc, char** argv);

}  // namespace cocoa::cli
