// Runs work on a client's bytes in a process of its own, under caps on time and memory, so that the
// worst a bad index or rules file can do is to end that process. The child is this program started
// afresh: it holds neither the service's key nor a database connection, and dies with its parent.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "base/files.h"

namespace cocoa::service {

/// The first argument of a child. `main` must hand such a call to `run_job` (see work.h).
inline constexpr std::string_view kChildCommand = "job";

/// Where a child finds its attachment.
inline constexpr const char* kAttachmentPath = "/proc/self/fd/3";

struct Caps {
  std::chrono::seconds time{600};
  std::uint64_t memory = std::uint64_t{4} << 30;
};

/// A file that has no name and never touches a disk.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view bytes = {});

  void append(std::string_view bytes);
  [[nodiscard]] int descriptor() const { return file_.get(); }

 private:
  Descriptor file_;
};

struct Outcome {
  enum class Kind : std::uint8_t { Done, Failed, Abandoned };

  Kind kind = Kind::Abandoned;
  std::string bytes;  ///< What the work returned, or one printable line on why it failed.
};

/// Waits for a child that does the work called `name`. The child is abandoned once `carry_on`,
/// which is asked several times a second, says no.
Outcome run_child(const std::string& name, std::string_view input, const MemoryFile& attachment,
                  const Caps& caps, const std::function<bool()>& carry_on);

/// The child's half: sets the caps, runs `work` and returns the exit status. `arguments` are those
/// after kChildCommand.
int be_child(std::span<char* const> arguments,
             const std::function<std::string(std::string_view name, std::string_view input)>& work);

}  // namespace cocoa::service
