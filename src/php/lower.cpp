#include "php/lower.h"

#include <algorithm>

#include "base/parallel.h"
#include "frontend/waiver.h"
#include "php/ascii.h"
#include "php/lowering.h"
#include "php/parse.h"
#include "php/terminals.h"

namespace cocoa::php {
namespace {

/// A tree up to this height is lowered on the caller's stack, whatever thread that is.
constexpr unsigned kLowTree = 100;
constexpr std::size_t kDeepStackBytes = std::size_t{64} << 20U;

/// The commonest mistake is a line without its semicolon, and tree-sitter's recovery tends to join
/// it to the next. Returns false, with nothing changed, unless such semicolons mend the whole file.
bool parse_with_semicolons(ParsedFile& file, std::size_t stop) {
  constexpr std::size_t kMostMissing = 8;
  std::vector<Token> mended = file.terminals;
  std::vector<Fault> faults;
  while (stop < mended.size()) {
    if (stop == 0 || faults.size() == kMostMissing || mended[stop - 1].kind == Kind::Filler)
      return false;
    const std::uint32_t offset = mended[stop - 1].offset;
    const bool starts_line = file.text.find('\n', offset) < mended[stop].offset;
    if (!starts_line && !is_any(mended[stop].kind, Kind::RightBrace, Kind::End)) return false;
    mended.insert(mended.begin() + static_cast<std::ptrdiff_t>(stop),
                  {Kind::Filler, Kind::Semicolon, 0, offset, 0});
    faults.push_back({offset, "syntax error: a missing semicolon"});
    stop = parse_from_tables(mended, file.tree);
  }
  file.terminals = std::move(mended);
  file.lexed.faults.insert(file.lexed.faults.end(), faults.begin(), faults.end());
  return true;
}

ParsedFile parse(std::string_view text, Parser parser) {
  ParsedFile file{text};
  file.lexed.tokens.reserve(text.size() / 6);
  Lexer(text, file.lexed).file();
  file.terminals = to_terminals(text, file.lexed);
  file.lexed.tokens = {};
  const std::size_t stop =
      parser == Parser::Fast ? parse_from_tables(file.terminals, file.tree) : 0;
  if (stop < file.terminals.size() && !parse_with_semicolons(file, stop)) {
    parse_with_recovery(file.terminals, file.tree, file.lexed.faults);
  }
  return file;
}

}  // namespace

itl::Unit lower(std::string path, std::string_view text, Parser parser) {
  const ParsedFile file = parse(text, parser);
  itl::Unit unit{std::move(path)};
  const auto run = [&] { Lowering(file, unit).run(); };
  if (file.tree.root().height <= kLowTree) {
    run();
  } else {
    with_stack(kDeepStackBytes, run);
  }
  unit.nodes.shrink_to_fit();
  unit.children.shrink_to_fit();
  return unit;
}

void Lowering::run() {
  unit_.nodes.reserve(file_.terminals.size() / 2);
  unit_.children.reserve(file_.terminals.size() / 2);
  for (const Fault& fault : file_.lexed.faults) {
    build_.problem(lines_.position(fault.offset).line, fault.message);
  }
  scope_.sees_globals = true;
  unit_.body = body(tree_.root());
  suppressions();
  std::sort(unit_.problems.begin(), unit_.problems.end(),
            [](const itl::Problem& a, const itl::Problem& b) { return a.line < b.line; });
}

NodeId Lowering::too_deep(const Syntax& node) {
  build_.problem(at(node).line, "code is nested more than 900 deep: this part was not analysed");
  return build_.add({Op::Null, at(node)});
}

NodeId Lowering::string(itl::Position position, std::string_view value) {
  return build_.add({Op::String, position, build_.text(value)});
}

NodeId Lowering::call_of(std::string_view function, itl::Position position,
                         std::initializer_list<NodeId> arguments) {
  return build_.add({Op::Call, position, build_.text(function)}, arguments);
}

void Lowering::suppressions() {
  if (file_.lexed.waivers.empty()) return;
  // Tags and inline HTML are not code: `<?php // cocoa-ignore ?>` applies to the next line.
  std::vector<std::uint32_t> code_lines;
  for (const Token& token : file_.terminals) {
    const bool is_html =
        token.kind == Kind::Verbatim || (token.kind == Kind::Echo && token.length == 0);
    if (!is_html && !is_any(token.kind, Kind::Semicolon, Kind::End)) {
      code_lines.push_back(lines_.position(token.offset).line);
    }
  }
  std::sort(code_lines.begin(), code_lines.end());
  const auto has_code = [&](std::uint32_t line) {
    return std::binary_search(code_lines.begin(), code_lines.end(), line);
  };

  for (const Span& comment : file_.lexed.waivers) {
    auto waiver = frontend::read_waiver(file_.text.substr(comment.offset, comment.length));
    if (!waiver) continue;
    const std::uint32_t first = lines_.position(comment.offset).line;
    const std::uint32_t last = lines_.position(comment.offset + comment.length - 1).line;
    waiver->line = has_code(first) ? first : has_code(last) ? last : last + 1;
    unit_.suppressions.push_back(std::move(*waiver));
  }
}

}  // namespace cocoa::php
