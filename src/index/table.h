// The entries of an index: all of one size, in the order of their labels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/bytes.h"

namespace cocoa::index {

/// An entry's first eight bytes, as a little-endian number. Schemes make them pseudorandom.
using Label = std::uint64_t;

/// A view of entries, which are read in place. Threads may share it.
class Table {
 public:
  Table() = default;
  Table(std::string_view entries, std::size_t entry_size)
      : entries_(entries.data()), entry_size_(entry_size), size_(entries.size() / entry_size) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t entry_size() const { return entry_size_; }

  /// The whole entry, label included.
  [[nodiscard]] std::string_view entry(std::size_t position) const {
    return {entries_ + position * entry_size_, entry_size_};
  }
  [[nodiscard]] Label label(std::size_t position) const {
    return load<Label>(entries_ + position * entry_size_);
  }

  /// The position of the entry with that label, in O(log log n) probes for random labels and
  /// O(log n) for any. Among entries that are out of order it may miss one, and does no worse.
  [[nodiscard]] std::optional<std::size_t> find(Label wanted) const;

 private:
  const char* entries_ = nullptr;
  std::size_t entry_size_ = 0;
  std::size_t size_ = 0;
};

/// Copies the entries to `sorted`, in label order. False if two of them share a label.
bool sort_by_label(const Table& unsorted, char* sorted, unsigned jobs);

}  // namespace cocoa::index
