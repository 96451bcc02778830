// Runs tree-sitter on a file within a budget, and copies its tree to ours.
#include <algorithm>
#include <limits>

#include "frontend/arena.h"
#include "frontend/waiver.h"
#include "java/syntax/grammar.h"
#include "java/syntax/literals.h"
#include "java/syntax/tree.h"

namespace cocoa::java {
namespace {

constexpr std::size_t kMaxSyntaxErrors = 20;
/// Each attempt to mend one parses the file again.
constexpr std::size_t kMostErrorsToMend = 4;

// Recovery from errors can take quadratic time and memory. What it allocates measures both and,
// unlike a clock, gives the same answer on every run. Sound code needs about 40 bytes for each one.
constexpr std::size_t kBaseBudget = std::size_t{32} << 20U;
constexpr std::size_t kBudgetPerByte = 200;
constexpr std::size_t kLargestBudget = std::size_t{768} << 20U;

/// When its budget is spent, the text ends where the parser is, and what it has is kept.
class BoundedParser {
 public:
  explicit BoundedParser(std::string_view text)
      : text_(text),
        budget_(std::min(kLargestBudget, kBaseBudget + kBudgetPerByte * text.size())),
        arena_(2 * budget_) {}

  /// The tree lives as long as this object. Null if even finishing cost too much.
  TSTree* parse() {
    try {
      TSParser* parser = ts_parser_new();
      ts_parser_set_language(parser, Grammar::get().language);
      TSTree* tree = ts_parser_parse_with_options(
          parser, nullptr, {this, read, TSInputEncodingUTF8, nullptr}, {this, step});
      arena_.lift_limit();
      return tree;
    } catch (const frontend::Arena::Exhausted&) {
      return nullptr;
    }
  }

  /// The text that the parser was given.
  [[nodiscard]] std::string_view given() const { return text_; }

 private:
  static const char* read(void* payload, std::uint32_t offset, TSPoint, std::uint32_t* length) {
    constexpr std::size_t kChunk = 4096;
    auto& self = *static_cast<BoundedParser*>(payload);
    const std::string_view chunk =
        self.text_.substr(std::min<std::size_t>(offset, self.text_.size()), kChunk);
    self.reached_ = std::max(self.reached_, offset + chunk.size());
    *length = static_cast<std::uint32_t>(chunk.size());
    return chunk.data();
  }

  static bool step(TSParseState* state) {
    auto& self = *static_cast<BoundedParser*>(state->payload);
    if (self.arena_.used() > self.budget_) self.text_ = self.text_.substr(0, self.reached_);
    return false;
  }

  std::string_view text_;
  std::size_t budget_;
  frontend::Arena arena_;
  std::size_t reached_ = 0;
};

/// Copies a tree in one pass of a cursor, without recursion.
class Copier {
 public:
  Copier(Tree& tree, std::span<const std::uint32_t> lines) : tree_(tree), lines_(lines) {}

  void run(TSNode root) {
    has_errors_ = ts_node_has_error(root);
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    do {
      while (enter(cursor) && ts_tree_cursor_goto_first_child(&cursor)) {
      }
      do {
        leave();
      } while (!ts_tree_cursor_goto_next_sibling(&cursor) && ts_tree_cursor_goto_parent(&cursor));
    } while (!open_.empty());
  }

  [[nodiscard]] const std::vector<std::size_t>& errors() const { return errors_; }

  [[nodiscard]] std::uint32_t line_of(std::size_t row) const {
    if (lines_.empty()) return static_cast<std::uint32_t>(row + 1);
    return std::max(1U, lines_[std::min(row, lines_.size() - 1)]);
  }

 private:
  static constexpr std::uint32_t kLeftOut = std::numeric_limits<std::uint32_t>::max();

  struct Open {
    std::uint32_t index = kLeftOut;
    Part part = Part::None;  ///< Of a node that is left out, for the child that takes its place.
  };

  static bool is_leaf(Kind kind) {
    return kind == Kind::Name || kind == Kind::String || kind == Kind::Import ||
           kind == Kind::Module || kind == Kind::Modifier || kind == Kind::Primitive ||
           kind == Kind::Throws || kind == Kind::Permits || kind == Kind::Dimensions;
  }

  /// Returns whether the node's children matter.
  bool enter(const TSTreeCursor& cursor) {
    const TSNode node = ts_tree_cursor_current_node(&cursor);
    const TSSymbol symbol = ts_node_symbol(node);
    Kind kind = symbol < grammar_.kinds.size() ? grammar_.kinds[symbol] : Kind::Error;
    if (has_errors_ && (kind == Kind::Error || ts_node_is_missing(node))) note_error(node);
    if (kind == Kind::Comment) note_comment(node);
    const bool is_token = kind == Kind::Absent && !ts_node_is_named(node);
    if (kind == Kind::Comment || (is_token && !takes_operator())) {
      open_.emplace_back();
      return false;
    }
    Part part = grammar_.parts[ts_tree_cursor_current_field_id(&cursor)];
    if (part == Part::None && !open_.empty() && kind != Kind::Error) part = open_.back().part;
    if (is_token) kind = Kind::Token;
    if (kind == Kind::Absent) {
      open_.push_back({kLeftOut, part});
      return true;
    }
    const TSPoint start = ts_node_start_point(node);
    open_.push_back({static_cast<std::uint32_t>(tree_.nodes.size())});
    tree_.height = std::max(tree_.height, static_cast<unsigned>(open_.size()));
    tree_.nodes.push_back({kind, part,
                           static_cast<std::uint16_t>(std::min(start.column + 1, 0xffffU)),
                           line_of(start.row), ts_node_start_byte(node), ts_node_end_byte(node)});
    return !is_leaf(kind) || (has_errors_ && note_inner_error(node));
  }

  void leave() {
    if (const std::uint32_t index = open_.back().index; index != kLeftOut)
      tree_.nodes[index].size = static_cast<std::uint32_t>(tree_.nodes.size()) - index;
    open_.pop_back();
  }

  [[nodiscard]] bool takes_operator() const {
    if (open_.empty() || open_.back().index == kLeftOut) return false;
    const Kind parent = tree_.nodes[open_.back().index].kind;
    return parent >= Kind::Assignment && parent <= Kind::Update;
  }

  void note_error(TSNode node) {
    if (errors_.size() == kMaxSyntaxErrors) return;
    errors_.push_back(ts_node_start_byte(node));
    tree_.problems.push_back({line_of(ts_node_start_point(node).row), "syntax error"});
  }

  bool note_inner_error(TSNode leaf) {
    if (ts_node_has_error(leaf)) note_error(leaf);
    return false;
  }

  /// A waiver holds for its own line if that has code, and else for the next.
  void note_comment(TSNode node) {
    const std::string_view text = tree_.text;
    const std::size_t from = ts_node_start_byte(node);
    const std::size_t to = ts_node_end_byte(node);
    auto waiver = frontend::read_waiver(text.substr(from, to - from));
    if (!waiver) return;
    const TSPoint start = ts_node_start_point(node);
    const std::size_t last_row = ts_node_end_point(node).row;
    const std::size_t next = text.find_first_not_of(" \t", to);
    const bool follows_code = text.find_first_not_of(" \t", from - start.column) < from;
    const bool precedes_code = next != std::string_view::npos && text[next] != '\n';
    waiver->line = follows_code ? line_of(start.row) : line_of(last_row) + (precedes_code ? 0 : 1);
    tree_.suppressions.push_back(std::move(*waiver));
  }

  const Grammar& grammar_ = Grammar::get();
  Tree& tree_;
  std::span<const std::uint32_t> lines_;
  std::vector<Open> open_;
  bool has_errors_ = false;
  std::vector<std::size_t> errors_;
};

/// Fills in `tree`, showing the parser `shown` in place of the tree's text, which is as long.
/// Returns the offsets of the errors, unless there were too many to finish.
std::vector<std::size_t> parse_as(std::string_view shown, std::span<const std::uint32_t> lines,
                                  Tree& tree) {
  BoundedParser parser(shown);
  const TSTree* parsed = parser.parse();
  Copier copier(tree, lines);
  const std::string_view read = parsed != nullptr ? parser.given() : "";
  const bool is_cut = read.size() < shown.size();
  if (is_cut) {
    const auto row = static_cast<std::size_t>(std::count(read.begin(), read.end(), '\n'));
    tree.problems.push_back(
        {copier.line_of(row), "too many syntax errors: the rest was not analysed"});
  }
  if (parsed != nullptr) copier.run(ts_tree_root_node(parsed));
  if (tree.nodes.empty()) tree.nodes.push_back({Kind::Block});
  tree.nodes.shrink_to_fit();
  return is_cut ? std::vector<std::size_t>() : copier.errors();
}

/// The grammar takes no character past U+FFFF in a literal, so it is shown letters instead.
std::string without_long_characters(std::string_view text) {
  const auto starts_long = [](char each) { return static_cast<unsigned char>(each) >= 0xf0; };
  if (std::none_of(text.begin(), text.end(), starts_long)) return {};
  std::string shown(text);
  for (std::size_t at = 0; at + 4 <= shown.size(); ++at) {
    if (starts_long(shown[at])) shown.replace(at, 4, "xxxx");
  }
  return shown;
}

/// The commonest mistake is a line without its semicolon, and tree-sitter's recovery tends to join
/// it to the next. This tries one in the indentation of the lines around each error.
void mend_semicolons(std::string shown, std::span<const std::size_t> errors,
                     std::span<const std::uint32_t> lines, Tree& tree) {
  constexpr int kLinesTried = 3;
  std::size_t left = errors.size();
  for (const std::size_t error : errors) {
    std::size_t end_of_line = shown.rfind('\n', error);
    for (int tried = 0; tried < kLinesTried && left > 0 && end_of_line < shown.size() - 1;
         ++tried, end_of_line = shown.find('\n', end_of_line + 1)) {
      const char indentation = shown[end_of_line + 1];
      if (indentation != ' ' && indentation != '\t') continue;
      shown[end_of_line + 1] = ';';
      Tree mended{tree.text};
      parse_as(shown, lines, mended);
      if (mended.problems.size() < left) {
        left = mended.problems.size();
        tree.nodes = std::move(mended.nodes);
        tree.height = mended.height;
        break;
      }
      shown[end_of_line + 1] = indentation;
    }
  }
}

}  // namespace

Tree parse(std::string_view text, std::span<const std::uint32_t> lines) {
  Tree tree{text};
  Unescaped unescaped;
  if (text.find("\\u") != std::string_view::npos) {
    unescaped = read_unicode_escapes(text);
    for (std::uint32_t& line : lines.empty() ? std::span<std::uint32_t>() : unescaped.lines)
      line = lines[std::min<std::size_t>(line, lines.size()) - 1];
    lines = unescaped.lines;
    tree.unescaped = std::move(unescaped.text);
    tree.text = {tree.unescaped.data(), tree.unescaped.size()};
  }

  const std::string replaced = without_long_characters(tree.text);
  const std::string_view shown = replaced.empty() ? tree.text : replaced;
  const std::vector<std::size_t> errors = parse_as(shown, lines, tree);
  if (!errors.empty() && errors.size() <= kMostErrorsToMend)
    mend_semicolons(std::string(shown), errors, lines, tree);
  return tree;
}

}  // namespace cocoa::java
