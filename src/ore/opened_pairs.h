// The DCFG as the analyser sees it: a token's entries are opened when the detector asks for them.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "index/index.h"
#include "ore/messages.h"

namespace cocoa::ore {

class OpenedPairs final : public Pairs {
 public:
  /// Throws if the index's entries are not of this scheme's size.
  explicit OpenedPairs(const index::Index& index);

  /// Tokens are numbered from 0 as they are met.
  TaskTokens meet(const Query& query);
  [[nodiscard]] std::size_t tokens_met() const { return tokens_.size(); }
  [[nodiscard]] std::size_t pairs_opened() const { return pairs_.size(); }
  /// Where in the table the pair's entry is.
  [[nodiscard]] std::size_t position(PairId pair) const { return pairs_[pair].position; }

  PairRange of(Token token) override;
  [[nodiscard]] Token target(PairId pair) const override { return pairs_[pair].target; }
  std::strong_ordering compare(Number number, PairId left, PairId right) override;

 private:
  struct Met {
    TokenKeys keys;
    std::optional<PairRange> pairs;
  };
  struct Opened {
    Token target = 0;
    std::size_t position = 0;
    std::array<OrderedNumber, kNumbers> numbers;
  };

  Token meet(const TokenKeys& keys);

  const index::Index& index_;
  std::map<crypto::Digest, Token> by_key_;
  std::vector<Met> tokens_;
  std::deque<Opened> pairs_;
  Oracle oracle_;
};

}  // namespace cocoa::ore
