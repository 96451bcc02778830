#pragma once

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "dcfg/state/instance.h"
#include "itl/unit.h"

namespace cocoa::dcfg {

struct Argument {
  /// Whether it also stands for the arguments after it, as an unpacked array does.
  enum class Repeats : std::uint8_t { No, Yes, WhereUntyped };

  Value value;
  const itl::Node* syntax = nullptr;  ///< For a callee that takes it by reference.
  Symbol name = 0;                    ///< Set until the callee has given it a position.
  Repeats repeats = Repeats::No;
  Value* referent = nullptr;  ///< Stands in for `syntax` where a library passes the argument.
};

struct Call {
  Place place;
  /// By position. One that was left out is Argument{}; those passed by name come last.
  absl::InlinedVector<Argument, 4> arguments;
  std::optional<Value> receiver;  ///< The call updates it.
  bool result_unused = false;
  bool result_is_output = false;  ///< A framework sends it as it is.
  bool is_on_class = false;       ///< There is no object.
  bool is_guess = false;          ///< The callee was chosen by its name alone.
  bool is_idle = false;  ///< Nothing seems to make it, so the program's own objects play no part.
  ClassId declared_class = 0;  ///< Of the receiver, in a language that declares it.
  /// If set, collects the instances that the call runs.
  std::vector<const Instance*>* reached = nullptr;

  /// Counts from 0. Null if the argument was left out.
  [[nodiscard]] const Argument* at(std::size_t index) const {
    if (index >= arguments.size()) {
      const bool repeats = !arguments.empty() && arguments.back().repeats != Argument::Repeats::No;
      return repeats ? &arguments.back() : nullptr;
    }
    const Argument& argument = arguments[index];
    return argument.value == Value() || argument.name != 0 ? nullptr : &argument;
  }

  void add(Value value) { arguments.push_back({value}); }

  /// Moves the argument passed as `name`, if there is one, to position `index`.
  void position(Symbol name, std::size_t index) {
    for (auto* each = arguments.begin(); each != arguments.end(); ++each) {
      if (each->name != name) continue;
      Argument moved = *each;
      moved.name = 0;
      arguments.erase(each);
      std::size_t placed = 0;
      while (placed < arguments.size() && arguments[placed].name == 0) ++placed;
      if (placed <= index)
        arguments.insert(arguments.begin() + placed, index + 1 - placed, Argument());
      arguments[index] = moved;
      return;
    }
  }

  [[nodiscard]] bool has_data() const {
    return std::any_of(arguments.begin(), arguments.end(),
                       [](const Argument& each) { return each.value.node != kClean; });
  }
  [[nodiscard]] bool has_names() const { return !arguments.empty() && arguments.back().name != 0; }
};

}  // namespace cocoa::dcfg
