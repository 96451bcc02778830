// A textbook LR driver over the tables that tree-sitter generated. Their layout is that of the
// grammar's own tree_sitter/parser.h.
#include <tree_sitter/api.h>
#include <tree_sitter/parser.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <memory>
#include <new>

#include "base/error.h"
#include "php/grammar.h"
#include "php/parse.h"

namespace cocoa::php {
namespace {

constexpr TSStateId kStartState = 1;
constexpr TSSymbol kNoSymbol = 0xFFFE;

/// A table of which few cells are ever needed, filled on demand by any thread.
class Memo {
 public:
  Memo(std::size_t rows, std::size_t columns)
      : columns_(columns),
        cells_(static_cast<std::uint16_t*>(std::calloc(rows * columns, sizeof(std::uint16_t)))) {
    if (!cells_) throw std::bad_alloc();
  }

  template <typename Compute>
  std::uint16_t get(std::size_t row, std::size_t column, const Compute& compute) const {
    const std::atomic_ref<std::uint16_t> cell(cells_.get()[row * columns_ + column]);
    std::uint16_t stored = cell.load(std::memory_order_relaxed);
    if (stored == 0) [[unlikely]] {
      stored = static_cast<std::uint16_t>(compute() + 1);
      cell.store(stored, std::memory_order_relaxed);
    }
    return static_cast<std::uint16_t>(stored - 1);
  }

 private:
  struct Free {
    void operator()(std::uint16_t* cells) const { std::free(cells); }
  };

  std::size_t columns_;
  std::unique_ptr<std::uint16_t, Free> cells_;  ///< From calloc: pages cost nothing until used.
};

/// Runs one of the grammar's lexers over a single spelling.
class Speller : TSLexer {
 public:
  static TSSymbol symbol(bool (*lex)(TSLexer*, TSStateId), TSStateId mode, std::string_view text) {
    Speller speller(text);
    const bool is_whole = lex(&speller, mode) && speller.marked_ == text.size();
    return is_whole ? speller.result_symbol : kNoSymbol;
  }

 private:
  explicit Speller(std::string_view text) : TSLexer{}, text_(text) {
    look();
    advance = [](TSLexer* lexer, bool) {
      auto& self = *static_cast<Speller*>(lexer);
      ++self.position_;
      self.look();
    };
    mark_end = [](TSLexer* lexer) {
      auto& self = *static_cast<Speller*>(lexer);
      self.marked_ = self.position_;
    };
    eof = [](const TSLexer* lexer) { return lexer->lookahead == 0; };
  }
  void look() { lookahead = position_ < text_.size() ? text_[position_] : 0; }

  std::string_view text_;
  std::size_t position_ = 0;
  std::size_t marked_ = 0;
};

struct Lookahead {
  TSSymbol symbol = 0;
  bool is_by_reference = false;  ///< An `&` that no type's name follows.
};

class Tables {
 public:
  Tables() {
    if (language_.state_count > 1U << 12U || language_.symbol_count > 1U << 9U) {
      throw Error(ErrorKind::Internal, "the PHP grammar is larger than its driver allows");
    }
  }

  /// The grammar's symbol for a terminal, which depends on what is expected in `state`.
  [[nodiscard]] TSSymbol symbol(TSStateId state, Kind terminal) const {
    const TSStateId mode = language_.lex_modes[state].lex_state;
    return symbols_.get(mode, static_cast<std::size_t>(terminal), [&]() -> TSSymbol {
      if (terminal == Kind::End) return ts_builtin_sym_end;
      const TSSymbol found = Speller::symbol(language_.lex_fn, mode, spelling(terminal));
      if (found == kNoSymbol || rule(found) == Rule::Error) return kNoSymbol;
      if (found != language_.keyword_capture_token || terminal == Kind::Name) return found;
      return Speller::symbol(language_.keyword_lex_fn, 0, spelling(terminal));
    });
  }

  /// For a terminal, where its actions are. For a rule, the state to go to.
  [[nodiscard]] std::uint16_t cell(TSStateId state, TSSymbol symbol) const {
    if (state < language_.large_state_count) {
      return language_.parse_table[state * language_.symbol_count + symbol];
    }
    return sparse_cells_.get(state, symbol, [&] { return search(state, symbol); });
  }

  /// The next action that builds or consumes anything, with `below` and `top` on the stack, or
  /// null at a syntax error. It first takes `top` through the reductions that only rename it: a
  /// variable is a primary expression, and so on up. Those are most of the grammar's steps.
  [[nodiscard]] const TSParseAction* next_action(TSStateId below, TSStateId& top,
                                                 Lookahead next) const {
    const std::uint64_t key = (std::uint64_t{below} << 22U) | (std::uint64_t{top} << 10U) |
                              (std::uint64_t{next.symbol} << 1U) | (next.is_by_reference ? 1U : 0U);
    std::atomic<std::uint64_t>& slot = steps_[(key * 0x9E3779B97F4A7C15U) >> (64U - kStepBits)];
    std::uint64_t step = slot.load(std::memory_order_relaxed);
    if (step >> 28U != key) [[unlikely]] {
      step = (key << 28U) | find_step(below, top, next);
      slot.store(step, std::memory_order_relaxed);
    }
    top = static_cast<TSStateId>((step >> 16U) & 0xFFFU);
    const auto index = static_cast<std::uint16_t>(step);
    return index == 0 ? nullptr : &language_.parse_actions[index].action;
  }

  [[nodiscard]] Rule rule(TSSymbol symbol) const { return rules_[symbol]; }

 private:
  static constexpr unsigned kStepBits = 14;

  /// The new top state, and below it the index of its action.
  [[nodiscard]] std::uint32_t find_step(TSStateId below, TSStateId top, Lookahead next) const {
    for (;;) {
      const std::uint32_t index = choose(cell(top, next.symbol), next);
      const TSParseAction& action = language_.parse_actions[index].action;
      const bool only_renames = index != 0 && action.type == TSParseActionTypeReduce &&
                                action.reduce.child_count == 1 &&
                                rule(action.reduce.symbol) == Rule::Absent;
      if (!only_renames) return (std::uint32_t{top} << 16U) | index;
      top = cell(below, action.reduce.symbol);
    }
  }

  /// The index of the best of the actions that follow `entry`, or 0 if there are none.
  [[nodiscard]] std::uint32_t choose(std::uint32_t entry, Lookahead next) const {
    const TSParseActionEntry* all = language_.parse_actions;
    std::uint32_t best = 0;
    for (std::uint32_t index = entry + 1; index <= entry + all[entry].entry.count; ++index) {
      if (best == 0 || cost(all[index].action, next) < cost(all[best].action, next)) best = index;
    }
    return best;
  }

  /// Settles the few conflicts at which the runtime would fork. Shifting gives an `else` to the
  /// nearest `if`; patterns are always shown as arrays; a union is a kind of normal form.
  [[nodiscard]] unsigned cost(const TSParseAction& action, Lookahead next) const {
    if (action.type == TSParseActionTypeShift) {
      return action.shift.repetition || next.is_by_reference ? 3 : 0;
    }
    const std::string_view name = language_.symbol_names[action.reduce.symbol];
    return name.starts_with("_array_destructing") || name.starts_with("union_type") ? 2 : 1;
  }

  [[nodiscard]] std::uint16_t search(TSStateId state, TSSymbol symbol) const {
    const std::uint16_t* data =
        &language_.small_parse_table[language_.small_parse_table_map[state -
                                                                     language_.large_state_count]];
    for (unsigned groups = *data++; groups > 0; --groups) {
      const std::uint16_t* end = data + 2 + data[1];
      if (std::find(data + 2, end, symbol) != end) return data[0];
      data = end;
    }
    return 0;
  }

  [[nodiscard]] std::size_t lex_mode_count() const {
    std::size_t count = 0;
    for (const TSLexerMode& mode : std::span(language_.lex_modes, language_.state_count)) {
      count = std::max<std::size_t>(count, mode.lex_state + 1U);
    }
    return count;
  }

  const TSLanguage language_ = grammar();
  const Rule* rules_ = rules_by_symbol().data();
  Memo symbols_{lex_mode_count(), kTerminalCount};
  Memo sparse_cells_{language_.state_count, language_.symbol_count};
  /// Answers of next_action, each with its question: states take 12 bits, and symbols 9.
  mutable std::array<std::atomic<std::uint64_t>, std::size_t{1} << kStepBits> steps_{};
};

struct Frame {
  TSStateId state = 0;
  std::uint32_t begin = 0;  ///< The first terminal of what was shifted or reduced to get here,
  std::uint32_t mark = 0;   ///< and the first of its nodes.
};

}  // namespace

std::size_t parse_from_tables(std::span<const Token> terminals, SyntaxTree& tree) {
  static const Tables tables;
  tree.reset(terminals.size());
  std::vector<Frame> stack(64);
  std::size_t top = 1;
  stack[top].state = kStartState;

  for (std::uint32_t next = 0; next < terminals.size(); ++next) {
    const Kind terminal = terminals[next].shown;
    const Lookahead lookahead{
        tables.symbol(stack[top].state, terminal),
        terminal == Kind::Ampersand && terminals[next + 1].shown != Kind::Name};
    if (lookahead.symbol == kNoSymbol) return next;
    if (top + 8 > stack.size()) stack.resize(stack.size() * 2);

    const auto next_action = [&] {
      return tables.next_action(stack[top - 1].state, stack[top].state, lookahead);
    };
    const TSParseAction* action = next_action();
    for (; action != nullptr && action->type == TSParseActionTypeReduce; action = next_action()) {
      top = top + 1 - action->reduce.child_count;
      Frame& frame = stack[top];
      if (action->reduce.child_count == 0) frame = {0, next, tree.mark()};
      frame.state = tables.cell(stack[top - 1].state, action->reduce.symbol);
      const Rule rule = tables.rule(action->reduce.symbol);
      if (rule != Rule::Absent) tree.finish(rule, frame.begin, next, frame.mark);
    }

    if (action != nullptr && action->type == TSParseActionTypeAccept) return terminals.size();
    if (action == nullptr || action->type != TSParseActionTypeShift || action->shift.extra) {
      return next;
    }
    stack[++top] = {action->shift.state, next, tree.mark()};
    if (is_any(terminal, Kind::Name, Kind::Number)) tree.place({Rule::Atom, 1, next, next + 1});
  }
  return terminals.size() - 1;
}

}  // namespace cocoa::php
