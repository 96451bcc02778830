#include "service/jobs/child.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <new>
#include <utility>
#include <vector>

#include "base/error.h"
#include "base/text.h"
#include "index/envelope.h"

namespace cocoa::service {
namespace {

constexpr int kAttachmentDescriptor = 3;
constexpr int kPollMilliseconds = 100;
constexpr std::size_t kMaxMessageBytes = 1000;

// Exit statuses. After kExplained, the output is a message.
constexpr int kExplained = 2;
constexpr int kOutOfMemory = 3;

/// Kills and reaps a child that nobody has waited for.
class Process {
 public:
  Process(std::vector<std::string> arguments, int input, int output, int attachment) {
    std::vector<char*> argv;
    argv.reserve(arguments.size() + 1);
    for (std::string& argument : arguments) argv.push_back(argument.data());
    argv.push_back(nullptr);
    // The rest of the environment may hold the database's password.
    std::vector<char*> environment;
    for (char** entry = environ; *entry != nullptr; ++entry) {
      if (std::string_view(*entry).starts_with("LD_LIBRARY_PATH=")) environment.push_back(*entry);
    }
    environment.push_back(nullptr);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, attachment, kAttachmentDescriptor);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addclosefrom_np(&files, kAttachmentDescriptor + 1);
    const int failure =
        posix_spawn(&id_, "/proc/self/exe", &files, nullptr, argv.data(), environment.data());
    posix_spawn_file_actions_destroy(&files);
    errno = failure;
    if (failure != 0) throw_io_error("a job", "start");
  }
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  ~Process() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    wait();
  }

  int wait() {
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return status;
  }

 private:
  pid_t id_ = 0;
};

Outcome failure(std::string_view message) {
  return {Outcome::Kind::Failed, printable(message.substr(0, kMaxMessageBytes))};
}

Outcome judge(int status, std::string output, const Caps& caps) {
  if (WIFSIGNALED(status)) {
    return failure(fmt::format("the job was ended by signal {}", WTERMSIG(status)));
  }
  switch (WEXITSTATUS(status)) {
    case 0: return {Outcome::Kind::Done, std::move(output)};
    case kExplained: return failure(output);
    case kOutOfMemory:
      return failure(fmt::format("the job passed its memory cap of {}", human_size(caps.memory)));
    default: return failure(fmt::format("the job ended with status {}", WEXITSTATUS(status)));
  }
}

void set_limit(int resource, rlim_t most) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = limit.rlim_max = std::min(most, limit.rlim_max);
  if (setrlimit(resource, &limit) != 0) throw_io_error("a job", "set its caps");
}

void confine(std::uint64_t memory) {
  set_limit(RLIMIT_CORE, 0);  // A core would hold the grant.
  // RLIMIT_DATA leaves out the mapped index. A sanitizer's shadow memory is past any cap.
  if (!COCOA_SANITIZED) set_limit(RLIMIT_DATA, memory);
  // Ending at once also covers the allocations that could not throw.
  std::set_new_handler([] { _exit(kOutOfMemory); });
}

}  // namespace

MemoryFile::MemoryFile(std::string_view bytes) : file_(memfd_create("cocoa", MFD_CLOEXEC)) {
  if (!file_) throw_io_error("a job's input", "create");
  append(bytes);
}

void MemoryFile::append(std::string_view bytes) { write_all(file_.get(), bytes, "a job's input"); }

Outcome run_child(const std::string& name, std::string_view input, const MemoryFile& attachment,
                  const Caps& caps, const std::function<bool()>& carry_on) {
  const MemoryFile input_file(input);
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_io_error("a job's output", "create");
  const Descriptor reader(ends[0]);
  Descriptor writer(ends[1]);
  Process child({"cocoa-server", std::string(kChildCommand), name, std::to_string(caps.memory),
                 std::to_string(getpid())},
                input_file.descriptor(), writer.get(), attachment.descriptor());
  writer = Descriptor();

  const auto deadline = std::chrono::steady_clock::now() + caps.time;
  std::string output;
  std::string piece(1 << 16, '\0');
  while (carry_on()) {
    if (std::chrono::steady_clock::now() > deadline) {
      return failure(fmt::format("the job passed its time cap of {} s", caps.time.count()));
    }
    pollfd readable{.fd = reader.get(), .events = POLLIN};
    if (poll(&readable, 1, kPollMilliseconds) <= 0) continue;
    const ssize_t size = read(reader.get(), piece.data(), piece.size());
    if (size == 0) return judge(child.wait(), std::move(output), caps);
    if (size > 0) output.append(piece, 0, static_cast<std::size_t>(size));
    if (output.size() > index::size_limit(index::FileKind::Result)) {
      return failure("the job's output is too large");
    }
  }
  return {};
}

int be_child(
    std::span<char* const> arguments,
    const std::function<std::string(std::string_view name, std::string_view input)>& work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (arguments.size() != 3 || std::to_string(getppid()) != arguments[2]) return kExplained;
  try {
    confine(std::stoull(arguments[1]));
    const MappedFile input("/proc/self/fd/0", index::size_limit(index::FileKind::Grant));
    write_all(STDOUT_FILENO, work(arguments[0], input.bytes()), "a job's output");
    return 0;
  } catch (const std::bad_alloc&) {
    return kOutOfMemory;
  } catch (const std::exception& error) {
    write_all(STDOUT_FILENO, error.what(), "a job's output");
    return kExplained;
  }
}

}  // namespace cocoa::service
