// What a scheme does for the analyser. An implementation links nothing that knows plaintext.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "index/grant.h"
#include "index/index.h"
#include "index/result.h"

namespace cocoa::scheme {

enum class Role : std::uint8_t { Sink, Source, Sanitiser, PassThrough };

/// What the holder of a grant can learn, found by doing all that it could do.
struct Exposure {
  struct Term {
    Role role = Role::Sink;
    std::uint64_t count = 0;  ///< How often it occurs in the program.
    std::string name;         ///< Empty unless the owner has named it.
  };
  struct Task {
    std::string id;
    std::uint64_t opened = 0;  ///< What this task's keys open by themselves.
    std::vector<Term> terms;   ///< In the order of OwnerSide::terms.
  };

  std::uint64_t entries = 0;
  std::uint64_t opened = 0;  ///< Distinct entries, over all the tasks.
  std::vector<Task> tasks;
  bool counts_padding = false;  ///< Some of the entries are dummies.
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
