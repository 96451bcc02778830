// The recursive descent behind sql::read.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "sql/statement.h"
#include "sql/tokens.h"

namespace cocoa::sql {

/// The words that end an expression or a table's alias.
inline constexpr std::string_view kClauseWords =
    "from where set select join left right inner outer cross natural full straight_join on using "
    "group order having limit offset union intersect except into values update insert returning "
    "for window force use ignore";

class Reader {
 public:
  explicit Reader(std::string_view text);

  Reading run() &&;

 private:
  /// Real statements nest a few levels; what lies deeper than this is skipped.
  static constexpr unsigned kMaxDepth = 24;
  /// How many tables a name is looked for in, and how many columns one expression can draw on.
  /// MySQL joins at most 61 tables.
  static constexpr std::size_t kMaxWidth = 64;

  /// A name as the text has it, which may be in pieces: `{$prefix}users`.
  struct Name {
    std::string text;
    std::vector<Hole> holes;
  };
  /// What a FROM clause makes visible: a table, or the outputs of a nested query.
  struct Source {
    std::string alias;
    std::string table;
    std::vector<Output> outputs;
  };
  /// One statement or nested query. Until `resolve`, a Column's table is the qualifier as written.
  struct Query {
    Statement statement;
    std::vector<Source> sources;
    std::vector<Hole> loose_holes;  ///< Those that stand where a clause could.
    std::vector<Name> listed;       ///< The columns that an INSERT names.
  };

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  const Token& take() {
    const Token& token = peek();
    if (token.kind != Token::Kind::End) ++at_;
    return token;
  }
  template <typename What>
  bool accept(What what) {
    return peek().is(what) && (take(), true);
  }
  [[nodiscard]] bool is_at_end() const {
    return peek().kind == Token::Kind::End || peek().is(')') || peek().is(';');
  }
  /// Skips one token, or all of a pair of parentheses.
  void skip();
  void ask(Hole hole, bool names_table = false) { questions_.push_back({hole, names_table}); }

  // reader.cpp: statements, names and tables.
  Statement query();
  void clause(Query& query);
  Name name();
  std::string table_name();
  void source(Query& query);
  void common_tables();

  // select.cpp: what is read.
  void select_list(Query& query);
  Expression expression();
  /// Adds one token, call or pair of parentheses. False if it makes a number of its neighbours.
  bool operand(Expression& into);
  Expression parenthesised();
  void resolve(Query& query);
  std::vector<Column> resolved(Query& query, const std::vector<Column>& written);

  // write.cpp: what is written or defined.
  void insert(Query& query);
  void values(Query& query);
  void assign(Query& query, std::vector<Expression> row);
  void assignments(Query& query);
  void create(Statement& statement);
  void alter(Statement& statement);
  void definition(Statement& statement);

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  unsigned depth_ = 0;
  bool has_parameters_ = false;
  std::uint32_t bare_holes_ = 0;
  std::vector<Source> common_tables_;
  std::vector<Question> questions_;
};

}  // namespace cocoa::sql
