// Select lists and expressions, and the tables that their columns belong to.
#include <absl/strings/ascii.h>

#include <utility>

#include "sql/reader.h"

namespace cocoa::sql {
namespace {

/// Functions whose result is a number, a date or a digest, whatever they are given.
constexpr std::string_view kTextlessFunctions =
    "count sum avg round floor ceil ceiling abs mod length char_length locate instr position "
    "find_in_set field strcmp exists isnull md5 sha sha1 sha2 crc32 password hex inet_aton "
    "inet_ntoa date time year month day hour week date_format date_add date_sub datediff "
    "timestampdiff unix_timestamp from_unixtime str_to_date to_date to_number extract match "
    "against over";

/// Words that make a condition, which is true or false, of what stands around them.
constexpr std::string_view kConditionWords = "and or not like is in between regexp div interval";

bool is_same_name(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](char x, char y) {
    return absl::ascii_tolower(x) == absl::ascii_tolower(y);
  });
}

void append(Expression& to, const Expression& more) {
  to.columns.insert(to.columns.end(), more.columns.begin(), more.columns.end());
  to.inputs.insert(to.inputs.end(), more.inputs.begin(), more.inputs.end());
}

/// Marks a Column whose table is already the real one, as a nested query's are.
constexpr char kResolved = '=';

}  // namespace

void Reader::select_list(Query& query) {
  Statement& statement = query.statement;
  while (accept("distinct all sql_calc_found_rows sql_no_cache sql_cache high_priority")) {
  }
  if (peek().is("top") && peek(1).kind == Token::Kind::Number) at_ += 2;
  do {
    const std::size_t first = at_;
    Expression value = expression();
    const Token& last = tokens_[at_ > first ? at_ - 1 : at_];
    Output output{"", std::move(value.columns)};
    if (!output.columns.empty() && !last.is(')')) output.label = output.columns.back().name;
    const bool is_aliased =
        accept("as") || (!peek().is(kClauseWords) && !is_at_end() && !peek().is(',') &&
                         peek().kind != Token::Kind::Unknown);
    if (is_aliased) output.label = name().text;
    // A hole in the list may stand for any columns, and so may one that follows an item.
    const bool is_hidden = !is_aliased && (last.kind == Token::Kind::Unknown ||
                                           last.text.find(kHole) != std::string_view::npos);
    if (is_hidden) {
      for (Hole hole = tokens_[first].first_hole; hole < peek().first_hole; ++hole) ask(hole);
      output = {std::string(kEveryColumn), {{"", std::string(kEveryColumn)}}};
    }
    statement.has_positions = statement.has_positions && !is_hidden;
    statement.outputs.push_back(std::move(output));
    while (peek().kind == Token::Kind::Unknown) ask(take().first_hole);
  } while (accept(','));
}

Expression Reader::expression() {
  Expression all;
  Expression part;  // CASE cuts an expression into parts.
  bool is_text = true;
  bool wants_operand = true;
  unsigned open_cases = 0;
  const auto end_part = [&] {
    if (is_text) append(all, part);
    part = {};
  };
  while (!is_at_end() && !peek().is(',') && !peek().is("as")) {
    const Token& token = peek();
    const bool is_call = peek(1).is('(') && token.is("left right values insert");
    if (token.is(kClauseWords) && !is_call) break;
    if (token.is("case") || (open_cases > 0 && token.is("when then else end"))) {
      end_part();
      if (token.is("case")) ++open_cases;
      if (token.is("end")) --open_cases;
      is_text = !token.is("case when");
      wants_operand = !take().is("end");
      continue;
    }
    const bool is_star = token.is('*') && wants_operand;
    const bool is_operator = (token.kind == Token::Kind::Symbol && !token.is('(') && !is_star) ||
                             token.is(kConditionWords) || token.is("distinct binary collate");
    // Two operands in a row: the second is an alias, or the start of something else.
    const bool is_cast = token.kind == Token::Kind::Number && token.text.empty();
    if (!wants_operand && !is_operator && !is_cast && !token.is("over against") && open_cases == 0)
      break;
    if (is_operator) {
      is_text = is_text && (token.text == "||" || token.is("distinct binary collate"));
      take();
    } else {
      is_text = operand(part) && is_text;
    }
    wants_operand = is_operator;
  }
  end_part();
  all.columns.resize(std::min(all.columns.size(), kMaxWidth));
  return all;
}

bool Reader::operand(Expression& into) {
  const Token& token = peek();
  if (token.kind == Token::Kind::Word && (peek(1).is('(') || token.is("over"))) {
    take();
    if (token.is(kTextlessFunctions)) return skip(), false;
  }
  if (peek().is('(')) {
    append(into, parenthesised());
  } else if (token.kind == Token::Kind::String) {
    take();
    for (Hole hole = token.first_hole; hole < peek().first_hole; ++hole) {
      const bool is_at_start = hole == token.first_hole && token.text.starts_with(kHole);
      into.inputs.push_back({Input::Kind::Quoted, hole, is_at_start});
    }
  } else if (token.kind == Token::Kind::Parameter) {
    if (!take().is_number)
      into.inputs.push_back(
          {Input::Kind::Parameter, 0, true, token.position, std::string(token.text)});
  } else if (token.kind == Token::Kind::Unknown && !peek(1).is('.') &&
             !(peek(1).is_glued && peek(2).is('.'))) {
    into.inputs.push_back({Input::Kind::Bare, take().first_hole, true,
                           has_parameters_ ? std::nullopt : std::optional(bare_holes_++)});
  } else if (token.kind == Token::Kind::Number || token.is("null true false default")) {
    take();
  } else {
    Column column;
    do {
      column.table = absl::AsciiStrToLower(column.name);
      column.name = accept('*') ? std::string(kEveryColumn) : name().text;
    } while (accept('.'));
    into.columns.push_back(std::move(column));
  }
  return true;
}

Expression Reader::parenthesised() {
  Expression all;
  if (depth_ >= kMaxDepth) return skip(), all;
  ++depth_;
  take();
  if (peek().is("select with")) {
    for (const Output& output : query().outputs) {
      for (const Column& each : output.columns)
        all.columns.push_back({kResolved + each.table, each.name});
    }
  }
  while (!is_at_end()) {
    Expression argument = expression();
    if (accept("as") && peek().is("signed unsigned int integer decimal date datetime"))
      argument = {};
    append(all, argument);
    // What is left is a type, an order or a separator; only TRIM(x FROM y) has more text.
    while (!is_at_end() && !accept(',') && !accept("from")) skip();
  }
  accept(')');
  --depth_;
  return all;
}

std::vector<Column> Reader::resolved(Query& query, const std::vector<Column>& written) {
  std::vector<Column> found;
  for (const Column& column : written) {
    if (column.table.starts_with(kResolved)) {
      found.push_back({column.table.substr(1), column.name});
      continue;
    }
    const auto is_named = [&](const Source& source) {
      // The qualifier may lack the prefix of the table's name.
      return source.alias == column.table || source.alias == kAnyText + column.table;
    };
    const bool is_open =
        column.table.empty() || column.table.find_first_of("\x01{#") != std::string::npos;
    const bool is_found = std::any_of(query.sources.begin(), query.sources.end(), is_named);
    if (!is_open && !is_found) {
      for (const Hole hole : std::exchange(query.loose_holes, {})) ask(hole);
      found.push_back({kAnyText + column.table, column.name});
    }
    for (const Source& source : query.sources) {
      if (!is_open && !is_named(source)) continue;
      if (!source.table.empty()) found.push_back({source.table, column.name});
      for (const Output& output : source.outputs) {
        const bool is_every = output.label == kEveryColumn;
        if (!is_every && !is_same_name(output.label, column.name)) continue;
        for (const Column& inner : output.columns) {
          if (found.size() < kMaxWidth)
            found.push_back({inner.table, is_every ? column.name : inner.name});
        }
      }
    }
    if (found.size() >= kMaxWidth) break;
  }
  return found;
}

void Reader::resolve(Query& query) {
  Statement& statement = query.statement;
  if (statement.table.empty() && !query.sources.empty()) statement.table = query.sources[0].table;
  if (statement.kind != Statement::Kind::Write && query.sources.empty()) {
    for (const Hole hole : query.loose_holes) ask(hole);
    return;
  }
  if (statement.kind != Statement::Kind::Write) {
    statement.kind = Statement::Kind::Select;
    if (statement.outputs.empty())
      statement.outputs = {{std::string(kEveryColumn), {{"", std::string(kEveryColumn)}}}};
  }

  std::vector<Output> outputs;
  bool has_listed_nested = false;
  for (const Output& output : statement.outputs) {
    outputs.push_back({output.label, resolved(query, output.columns)});
    if (output.label != kEveryColumn || std::exchange(has_listed_nested, true)) continue;
    // A star over a nested query stands for that query's own items.
    if (outputs.back().columns.empty()) outputs.pop_back();
    for (const Source& source : query.sources) {
      std::copy_if(source.outputs.begin(), source.outputs.end(), std::back_inserter(outputs),
                   [](const Output& each) { return each.label != kEveryColumn; });
    }
  }
  statement.outputs = std::move(outputs);
  for (Assignment& each : statement.assignments)
    each.value.columns = resolved(query, each.value.columns);
  if (statement.kind != Statement::Kind::Write) return;

  std::vector<Expression> selected;
  for (Output& output : std::exchange(statement.outputs, {}))
    selected.push_back({std::move(output.columns)});
  if (!selected.empty()) assign(query, std::move(selected));
  if (statement.assignments.empty()) {
    for (const Hole hole : query.loose_holes) ask(hole);
  }
}

}  // namespace cocoa::sql
