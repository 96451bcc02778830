// The paper's data and control flow graph, in the clear.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ore/detector.h"
#include "ore/vocabulary.h"

namespace cocoa::ore {

/// Where a statement stands among the conditionals of its function. All are 0 outside any.
struct Branch {
  std::int32_t depth = 0;
  std::int32_t order = 0;  ///< Of the conditional, among those inside the one around it.
  std::int32_t type = 0;   ///< 1 for `if`, counting up for each `elseif`, and -1 for `else`.
};

struct Dcfg {
  struct TokenName {
    std::string name;     ///< "VAR0"
    std::string meaning;  ///< "$user"
  };

  /// What to call a sink or a source in a report.
  struct Label {
    std::string text;
    std::string kind;
  };

  /// `from` is assigned, or called with, what `to` stands for.
  struct Pair {
    Token from = 0;
    Token to = 0;
    std::uint32_t unit = 0;
    std::uint32_t line = 0;
    Branch branch;
    std::uint32_t column = 0;  ///< Of a sink.
    std::uint32_t sink = 0;    ///< Labels. The first is empty.
    std::uint32_t source = 0;
  };

  std::vector<TokenName> tokens;
  std::vector<Label> labels{1};
  std::vector<Pair> pairs;  ///< By `from`, then by their numbers.
  /// Lines are numbered through all units, since tokens like XSS_SENS are shared between them.
  std::vector<std::uint32_t> lines_before;
  Additions additions;

  [[nodiscard]] std::array<std::int32_t, kNumbers> numbers(const Pair& pair) const {
    return {static_cast<std::int32_t>(lines_before[pair.unit] + pair.line), pair.branch.depth,
            pair.branch.order, pair.branch.type};
  }
  [[nodiscard]] PairRange pairs_of(Token token) const;
  /// A token that has no pairs if there is none of that name.
  [[nodiscard]] Token token_named(std::string_view name) const;
};

std::string write_dcfg(const Dcfg& dcfg);
Dcfg read_dcfg(std::string_view bytes, std::size_t unit_count);

class PlainPairs final : public Pairs {
 public:
  explicit PlainPairs(const Dcfg& dcfg) : dcfg_(dcfg) {}

  PairRange of(Token token) override { return dcfg_.pairs_of(token); }
  [[nodiscard]] Token target(PairId pair) const override { return dcfg_.pairs[pair].to; }
  std::strong_ordering compare(Number number, PairId left, PairId right) override {
    const auto which = static_cast<std::size_t>(number);
    return dcfg_.numbers(dcfg_.pairs[left])[which] <=> dcfg_.numbers(dcfg_.pairs[right])[which];
  }

 private:
  const Dcfg& dcfg_;
};

}  // namespace cocoa::ore
