// `cocoa remote`: the service's client.
#include <algorithm>
#include <iterator>

#include "service/remote/command.h"

int main(int argc, char** argv) {
  namespace remote = cocoa::service::remote;
  cocoa::cli::Program program{
      "cocoa remote", "Uses an analysis service, which gets neither the source nor the key.",
      "Start with `cocoa remote login URL`. Each command has its own --help.\n"
      "Exit status: 0 done with no findings, 1 findings, 2 error."};
  for (const auto group :
       {remote::login_commands, remote::source_commands, remote::project_commands,
        remote::request_commands, remote::decision_commands, remote::result_commands,
        remote::account_commands}) {
    cocoa::service::Commands commands = group();
    std::move(commands.begin(), commands.end(), std::back_inserter(program.commands));
  }
  // The first argument is the word "remote".
  return cocoa::cli::run_program(program, {argv + std::min(argc, 2), argv + argc});
}
