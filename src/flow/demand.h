// The abstract state of a backward walk: what an attacker would have to control at a node.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "flow/action.h"
#include "flow/landing.h"

namespace cocoa::flow {

/// "Some character of `needs`, in the part of the value that `fields` selects."
class Demand {
 public:
  static constexpr unsigned kMaxFields = 5;

  /// What a sink that reads `language` demands of its argument.
  explicit Demand(Language language);

  /// The demand on an edge's definition, or nothing if no value there could meet this one.
  /// Call sites are not its concern: the walker matches them.
  [[nodiscard]] std::optional<Demand> across(Action action) const;

  /// A demand that every value meeting this one meets too, with fewer fields.
  [[nodiscard]] Demand widened() const;

  [[nodiscard]] Chars needs() const { return needs_; }
  [[nodiscard]] unsigned depth() const { return depth_; }
  /// Text met before a defence still moves the landing. Behind one, its quotes are encoded along
  /// with the value, so the landing is settled and only `needs` lives on.
  [[nodiscard]] bool is_settled() const { return settled_; }
  [[nodiscard]] Landing landing() const { return landing_; }

  bool operator==(const Demand&) const = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Demand& demand) {  // NOLINT(*-identifier-naming)
    return Hash::combine(std::move(hash), demand.needs_, demand.landing_.language,
                         demand.landing_.spot, demand.depth_, demand.deep_, demand.fields_);
  }

 private:
  bool splice(TextEffect before);
  bool filter(Filter step);
  bool store(std::uint32_t field);
  void load(std::uint32_t field);
  void truncate(unsigned depth, bool deep);

  Chars needs_;
  Landing landing_;
  bool settled_ = false;
  bool deep_ = false;  ///< Anything inside the selected part will do, not only that part itself.
  std::uint8_t depth_ = 0;
  std::array<std::uint32_t, kMaxFields> fields_{};  ///< Outermost first.
};

}  // namespace cocoa::flow
