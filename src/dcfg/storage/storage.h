// Stored flows: from what one request writes to a table, a file or an option, to what another
// reads.
//
// While the code runs, this only notes the calls that the storage rules describe. Once the draft is
// complete it recovers the statement, path or name of each (speller.h), and joins the writes of
// each place (places.h) to its reads. docs/stored-flows.md tells the same to users.
#pragma once

#include "dcfg/calls/calls.h"
#include "dcfg/storage/entities.h"

namespace cocoa::dcfg::storage {

class Storage final : public World::Part {
 public:
  /// A call that has run, and the value that it gave.
  void note_call(Activation& run, const Subject& callee, const Call& call, Value result);
  /// A field that has been read. Returns its value with what a mapper may have loaded into it.
  Value note_read(World& world, Value object, Symbol field, Value value);
  void note_write(World& world, Value object, Symbol field, Value value);

  void finish(World& world) override;

 private:
  struct Match {
    std::span<const std::uint32_t> rules;
    bool is_guess = false;
  };
  /// Variables that were bound to a statement, to be read when it runs.
  struct Binding {
    Use use;
    std::vector<Symbol> variables;  ///< 0 for an argument that is none.
    std::vector<Value> values;
  };
  /// What one run of a routine has prepared and not yet sent.
  struct Pending {
    std::vector<Value> latest;
    std::vector<Binding> bindings;
  };

  const Match& match(World& world, const Subject& callee);
  Pending& pending(const Activation& run);
  void spell_address(Activation& run, const Call& call, Use& use);
  void remember_binding(Activation& run, const Call& call, const Use& use);
  void read_bindings(Activation& run, const Use& running);
  void add_argument_reads(Activation& run, const Call& call, Use use);
  void apply(Activation& run, const Call& call, Use use, Value result);

  absl::flat_hash_map<Symbol, Match> matches_;
  absl::flat_hash_map<std::pair<const Instance*, std::uint32_t>, Pending> pending_;
  Entities entities_;
  std::vector<Use> uses_;
  std::vector<FieldUse> field_uses_;
  Clues clues_;
};

}  // namespace cocoa::dcfg::storage
