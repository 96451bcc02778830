// The posting lists of a draft, under the names that flow/term.h spells.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "dcfg/graph/graph.h"
#include "dcfg/graph/symbols.h"

namespace cocoa::dcfg {

/// A callee or a field, by its narrowest name and by every broader one that covers it.
struct Subject {
  Symbol name = 0;
  std::vector<Symbol> broader;
};

class Terms {
 public:
  using Id = std::uint32_t;

  struct Term {
    enum class Kind : std::uint8_t { Call, Ambient, Spelled };

    Kind kind;
    Symbol subject;
    Symbol detail;  ///< A call's selector, or an ambient variable's key.
    int position;
    std::vector<Id> broader;
  };
  struct InputPosting {
    Id term;
    NodeId value;
    NodeId result;
    Place place;
  };
  struct OutputPosting {
    Id term;
    NodeId value;
  };

  explicit Terms(Symbols& symbols) : symbols_(symbols) {}

  Id call(const Subject& callee, int position, Symbol selector = 0);
  Id ambient(Symbol variable, Symbol key);
  /// For a subject whose names are terms already: a field or a channel.
  Id spelled(const Subject& subject);
  Id channel(std::string_view name);

  void add_input(Id term, NodeId value, Place place, NodeId result = 0);
  /// `position` counts the inputs that were added before it.
  void withdraw_input(std::size_t position) { inputs_[position].value = 0; }
  void add_output(Id term, NodeId value);
  [[nodiscard]] bool is_output(NodeId node) const {
    return node < is_output_.size() && is_output_[node];
  }

  [[nodiscard]] const std::vector<Term>& all() const { return terms_; }
  [[nodiscard]] const std::vector<InputPosting>& inputs() const { return inputs_; }
  [[nodiscard]] const std::vector<OutputPosting>& outputs() const { return outputs_; }
  [[nodiscard]] std::string spelling(Id id) const;

 private:
  Id find(Term::Kind kind, Symbol subject, Symbol detail, int position);
  void cover(Id narrow, Id broad);

  Symbols& symbols_;
  std::vector<Term> terms_;
  absl::flat_hash_map<std::tuple<Term::Kind, Symbol, Symbol, int>, Id> ids_;
  std::vector<InputPosting> inputs_;
  std::vector<OutputPosting> outputs_;
  std::vector<bool> is_output_;  ///< By node.
};

}  // namespace cocoa::dcfg
