#include <tree_sitter/api.h>

#include <algorithm>
#include <optional>
#include <string>

#include "frontend/arena.h"
#include "php/grammar.h"
#include "php/parse.h"

namespace cocoa::php {
namespace {

constexpr std::size_t kMaxSyntaxFaults = 20;

// Recovery can take quadratic time and memory. What it allocates measures both, and unlike a clock
// gives the same answer on every run.
constexpr std::size_t kBudgetBytes = std::size_t{128} << 20U;
constexpr std::size_t kBudgetSteps = 50'000;  ///< Of a hundred actions each.
constexpr std::size_t kStepsInError = 200;

/// The terminals as text, one to a line, so that a node's rows are its terminals' indexes.
class Skeleton {
 public:
  explicit Skeleton(std::span<const Token> terminals) {
    for (const Token& terminal : terminals.first(terminals.size() - 1)) {
      text_ += spelling(terminal.shown);
      text_ += '\n';
    }
    end_ = text_.size();
  }

  /// The tree lives as long as this object. Null if no beginning of the text fits the budget.
  TSTree* parse() {
    constexpr int kAttempts = 4;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
      if (TSTree* tree = try_parse()) return tree;
      end_ = text_.find('\n', reached_ / 8) + 1;
    }
    return nullptr;
  }

  /// The number of terminals that the parser was given before the budget ran out.
  [[nodiscard]] std::size_t given() const {
    return static_cast<std::size_t>(std::count(text_.data(), text_.data() + end_, '\n'));
  }

 private:
  TSTree* try_parse() {
    arena_.emplace(2 * kBudgetBytes);
    reached_ = steps_ = steps_in_error_ = 0;
    try {
      TSParser* parser = ts_parser_new();
      ts_parser_set_language(parser, &grammar());
      TSTree* tree = ts_parser_parse_with_options(
          parser, nullptr, {this, read, TSInputEncodingUTF8, nullptr}, {this, step});
      arena_->lift_limit();
      return tree;
    } catch (const frontend::Arena::Exhausted&) {
      return nullptr;
    }
  }

  static const char* read(void* payload, std::uint32_t offset, TSPoint, std::uint32_t* length) {
    constexpr std::size_t kChunk = 256;
    auto& self = *static_cast<Skeleton*>(payload);
    const std::size_t begin = std::min<std::size_t>(offset, self.end_);
    const std::size_t end = std::min(self.text_.find('\n', begin + kChunk), self.end_ - 1) + 1;
    self.reached_ = std::max(self.reached_, end);
    *length = static_cast<std::uint32_t>(end - begin);
    return self.text_.data() + begin;
  }

  /// When the budget is spent, the text ends where the parser is, and what it has is kept. If
  /// finishing costs as much again, it is stopped.
  static bool step(TSParseState* state) {
    auto& self = *static_cast<Skeleton*>(state->payload);
    ++self.steps_;
    if (state->has_error) ++self.steps_in_error_;
    const std::size_t budgets =
        std::max(self.steps_ / kBudgetSteps, self.arena_->used() / kBudgetBytes);
    if (budgets >= 1 || self.steps_in_error_ > kStepsInError) self.end_ = self.reached_;
    return budgets >= 2;
  }

  std::optional<frontend::Arena> arena_;
  std::string text_;
  std::size_t end_ = 0;
  std::size_t reached_ = 0;
  std::size_t steps_ = 0;
  std::size_t steps_in_error_ = 0;
};

/// Copies tree-sitter's tree in one pass of a cursor, without recursion.
class Flattener {
 public:
  Flattener(std::span<const Token> terminals, SyntaxTree& tree, std::vector<Fault>& faults)
      : terminals_(terminals), tree_(tree), faults_(faults) {}

  void run(TSNode root) {
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    do {
      do {
        enter(ts_tree_cursor_current_node(&cursor));
      } while (ts_tree_cursor_goto_first_child(&cursor));
      do {
        leave();
      } while (!ts_tree_cursor_goto_next_sibling(&cursor) && ts_tree_cursor_goto_parent(&cursor));
    } while (!open_.empty());
  }

 private:
  struct Open {
    Rule rule = Rule::Absent;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t mark = 0;
    std::size_t errors = 0;  ///< How many were lifted before it.
  };

  void enter(TSNode node) {
    const auto last = static_cast<std::uint32_t>(terminals_.size() - 1);
    const TSPoint stop = ts_node_end_point(node);
    const std::uint32_t end = std::min(last, stop.row + (stop.column == 0 ? 0 : 1));
    const bool is_missing = ts_node_is_missing(node);
    const std::uint32_t begin = is_missing ? end : std::min(end, ts_node_start_point(node).row);
    const bool is_error = ts_node_is_error(node);
    const Rule rule = is_error     ? Rule::Error
                      : is_missing ? Rule::Absent
                                   : rules_[ts_node_symbol(node)];

    if ((rule == Rule::Error || is_missing) && fault_count_++ < kMaxSyntaxFaults) {
      const std::uint32_t place = is_missing && begin > 0 ? begin - 1 : begin;
      faults_.push_back({terminals_[place].offset, "syntax error"});
    }
    open_.push_back({rule, begin, end, tree_.mark(), lifted_.size()});
  }

  void leave() {
    const Open node = open_.back();
    open_.pop_back();
    // The runtime calls the expression in `A::{$b}` a name.
    const bool is_false_atom = node.rule == Rule::Atom && tree_.mark() > node.mark;
    if (node.rule != Rule::Absent && !is_false_atom) {
      tree_.finish(node.rule, node.begin, node.end, node.mark);
    }
    if (open_.empty()) return;

    // An error among the parts of a construct would shift them, so it moves out to a list.
    const Rule parent = open_.back().rule;
    if (parent == Rule::Block || parent == Rule::Members || parent == Rule::Error) {
      if (lifted_.size() == node.errors) return;
      const bool has_node = tree_.mark() > node.mark;
      const Syntax statement = has_node ? tree_.lift() : Syntax{};
      for (const Syntax& error : std::span(lifted_).subspan(node.errors)) tree_.place(error);
      lifted_.resize(node.errors);
      if (has_node) tree_.place(statement);
    } else if (node.rule == Rule::Error) {
      lifted_.push_back(tree_.lift());
    }
  }

  std::span<const Token> terminals_;
  SyntaxTree& tree_;
  std::vector<Fault>& faults_;
  const std::vector<Rule>& rules_ = rules_by_symbol();
  std::vector<Open> open_;
  std::vector<Syntax> lifted_;
  std::size_t fault_count_ = 0;
};

}  // namespace

void parse_with_recovery(std::span<const Token> terminals, SyntaxTree& tree,
                         std::vector<Fault>& faults) {
  Skeleton skeleton(terminals);
  const TSTree* parsed = skeleton.parse();

  tree.reset(terminals.size());
  const std::size_t given = parsed != nullptr ? skeleton.given() : 0;
  if (given + 1 < terminals.size()) {
    faults.insert(faults.begin(),
                  {terminals[given].offset, "too many syntax errors: the rest was not analysed"});
  }
  if (parsed != nullptr) {
    Flattener(terminals, tree, faults).run(ts_tree_root_node(parsed));
  } else {
    tree.finish(Rule::Block, 0, 0, 0);
  }
}

}  // namespace cocoa::php
