// The texts that some pieces can spell within one chain of calls.
#pragma once

#include <string>

#include "dcfg/storage/fillings.h"
#include "sql/statement.h"

namespace cocoa::dcfg::storage {

struct Text {
  std::string characters;  ///< With a kHole for each of `holes`.
  std::vector<Located> holes;
  /// If a part was picked from a list, its position. Lists of values run parallel to such a list.
  Field element = kAnyField;
  bool needs_caller = false;  ///< The reader still asks about a hole that a caller could fill.
};

/// Which holes of a text to fill in, the most telling first.
using Ask = absl::FunctionRef<std::vector<sql::Question>(std::string_view)>;

/// Which questions the callers of the outermost routine may yet answer.
enum class Callers : std::uint8_t { None, Arguments, ArgumentsAndFields };

/// Starts from holes, and fills in only those that the reader asks about. Optional parts would
/// multiply, so it settles for enough texts that each string of the program is in one of them.
class Sketcher {
 public:
  Sketcher(World& world, Filler& filler, Ask ask, std::size_t steps, Callers callers)
      : world_(world),
        filler_(filler),
        ask_(ask),
        callers_(callers),
        last_step_(filler.steps() + steps) {}

  std::vector<Text> run(std::span<const Value> pieces, Stack stack);

  /// Every parameter through which a caller can give another text.
  std::vector<NodeId> ports;
  /// Whether, in each of those, the text lies in a field.
  bool is_in_holder = true;

 private:
  struct Sketch {
    Text text;
    /// For each hole: the string that it is a piece of, as an index into `origins_`, or kTried.
    std::vector<std::uint32_t> origins;
  };
  struct Origin {
    const Transcript::Text* text;
    Stack stack;
    std::uint32_t parent;
  };
  struct Waiting {
    Sketch sketch;
    sql::Hole hole;
    Filling filling;
  };
  using Choice = std::tuple<const void*, Stack, NodeId>;

  static constexpr std::uint32_t kTried = ~0U;

  static Choice choice_of(Located hole, const Filling& filling);
  static void append(Sketch& sketch, std::string_view outline);
  void append(Sketch& sketch, Transcript::Piece piece, Stack stack, std::uint32_t origin) const;
  void fill(Sketch& sketch, sql::Hole hole, const Filling& filling);
  [[nodiscard]] bool is_open(const Fillings& fillings) const;
  void add_ports(const Fillings& fillings);
  /// Fills the hole in one way and leaves the others waiting. False if there is no way.
  bool answer(Sketch& sketch, sql::Question question);
  void complete(Sketch sketch);

  World& world_;
  Filler& filler_;
  Ask ask_;
  Callers callers_;
  std::size_t last_step_;
  std::vector<Origin> origins_{1};
  absl::flat_hash_set<Choice> used_;
  absl::flat_hash_set<Choice> queued_;
  std::vector<Waiting> waiting_;
  std::vector<Text> done_;
};

}  // namespace cocoa::dcfg::storage
