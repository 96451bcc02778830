// Joins the calls of database drivers, query builders and mappers to the columns that they touch.
#pragma once

#include "dcfg/storage/tables.h"

namespace cocoa::dcfg::storage {

class Queries {
 public:
  Queries(World& world, Walker& walker, Speller& speller, Wiring& wiring)
      : world_(world),
        walker_(walker),
        speller_(speller),
        wiring_(wiring),
        tables_(world, wiring) {}

  void join(std::span<const Use> uses, std::span<const FieldUse> fields);

 private:
  /// One statement that a use is given.
  struct Query {
    const Use* use;
    Spelling spelling;
    const sql::Statement* parsed;

    [[nodiscard]] Located locate(Value value) const { return {value, spelling.chain.stack}; }
    [[nodiscard]] Position position() const { return spelling.chain.place.position; }
  };
  /// A flow from columns to a column, which can be drawn only once all columns are known.
  struct Copy {
    NodeId node;
    std::vector<sql::Column> from;
    Position position;
  };

  // queries.cpp: which statements there are, and what they read.
  void add_row_uses(const Use& handle);
  void add_queries(const Use& use);
  /// Many calls see the same text, which is read only once.
  const sql::Reading& reading_of(std::string_view text);
  void define_tables();
  void read(const Query& query);
  void report(Position position, std::string_view message);

  // writes.cpp
  void write(const Query& query);
  void write_assignment(const Query& query, const sql::Assignment& assignment);
  void write_by_keys(const Query& query, const sql::Assignment& assignment);
  void write_record(const Query& query, NodeId record, Located array, bool has_all_keys);
  /// What an input of `text` stores. `element` is the key of its column in a list of values.
  NodeId stored(const Query& query, const Text& text, const sql::Input& input,
                std::span<const Field> element, std::string_view column);
  NodeId stored_bare(const Query& query, const Text& text, const sql::Input& input,
                     std::span<const Field> element, std::string_view column);
  NodeId bound(const Query& query, const sql::Input& placeholder, std::string_view column);
  NodeId unescaped(NodeId value);
  bool has_data(const Query& query, const sql::Expression& value);
  Field key_named(std::string_view name) { return field_named(world_.symbols.intern(name)); }

  World& world_;
  Walker& walker_;
  Speller& speller_;
  Wiring& wiring_;
  Tables tables_;
  std::deque<Use> row_uses_;
  absl::flat_hash_set<NodeId> row_nodes_;
  absl::node_hash_map<std::string, sql::Reading> readings_;
  std::vector<Query> queries_;
  std::vector<Copy> copies_;
  std::vector<Position> unknown_reads_;
  /// Statements that differ only in their conditions give a call the same row.
  absl::flat_hash_set<std::tuple<NodeId, NodeId, Stack, rules::StorageRule::Gives>> delivered_;
  /// Each call that is given a statement sees the values in its text, but one write is enough.
  absl::flat_hash_set<std::tuple<NodeId, Stack, std::string, std::string>> inlined_;
};

}  // namespace cocoa::dcfg::storage
