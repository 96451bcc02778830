// What a scheme does for the analyser. An implementation links nothing that knows plaintext.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "index/grant.h"
#include "index/index.h"
#include "index/result.h"

namespace cocoa::scheme {

enum class Role : std::uint8_t { Sink, Source, Sanitiser, PassThrough };

inline std::string_view name_of(Role role) {
  constexpr std::array kNames{"sink", "source", "sanitiser", "pass-through"};
  return kNames.at(static_cast<std::size_t>(role));
}

/// How much of some part of a program a grant opens.
struct Share {
  std::uint64_t opened = 0;
  std::uint64_t edges = 0;

  Share& operator+=(const Share& other) {
    opened += other.opened;
    edges += other.edges;
    return *this;
  }
};

/// What the holder of a grant can learn, found by doing all that it could do.
struct Exposure {
  struct Term {
    Role role = Role::Sink;
    std::uint64_t count = 0;  ///< How often it occurs in the program.
    std::string name;         ///< Empty unless the owner has named it.
    bool asks_literal = false;
    bool is_built_in = false;
  };
  struct Task {
    std::string id;
    std::uint64_t opened = 0;  ///< What this task's keys open by themselves.
    std::vector<Term> terms;   ///< In the order of OwnerSide::terms.
  };
  struct Folder {
    std::string path;  ///< "." for the root.
    Share share;       ///< Of the files directly in it.
  };

  std::uint64_t entries = 0;
  std::uint64_t opened = 0;  ///< Distinct entries, over all the tasks.
  std::vector<Task> tasks;
  bool counts_padding = false;  ///< Some of the entries are dummies.
  std::uint64_t closed = 0;     ///< Entries of opened lists that show only that they are there.

  // Only the owner knows these.
  std::uint64_t real_entries = 0;  ///< Without dummies.
  std::vector<Folder> folders;     ///< By path.
};

/// The grant is signed and names this index, but both may still be hostile.
class AnalyserSide {
 public:
  virtual ~AnalyserSide() = default;

  /// One answer for each of the grant's tasks, the same for any `jobs`.
  [[nodiscard]] virtual std::vector<index::Answer> analyse(const index::Index& index,
                                                           const index::Grant& grant,
                                                           unsigned jobs) const = 0;

  [[nodiscard]] virtual Exposure expose(const index::Index& index,
                                        const index::Grant& grant) const = 0;
};

}  // namespace cocoa::scheme
