// What a library function does to values. Models say nothing of what is dangerous.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "flow/chars.h"

namespace cocoa::rules {

/// From 1, into Knowledge::frameworks. 0: none.
using FrameworkId = std::uint8_t;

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

/// A model replaces the body of a function, whether or not the program holds that body.
/// With no flows and no behaviour, nothing passes through the call.
struct Model {
  /// The result is a number, a boolean or nothing, so no rule can name it.
  bool textless = false;
  /// It only computes (strlen, is_array), so no rule can need its arguments as sinks.
  bool inert = false;
  bool never_returns = false;
  bool calls_later = false;  ///< Its callback runs at some unknown time.
  /// The name is common in applications (`e`, `view`), so a program's own body comes first.
  bool yields_to_program = false;
  /// Functions that only the modelled library defines. A program that defines one holds that
  /// library, and then the model does not yield.
  std::vector<std::string> library_markers;
  /// It yields, too, in a program that does not use this framework.
  FrameworkId framework = 0;
  bool asserts = false;  ///< It returns only if its behaviour's result is true.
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

  /// What depends on the values of constant arguments is code: see dcfg/program/behaviour.h.
  std::string behaviour;
  int first = 1;  ///< The argument at which the behaviour's own start.
  std::vector<std::pair<std::string, std::string>> options;  ///< For the behaviour to read.
  /// The behaviour's text is written to the response instead of being returned.
  bool prints = false;
  /// The behaviour's pattern has no delimiters or flags, as for ereg.
  bool undelimited = false;
};

}  // namespace cocoa::rules
