// What the files of the dialect share.
#pragma once

#include <initializer_list>

#include "dcfg/models/behaviours.h"

namespace cocoa::java::dialect {

using namespace dcfg;  // NOLINT(google-build-using-namespace): this is a part of the builder.

std::vector<Behaviour> string_behaviours();
std::vector<Behaviour> text_test_behaviours();
std::vector<Behaviour> writer_behaviours();
std::vector<Behaviour> collection_behaviours();
std::vector<Behaviour> stream_behaviours();
std::vector<Behaviour> view_behaviours();
std::vector<Behaviour> location_behaviours();
std::vector<Behaviour> response_behaviours();
std::vector<Behaviour> process_behaviours();
std::vector<Behaviour> reflection_behaviours();

std::vector<Behaviour> setting_behaviours();

// numbers.cpp

Value cast_number(World& world, std::string_view type, Value value, Place place);
Value combine_numbers(World& world, const Operation& operation, Value left, Value right);
Value compare_numbers(World& world, std::string_view relation, Value left, Value right);

// operators.cpp

/// The value of a certain number, or the code of a certain ASCII character.
std::optional<std::int64_t> certain_number(const Facts& facts, FactId fact);

Value apply_operator(Activation& run, const Operation& operation);
Value compare_in_order(World& world, std::string_view relation, Value left, Value right);
/// For a method of which nothing is known.
Value call_library(Activation& run, Call& call);

// operands.cpp

/// The object and then the arguments, so that `s.trim()` and `StringUtils.trim(s)` are alike.
/// Past the last one it is an unknown value that holds no input.
Value operand(const CallContext& call, int index);
int operand_count(const CallContext& call);

/// Runs one of the behaviours that all languages share, on other arguments than the call's own.
Value run_common(CallContext& call, std::string_view name, std::span<const Value> arguments);
inline Value run_common(CallContext& call, std::string_view name,
                        std::initializer_list<Value> arguments) {
  return run_common(call, name, std::span(arguments.begin(), arguments.size()));
}

/// Hands a value to a channel, which tasks can name as a sink.
void post(CallContext& call, std::string_view channel, Value value);

/// The same text, on which a guard is a guard on `value` too.
Value standing_for(World& world, Value value);

ClassId class_named(World& world, std::string_view name);
/// Whether the value may be an object of that class.
bool is_instance(World& world, Value value, std::string_view class_name);
/// The text of a value whose outline has no holes. Such a text may have been blurred, so it is
/// very likely but not certain.
std::optional<std::string_view> likely_text(const Facts& facts, FactId fact);
/// In lower case.
std::string lowered_outline(const Facts& facts, Value value);

/// The call's object, with the fact of an object even if it had none.
Value receiver_object(CallContext& call);
/// Shows a change of the call's object to all who hold it, and returns the object.
Value change_receiver(CallContext& call, Value changed);

// writers.cpp

/// What toString() gives. `as_text` calls that of the program's own objects.
Value text_of(World& world, Value value, absl::FunctionRef<Value(Value)> as_text);
Value text_of(CallContext& call, Value value);

// strings.cpp

/// `String.format`, on the operands from `first` on.
Value format_operands(CallContext& call, int first);

// lists.cpp

/// Lists and arrays know their length, and so their positions, until code that is not followed or
/// a loop changes them.
std::optional<std::int64_t> length_of(World& world, Value list);
Value element_at(World& world, Value list, std::int64_t position);
Value some_element(World& world, Value collection);
Value with_element(World& world, Value list, Value element);
/// An empty list of that class.
Value empty_list(World& world, ClassId id);
/// The operands from `first` on or, if that is one array or list, its elements. Nothing if their
/// number is not known.
std::optional<absl::InlinedVector<Value, 8>> listed_operands(CallContext& call, int first);
/// An array of the ITL as an object, and back for a loop.
Value as_reference(World& world, Value array);
Value as_elements(World& world, Value collection);

}  // namespace cocoa::java::dialect
