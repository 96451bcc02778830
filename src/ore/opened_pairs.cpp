#include "ore/opened_pairs.h"

#include "base/error.h"

namespace cocoa::ore {

OpenedPairs::OpenedPairs(const index::Index& index) : index_(index) {
  if (index.table().entry_size() != kEntrySize) {
    throw Error(ErrorKind::Damaged, index.name() + ": is damaged: its entries have the wrong size");
  }
}

Token OpenedPairs::meet(const TokenKeys& keys) {
  const auto [known, is_new] = by_key_.try_emplace(keys.labels, tokens_.size());
  if (is_new) tokens_.push_back({keys});
  return known->second;
}

TaskTokens OpenedPairs::meet(const Query& query) {
  TaskTokens task{meet(query.sink), meet(query.sanitiser)};
  for (const TokenKeys& input : query.inputs) task.inputs.push_back(meet(input));
  return task;
}

PairRange OpenedPairs::of(Token token) {
  if (const auto known = tokens_[token].pairs) return *known;
  TokenCipher cipher(tokens_[token].keys);
  const auto begin = static_cast<PairId>(pairs_.size());
  for (std::uint32_t counter = 1;; ++counter) {
    const std::optional<std::size_t> position = index_.table().find(cipher.label(counter));
    if (!position) break;
    const std::optional<Value> value = cipher.read(index_.table().entry(*position));
    if (!value || pairs_.size() == index_.table().size()) {
      throw Error(ErrorKind::Damaged, index_.name() + ": is damaged: an entry does not open");
    }
    pairs_.push_back({meet(value->target), *position, value->numbers});
  }
  return tokens_[token].pairs.emplace(PairRange{begin, static_cast<PairId>(pairs_.size())});
}

std::strong_ordering OpenedPairs::compare(Number number, PairId left, PairId right) {
  const auto which = static_cast<std::size_t>(number);
  return ore::compare(pairs_[left].numbers[which].left, pairs_[right].numbers[which].right,
                      oracle_);
}

}  // namespace cocoa::ore
