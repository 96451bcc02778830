#include "ore/listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/text.h"

namespace cocoa::ore {
namespace {

std::string tuple_of(const Dcfg::Pair& pair) {
  return fmt::format("{}, {}, {}, {}", pair.line, pair.branch.depth, pair.branch.order,
                     pair.branch.type);
}

std::string dot_label(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : printable(text.substr(0, 200))) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '"';
}

}  // namespace

std::string list_as_text(const Translation& program) {
  const Dcfg& dcfg = program.dcfg;
  std::vector<Dcfg::Pair> pairs = dcfg.pairs;
  std::stable_sort(pairs.begin(), pairs.end(), [](const Dcfg::Pair& a, const Dcfg::Pair& b) {
    return std::tie(a.unit, a.line) < std::tie(b.unit, b.line);
  });

  std::string out;
  auto occurrence = program.stream.begin();
  auto pair = pairs.begin();
  for (std::uint32_t unit = 0; unit < program.paths.size(); ++unit) {
    out += "tokens of " + printable(program.paths[unit]);
    for (std::uint32_t line = 0; occurrence != program.stream.end() && occurrence->unit == unit;
         ++occurrence) {
      if (occurrence->line != line) out += fmt::format("\n{:>6} ", line = occurrence->line);
      out += ' ' + dcfg.tokens[occurrence->token].name;
    }
    out += fmt::format("\npairs of {}: token -> (token, line, depth, order, type)\n",
                       printable(program.paths[unit]));
    for (; pair != pairs.end() && pair->unit == unit; ++pair) {
      out += fmt::format("  {} -> ({}, {})\n", dcfg.tokens[pair->from].name,
                         dcfg.tokens[pair->to].name, tuple_of(*pair));
    }
  }
  out += "meanings\n";
  for (const Dcfg::TokenName& token : dcfg.tokens) {
    if (!token.meaning.empty())
      out += fmt::format("  {} is {}\n", token.name, printable(token.meaning));
  }
  return out;
}

std::string list_as_dot(const Translation& program) {
  const Dcfg& dcfg = program.dcfg;
  std::string out = "digraph dcfg {\n  node [shape=box, fontname=monospace];\n";
  std::vector<bool> is_drawn(dcfg.tokens.size());
  for (const Dcfg::Pair& pair : dcfg.pairs) {
    for (const Token token : {pair.from, pair.to}) {
      if (is_drawn[token]) continue;
      is_drawn[token] = true;
      const Dcfg::TokenName& named = dcfg.tokens[token];
      out += fmt::format(
          "  t{} [label={}];\n", token,
          dot_label(named.meaning.empty() ? named.name : named.name + ' ' + named.meaning));
    }
    out += fmt::format("  t{} -> t{} [label=\"{}\", tooltip={}];\n", pair.from, pair.to,
                       tuple_of(pair), dot_label(program.paths[pair.unit]));
  }
  return out + "}\n";
}

std::vector<std::string> explain_pairs(const Dcfg& dcfg) {
  std::vector<std::string> formulas;
  for (const Dcfg::Pair& pair : dcfg.pairs) {
    const std::size_t counter = formulas.size() - dcfg.pairs_of(pair.from).begin + 1;
    formulas.push_back(fmt::format("DET(D_{0}, {1}) -> RND(R_{0}, {{D_{2}, R_{2}, ORE({3})}})",
                                   dcfg.tokens[pair.from].name, counter, dcfg.tokens[pair.to].name,
                                   fmt::join(dcfg.numbers(pair), "), ORE(")));
  }
  return formulas;
}

}  // namespace cocoa::ore
