// What an SQL statement moves: which columns it returns, and which values it puts in which columns.
//
// The text comes from a program that builds it, so parts of it are unknown, its dialect is unknown,
// and a query builder may have given its clauses in any order. The reader therefore checks nothing.
// It takes what it recognises, and says which unknown parts kept it from recognising more.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::sql {

/// Stands for an unknown part of the text. Holes are numbered from 0, in the order of the text.
inline constexpr char kHole = '\x01';
using Hole = std::uint32_t;

/// Stands for an unknown part of a table's name, such as an installation's prefix.
inline constexpr char kAnyText = '*';

/// The name of a column that stands for all of them.
inline constexpr std::string_view kEveryColumn = "*";

/// A table's name is in lower case. A column's is as written, since programs use it as a key.
struct Column {
  std::string table;
  std::string name;

  bool operator==(const Column&) const = default;
};

/// A value that the program supplies, and whose text ends up in the result of an expression.
struct Input {
  enum class Kind : std::uint8_t {
    Quoted,     ///< A hole in a string literal.
    Bare,       ///< A hole outside one: a number, a literal with its own quotes, or a placeholder.
    Parameter,  ///< A placeholder, such as `?`, `:name`, `$1` or `%s`.
  };

  Kind kind = Kind::Quoted;
  Hole hole = 0;
  bool is_at_start = true;  ///< No text stands before it in its literal.
  /// Among the placeholders, from 0. A Bare hole has one if the statement shows no placeholder.
  std::optional<std::uint32_t> position;
  std::string name;  ///< Of a named placeholder, without its colon.
};

/// Where the text of an expression comes from. A number or a date comes from nowhere.
struct Expression {
  std::vector<Column> columns;
  std::vector<Input> inputs;
};

/// One item of a select list.
struct Output {
  std::string label;  ///< Its key in a row: a name, kEveryColumn, or empty if it has none.
  std::vector<Column> columns;
};

struct Assignment {
  std::string column;                     ///< Empty if the statement does not name it. Then:
  std::optional<Hole> column_hole;        ///< the hole that names it, or a list of columns, or
  std::optional<std::uint32_t> position;  ///< its position in the table.
  Expression value;
  /// Its value is one hole that holds the values of all listed columns, this one at `position`.
  bool is_one_of_list = false;
};

struct Definition {
  std::string column;
  bool holds_text = true;
};

struct Statement {
  enum class Kind : std::uint8_t {
    Other,
    Select,
    Write,   ///< INSERT, REPLACE or UPDATE.
    Create,  ///< Its definitions are all of the table's columns, in order.
    Alter,
  };

  Kind kind = Kind::Other;
  std::string table;  ///< The one that it changes, or the first that it reads.
  std::vector<Output> outputs;
  bool has_positions = true;  ///< False if a hole hides how many items the select list has.
  std::vector<Assignment> assignments;
  std::vector<Definition> definitions;
};

/// A hole that hides some of a statement's structure, and not just a value or a condition.
struct Question {
  Hole hole = 0;
  bool names_table = false;
};

struct Reading {
  std::vector<Statement> statements;
  std::vector<Question> questions;  ///< The most telling comes first.
};

/// Accepts any bytes, in time and memory proportional to their number.
Reading read(std::string_view text);

/// Whether a text starts with CREATE TABLE or ALTER TABLE. It takes constant time.
bool starts_definition(std::string_view text);

/// Whether enough of a table's name is known to tell it from others.
bool is_known_table(std::string_view name);

}  // namespace cocoa::sql
