// `cocoa serve` and `cocoa admin`, and the child processes of a server.
#include <algorithm>

#include "service/jobs/work.h"
#include "service/server/commands.h"

int main(int argc, char** argv) {
  using namespace cocoa;
  const std::span<char* const> words(argv + std::min(argc, 1), argv + argc);
  const std::string_view first = words.empty() ? "" : words.front();
  if (first == service::kChildCommand) return service::run_job(words.subspan(1));
  if (first == "admin") {
    return cli::run_program(
        {"cocoa admin", "Manages a service's accounts, tokens and data.",
         "Give each command the server's --data, or its --db.", service::admin_commands()},
        {words.begin() + 1, words.end()});
  }
  return cli::run_program({"cocoa", "Runs the analysis service.", "", service::serve_commands()},
                          {words.begin(), words.end()});
}
