// What a path through the draft does to a value, reduced so that it can be drawn again elsewhere.
#pragma once

#include <array>
#include <span>
#include <utility>

#include "dcfg/domain/values.h"
#include "dcfg/storage/limits.h"

namespace cocoa::dcfg::storage {

enum class Direction : std::uint8_t { Backward, Forward };

/// A short list that is as cheap to copy as the walks need.
template <std::size_t Most>
class Actions {
 public:
  [[nodiscard]] std::span<const flow::Action> all() const { return {items_.data(), size_}; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] flow::Action back() const { return items_.at(size_ - 1); }
  /// False if there is no room.
  bool push_back(flow::Action action) {
    if (size_ == Most) return false;
    items_.at(size_++) = action;
    return true;
  }
  void pop_back() { items_.at(--size_) = {}; }

 private:
  std::array<flow::Action, Most> items_{};
  std::size_t size_ = 0;
};

/// Copies and calls leave no trace, and a store cancels the load that matches it.
class Trail {
 public:
  explicit Trail(Direction direction) : direction_(direction) {}

  /// For a walk back from an array, to its element under `key`.
  static Trail to_element(Field key);
  /// For a walk back from some element of an array, which is taken to be the one under `key`.
  static Trail from_element(Field key);

  /// Adds an edge's action. False if nothing can flow along the longer path.
  bool cross(flow::Action action, const Symbols& symbols);

  /// In the order of the walk.
  [[nodiscard]] std::span<const flow::Action> moves() const { return moves_.all(); }
  /// Whether the value that the walk follows lies inside the one that it is at.
  [[nodiscard]] bool is_inside() const { return !moves_.empty() && opens(moves_.back()); }
  /// Whether it has yet to find the element that it was made for.
  [[nodiscard]] bool is_seeking() const { return is_seeking_; }
  /// The same, but for its first move.
  [[nodiscard]] Trail rest() const;

  /// Draws the path anew, from `start` in the direction of flow.
  NodeId draw(Values& values, NodeId start) const;

  /// Differs for trails that differ, but for a chance that can be ignored.
  [[nodiscard]] std::uint64_t digest(std::uint64_t seed) const;

 private:
  /// Whether `action` leads the walk out to a container: a load going back, or a store going on.
  [[nodiscard]] bool opens(flow::Action action) const {
    using enum flow::Action::Kind;
    return action.kind() == (direction_ == Direction::Backward ? Load : Store);
  }
  [[nodiscard]] bool ends_with(flow::Action::Kind kind) const {
    return !moves_.empty() && moves_.back().kind() == kind;
  }
  bool push(flow::Action action) { return moves_.push_back(action); }
  bool open(flow::Action action, const Symbols& symbols);
  bool close(flow::Action action, const Symbols& symbols);

  Actions<kMaxMoves> moves_;
  Actions<kMaxFilters> filters_;
  /// Stands in for the next load of an unknown key, since loops over arrays keep keys or order.
  Field key_ = kAnyField;
  Direction direction_;
  bool is_seeking_ = false;
};

}  // namespace cocoa::dcfg::storage
