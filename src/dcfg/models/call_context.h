// One call of a function that has a model: all that its flows and its behaviour may see and do.
#pragma once

#include <optional>

#include "dcfg/calls/calls.h"
#include "rules/model.h"

namespace cocoa::dcfg {

class CallContext {
 public:
  /// `named` is null for a call that is not posted under any term.
  CallContext(Activation& running, Calls& caller, Evaluator& interpreter,
              const rules::Model& applied, Call& made, const Subject* named);

  /// Argument `offset`, from 0 at the model's `first`. Value{} if it was left out.
  [[nodiscard]] Value argument(int offset) const;
  [[nodiscard]] std::optional<std::string_view> text(int offset) const {
    return facts.constant(argument(offset).fact);
  }
  [[nodiscard]] std::optional<std::int64_t> integer(int offset) const {
    return facts.integer(argument(offset).fact);
  }
  /// How many arguments there are, from the model's `first` on.
  [[nodiscard]] int count() const {
    return static_cast<int>(given.arguments.size()) - model.first + 1;
  }
  [[nodiscard]] Value receiver() const { return given.receiver.value_or(clean()); }
  /// The name under which the function or method was called, without its class.
  [[nodiscard]] std::string_view method_name() const;
  /// What the model says under `with`, or `otherwise`.
  [[nodiscard]] std::string_view option(std::string_view name,
                                        std::string_view otherwise = "") const;
  /// The class that the model says it returns.
  ClassId result_class() {
    return world.classes.named(world.symbols.borrow(model.result_class), values.at.unit);
  }

  /// The values at one end of a flow.
  absl::InlinedVector<Value, 2> read_port(const rules::Port& port);
  /// What the call gives for `port`, as selectors and conditions spell it.
  Symbol spelling(const rules::Port& port);
  /// Assigns to argument `index`, from 1, which is passed by reference.
  void write_argument(int index, Value value);

  /// A truth value that shows which characters `subject` can hold.
  Value guard(Value subject, flow::Chars if_true, flow::Chars if_false = flow::chars::kAll);
  /// A result that comes from the model's flows, and is bound to argument `offset`.
  Value bound(Derivation derivation, int offset, flow::Chars chars = 0);
  /// The identity of what an object's method gives for `key`.
  Identity answer_to(Identity object, std::string_view method, Symbol key);
  /// Calls the model's callback, as a call that may not happen.
  Value call_back(Call inner);

  Activation& run;
  World& world;
  Facts& facts;
  Values& values;
  Frame& frame;
  Calls& calls;
  Evaluator& evaluator;
  const rules::Model& model;
  Call& given;
  const Subject* const callee;
  const std::size_t first_edge;  ///< Of those that this call adds to the draft.
  Symbol selector = 0;

  // What the flows have done so far.
  Value flowed;                  ///< Into the result,
  flow::Chars flowed_chars = 0;  ///< with these characters.
  bool has_written_state = false;
  Value callback_result = clean();
  std::vector<const Instance*> callbacks;
  /// By position from 1: what reference arguments hold once the call is over.
  absl::InlinedVector<std::pair<int, Value>, 1> written;
};

}  // namespace cocoa::dcfg
