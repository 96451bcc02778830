// Numbers the tokens and collects the pairs of a program that is being translated.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ore/translate.h"

namespace cocoa::ore {

/// A token that an expression's value is made from.
struct Read {
  Token token = 0;
  std::uint32_t source = 0;  ///< The label, if it is an input.
};
using Reads = std::vector<Read>;

/// Each token that is asked for also enters the stream, where it was last pointed.
class Recorder {
 public:
  std::uint32_t line = 0;  ///< Of the statement being translated.
  Branch branch;

  void point_at(const itl::Node& node) { here_ = {unit(), node.line, 2U * node.column}; }
  void point_before(const itl::Node& node) { here_ = {unit(), node.line, 2U * node.column - 1}; }

  void start_unit(const itl::Unit& unit);
  /// Variables are local to a function, or to the code outside a unit's functions.
  void start_scope() { variables_.clear(); }

  Token variable(std::string_view name) {
    return numbered(variables_, "VAR", '$' + std::string(name));
  }
  Token function(std::string_view name) {
    return numbered(functions_, "FUNC", std::string(name) + "()");
  }
  Token operation(std::string_view sign) { return numbered(operations_, "OP", std::string(sign)); }
  Token named(const std::string& name);
  Read input(const Vocabulary::Word& word) { return {named(word.token), label(word)}; }

  /// A pair from `from` to each read. With none, it gets one to CONST, which ends a path.
  void connect(Token from, const Reads& reads);
  void connect_sink(const Vocabulary::Word& word, const itl::Node& where, const Reads& reads);
  /// The first call for a unit says that flows may be lost in it.
  void note_boundary(std::uint32_t at);

  Translation finish(Additions additions) &&;

 private:
  using Tokens = std::unordered_map<std::string, Token>;

  Token numbered(Tokens& known, std::string_view prefix, std::string meaning);
  Token intern(const std::string& name);
  Token occur(Token token);
  std::uint32_t label(const Vocabulary::Word& word);
  [[nodiscard]] std::uint32_t unit() const {
    return static_cast<std::uint32_t>(out_.paths.size() - 1);
  }

  Translation out_;
  Translation::Occurrence here_;
  Tokens variables_;
  Tokens functions_;
  Tokens operations_;
  Tokens named_;
  std::map<std::string_view, std::size_t> counts_;
  std::map<std::pair<std::string, std::string>, std::uint32_t> labels_;
  std::uint64_t lines_ = 0;
};

}  // namespace cocoa::ore
