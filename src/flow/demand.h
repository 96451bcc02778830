// The abstract state of a backward walk: what an attacker would have to control at a node.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "flow/action.h"
#include "flow/field_path.h"
#include "flow/landing.h"

namespace cocoa::flow {

/// "Some character of `needs`, in the part of the value that `path` selects."
class Demand {
 public:
  /// Data that is nested deeper than this is nearly always the work of a loop.
  static constexpr unsigned kMaxDepth = 12;
  using Path = FieldPath<kMaxDepth>;

  /// What a sink that reads `language` demands of its argument.
  explicit Demand(Language language);

  /// The demand on an edge's definition, or nothing if no value there could meet this one.
  /// Call sites are not its concern: the walker matches them.
  [[nodiscard]] std::optional<Demand> across(Action action) const;

  /// A demand that every value meeting this one meets too: on the first field only, or on none.
  [[nodiscard]] Demand widened() const { return cut(path_.depth() > 1 ? 1 : 0); }
  /// Likewise, on all that lies below the first `depth` fields.
  [[nodiscard]] Demand cut(unsigned depth) const;

  [[nodiscard]] Chars needs() const { return needs_; }
  [[nodiscard]] const Path& path() const { return path_; }
  /// Text met before a defence still moves the landing. Behind one, its quotes are encoded along
  /// with the value, so the landing is settled and only `needs` lives on.
  [[nodiscard]] bool is_settled() const { return settled_; }
  /// False once a walk has widened it, or gone past the depth of a path.
  [[nodiscard]] bool is_exact() const { return exact_; }
  [[nodiscard]] Landing landing() const { return landing_; }

  bool operator==(const Demand&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Demand& demand) {  // NOLINT(*-identifier-naming)
    return Hash::combine(std::move(hash), demand.needs_, demand.landing_.spot, demand.path_);
  }

 private:
  bool splice(TextEffect before);
  bool filter(Filter step);

  Chars needs_;
  Landing landing_;
  bool settled_ = false;
  bool exact_ = true;
  Path path_;
};

}  // namespace cocoa::flow
