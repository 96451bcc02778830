#include "index/table.h"

#include <bit>

namespace cocoa::index {
namespace {

constexpr std::size_t kEntriesPerRange = 4;
constexpr std::size_t kCellsPerRange = 32;

}  // namespace

Table::Table(std::string_view bytes, std::size_t entry_size)
    : Entries(bytes, entry_size),
      range_count_(size() / kEntriesPerRange + 1),
      ranges_(std::make_shared<Range[]>(range_count_ + 1)) {
  Range* ranges = ranges_.get();
  for (std::size_t position = 0; position < size(); ++position) {
    const std::size_t cell = cell_of(label(position));
    ranges[cell / kCellsPerRange].occupied |= 1U << cell % kCellsPerRange;
    ++ranges[cell / kCellsPerRange + 1].first;
  }
  for (std::size_t range = 0; range < range_count_; ++range) {
    ranges[range + 1].first += ranges[range].first;
  }
}

std::size_t Table::cell_of(Label label) const {
  // label / 2^64 of all the cells, without overflow: an index has fewer than 2^31 entries.
  return (label >> 32U) * range_count_ / ((std::uint64_t{1} << 32U) / kCellsPerRange);
}

std::pair<std::size_t, std::size_t> Table::bounds_of(Label label) const {
  const std::size_t cell = cell_of(label);
  const Range* range = ranges_.get() + cell / kCellsPerRange;
  const std::uint32_t bit = 1U << cell % kCellsPerRange;
  if ((range->occupied & bit) == 0) return {};
  return {range->first + std::popcount(range->occupied & (bit - 1)), range[1].first};
}

void Table::expect(Label wanted) const {
  const auto [low, high] = bounds_of(wanted);
  if (low < high) __builtin_prefetch(entry(low).data());
}

std::optional<std::size_t> Table::find(Label wanted) const {
  auto [low, high] = bounds_of(wanted);
  // It is at the first position, unless two labels share a cell.
  for (std::size_t at = low; low < high; at = (low + high) / 2) {
    if (label(at) == wanted) return at;
    if (label(at) < wanted) {
      low = at + 1;
    } else {
      high = at;
    }
  }
  return std::nullopt;
}

}  // namespace cocoa::index
