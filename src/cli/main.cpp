#include <algorithm>

#include "cli/commands.h"
#include "cli/handover.h"

namespace cocoa::cli {
namespace {

Program cocoa_program() {
  Program program{"cocoa",
                  "Finds vulnerabilities in PHP and Java code that the analyser cannot read.",
                  "Start with `cocoa scan SRC`. Each command has its own --help.\n"
                  "Exit status: 0 done with no findings, 1 findings, 2 error."};
  for (const auto make :
       {scan_command, keygen_command, encrypt_command, authorise_command, analyse_command,
        reveal_command, restore_command, exposure_command, opening_command, verify_command,
        inspect_command, tasks_command, lsp_command}) {
    program.commands.push_back(make());
  }
  for (const Handover& handover : kHandovers) {
    program.elsewhere.push_back({handover.command, handover.summary});
  }
  return program;
}

}  // namespace
}  // namespace cocoa::cli

int main(int argc, char** argv) {
  namespace cli = cocoa::cli;
  return cli::guard([&] {
    const std::vector<std::string> arguments(argv + std::min(argc, 1), argv + argc);
    cli::hand_over(arguments);
    return cli::run_program(cli::cocoa_program(), arguments);
  });
}
