#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <utility>

#include "flow/action.h"

namespace cocoa::flow {

/// How much of what lies below its last field a path takes in.
enum class Extent : std::uint8_t { Nothing, Elements, Everything };

/// A part of a value: up to `kMaxDepth` fields that lead to it, outermost first.
template <unsigned kMaxDepth>
class FieldPath {
 public:
  /// The value itself.
  explicit FieldPath(Extent extent) : extent_(extent) {}

  [[nodiscard]] unsigned depth() const { return depth_; }

  [[nodiscard]] bool starts_with(std::uint32_t field) const {
    return depth_ > 0 && fields_[0] / 2 == field / 2;
  }

  /// The same part, seen from a container that holds the value under `field`.
  void push(std::uint32_t field) {
    if (depth_ == kMaxDepth) cut(kMaxDepth - 1);
    std::shift_right(fields_.begin(), fields_.end(), 1);
    fields_[0] = field;
    ++depth_;
  }

  /// The same part, seen from the value under `field`. False if it does not lie there.
  bool pop(std::uint32_t field) {
    if (depth_ == 0) return extent_ >= extent_over(field);
    if (!may_match(fields_[0], field)) return false;
    std::shift_left(fields_.begin(), fields_.end(), 1);
    fields_[--depth_] = 0;
    return true;
  }

  /// Widens it to all that lies below its first `depth` fields.
  void cut(unsigned depth) {
    extent_ = std::max({extent_, Extent::Elements, extent_from(depth)});
    depth_ = static_cast<std::uint8_t>(std::min<unsigned>(depth, depth_));
    std::fill(fields_.begin() + depth_, fields_.end(), 0);
  }

  /// Narrows it to a value that holds no object. False if it leads through one.
  bool drop_objects() {
    extent_ = std::min(extent_, Extent::Elements);
    return extent_from(0) != Extent::Everything;
  }

  /// Whether the part that is `wanted` and this one can have something in common.
  template <unsigned kOtherDepth>
  [[nodiscard]] bool can_supply(const FieldPath<kOtherDepth>& wanted) const {
    for (unsigned i = 0; i < std::min(depth_, wanted.depth_); ++i) {
      if (!may_match(fields_[i], wanted.fields_[i])) return false;
    }
    if (wanted.depth_ <= depth_) return wanted.extent_ >= extent_from(wanted.depth_);
    // A string's characters are its elements.
    return extent_ >= wanted.extent_from(depth_) ||
           (wanted.depth_ == depth_ + 1 && wanted.fields_[depth_] == Action::kAnyField);
  }

  /// Whether all of `other` lies in this part.
  [[nodiscard]] bool covers(const FieldPath& other) const {
    for (unsigned i = 0; i < depth_; ++i) {
      if (fields_[i] != other.fields_[i]) return false;
    }
    return depth_ <= other.depth_ && extent_ >= std::max(other.extent_, other.extent_from(depth_));
  }

  /// An arbitrary order, for sorting.
  auto operator<=>(const FieldPath&) const = default;  // NOLINT(modernize-use-nullptr): no pointer

  // Comparing the arrays would call memcmp.
  bool operator==(const FieldPath& other) const {
    std::uint32_t differences = 0;
    for (unsigned i = 0; i < kMaxDepth; ++i) differences |= fields_[i] ^ other.fields_[i];
    return differences == 0 && depth_ == other.depth_ && extent_ == other.extent_;
  }

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const FieldPath& path) {  // NOLINT(*-identifier-naming)
    std::uint64_t mixed = path.depth_ * 4U + static_cast<unsigned>(path.extent_);
    for (unsigned i = 0; i < path.depth_; ++i) mixed = mixed * 0x9e3779b1 + path.fields_[i];
    return Hash::combine(std::move(hash), mixed);
  }

 private:
  template <unsigned>
  friend class FieldPath;

  static Extent extent_over(std::uint32_t field) {
    return (field & Action::kProperty) != 0 ? Extent::Everything : Extent::Elements;
  }

  /// The least extent that covers the fields from `depth` on.
  [[nodiscard]] Extent extent_from(unsigned depth) const {
    Extent extent = Extent::Nothing;
    for (; depth < depth_; ++depth) extent = std::max(extent, extent_over(fields_[depth]));
    return extent;
  }

  static bool may_match(std::uint32_t a, std::uint32_t b) {
    if (a > b) std::swap(a, b);
    if (a >= Action::kFirstNamedField) return a / 2 == b / 2;
    return a == b || (a < Action::kKeyField && b >= Action::kFirstNamedField && a % 2 == b % 2);
  }

  std::array<std::uint32_t, kMaxDepth> fields_{};
  std::uint8_t depth_ = 0;
  Extent extent_;
};

}  // namespace cocoa::flow
