// What a function can assume of the request: the checks that its callers have made, and the parts
// that they have replaced. An instance serves every caller that agrees on the parts that it reads.
#pragma once

#include <vector>

#include "dcfg/state/shared_state.h"

namespace cocoa::dcfg {

struct RequestView {
  struct Replaced {
    Variable variable;
    Identity identity = 0;

    bool operator==(const Replaced&) const = default;
  };

  Narrowings guards;
  std::vector<Replaced> replaced;

  [[nodiscard]] bool empty() const { return guards.empty() && replaced.empty(); }
  /// Whether this view has all that `other` assumes.
  [[nodiscard]] bool implies(const RequestView& other) const;
};

/// The parts of the request that an instance reads, through its callees too.
class RequestReads {
 public:
  /// Until they are known, an instance may read anything.
  RequestReads() = default;
  explicit RequestReads(std::span<const Identity> reads);

  /// Whether a guard on `identity`, which lies in the request, could matter.
  [[nodiscard]] bool concern(const Values& values, Identity identity) const;
  /// Leaves of a view only what could matter.
  [[nodiscard]] RequestView relevant(const Values& values, RequestView view) const;
  /// Adds them to a caller's reads.
  void add_to(std::vector<Identity>& reads) const;
  [[nodiscard]] bool are_few() const { return !is_anything_ && reads_.size() <= kFewRequestReads; }
  [[nodiscard]] bool empty() const { return !is_anything_ && reads_.empty(); }

 private:
  std::vector<Identity> reads_;  ///< Sorted.
  bool is_anything_ = true;
};

}  // namespace cocoa::dcfg
