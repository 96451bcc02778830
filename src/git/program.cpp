#include "git/program.h"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "base/error.h"
#include "base/files.h"

namespace cocoa::git {
namespace {

/// A file in memory. Unlike a pipe it never fills, so neither side waits for the other.
class Stream {
 public:
  explicit Stream(std::string_view bytes = {}) : file_(memfd_create("git", MFD_CLOEXEC)) {
    if (!file_) throw_io_error("git", "run");
    write_all(file_.get(), bytes, "git");
    lseek(file_.get(), 0, SEEK_SET);
  }

  [[nodiscard]] int descriptor() const { return file_.get(); }

  [[nodiscard]] std::string bytes() const {
    std::string all(static_cast<std::size_t>(lseek(file_.get(), 0, SEEK_END)), '\0');
    for (std::size_t done = 0; done < all.size();) {
      const ssize_t count =
          pread(file_.get(), &all[done], all.size() - done, static_cast<off_t>(done));
      if (count <= 0) throw_io_error("git", "read");
      done += static_cast<std::size_t>(count);
    }
    return all;
  }

 private:
  Descriptor file_;
};

std::vector<std::string> environment_for(Network network) {
  // Git sets these for its hooks, with paths that hold only in the hook's own folder.
  constexpr std::array kDropped{
      "GIT_DIR=", "GIT_WORK_TREE=", "GIT_INDEX_FILE=", "GIT_PREFIX=", "COCOA_"};
  std::vector<std::string> variables{"GIT_OPTIONAL_LOCKS=0", "GIT_TERMINAL_PROMPT=0"};
  if (network == Network::Refused) variables.emplace_back("GIT_ALLOW_PROTOCOL=none");
  for (char** next = environ; *next != nullptr; ++next) {
    const std::string_view variable = *next;
    const auto is_this = [&](std::string_view name) { return variable.starts_with(name); };
    const bool is_overruled = network == Network::Refused && is_this("GIT_ALLOW_PROTOCOL=");
    if (!is_overruled && std::ranges::none_of(kDropped, is_this)) variables.emplace_back(variable);
  }
  return variables;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

std::string Git::run(std::vector<std::string> arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), {"git", "-C", folder.string(), "-c", "core.fsmonitor=false"});
  std::vector<std::string> environment = environment_for(network);
  const Stream in(input);
  const Stream out;
  const Stream complaints;

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, complaints.descriptor(), STDERR_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, "git", &actions, nullptr, pointers_to(arguments).data(),
                                 pointers_to(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0)
    throw Error(ErrorKind::Io, std::string("cannot run git: ") + std::strerror(error));

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw_io_error("git", "run");
  }
  if (status == 0) return out.bytes();
  const std::string complaint = complaints.bytes();
  throw Error(ErrorKind::Io,
              folder.string() + ": git failed: " + complaint.substr(0, complaint.find('\n')));
}

std::vector<std::string_view> records_of(std::string_view output) {
  std::vector<std::string_view> records;
  while (!output.empty()) {
    records.push_back(output.substr(0, output.find('\0')));
    output.remove_prefix(std::min(records.back().size() + 1, output.size()));
  }
  return records;
}

}  // namespace cocoa::git
