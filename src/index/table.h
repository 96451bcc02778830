// The entries of an index: all of one size, in the order of their labels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

#include "base/bytes.h"

namespace cocoa::index {

/// An entry's first eight bytes, as a little-endian number. Schemes make them pseudorandom.
using Label = std::uint64_t;

/// A view of entries in any order.
class Entries {
 public:
  Entries() = default;
  Entries(std::string_view bytes, std::size_t entry_size)
      : bytes_(bytes.data()), entry_size_(entry_size), size_(bytes.size() / entry_size) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t entry_size() const { return entry_size_; }
  [[nodiscard]] std::string_view bytes() const { return {bytes_, size_ * entry_size_}; }

  /// The whole entry, label included.
  [[nodiscard]] std::string_view entry(std::size_t position) const {
    return {bytes_ + position * entry_size_, entry_size_};
  }
  [[nodiscard]] Label label(std::size_t position) const {
    return load<Label>(bytes_ + position * entry_size_);
  }

 private:
  const char* bytes_ = nullptr;
  std::size_t entry_size_ = 0;
  std::size_t size_ = 0;
};

/// Entries in label order, read in place. A directory of about two bytes for each is small enough
/// for the cache, and spares a search every trip to memory but the one for the entry itself.
/// Copies share the directory, and threads may share a table.
class Table : public Entries {
 public:
  Table() : Table({}, sizeof(Label)) {}
  Table(std::string_view bytes, std::size_t entry_size);

  /// The position of the entry with that label, in constant time for random labels and O(log n)
  /// for any. Among entries that are out of order it may miss one, and does no worse.
  [[nodiscard]] std::optional<std::size_t> find(Label wanted) const;

  /// Starts to fetch what `find` will read, so that several searches can wait at once.
  void expect(Label wanted) const;

 private:
  /// The labels fall into equal ranges, of 32 cells each.
  struct Range {
    std::uint32_t first = 0;     ///< The position of its first entry.
    std::uint32_t occupied = 0;  ///< A bit for each cell that holds a label.
  };

  [[nodiscard]] std::size_t cell_of(Label label) const;
  /// The first position that could hold the label, and the end of its range. Equal if none can.
  [[nodiscard]] std::pair<std::size_t, std::size_t> bounds_of(Label label) const;

  std::size_t range_count_;
  std::shared_ptr<Range[]> ranges_;  ///< One more than the count, to end the last.
};

/// Copies the entries to `sorted`, in label order. False if two of them share a label.
bool sort_by_label(const Entries& unsorted, char* sorted, unsigned jobs);

}  // namespace cocoa::index
