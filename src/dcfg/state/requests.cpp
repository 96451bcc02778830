#include "dcfg/state/requests.h"

#include <absl/types/span.h>

#include <algorithm>

namespace cocoa::dcfg {

Requests::Requests(std::size_t parties, std::span<const Party> pages,
                   std::span<const std::pair<Party, Party>> calls) {
  const std::size_t first_page = kUncalled + 1;
  const std::size_t width = (first_page + pages.size()) / 64 + 1;
  std::vector<std::uint64_t> table(parties * width);
  const auto mark = [&](Party party, std::size_t entry) {
    table[party * width + entry / 64] |= 1ULL << entry % 64;
  };
  mark(kCallbacks, kCallbacks);
  mark(kUncalled, kUncalled);
  for (std::size_t page = 0; page < pages.size(); ++page) mark(pages[page], first_page + page);

  // From the last call to the first, callers come before callees unless they recurse.
  for (std::uint64_t news = 1; news != 0;) {
    news = 0;
    for (std::size_t left = calls.size(); left > 0; --left) {
      const auto [caller, callee] = calls[left - 1];
      for (std::size_t word = 0; word < width; ++word) {
        news |= table[caller * width + word] & ~table[callee * width + word];
        table[callee * width + word] |= table[caller * width + word];
      }
    }
  }

  absl::flat_hash_map<absl::Span<const std::uint64_t>, Number> known;
  for (Party party = 0; party < parties; ++party) {
    const absl::Span<const std::uint64_t> bits(&table[party * width], width);
    const auto [entry, is_new] = known.try_emplace(bits, static_cast<Number>(entries_.size()));
    numbers_.push_back(entry->second);
    if (!is_new) continue;
    // Code that no page is seen to run may belong to any.
    const bool has_page =
        bits[0] >> first_page != 0 ||
        std::any_of(bits.begin() + 1, bits.end(), [](std::uint64_t word) { return word != 0; });
    entries_.push_back(
        {{bits.begin(), bits.end()}, !has_page || (bits[0] >> kCallbacks & 1U) != 0});
  }
}

bool Requests::meet(Number a, Number b) const {
  const Entries& first = entries_[a];
  const Entries& second = entries_[b];
  if (first.is_anytime || second.is_anytime) return true;
  for (std::size_t word = 0; word < first.bits.size(); ++word) {
    if ((first.bits[word] & second.bits[word]) != 0) return true;
  }
  return false;
}

}  // namespace cocoa::dcfg
