// What a library function does to values. Models say nothing of what is dangerous.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flow/chars.h"

namespace cocoa::rules {

/// One end of a flow through a call.
struct Port {
  enum class Kind : std::uint8_t {
    Argument,   ///< Number `index`, from 1. As a target, it is passed by reference.
    Receiver,   ///< As a target, it keeps what it held. A constructor's object is its Receiver.
    Result,     ///< Target only.
    Output,     ///< Target only: the response.
    Variables,  ///< Target only: its elements become variables of the caller.
    /// Target: parameter `index` of the callback, which is called once all are filled. With
    /// `onward`, every parameter from there that has no class type; from an `onward` source,
    /// argument by argument. Source: what the callback returns.
    Callback,
    State,    ///< Hidden state called `name`, such as the last error. A write replaces it.
    Channel,  ///< The term flow::term::channel(name), for tasks to use as a source or a sink.
  };

  /// Steps into a value: one of these two, or the name of a field.
  static constexpr const char* kElement = "[]";
  static constexpr const char* kKey = "{}";

  Kind kind = Kind::Argument;
  int index = 0;
  bool onward = false;  ///< This position and all later ones.
  std::string name;
  std::vector<std::string> path;
};

/// A test on what a call is given, spelled as a selector: a string, the name of a constant, "true",
/// "false", "-" for a missing argument, and "?" for anything else.
struct Condition {
  Port port;
  std::vector<std::string> values;  ///< Each may start or end with a star, for any text.
  bool wanted = true;               ///< Whether one of them must match, or none.

  [[nodiscard]] bool holds(std::string_view given) const;
};

struct Flow {
  enum class Shape : std::uint8_t {
    Same,   ///< Elements stay under their keys and text keeps its start: trim, array_filter.
    Text,   ///< Becomes part of a string, though not its start: str_pad's padding.
    Mixed,  ///< Any part may end up anywhere: unserialize.
    Data,   ///< The same, but the target holds no object: serialize, parse_str.
  };

  Port from;
  Port to;
  Shape shape = Shape::Same;
  flow::Filter filter;
  std::string quote;   ///< Text put before and after the filtered value, as by PDO::quote.
  std::string prefix;  ///< Text that stands for what is put before it, such as "https://host/".
  std::vector<Condition> conditions;  ///< It happens only in calls for which all of these hold.
};

/// A test: when the call has this outcome, the argument holds only `keeps`.
struct Guard {
  enum class Outcome : std::uint8_t { True, False, Returns };

  int argument = 1;
  flow::Chars keeps = 0;
  Outcome when = Outcome::True;
};

/// Behaviour that depends on the values of constant arguments, so code implements it.
/// The comments give the arguments; Model::first says where they start.
enum class Intrinsic : std::uint8_t {
  None,
  Format,            ///< format, value... Filter and quote of flows[0], if any, apply to each %s.
  FormatArray,       ///< format, values
  Join,              ///< glue, pieces (or the reverse, or pieces alone)
  Replace,           ///< search, replacement, subject
  Translate,         ///< subject, from, to; or subject, pairs
  RegexReplace,      ///< pattern, replacement, subject
  RegexMatch,        ///< pattern, subject, &groups
  EscapeHtml,        ///< text, ENT_ flags
  EncodeJson,        ///< value, JSON_ flags
  FilterValue,       ///< value, FILTER_ constant
  FilterInput,       ///< INPUT_ constant, key, FILTER_ constant
  Dump,              ///< value, whether to return it instead of writing it
  SetType,           ///< &value, type
  InList,            ///< needle, list: a guard; also returns a key
  HasKey,            ///< key, array: a guard
  Keys,              ///< array
  Merge,             ///< array...
  Contains,          ///< text, needle: a guard on its absence
  Find,              ///< text, needle: a position or false, which guards as Contains or StartsWith
  StartsWith,        ///< text, prefix: a guard
  CompareText,       ///< left, right: 0 if equal
  Extract,           ///< array
  Compact,           ///< name...
  Arguments,         ///< The running function's arguments.
  CallWith,          ///< callable, argument...
  CallWithArray,     ///< callable, arguments
  Callable,          ///< callable: returned as it is
  Define,            ///< name, value
  ConstantNamed,     ///< name
  ParentFolder,      ///< path, levels
  BufferStart,       ///< Output is captured from here on.
  BufferRead,        ///< Returns the captured output.
  BufferTake,        ///< Returns it and stops capturing.
  BufferDiscard,     ///< Stops capturing.
  BufferFlush,       ///< Writes it and stops capturing.
  Header,            ///< line: a Content-Type other than HTML makes later output harmless
  AddHook,           ///< name, callable
  RunHook,           ///< name, argument...
  FilterHook,        ///< name, value, argument...: returns the value or what a callback returns
  Template,          ///< dotted name, variables: runs the template file and returns its output
  TemplateVariable,  ///< name, value (or an array), on what Template returned
  Instantiate,       ///< class name: an object of that class, as from a service container
  Count,             ///< value: the result is true when the value is
  DefinedVariables,  ///< The variables in scope, by name.
  Argument,          ///< position, from 0: one of the running function's arguments
  Select,            ///< array, callback, mode: the elements that the callback accepts
  Walk,              ///< &array, callback, extra: the callback may change each element
  Map,               ///< callback, array...
  Column,            ///< rows, key of the value, key of the index
  UrlParts,          ///< URL, component: a guard on its host or scheme bears on the URL
  FindAny,           ///< text, characters: a guard on their absence
  ComparePrefix,     ///< text, prefix: 0 if it starts so
  Equal,             ///< left, right: true if equal
  Substring,         ///< text, offset: from 0, comparing it tests how the text starts
  Seal,              ///< data: a keyed digest, and the data is trusted where that matches
  Scan,              ///< text, format, &value...
  Span,              ///< text, characters: the length of the start that holds only those
  SpanWithout,       ///< text, characters: the length of the start that holds none
  KeepKeys,          ///< array, other: the elements whose keys the other has
  FillIn,            ///< defaults, given: the keys of the first, with the values of either
  Seldom,     ///< constant: a test that an ordinary request fails, unless the program defines that
  Require,    ///< condition: returns only if it is true
  Forbid,     ///< condition: returns only if it is false
  Open,       ///< name: a handle, which conditions spell as that name
  Validate,   ///< rules by field (or the receiver's rules()), which narrow the result and the data
  Passes,     ///< Whether the data passed the rules with which the receiver was made.
  Fails,      ///< Whether it did not.
  Route,      ///< pattern: its callback's parameters are named by the pattern's placeholders
  Constrain,  ///< placeholder, expression (or an array of both, or the model's guard): on a route
  ContentType,  ///< name, value: a header that makes the latest response harmless if it is not HTML
  Construct,    ///< argument...: makes an object of the class that it is called on
  Element,      ///< array, dotted key, default
  SessionRead,  ///< key, default: reads the variable that persists. An array is written instead.
  SessionWrite,  ///< key, value (or an array of both)
  Scope,         ///< argument...: runs the program's method whose name is "scope" and this one's
};

/// A model replaces the body of a function, whether or not the program holds that body.
/// With no flows and no intrinsic, nothing passes through the call.
struct Model {
  /// The result is a number, a boolean or nothing, so no rule can name it.
  bool textless = false;
  /// It only computes (strlen, is_array), so no rule can need its arguments as sinks.
  bool inert = false;
  bool never_returns = false;
  bool calls_later = false;  ///< Its callback runs at some unknown time.
  /// The name is common in applications (`e`, `view`), so a program's own body comes first.
  bool yields_to_program = false;
  /// A function that only the modelled library defines. A program that defines it holds that
  /// library, and then the model does not yield.
  std::string library_marker;
  /// With constant arguments the result is of the program's choosing, and a guard on the result
  /// says as much of argument 1 (trim, strtolower).
  bool transparent = false;
  /// The class of the result, in canonical form; "static" is the receiver itself.
  std::string result_class;

  std::vector<Flow> flows;
  std::optional<Guard> guard;
  int callback = 0;  ///< The argument that is called, if any.
  /// If not empty, that argument is an array that holds the callback under this key, or a list of
  /// such arrays.
  std::string callback_key;
  int selector = 0;  ///< The argument whose constant value narrows the call's terms, if any.
  std::vector<std::string> parameters;  ///< Names, for calls that use them.

  Intrinsic intrinsic = Intrinsic::None;
  int first = 1;
  /// Format, FormatArray and Join write their text to the response instead of returning it.
  bool prints = false;
  /// The pattern of RegexReplace or RegexMatch has no delimiters or flags, as for ereg.
  bool undelimited = false;
};

}  // namespace cocoa::rules
