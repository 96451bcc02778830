#include "dcfg/storage/tables.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <fmt/core.h>

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

/// SQL ignores the case of a name, and mappers turn `firstName` into `first_name`.
std::string folded(std::string_view column) {
  std::string name = absl::AsciiStrToLower({column.data(), column.size()});
  std::erase(name, '_');
  return name;
}

/// By a convention that nearly every schema follows, such a column holds the number of a row.
bool looks_like_row_number(std::string_view column) {
  const std::string name = absl::AsciiStrToLower({column.data(), column.size()});
  return name == "id" || name.ends_with("_id") || name.starts_with("id_") || column.ends_with("Id");
}

std::string_view shown(std::string_view table) {
  return table.substr(std::min(table.size(), table.find_first_not_of("*_")));
}

}  // namespace

void Tables::define(const sql::Statement& statement) {
  if (!sql::is_known_table(statement.table) || statement.definitions.empty()) return;
  Schema& schema = schemas_[statement.table];
  // Of two definitions, the longer is likely to be the later.
  const bool gives_order = statement.kind == sql::Statement::Kind::Create &&
                           statement.definitions.size() > schema.order.size();
  if (gives_order) schema.order.clear();
  for (const sql::Definition& each : statement.definitions) {
    if (gives_order) schema.order.push_back(each.column);
    if (has_hole(each.column)) continue;
    const auto known = schema.columns.try_emplace(folded(each.column), each).first;
    known->second.holds_text = known->second.holds_text || each.holds_text;
  }
}

const sql::Definition* Tables::definition(const std::string& table, std::string_view column) {
  const sql::Definition* found = nullptr;
  for (const auto* schema : schemas_.meeting(table)) {
    const auto each = schema->second.columns.find(folded(column));
    if (each != schema->second.columns.end() && (found == nullptr || each->second.holds_text))
      found = &each->second;
  }
  return found;
}

bool Tables::holds_text(const std::string& table, std::string_view column) {
  const sql::Definition* defined = definition(table, column);
  return defined != nullptr ? defined->holds_text : !looks_like_row_number(column);
}

std::span<const std::string> Tables::order_of(const std::string& table) {
  for (const auto* schema : schemas_.meeting(table)) {
    if (!schema->second.order.empty()) return schema->second.order;
  }
  return {};
}

std::optional<std::string> Tables::column_at(const std::string& table, std::size_t position) {
  const auto order = order_of(table);
  return position < order.size() ? std::optional(order[position]) : std::nullopt;
}

void Tables::write(const sql::Column& column, NodeId value, Position position) {
  if (value == kClean || !holds_text(column.table, column.name)) return;
  Cell& cell = tables_[column.table].columns[folded(column.name)];
  if (cell.node == kClean) cell.node = world_.draft.add_node({});
  const sql::Definition* defined = definition(column.table, column.name);
  for (const std::string& spelling :
       {column.name, defined != nullptr ? defined->column : column.name}) {
    if (std::find(cell.spellings.begin(), cell.spellings.end(), spelling) == cell.spellings.end())
      cell.spellings.push_back(spelling);
  }
  world_.draft.add_edge(
      cell.node, wiring_.crossing(value, position,
                                  fmt::format("column {}.{}", shown(column.table), column.name)));
}

void Tables::write_record(const std::string& table, NodeId record, const Wiring::Keys& keys,
                          std::span<const std::string> others, Position position) {
  if (record == kClean) return;
  std::vector<std::string> columns;
  for (const Symbol key : keys.named) columns.emplace_back(world_.symbols[key]);
  if (keys.has_others && !others.empty()) {
    columns.assign(others.begin(), others.end());
  } else if (keys.has_others && !order_of(table).empty()) {
    for (const auto* schema : schemas_.meeting(table)) {
      for (const auto& [name, each] : schema->second.columns) columns.push_back(each.column);
    }
  } else if (keys.has_others) {
    values_.at = position;
    NodeId rest = record;
    columns.emplace_back("id");
    for (const std::string& column : columns) {
      if (!holds_text(table, column))
        rest = values_.derive(rest, flow::Action(flow::Action::Kind::Erase,
                                                 field_named(world_.symbols.intern(column))));
    }
    NodeId& records = tables_[table].records;
    if (records == kClean) records = world_.draft.add_node({});
    world_.draft.add_edge(records,
                          wiring_.crossing(rest, position, fmt::format("table {}", shown(table))));
  }
  std::sort(columns.begin(), columns.end());
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  for (const std::string& column : columns) {
    values_.at = position;
    const flow::Action load(flow::Action::Kind::Load, field_named(world_.symbols.intern(column)));
    write({table, column}, values_.derive(record, load), position);
  }
}

NodeId Tables::read(std::span<const sql::Column> columns, Position position) {
  NodeId all = kClean;
  for (const sql::Column& column : columns) {
    if (!sql::is_known_table(column.table)) continue;
    values_.at = position;
    NodeId held = kClean;
    for (const auto* entry : tables_.meeting(column.table)) {
      const Table& table = entry->second;
      Key key;
      if (column.name == sql::kEveryColumn) {
        for (const auto& [name, cell] : table.columns) held = values_.either(held, cell.node);
      } else {
        const auto cell = table.columns.find(folded(column.name));
        if (cell != table.columns.end()) held = values_.either(held, cell->second.node);
        if (!holds_text(column.table, column.name)) continue;
        key.field = field_named(world_.symbols.intern(column.name));
      }
      held =
          values_.either(held, values_.derive(table.records, key.action(flow::Action::Kind::Load)));
    }
    if (held == kClean) continue;
    all = values_.either(
        all, wiring_.crossing(held, position,
                              fmt::format("column {}.{}", shown(column.table), column.name)));
  }
  return all;
}

// A row may be an array or an object. It is drawn as an object too where some code reads that
// field.
void Tables::put(NodeId row, std::string_view key, NodeId value) {
  using flow::Action;
  if (value == kClean) return;
  if (!fields_read_) {
    fields_read_.emplace();
    for (const Draft::Edge& edge : world_.draft.edges) {
      if (edge.action.kind() == Action::Kind::Load &&
          (edge.action.number() & Action::kProperty) != 0)
        fields_read_->insert(edge.action.number());
    }
  }
  const Field field = field_named(world_.symbols.intern(key));
  world_.draft.add_edge(row, value, Action(Action::Kind::Store, field));
  if (fields_read_->contains(field + Action::kProperty))
    world_.draft.add_edge(row, value, Action(Action::Kind::Store, field + Action::kProperty));
}

NodeId Tables::whole_row(const std::string& table, std::optional<std::size_t> first,
                         bool has_positions) {
  const auto [known, is_new] = whole_rows_.try_emplace({table, first, has_positions});
  if (!is_new || tables_.meeting(table).empty()) return known->second;
  const NodeId row = known->second = world_.draft.add_node({});
  const auto order = order_of(table);
  const bool is_ordered = first && !order.empty();
  const NodeId any = world_.draft.add_node({});
  std::size_t count = kUnwrittenColumns;
  for (const auto* entry : tables_.meeting(table)) {
    for (const auto& [name, cell] : entry->second.columns) {
      for (const std::string& spelling : cell.spellings) put(row, spelling, cell.node);
      const auto at =
          std::find_if(order.begin(), order.end(),
                       [&, &key = name](const std::string& each) { return folded(each) == key; });
      if (has_positions && is_ordered && at != order.end())
        put(row, std::to_string(*first + (at - order.begin())), cell.node);
      world_.draft.add_edge(any, cell.node);
      ++count;
    }
    world_.draft.add_edge(row, entry->second.records);
  }
  // Without a definition any position may be any column, but for the first, which numbers the rows.
  for (std::size_t at = 1; has_positions && !is_ordered && at < count; ++at)
    put(row, std::to_string(first.value_or(0) + at), any);
  return row;
}

void Tables::add_every_column(NodeId row, const std::string& table,
                              std::optional<std::size_t>& first, bool has_positions,
                              Position position) {
  if (!sql::is_known_table(table)) return;
  world_.draft.add_edge(row, wiring_.crossing(whole_row(table, first, has_positions), position,
                                              fmt::format("table {}", shown(table))));
  const std::size_t count = order_of(table).size();
  first = first && count > 0 ? std::optional(*first + count) : std::nullopt;
}

NodeId Tables::row(const sql::Statement& select, bool has_positions, Position position) {
  std::string asked =
      fmt::format("{} {} {} {}", position.unit, position.line, has_positions, select.has_positions);
  for (const sql::Output& output : select.outputs) {
    (asked += '\n') += output.label;
    for (const sql::Column& each : output.columns)
      asked += fmt::format("\t{}.{}", each.table, each.name);
  }
  const auto [known, is_new] = rows_.try_emplace(std::move(asked));
  if (!is_new) return known->second;
  values_.at = position;
  const NodeId row = values_.fresh();

  std::optional<std::size_t> next =
      select.has_positions ? std::optional<std::size_t>(0) : std::nullopt;
  for (const sql::Output& output : select.outputs) {
    if (output.label == sql::kEveryColumn) {
      for (const sql::Column& each : output.columns)
        add_every_column(row, each.table, next, has_positions, position);
      continue;
    }
    const NodeId value = read(output.columns, position);
    if (!output.label.empty()) put(row, output.label, value);
    if (next && has_positions) put(row, std::to_string(*next), value);
    if (next) ++*next;
  }
  return known->second = world_.draft.last_edge[row] == Draft::kNoEdge ? kClean : row;
}

NodeId Tables::item(const sql::Statement& select, std::string_view key, Position position) {
  std::size_t index = 0;
  const bool is_position = absl::SimpleAtoi({key.data(), key.size()}, &index);
  std::vector<sql::Column> columns;
  for (const sql::Output& output : select.outputs) {
    if (output.label != sql::kEveryColumn) {
      const bool is_wanted =
          is_position ? index-- == 0 : key.empty() || folded(output.label) == folded(key);
      if (is_wanted) columns.insert(columns.end(), output.columns.begin(), output.columns.end());
      if (is_wanted && is_position) break;
      continue;
    }
    for (sql::Column each : output.columns) {
      if (!is_position && !key.empty()) each.name = key;
      if (is_position && select.has_positions) {
        each.name = column_at(each.table, index).value_or(index == 0 ? "id" : each.name);
      }
      columns.push_back(std::move(each));
    }
  }
  return read(columns, position);
}

}  // namespace cocoa::dcfg::storage
