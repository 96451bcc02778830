// What library calls do to storage that outlives a request: tables, files, options and caches.
// docs/stored-flows.md describes the syntax.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include <absl/container/flat_hash_map.h>

namespace cocoa::rules {

/// One of the values of a call.
struct Operand {
  enum class Kind : std::uint8_t {
    None,
    Argument,
    Receiver,
    Result,
    Latest,  ///< The text that the running routine's query builder has been given so far.
  };

  Kind kind = Kind::None;
  std::uint32_t index = 0;  ///< Of an argument, from 0.
  bool onward = false;      ///< That argument and all later ones.
  bool each = false;        ///< Its elements.

  explicit operator bool() const { return kind != Kind::None; }
};

/// A call that touches a place. It stands beside the callee's model or body, and replaces neither.
struct StorageRule {
  enum class Medium : std::uint8_t {
    Sql,    ///< The address is a statement.
    File,   ///< It is a path.
    Named,  ///< It is a key of `store`.
  };
  enum class Gives : std::uint8_t {
    Nothing,
    Part,    ///< The result stands for the address, which is not complete yet.
    Handle,  ///< The same, but the statement has been sent or the file opened.
    Row,
    Rows,
    Value,   ///< One column of a row, or what a file or a key holds.
    Values,  ///< A list of those.
    Either,  ///< Value or Values.
    Name,    ///< Of a file in the folder.
    Names,
    Output,     ///< The Value is written to the response.
    Arguments,  ///< The columns of a row are left in the variables that `values` names.
  };

  /// Constant text, and then an operand's.
  struct Piece {
    std::string text;
    Operand operand;
  };

  Medium medium = Medium::Sql;
  std::string store;
  std::vector<Piece> address;
  Gives gives = Gives::Nothing;
  Operand kept_in;  ///< What else stands for the address from now on.
  /// The field of a handle that holds its current row, or Port::kElement if it can be iterated.
  std::vector<std::string> row_fields;

  Operand value;   ///< What is written, or bound to the placeholder that `key` names.
  Operand values;  ///< What is bound to all placeholders, by position or by name.
  Operand record;  ///< A row to write, by the names of its columns.
  Operand key;     ///< The placeholder that is bound, or the column that is read.
  int first = 0;   ///< The number by which `key` names the first of them.

  bool by_name = false;       ///< Its rows have no positions as keys.
  bool by_reference = false;  ///< It binds variables, which are read when the statement runs.
  bool unescapes = false;     ///< It takes the backslashes out of what it writes.
  bool creates = false;       ///< The file's name appears in its folder.
  bool executes = false;      ///< The address is a command, which may name a script.
};

/// Classes whose objects are rows of a table.
struct EntityRule {
  std::vector<std::string> marks;  ///< Their base classes, or annotations that they carry.
  std::string table;               ///< The field or annotation that names the table.
  std::string fillable;            ///< The field that lists the columns that a whole record sets.
  bool is_plural = false;          ///< A table that is not named is the plural of the class.
};

/// Files whose contents are code, so that what is written to them goes into a channel.
struct ScriptRule {
  std::string channel;
  std::vector<std::string> endings;
  std::vector<std::string> interpreters;  ///< Commands that run the file named after them.
};

struct Storage {
  std::deque<StorageRule> rules;
  /// Indexes into `rules`, by callee as flow::term spells it. A method may be "*".
  absl::flat_hash_map<std::string, std::vector<std::uint32_t>> callees;
  std::vector<EntityRule> entities;
  std::vector<ScriptRule> scripts;
};

}  // namespace cocoa::rules
