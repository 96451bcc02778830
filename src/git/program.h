// Runs the `git` program. A repository's configuration can name commands, such as filters and
// hooks, and the repository may be a stranger's: so only commands that start none of them may be
// run.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::git {

/// Whether a partial clone may ask its remote for the objects that it lacks.
enum class Network : std::uint8_t { Refused, Allowed };

struct Git {
  std::filesystem::path folder;  ///< Where it runs: anywhere in a work tree.
  Network network = Network::Refused;

  /// What git printed. If it fails, throws an Io error with git's own complaint.
  [[nodiscard]] std::string run(std::vector<std::string> arguments,
                                std::string_view input = {}) const;
};

/// The records of output that was asked for with `-z`.
std::vector<std::string_view> records_of(std::string_view output);

}  // namespace cocoa::git
