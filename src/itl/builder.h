// How a front end makes a Unit.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "itl/unit.h"

namespace cocoa::itl {

struct Position {
  std::uint32_t line = 0;
  std::uint16_t column = 0;
};

/// All of a node but its children.
struct Head {
  Op op = Op::None;
  Position position;
  TextId text = 0;
  std::uint8_t flags = 0;
};

/// Adds nodes, from the leaves up, and keeps the promises of unit.h: each string is stored once,
/// and a node that would make a tree deeper than kMaxDepth becomes Null, with a problem.
class Builder {
 public:
  explicit Builder(Unit& unit);

  TextId text(std::string_view characters);

  NodeId add(const Head& head, std::initializer_list<NodeId> children = {}) {
    return add_node(head, children);
  }

  /// For any number of children: take a mark, push each child, and close.
  [[nodiscard]] std::size_t mark() const { return stack_.size(); }
  void push(NodeId child) { stack_.push_back(child); }
  NodeId close(const Head& head, std::size_t mark);
  [[nodiscard]] std::span<const NodeId> pushed(std::size_t mark) const {
    return std::span(stack_).subspan(mark);
  }
  void drop(std::size_t mark) { stack_.resize(mark); }

  /// Keeps the first problem of each line, up to a hundred.
  void problem(std::uint32_t line, std::string_view message);

 private:
  NodeId add_node(const Head& head, std::span<const NodeId> children);
  TextId& slot_of(std::string_view characters);

  Unit& unit_;
  std::vector<NodeId> stack_;
  std::vector<std::uint16_t> heights_;
  std::vector<TextId> slots_;  ///< Open addressing. The empty text is not in it, so 0 is free.
};

}  // namespace cocoa::itl
