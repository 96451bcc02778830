// Statements that write rows, and those that define tables.
#include <utility>

#include "sql/reader.h"

namespace cocoa::sql {
namespace {

/// The types that refuse text, or turn it into a number, a date or one of a list.
constexpr std::string_view kTextlessTypes =
    "int integer tinyint smallint mediumint bigint int2 int4 int8 serial smallserial bigserial "
    "decimal numeric number float double real money bit bool boolean date time datetime timestamp "
    "timestamptz year enum set uuid inet";

}  // namespace

void Reader::insert(Query& query) {
  while (accept("low_priority delayed high_priority ignore or replace into")) {
  }
  if (peek().kind == Token::Kind::Unknown && peek(1).is("into")) at_ += 2;
  query.statement.kind = Statement::Kind::Write;
  query.statement.table = table_name();
  if (peek(1).is("select") || !accept('(')) return;
  while (!is_at_end()) {
    const std::size_t start = at_;
    Name column = name();
    if (at_ == start) skip();
    for (const Hole hole : column.holes) ask(hole);
    if (!column.text.empty() && !accept('.')) query.listed.push_back(std::move(column));
  }
  accept(')');
}

void Reader::values(Query& query) {
  do {
    // A hole may hold whole rows, or the ends of one.
    if (peek().kind == Token::Kind::Unknown) {
      ask(peek().first_hole);
      assign(query, {expression()});
    }
    if (!accept('(')) return;
    std::vector<Expression> row;
    const Hole first = peek().first_hole;
    while (!is_at_end()) {
      const std::size_t start = at_;
      row.push_back(expression());
      if (!accept(',') && at_ == start) skip();
    }
    accept(')');
    if (row.size() != query.listed.size()) {
      for (const Expression& value : row) {
        for (const Input& input : value.inputs) {
          if (input.kind == Input::Kind::Bare && input.hole >= first) ask(input.hole);
        }
      }
    }
    assign(query, std::move(row));
  } while (accept(','));
}

// Columns and values pair off from both ends, up to a hole that stands for several columns.
void Reader::assign(Query& query, std::vector<Expression> row) {
  const std::vector<Name>& listed = query.listed;
  const auto is_unknown = [](const Name& each) { return !each.holes.empty(); };
  const auto front = static_cast<std::size_t>(
      std::find_if(listed.begin(), listed.end(), is_unknown) - listed.begin());
  const auto back = static_cast<std::size_t>(
      std::find_if(listed.rbegin(), listed.rend(), is_unknown) - listed.rbegin());
  // A list of values that was joined in a loop shows as one value.
  const bool is_list =
      row.size() == 1 && row[0].inputs.size() == 1 && listed.size() > 1 && front == listed.size();
  for (std::uint32_t i = 0; is_list && i < listed.size(); ++i) {
    row[0].inputs[0].position = i;
    query.statement.assignments.push_back({listed[i].text, {}, i, {{}, row[0].inputs}, true});
  }
  if (is_list) return;
  for (std::size_t i = 0; i < row.size(); ++i) {
    Assignment each{.value = std::move(row[i])};
    const std::size_t from_end = row.size() - 1 - i;
    if (listed.empty()) {
      each.position = static_cast<std::uint32_t>(i);
    } else if (i < front) {
      each.column = listed[i].text;
    } else if (front < listed.size()) {
      if (from_end < back) each.column = listed[listed.size() - 1 - from_end].text;
      if (from_end >= back) each.column_hole = listed[front].holes[0];
    }
    query.statement.assignments.push_back(std::move(each));
  }
}

void Reader::assignments(Query& query) {
  while (!is_at_end() && !(peek().is(kClauseWords) && !peek(1).is('='))) {
    // A hole that does not name the column holds a comma, or more assignments.
    const bool is_loose = peek().kind == Token::Kind::Unknown && !peek(1).is('=') &&
                          !(peek(1).is_glued && peek(1).text.starts_with('_'));
    if (is_loose) {
      const Hole hole = take().first_hole;
      ask(hole);
      query.statement.assignments.push_back({.value = {{}, {{Input::Kind::Bare, hole}}}});
      continue;
    }
    const std::size_t start = at_;
    const Name column = name();
    if (at_ == start) skip();
    if (!accept('=')) continue;
    for (const Hole hole : column.holes) ask(hole);
    Assignment each{.value = expression()};
    if (column.holes.empty()) each.column = column.text;
    if (!column.holes.empty()) each.column_hole = column.holes.back();
    query.statement.assignments.push_back(std::move(each));
  }
}

void Reader::definition(Statement& statement) {
  if (!peek().is("primary key unique index constraint foreign fulltext spatial check")) {
    const Name column = name();
    if (!column.text.empty())
      statement.definitions.push_back({column.text, !peek().is(kTextlessTypes)});
  }
  while (!is_at_end() && !peek().is(',')) skip();
}

void Reader::create(Statement& statement) {
  accept("temporary");
  if (!accept("table")) return;
  while (accept("if not exists")) {
  }
  statement.table = table_name();
  if (!accept('(')) return;
  statement.kind = Statement::Kind::Create;
  const std::size_t first = at_;
  do definition(statement);
  while (accept(','));
  // Only SQLite has this word, and it lets any column hold text.
  if (std::any_of(tokens_.begin() + first, tokens_.begin() + at_,
                  [](const Token& token) { return token.is("autoincrement"); }))
    statement.definitions.clear();
  accept(')');
}

void Reader::alter(Statement& statement) {
  if (!accept("table")) return;
  statement.kind = Statement::Kind::Alter;
  statement.table = table_name();
  do {
    const bool renames = peek().is("change");
    if (accept("add modify change")) {
      while (accept("column if not exists")) {
      }
      if (renames) name();
      definition(statement);
    }
    while (!is_at_end() && !peek().is(',')) skip();
  } while (accept(','));
}

}  // namespace cocoa::sql
