// The columns of all tables: what is written to each, and the rows that a query gets from them.
#pragma once

#include "dcfg/storage/places.h"
#include "dcfg/storage/wiring.h"

namespace cocoa::dcfg::storage {

/// All definitions must come first, then all writes, and then the reads.
class Tables {
 public:
  Tables(World& world, Wiring& wiring) : world_(world), values_(world.values), wiring_(wiring) {}

  void define(const sql::Statement& statement);
  /// The name of the column at that position, if a definition gives it.
  std::optional<std::string> column_at(const std::string& table, std::size_t position);

  void write(const sql::Column& column, NodeId value, Position position);
  /// Writes the elements of an array, or the fields of an object, to the columns of their names.
  /// `others` lists the only columns that keys which are not known can be, if it is not empty.
  void write_record(const std::string& table, NodeId record, const Wiring::Keys& keys,
                    std::span<const std::string> others, Position position);
  [[nodiscard]] bool has_data() const { return !tables_.empty(); }

  /// What any of the columns holds.
  NodeId read(std::span<const sql::Column> columns, Position position);
  NodeId row(const sql::Statement& select, bool has_positions, Position position);
  /// The item of a row that has this label or, if `key` is a number, this position from 0.
  NodeId item(const sql::Statement& select, std::string_view key, Position position);

 private:
  struct Cell {
    std::vector<std::string> spellings;
    NodeId node = kClean;
  };
  struct Table {
    std::map<std::string, Cell> columns;  ///< By `folded` name.
    NodeId records = kClean;              ///< Those whose keys are not all known.
  };
  struct Schema {
    std::vector<std::string> order;  ///< Empty if the table is only altered.
    std::map<std::string, sql::Definition> columns;
  };

  /// Null if no definition has that column.
  const sql::Definition* definition(const std::string& table, std::string_view column);
  bool holds_text(const std::string& table, std::string_view column);
  /// The columns of a table in their order, or none if that is not known.
  std::span<const std::string> order_of(const std::string& table);
  /// Adds all of a table's columns to `row`, from `first` on if that is a position.
  void add_every_column(NodeId row, const std::string& table, std::optional<std::size_t>& first,
                        bool has_positions, Position position);
  /// The same as a row of its own, which all queries of the table share.
  NodeId whole_row(const std::string& table, std::optional<std::size_t> first, bool has_positions);
  void put(NodeId row, std::string_view key, NodeId value);

  World& world_;
  Values& values_;
  Wiring& wiring_;
  std::optional<absl::flat_hash_set<Field>> fields_read_;
  std::map<std::tuple<std::string, std::optional<std::size_t>, bool>, NodeId> whole_rows_;
  /// By the outputs of a query, and its place: each copy of a routine asks for the same row.
  absl::flat_hash_map<std::string, NodeId> rows_;
  Places<Schema> schemas_{tables_meet};
  Places<Table> tables_{tables_meet};
};

}  // namespace cocoa::dcfg::storage
