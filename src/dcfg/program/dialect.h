// All that the builder must be told about a language. The ITL says what a program does; a dialect
// says what that means where languages disagree.
#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dcfg/program/behaviour.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

class Activation;
struct Call;

/// An Add, Arithmetic or Cast of the ITL, whose operands have not run yet.
struct Operation {
  itl::Op op = itl::Op::None;
  std::string_view sign;  ///< The operator, or the type of a cast.
  Place place;
  std::size_t count = 0;
  /// Runs operand i. Each must be run once, in order.
  absl::FunctionRef<Value(std::size_t)> operand;
  /// Converts a value to text, which may call a method of the program.
  absl::FunctionRef<Value(Value)> as_text;
};

/// A text that is called, taken apart.
struct SpelledCallee {
  std::string_view owner;  ///< The class or, without a method, the function.
  std::optional<std::string_view> method;
  /// If not empty, the class may be named by the last part of its name, which follows this.
  std::string_view separator;
};

class Dialect {
 public:
  virtual ~Dialect() = default;

  // Names.
  /// A name that the program computed, in the form that declarations have.
  [[nodiscard]] virtual std::string canonical(std::string_view name) const = 0;
  /// The last part of a qualified name.
  [[nodiscard]] virtual std::string_view unqualified(std::string_view name) const = 0;
  /// A method's name without whatever tells its overloads apart. Rules and terms use this one.
  [[nodiscard]] virtual std::string_view plain_name(std::string_view name) const { return name; }
  /// What it means to call a text.
  [[nodiscard]] virtual SpelledCallee callee(std::string_view text) const { return {text}; }

  /// The name under which a program opens its response as a file, if it can.
  [[nodiscard]] virtual std::optional<std::string_view> response_stream() const {
    return std::nullopt;
  }

  // Values.
  /// Whether two certain constants that are not the same one are equal all the same.
  /// Nothing, if that is not known.
  [[nodiscard]] virtual std::optional<bool> loosely_equal(const Facts& /*facts*/, FactId /*left*/,
                                                          FactId /*right*/) const {
    return false;
  }
  virtual Value operate(Activation& run, const Operation& operation) const = 0;
  /// The outcome of a Compare or, with the sign "==", of an Equal. Nothing leaves it to the
  /// builder.
  virtual std::optional<Value> compare(Activation& /*run*/, std::string_view /*sign*/,
                                       Value /*left*/, Value /*right*/) const {
    return std::nullopt;
  }
  /// Whether a cast to `type` leaves a number.
  [[nodiscard]] virtual bool is_number_type(std::string_view type) const = 0;
  /// A method that the language itself gives to something that is no object of a class, such as a
  /// generator. Nothing, if the receiver has none.
  virtual std::optional<Value> call_built_in(Activation& /*run*/, Symbol /*method*/,
                                             const Call& /*call*/) const {
    return std::nullopt;
  }
  /// The same, for a method that has neither a body nor a model. `owner` is 0 if it is not known.
  virtual std::optional<Value> call_unmodelled(Activation& /*run*/, ClassId /*owner*/,
                                               Symbol /*method*/, Call& /*call*/) const {
    return std::nullopt;
  }
  /// Whether this method of an enum returns only if it is given the value of a case.
  [[nodiscard]] virtual bool demands_case(std::string_view method) const = 0;

  // Entry points. Those that the ITL marks, the handlers that the rules name, and functions that
  // nothing calls, always are.
  /// Whether a request can run the unit's own code, if nothing includes it.
  [[nodiscard]] virtual bool is_page(const itl::Unit& unit) const = 0;

  /// Whether objects and statics end with their request.
  [[nodiscard]] virtual bool starts_each_request_afresh() const { return false; }

  /// The behaviours that this language's models can name.
  [[nodiscard]] virtual std::vector<Behaviour> behaviours() const = 0;
};

}  // namespace cocoa::dcfg
