#include "dcfg/state/requests.h"

#include <absl/types/span.h>

#include <algorithm>

namespace cocoa::dcfg {

Requests::Requests(std::size_t parties, std::span<const Party> pages,
                   std::span<const Party> handlers,
                   std::span<const std::pair<Party, Party>> calls) {
  const std::size_t first_page = kUncalled + 1;
  const std::size_t first_handler = first_page + pages.size();
  const std::size_t end = first_handler + handlers.size();
  const std::size_t width = end / 64 + 1;
  std::vector<std::uint64_t> table(parties * width);
  const auto mark = [&](Party party, std::size_t entry) {
    table[party * width + entry / 64] |= 1ULL << entry % 64;
  };
  mark(kCallbacks, kCallbacks);
  mark(kUncalled, kUncalled);
  for (std::size_t page = 0; page < pages.size(); ++page) mark(pages[page], first_page + page);
  for (std::size_t at = 0; at < handlers.size(); ++at) mark(handlers[at], first_handler + at);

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
    const auto has_any = [&](std::size_t at, std::size_t last) {
      while (at < last && (bits[at / 64] >> at % 64 & 1U) == 0) ++at;
      return at < last;
    };
    entries_.push_back({{bits.begin(), bits.end()},
                        has_any(first_page, first_handler),
                        has_any(first_handler, end)});
  }
}

bool Requests::sees(Number reader, Number writer, Cell cell) const {
  const Entries& first = entries_[reader];
  const Entries& second = entries_[writer];
  if (first.is_callback() || second.is_callback() || first.is_uncalled()) return true;
  // What uncalled code publishes may have come from any request. What it adds is written late too.
  if (second.is_uncalled() && cell != Cell::Published) return true;
  if (first.has_handler && second.has_page) return true;
  for (std::size_t word = 0; word < first.bits.size(); ++word) {
    if ((first.bits[word] & second.bits[word]) != 0) return true;
  }
  return false;
}

}  // namespace cocoa::dcfg
