// The constants that the draft leaves out: the pieces of each string, and what each call passes.
// With them, the text of a query or a path can be recovered once all the code has run.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dcfg/domain/facts.h"
#include "dcfg/graph/draft.h"

namespace cocoa::dcfg {

struct Transcript {
  struct Piece {
    NodeId node = kClean;
    FactId fact = kUnknown;
  };
  /// `node` holds, or stands for, the text of some pieces.
  struct Text {
    enum class Kind : std::uint8_t {
      Joined,
      Handle,     ///< It stands for that text, and may be something else as well.
      Formatted,  ///< The first piece is a format, and the others fill it in.
    };

    NodeId node;
    std::uint32_t first_piece;
    std::uint32_t piece_count;
    Kind kind;
  };
  struct Passing {
    std::uint32_t site;
    NodeId port;
    Piece argument;
  };

  template <typename Values>
  void add_text(NodeId node, const Values& parts, Text::Kind kind = Text::Kind::Joined) {
    texts.push_back({node, static_cast<std::uint32_t>(pieces.size()),
                     static_cast<std::uint32_t>(std::size(parts)), kind});
    for (const auto& part : parts) pieces.push_back({part.node, part.fact});
    if (node >= is_text_.size()) is_text_.resize(2 * std::size_t{node} + 1);
    is_text_[node] = true;
  }
  [[nodiscard]] bool is_text(NodeId node) const { return node < is_text_.size() && is_text_[node]; }

  /// Null if the node is no text. It searches from the end, so it suits one that was made lately.
  [[nodiscard]] const Text* latest_text(NodeId node) const;

  /// Sites must come in rising order.
  void add_passing(const Facts& facts, Passing passing) {
    if (facts[passing.argument.fact].kind >= Fact::Kind::Number &&
        passing.argument.fact != kSomeNumber)
      passings.push_back(passing);
  }

  /// Whether a string that starts with `text` must have a node even if no input is in it, since its
  /// fact may be too long to keep, or be merged with another's.
  static bool is_statement(std::string_view text);

  [[nodiscard]] std::span<const Piece> pieces_of(const Text& text) const {
    return {pieces.data() + text.first_piece, text.piece_count};
  }

  std::vector<Piece> pieces;
  std::vector<Text> texts;
  std::vector<Passing> passings;

 private:
  std::vector<bool> is_text_;  ///< By node.
};

}  // namespace cocoa::dcfg
