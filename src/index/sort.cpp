// A bucket sort of entries, which relies on their labels being uniform.
#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstring>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "base/parallel.h"
#include "index/table.h"

namespace cocoa::index {
namespace {

constexpr unsigned kLabelBits = 64;
constexpr unsigned kBucketBits = 8;
constexpr std::size_t kBuckets = std::size_t{1} << kBucketBits;
constexpr std::size_t kEntriesPerSlice = std::size_t{1} << 15U;

using BucketCounts = std::array<std::size_t, kBuckets>;

std::size_t bucket_of(Label label) { return label >> (kLabelBits - kBucketBits); }

/// Deals the entries into buckets by the top bits of their labels, and returns where each ends.
BucketCounts deal(const Entries& from, char* to, unsigned jobs) {
  std::vector<BucketCounts> next(from.size() / kEntriesPerSlice + 1);
  const auto for_each_entry = [&](auto visit) {
    parallel_for(next.size(), jobs, [&](std::size_t slice, unsigned) {
      const std::size_t end = std::min(from.size(), (slice + 1) * kEntriesPerSlice);
      for (std::size_t at = slice * kEntriesPerSlice; at < end; ++at) {
        visit(at, next[slice][bucket_of(from.label(at))]);
      }
    });
  };

  for_each_entry([](std::size_t, std::size_t& count) { ++count; });
  BucketCounts ends{};
  std::size_t total = 0;
  for (std::size_t bucket = 0; bucket < kBuckets; ++bucket) {
    for (BucketCounts& slice : next) total += std::exchange(slice[bucket], total);
    ends[bucket] = total;
  }
  for_each_entry([&](std::size_t at, std::size_t& position) {
    std::memcpy(to + position++ * from.entry_size(), from.entry(at).data(), from.entry_size());
  });
  return ends;
}

/// Sorts one bucket, which fits in the cache. Labels are uniform, so counting by their next bits
/// leaves about one entry to a bin, and insertion does the rest.
class BucketSorter {
 public:
  bool sort(char* entries, std::size_t count, std::size_t entry_size) {
    if (count < 2) return true;
    copy_.assign(entries, count * entry_size);
    const Entries table(copy_, entry_size);
    order_by_bin(table);
    for (std::size_t next = 1; next < count; ++next) {
      for (std::size_t at = next; at > 0 && order_[at].first <= order_[at - 1].first; --at) {
        if (order_[at].first == order_[at - 1].first) return false;
        std::swap(order_[at], order_[at - 1]);
      }
    }
    for (std::size_t at = 0; at < count; ++at) {
      std::memcpy(entries + at * entry_size, table.entry(order_[at].second).data(), entry_size);
    }
    return true;
  }

 private:
  void order_by_bin(const Entries& table) {
    const auto bits = static_cast<unsigned>(std::bit_width(table.size())) + 1;
    const auto bin_of = [&](Label label) { return label << kBucketBits >> (kLabelBits - bits); };
    bins_.assign(std::size_t{1} << bits, 0);
    for (std::size_t at = 0; at < table.size(); ++at) ++bins_[bin_of(table.label(at))];
    std::partial_sum(bins_.begin(), bins_.end(), bins_.begin());
    order_.resize(table.size());
    for (std::size_t at = 0; at < table.size(); ++at) {
      order_[--bins_[bin_of(table.label(at))]] = {table.label(at), at};
    }
  }

  std::string copy_;
  std::vector<std::uint32_t> bins_;
  std::vector<std::pair<Label, std::size_t>> order_;
};

}  // namespace

bool sort_by_label(const Entries& unsorted, char* sorted, unsigned jobs) {
  if (unsorted.size() < kEntriesPerSlice) jobs = 1;
  const BucketCounts ends = deal(unsorted, sorted, jobs);
  std::vector<BucketSorter> sorters(thread_count(jobs));
  std::atomic<bool> distinct = true;
  parallel_for(kBuckets, jobs, [&](std::size_t bucket, unsigned worker) {
    const std::size_t first = bucket == 0 ? 0 : ends[bucket - 1];
    const std::size_t entry_size = unsorted.entry_size();
    if (!sorters[worker].sort(sorted + first * entry_size, ends[bucket] - first, entry_size)) {
      distinct = false;
    }
  });
  return distinct;
}

}  // namespace cocoa::index
