#include "java/mybatis/statements.h"

#include <algorithm>
#include <cctype>

#include "java/vocabulary.h"

namespace cocoa::java {
namespace {

using itl::NodeId;
using itl::Op;

/// Past this, more of a statement's text is of no use to the rules, and each pasted value would
/// copy all of it.
constexpr std::size_t kLongestStatement = 1U << 13U;
constexpr std::size_t kMaxSteps = 8;

bool is_in_name(char each) {
  return std::isalnum(static_cast<unsigned char>(each)) != 0 || each == '_';
}

}  // namespace

NodeId StatementWriter::add(Op op, std::initializer_list<NodeId> children, std::string_view text) {
  return build_.add({op, at_, build_.text(text)}, children);
}

/// Of an OGNL expression, the first path of names that stands outside quotes.
NodeId StatementWriter::value_of(std::string_view path) {
  bool is_quoted = false;
  for (; !path.empty() && (is_quoted || !is_in_name(path[0])); path.remove_prefix(1)) {
    if (path[0] == '@') return add(Op::Null, {});
    is_quoted = is_quoted != (path[0] == '\'');
  }
  NodeId value = add(Op::Variable, {}, kNamedParameters);
  bool is_own = false;
  for (std::size_t step = 0; step < kMaxSteps; ++step) {
    const std::string_view name(path.begin(), std::ranges::find_if_not(path, is_in_name));
    path.remove_prefix(name.size());
    if (name.empty() || path.starts_with('(')) break;
    if (step == 0 && std::ranges::find(names_, name) != names_.end()) {
      value = add(Op::Variable, {}, name);
      is_own = true;
    } else if (name != "_parameter") {
      value = add(Op::Call, {value, add(Op::String, {}, name)}, vocabulary::kProperty);
    }
    if (!path.starts_with('.')) break;
    path.remove_prefix(1);
  }
  if (is_own) return value;
  return add(Op::Conditional,
             {add(Op::Constant, {}, "?"), value, add(Op::Variable, {}, kLoneParameter)});
}

void StatementWriter::add_text(std::string_view text, std::uint32_t line, bool counts_lines) {
  at_.line = line;
  while (!text.empty()) {
    const bool is_value = text.starts_with("#{") || text.starts_with("${");
    const std::string_view piece =
        text.substr(0, is_value ? std::min(text.find('}'), text.size() - 1) + 1 : 1);
    text.remove_prefix(piece.size());
    std::string_view spelled = piece == "\n" ? " " : piece;
    if (is_value && piece[0] == '#') {
      bound_.push_back(value_of(piece.substr(2)));
      spelled = "?";
    } else if (is_value) {
      const NodeId so_far = add(Op::Concat, {add(Op::String, {}, sql_), value_of(piece.substr(2))});
      steps_.push_back(add(Op::Call, {so_far}, vocabulary::kMapperText));
      spelled = "pasted";
    }
    if (counts_lines) at_.line += static_cast<std::uint32_t>(std::ranges::count(piece, '\n'));
    if (sql_.size() < kLongestStatement &&
        !(spelled == " " && (sql_.empty() || sql_.ends_with(' '))))
      sql_ += spelled;
  }
}

void StatementWriter::add_name(std::string_view name, std::string_view path, bool is_element,
                               std::uint32_t line) {
  if (name.empty()) return;
  at_.line = line;
  NodeId value = value_of(path);
  if (is_element) value = add(Op::Index, {value, add(Op::Constant, {}, "?")});
  steps_.push_back(add(Op::Assign, {add(Op::Variable, {}, name), value}));
  names_.emplace_back(name);
}

NodeId StatementWriter::finish(std::uint32_t line) {
  at_.line = line;
  const std::size_t block = build_.mark();
  for (const NodeId step : steps_) build_.push(step);
  const std::size_t call = build_.mark();
  build_.push(add(Op::String, {}, sql_));
  for (const NodeId value : bound_) build_.push(value);
  const NodeId result =
      build_.close({Op::Call, at_, build_.text(vocabulary::kMapperStatement)}, call);
  build_.push(add(Op::Return, {result}));
  return build_.close({Op::Block, at_}, block);
}

}  // namespace cocoa::java
