// A template is read by writing out the code that it stands for, in a language that has a front
// end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "itl/unit.h"

namespace cocoa::frontend {

/// Generated code that remembers where in the template each part of it comes from.
class Transcript {
 public:
  /// Starts a line with code that stands, as a whole, for the template's text at `origin`.
  void write(std::size_t origin, std::string_view code);
  /// Starts a line with the template's own text, which begins at `origin`.
  void copy(std::size_t origin, std::string_view code);
  void append(const Transcript& other);

  [[nodiscard]] const std::string& text() const { return text_; }
  /// The offset in the template of the byte at `offset` of the code.
  [[nodiscard]] std::size_t origin(std::size_t offset) const;
  /// The template's line for each line of the code.
  [[nodiscard]] std::vector<std::uint32_t> lines(std::string_view source) const;

  /// Moves a unit that was lowered from the code to the lines and columns of the template.
  void relocate(itl::Unit& unit, std::string_view source) const;

 private:
  struct Part {
    std::size_t offset = 0;
    std::size_t origin = 0;
    std::size_t copied = 0;  ///< How many of its bytes are the template's own.
  };

  std::string text_;
  std::vector<Part> parts_;
};

/// What a reader of a template finds besides its code.
class Remarks {
 public:
  void comment(std::size_t offset, std::size_t length) { comments_.emplace_back(offset, length); }
  void problem(std::size_t offset, std::string message) {
    problems_.emplace_back(offset, std::move(message));
  }
  [[nodiscard]] bool has_problems() const { return !problems_.empty(); }

  /// Adds the problems to a unit that has the template's lines, and gives it the comments' waivers
  /// in place of its own. A waiver is for its own line if that has code, and else for the next.
  void add_to(itl::Unit& unit, std::string_view source) const;

 private:
  std::vector<std::pair<std::size_t, std::size_t>> comments_;
  std::vector<std::pair<std::size_t, std::string>> problems_;
};

}  // namespace cocoa::frontend
