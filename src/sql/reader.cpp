// Statements, clauses, and the names of tables.
#include "sql/reader.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <utility>

namespace cocoa::sql {
namespace {

/// `written` in lower case, with kAnyText for each hole and each prefix that a framework fills in.
std::string table_outline(std::string_view written) {
  std::string outline;
  const auto add_unknown = [&] {
    if (!outline.ends_with(kAnyText)) outline += kAnyText;
  };
  // Braces around the whole name ask for a prefix; braces around a part are the prefix.
  const bool is_braced = written.starts_with('{') && written.ends_with('}') &&
                         written.find('{', 2) == std::string_view::npos;
  for (std::size_t at = 0; at < written.size(); ++at) {
    const char byte = written[at];
    if (byte == kHole || byte == '{' || byte == '#') add_unknown();
    if (byte == '{' && !is_braced) at = std::min(written.find('}', at), written.size());
    if (byte == '#') at = std::min(written.find_first_not_of('_', at + 1), written.size()) - 1;
    if (byte == '.') outline.clear();  // What came before it was the database.
    if (std::string_view("\x01{}#%.").find(byte) == std::string_view::npos)
      outline += absl::ascii_tolower(byte);
  }
  return outline;
}

}  // namespace

Reader::Reader(std::string_view text) : tokens_(tokenise(text)) {
  has_parameters_ = std::any_of(tokens_.begin(), tokens_.end(), [](const Token& token) {
    return token.kind == Token::Kind::Parameter;
  });
}

Reading Reader::run() && {
  Reading reading;
  while (peek().kind != Token::Kind::End) {
    common_tables_.clear();
    Statement statement = query();
    if (statement.kind != Statement::Kind::Other)
      reading.statements.push_back(std::move(statement));
    while (peek().kind != Token::Kind::End && !take().is(';')) {
    }
  }
  reading.questions = std::move(questions_);
  return reading;
}

void Reader::skip() {
  std::size_t open = 0;
  do {
    const Token& token = take();
    if (token.is('(')) ++open;
    if (token.is(')') && open > 0) --open;
  } while (open > 0 && peek().kind != Token::Kind::End);
}

Statement Reader::query() {
  Query own;
  // Whatever follows an unknown start may be inside a literal.
  if (peek().kind == Token::Kind::Unknown) ask(peek().first_hole);
  while (peek().kind == Token::Kind::Unknown) take();
  if (accept("create")) {
    create(own.statement);
  } else if (accept("alter")) {
    alter(own.statement);
  } else if (depth_ < kMaxDepth &&
             (peek().is("select insert replace update with from join set") || peek().is('('))) {
    ++depth_;
    if (accept("with")) common_tables();
    if (accept('(')) {
      own.sources.push_back({"", "", query().outputs});
      accept(')');
    }
    while (!is_at_end() && !peek().is("union intersect except")) clause(own);
    resolve(own);
    if (accept("union")) {
      accept("all distinct");
      const std::vector<Output> more = query().outputs;
      std::vector<Output>& outputs = own.statement.outputs;
      for (std::size_t i = 0; i < std::min(outputs.size(), more.size()); ++i) {
        std::vector<Column>& columns = outputs[i].columns;
        columns.insert(columns.end(), more[i].columns.begin(), more[i].columns.end());
        columns.resize(std::min(columns.size(), kMaxWidth));
      }
    }
    --depth_;
  }
  while (!is_at_end()) skip();
  return std::move(own.statement);
}

void Reader::clause(Query& query) {
  if (accept("select")) {
    select_list(query);
  } else if (accept("from join straight_join")) {
    do source(query);
    while (accept(','));
  } else if (!peek(1).is('(') && accept("insert replace")) {
    insert(query);
  } else if (accept("for")) {
    accept("update");
  } else if (peek().is("key do") && peek(1).is("update")) {  // Of the row that is in the way.
    at_ += 2;
    accept("set");
    assignments(query);
  } else if (accept("update")) {
    accept("low_priority ignore only");
    const std::size_t first = query.sources.size();
    do source(query);
    while (accept(','));
    query.statement.kind = Statement::Kind::Write;
    if (first < query.sources.size()) query.statement.table = query.sources[first].table;
  } else if (accept("set")) {
    assignments(query);
  } else if (query.statement.kind == Statement::Kind::Write && accept("values value")) {
    values(query);
  } else if (accept("where")) {
    while (!is_at_end() && !peek().is("union intersect except on returning")) skip();
  } else {
    if (peek().kind == Token::Kind::Unknown) query.loose_holes.push_back(peek().first_hole);
    skip();
  }
}

Reader::Name Reader::name() {
  Name found;
  for (bool is_first = true;; is_first = false) {
    const Token& token = peek();
    const bool is_unknown = token.kind == Token::Kind::Unknown ||
                            token.kind == Token::Kind::Template ||
                            token.kind == Token::Kind::Parameter;
    const bool is_known = token.kind == Token::Kind::Word || token.kind == Token::Kind::Number ||
                          token.kind == Token::Kind::QuotedName ||
                          token.kind == Token::Kind::String;
    if (!is_known && !is_unknown) return found;
    // A hole after a whole word is more likely the next clause than the rest of the name.
    const bool is_open =
        found.text.ends_with('_') || found.text.ends_with(kHole) || found.text.ends_with('}');
    if (!is_first && (!token.is_glued || !is_open || token.is("from where set"))) return found;
    take();
    found.text += token.kind == Token::Kind::Parameter ? "{}" : token.text;
    const auto holes = static_cast<Hole>(std::count(token.text.begin(), token.text.end(), kHole));
    for (Hole i = 0; i < holes; ++i) found.holes.push_back(token.first_hole + i);
  }
}

std::string Reader::table_name() {
  Name written = name();
  while (accept('.')) written = name();
  std::string table = table_outline(written.text);
  if (!is_known_table(table) || table.ends_with(kAnyText)) {
    // The last piece says the most, and once it is known the prefix no longer matters.
    for (auto hole = written.holes.rbegin(); hole != written.holes.rend(); ++hole) ask(*hole, true);
  }
  return table;
}

void Reader::source(Query& query) {
  // Joins may stand in parentheses, whose ends then look like those of the statement.
  std::size_t groups = 0;
  while (peek().is('(') && !peek(1).is("select with") && depth_ < kMaxDepth) groups += accept('(');
  Source found;
  if (accept('(')) {
    found.outputs = this->query().outputs;
    accept(')');
  } else {
    found.alias = found.table = table_name();
    for (const Source& common : common_tables_) {
      if (common.alias == found.table) found = common;
    }
  }
  accept("as");
  if ((peek().kind == Token::Kind::Word && !peek().is(kClauseWords)) ||
      peek().kind == Token::Kind::QuotedName)
    found.alias = table_outline(take().text);
  if (query.sources.size() < kMaxWidth) query.sources.push_back(std::move(found));
  if (groups == 0) return;
  ++depth_;
  for (; groups > 0; --groups) {
    while (!is_at_end()) accept(',') ? source(query) : clause(query);
    accept(')');
  }
  --depth_;
}

void Reader::common_tables() {
  accept("recursive");
  do {
    Source common{table_outline(name().text)};
    if (peek().is('(')) skip();
    if (!accept("as") || !accept('(')) return;
    common.outputs = query().outputs;
    common.outputs.resize(std::min(common.outputs.size(), kMaxWidth));
    accept(')');
    if (common_tables_.size() < kMaxWidth) common_tables_.push_back(std::move(common));
  } while (accept(','));
}

Reading read(std::string_view text) { return Reader(text).run(); }

bool starts_definition(std::string_view text) {
  constexpr std::size_t kLongestStart = 64;
  text = text.substr(0, kLongestStart);
  const absl::string_view start = absl::StripLeadingAsciiWhitespace({text.data(), text.size()});
  return absl::StartsWithIgnoreCase(start, "create table") ||
         absl::StartsWithIgnoreCase(start, "alter table");
}

bool is_known_table(std::string_view name) {
  // "wp_" before a hole is only a prefix.
  constexpr std::size_t kLongestPrefix = 5;
  const auto letters = static_cast<std::size_t>(
      std::count_if(name.begin(), name.end(), [](char c) { return c != kAnyText && c != '_'; }));
  const bool is_prefix =
      name.ends_with(kAnyText) && !name.starts_with(kAnyText) && letters <= kLongestPrefix;
  return letters > 0 && !is_prefix;
}

}  // namespace cocoa::sql
