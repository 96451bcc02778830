#include "cli/handover.h"

#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "base/error.h"
#include "base/files.h"

namespace cocoa::cli {

void hand_over(std::vector<std::string> arguments) {
  if (arguments.size() == 2 && arguments.front() == "help") arguments = {arguments[1], "--help"};
  for (const Handover& handover : kHandovers) {
    if (arguments.empty() || arguments.front() != handover.command) continue;
    std::vector<std::string> words{"cocoa"};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> argv;
    argv.reserve(words.size() + 1);
    for (std::string& word : words) argv.push_back(word.data());
    argv.push_back(nullptr);

    const auto here = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    const auto installed = here.parent_path() / "libexec/cocoa";
    for (const auto& folder : {here, installed}) {
      const std::filesystem::path program = folder / handover.program;
      execv(program.c_str(), argv.data());
      if (errno != ENOENT) throw_io_error(program, "run");
    }
    throw Error(ErrorKind::Io, std::string("the program ") + handover.program + " is in neither " +
                                   here.string() + " nor " + installed.string());
  }
}

}  // namespace cocoa::cli
