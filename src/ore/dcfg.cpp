#include "ore/dcfg.h"

#include <algorithm>

#include "base/codec.h"

namespace cocoa::ore {

PairRange Dcfg::pairs_of(Token token) const {
  const auto position = [&](auto is_before) {
    return static_cast<PairId>(std::partition_point(pairs.begin(), pairs.end(), is_before) -
                               pairs.begin());
  };
  return {position([&](const Pair& pair) { return pair.from < token; }),
          position([&](const Pair& pair) { return pair.from <= token; })};
}

Token Dcfg::token_named(std::string_view name) const {
  const auto found = std::find_if(tokens.begin(), tokens.end(),
                                  [&](const TokenName& token) { return token.name == name; });
  return static_cast<Token>(found - tokens.begin());
}

std::string write_dcfg(const Dcfg& dcfg) {
  Encoder out;
  out.list(dcfg.additions, [&](const auto& task) {
    out.text(task.first);
    out.list(task.second, [&](const std::string& term) { out.text(term); });
  });
  out.list(dcfg.lines_before, [&](std::uint32_t lines) { out.number(lines); });
  out.list(dcfg.tokens, [&](const Dcfg::TokenName& token) {
    out.text(token.name);
    out.text(token.meaning);
  });
  out.list(dcfg.labels, [&](const Dcfg::Label& label) {
    out.text(label.text);
    out.text(label.kind);
  });
  out.list(dcfg.pairs, [&](const Dcfg::Pair& pair) {
    for (const std::uint32_t number : {pair.from, pair.to, pair.unit, pair.line})
      out.number(number);
    for (const std::int32_t number : {pair.branch.depth, pair.branch.order, pair.branch.type + 1}) {
      out.number(static_cast<std::uint32_t>(number));
    }
    for (const std::uint32_t number : {pair.column, pair.sink, pair.source}) out.number(number);
  });
  return out.take();
}

Dcfg read_dcfg(std::string_view bytes, std::size_t unit_count) {
  Decoder in(bytes, "the index");
  const auto text = [&] { return std::string(in.text()); };
  const auto small = [&] { return static_cast<std::int32_t>(in.number(INT32_MAX)); };
  Dcfg dcfg;
  for (std::size_t left = in.count(); left > 0; --left) {
    std::vector<std::string>& terms = dcfg.additions[text()];
    terms = in.list(text);
  }
  dcfg.lines_before = in.list([&] { return in.number32(); });
  if (dcfg.lines_before.size() != unit_count) in.fail("its files do not add up");
  dcfg.tokens = in.list([&] { return Dcfg::TokenName{text(), text()}; });
  dcfg.labels = in.list([&] { return Dcfg::Label{text(), text()}; });
  dcfg.pairs = in.list([&] {
    return Dcfg::Pair{in.below(dcfg.tokens.size()),
                      in.below(dcfg.tokens.size()),
                      in.below(unit_count),
                      in.number32(),
                      {small(), small(), small() - 1},
                      in.number32(),
                      in.below(dcfg.labels.size()),
                      in.below(dcfg.labels.size())};
  });
  in.finish();
  return dcfg;
}

}  // namespace cocoa::ore
