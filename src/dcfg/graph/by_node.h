#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "dcfg/graph/graph.h"

namespace cocoa::dcfg {

/// Items grouped by node, in the order in which `each(add)` calls `add(node, item)`.
template <typename Item>
class ByNode {
 public:
  template <typename Each>
  ByNode(std::size_t nodes, Each each) : first_(nodes + 2) {
    each([&](NodeId node, const Item& /*item*/) { ++first_[node + 2]; });
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    items_.resize(first_.back());
    each([&](NodeId node, const Item& item) { items_[first_[node + 1]++] = item; });
  }

  [[nodiscard]] std::span<const Item> operator[](NodeId node) const {
    return {items_.data() + first_[node], items_.data() + first_[node + 1]};
  }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<Item> items_;
};

}  // namespace cocoa::dcfg
