// The PHP that a Twig or Smarty template stands for.
//
// The template, and each of its blocks and macros, becomes a function that prints. Its variables
// are the elements of one array, the context, and those that it assigns to are local variables too.
// What only the whole program can tell, such as the file behind a name, is left to functions in
// the namespace `template`, which rules/php/templates describes.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "frontend/transcript.h"

namespace cocoa::php::templates {

/// A value that cannot be known, and holds no input.
inline constexpr std::string_view kUnknown = R"(\template\unknown())";
/// The last arguments of whatever runs a block: see dialect/views_inheritance.cpp.
inline constexpr std::string_view kLineage = "$__chain, $__heirs";

/// A PHP string with these bytes.
std::string literal(std::string_view text);
/// A name as it may stand in a PHP function's name.
std::string identifier(std::string_view name);

using Names = std::set<std::string, std::less<>>;

class Script {
 public:
  /// `engine` is the functions' namespace. `assigned` is what an earlier reading of the same
  /// template found, since a loop may read a variable above the line that assigns to it.
  Script(std::string_view engine, Names assigned);

  /// The offset in the template that the next code stands for.
  std::size_t at = 0;
  frontend::Remarks remarks;

  void write(std::string_view code) { running_.back().body.write(at, code); }
  void copy(std::size_t origin, std::string_view code) { running_.back().body.copy(origin, code); }
  void print_text(std::size_t origin, std::string_view text);

  /// An expression that reads a variable of the template.
  std::string variable(std::string_view name);
  /// A place that assigns to one.
  std::string target(std::string_view name);
  /// A variable that no template can name.
  std::string temporary();
  /// An array of the variables that the running function may have assigned to.
  [[nodiscard]] std::string locals() const;
  /// An array of all the variables.
  [[nodiscard]] std::string context() const;

  /// Starts the part that the end tag `name` closes, with the code for both ends.
  void open(std::string_view name, std::string_view first, std::string last);
  /// The same for a part that is a function of its own. `after` stands in its place.
  void open_block(std::string_view tag, std::string_view name, std::string after);
  /// `parameters` are pairs of a variable and its default, which may be empty.
  void open_macro(std::string_view tag, std::string_view name,
                  const std::vector<std::pair<std::string, std::string>>& parameters);
  void open_function(std::string_view tag, std::string_view name);
  /// Returns false if no such part is open. Those inside it are closed too, with a problem.
  bool close(std::string_view name);
  [[nodiscard]] std::string_view innermost() const;
  [[nodiscard]] bool is_in_function() const { return running_.size() > 1; }
  /// The name of the block that is being written, or nothing.
  [[nodiscard]] std::string_view block() const { return running_.back().block; }
  /// Adds to what stands in the running function's place.
  void add_after_function(std::string_view code) { running_.back().after += code; }

  [[nodiscard]] const Names& assigned() const { return assigned_; }

  /// The whole file. With `returns_text`, the template gives what it prints to its caller.
  frontend::Transcript finish(bool returns_text);

 private:
  struct Function {
    std::string head;
    std::size_t origin = 0;
    std::string block;
    std::string after;
    frontend::Transcript body;
    /// The assigned variables that it names, each with the place where it first does.
    std::map<std::string, std::size_t, std::less<>> locals;
    Names parameters;
  };

  struct Part {
    std::string name;
    std::size_t origin = 0;
    std::string last;
    bool is_function = false;
  };

  void begin_function(std::string_view tag, std::string head);
  void end_function();
  void close_innermost();

  std::string_view engine_;
  Names assigned_;
  std::vector<Function> running_;
  std::vector<Part> open_;
  frontend::Transcript finished_;
  unsigned temporaries_ = 0;
};

/// A template as PHP.
struct Translation {
  frontend::Transcript code;
  frontend::Remarks remarks;
};

/// Has `read` write a template into a script, and once more if it turns out to assign to variables.
template <typename Read>
Translation translate(std::string_view engine, bool returns_text, const Read& read) {
  Script script(engine, {});
  read(script);
  if (!script.assigned().empty()) {
    script = Script(engine, script.assigned());
    read(script);
  }
  frontend::Transcript code = script.finish(returns_text);
  return {std::move(code), std::move(script.remarks)};
}

}  // namespace cocoa::php::templates
