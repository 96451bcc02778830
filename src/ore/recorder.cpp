#include "ore/recorder.h"

#include <algorithm>
#include <tuple>

#include "base/error.h"

namespace cocoa::ore {

void Recorder::start_unit(const itl::Unit& unit) {
  out_.paths.push_back(unit.path);
  out_.dcfg.lines_before.push_back(static_cast<std::uint32_t>(lines_));
  std::uint32_t last = 0;
  for (const itl::Node& node : unit.nodes) last = std::max(last, node.line);
  lines_ += last;
  if (lines_ > INT32_MAX)
    throw Error(ErrorKind::Limit, unit.path + ": the ore scheme numbers no more than 2^31 lines");
}

Token Recorder::occur(Token token) {
  here_.token = token;
  out_.stream.push_back(here_);
  return token;
}

Token Recorder::numbered(Tokens& known, std::string_view prefix, std::string meaning) {
  const auto [entry, is_new] = known.try_emplace(meaning, out_.dcfg.tokens.size());
  if (is_new)
    out_.dcfg.tokens.push_back(
        {std::string(prefix) + std::to_string(counts_[prefix]++), std::move(meaning)});
  return occur(entry->second);
}

Token Recorder::intern(const std::string& name) {
  const auto [entry, is_new] = named_.try_emplace(name, out_.dcfg.tokens.size());
  if (is_new) out_.dcfg.tokens.push_back({name});
  return entry->second;
}

Token Recorder::named(const std::string& name) { return occur(intern(name)); }

std::uint32_t Recorder::label(const Vocabulary::Word& word) {
  const auto [entry, is_new] =
      labels_.try_emplace({word.label, word.kind}, out_.dcfg.labels.size());
  if (is_new) out_.dcfg.labels.push_back({word.label, word.kind});
  return entry->second;
}

void Recorder::connect(Token from, const Reads& reads) {
  if (reads.empty()) out_.dcfg.pairs.push_back({from, intern("CONST"), unit(), line, branch});
  for (const Read& read : reads)
    out_.dcfg.pairs.push_back({from, read.token, unit(), line, branch, 0, 0, read.source});
}

void Recorder::connect_sink(const Vocabulary::Word& word, const itl::Node& where,
                            const Reads& reads) {
  const Token sink = intern(word.token);
  for (const Read& read : reads) {
    out_.dcfg.pairs.push_back({sink, read.token, unit(), std::max(line, where.line), branch,
                               where.column, label(word), read.source});
  }
}

void Recorder::note_boundary(std::uint32_t at) {
  if (!out_.omissions.empty() && out_.omissions.back().location.path == out_.paths.back()) return;
  out_.omissions.push_back(
      {report::Omission::Kind::Approximate,
       {out_.paths.back(), at},
       "the ore scheme follows no flow through an include, or into or out of a function's body"});
}

Translation Recorder::finish(Additions additions) && {
  Dcfg& dcfg = out_.dcfg;
  const auto key = [&](const Dcfg::Pair& pair) {
    return std::tuple(pair.from, dcfg.numbers(pair), pair.to);
  };
  std::stable_sort(dcfg.pairs.begin(), dcfg.pairs.end(),
                   [&](const Dcfg::Pair& a, const Dcfg::Pair& b) { return key(a) < key(b); });
  dcfg.pairs.erase(
      std::unique(dcfg.pairs.begin(), dcfg.pairs.end(),
                  [&](const Dcfg::Pair& a, const Dcfg::Pair& b) { return key(a) == key(b); }),
      dcfg.pairs.end());
  std::stable_sort(out_.stream.begin(), out_.stream.end(), [](const auto& a, const auto& b) {
    return std::tie(a.unit, a.line, a.rank) < std::tie(b.unit, b.line, b.rank);
  });
  // `$a .= $b` meets its target twice.
  const auto is_same = [](const auto& a, const auto& b) {
    return std::tie(a.unit, a.line, a.rank, a.token) == std::tie(b.unit, b.line, b.rank, b.token);
  };
  out_.stream.erase(std::unique(out_.stream.begin(), out_.stream.end(), is_same),
                    out_.stream.end());
  dcfg.additions = std::move(additions);
  return std::move(out_);
}

}  // namespace cocoa::ore
