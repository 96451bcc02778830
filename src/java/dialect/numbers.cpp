// Whole numbers. In place of characters they carry a coarse range: whether input can make them very
// large, or very small. Two classes of characters that break out of no context stand for these, so
// guards, the index and the solver treat a range as they treat a text, and no bound is stored.
#include "flow/term.h"
#include "java/dialect/behaviours.h"
#include "java/types/arithmetic.h"
#include "java/vocabulary.h"

namespace cocoa::java::dialect {
namespace {

constexpr flow::Chars kLarge = flow::chars::kPunctuation;
constexpr flow::Chars kSmall = flow::chars::kPercent;

/// The builder takes a value with the fact of a number to have no node.
Value number_from(NodeId node, Identity identity = 0) {
  return {node, node == kClean ? kSomeNumber : kUnknown, identity};
}

void post_number(World& world, const std::string& channel, NodeId number, Place place) {
  if (number != kClean)
    world.terms.add_input(world.terms.channel(world.symbols[world.symbols.intern(channel)]), number,
                          place);
}

/// The range of a value that is taken for a number. No edge leads from it back to the value: a task
/// crosses with a pass-through rule, so the grants of other tasks open nothing of a number.
NodeId range_of(World& world, Value value, Place place) {
  const flow::Action as_range{flow::Filter{kLarge | kSmall}};
  bool is_range = value.node != kClean && world.draft.last_edge[value.node] != Draft::kNoEdge;
  world.draft.edges_of(value.node,
                       [&](const Draft::Edge& edge) { is_range &= edge.action == as_range; });
  if (is_range || value.node == kClean) return value.node;

  const Subject passage{world.symbols.borrow(vocabulary::kNumber)};
  const NodeId number = world.values.fresh();
  world.draft.from_outside[number] = world.draft.from_outside[value.node];
  world.terms.add_input(world.terms.call(passage, 1), value.node, place, number);
  world.terms.add_output(world.terms.call(passage, flow::term::kResult), number);
  return world.values.derive(number, as_range);
}

/// Adds to `list` that `value` is below something, or above it.
void bound(World& world, Narrowings& list, Value value, bool is_below) {
  const Values::Origin origin = world.values.origin(value.identity);
  if (value.node == kClean && origin.stands_for == 0) return;
  if (origin.derivation != Derivation::Length) {
    world.values.narrow(list, value.identity, flow::chars::kAll & ~(is_below ? kLarge : kSmall));
  } else if (is_below) {
    world.values.narrow(list, origin.stands_for, flow::chars::kAll & ~(kLarge | kSmall));
  }
}

}  // namespace

Value cast_number(World& world, std::string_view type, Value value, Place place) {
  Values& values = world.values;
  const std::optional<std::int64_t> number = certain_number(world.facts, value.fact);
  const bool is_narrowed = type.starts_with(vocabulary::kNarrowed);
  if (is_narrowed) type.remove_prefix(vocabulary::kNarrowed.size());
  if (number && type != vocabulary::kMagnitude) {
    const bool is_small = type == "byte" || type == "short";
    const bool fits =
        is_small ? *number >= -128 && *number < 128 : type != "int" || fits_int(*number);
    return clean(fits ? world.facts.number(*number) : kSomeNumber);
  }
  if (type == vocabulary::kMagnitude)
    return number_from(kClean, values.bind(0, Derivation::Length, value.identity));
  const NodeId range = type == vocabulary::kWidened ? kClean : range_of(world, value, place);
  if (!is_narrowed) return number_from(range, values.bind(0, Derivation::Same, value.identity));
  post_number(world, "narrowing-to-" + std::string(type), range, place);
  return clean(kSomeNumber);
}

Value combine_numbers(World& world, const Operation& operation, Value left, Value right) {
  const std::size_t joint = operation.sign.find(vocabulary::kIn);
  const std::string_view sign = operation.sign.substr(0, joint);
  const std::optional<std::int64_t> a = certain_number(world.facts, left.fact);
  const std::optional<std::int64_t> b = certain_number(world.facts, right.fact);
  if (const auto result = a && b ? calculate(sign, *a, *b) : std::nullopt)
    return clean(world.facts.number(*result));

  const auto can_be = [&](Value operand, flow::Chars range) {
    return world.values.filtered(operand, {range}).node;
  };
  world.values.at = operation.place.position;
  NodeId beyond = kClean;
  if (sign == "+") {
    beyond = world.values.either(can_be(left, b < 0 && b ? kSmall : kLarge), can_be(right, kLarge));
  } else if (sign == "-") {
    beyond = world.values.either(can_be(left, kSmall), can_be(right, kSmall));
  } else if (sign == "*") {
    beyond = world.values.either(can_be(left, kLarge | kSmall), can_be(right, kLarge | kSmall));
  }
  // Narrower operands cannot overflow it, but their result may not fit their own type again.
  if (joint == std::string_view::npos) return number_from(beyond);
  const char* name = sign == "+" ? "-addition" : sign == "-" ? "-subtraction" : "-multiplication";
  post_number(world, std::string(operation.sign.substr(joint + vocabulary::kIn.size())) + name,
              beyond, operation.place);
  return clean(kSomeNumber);
}

// Any bound that input does not visibly choose is taken to be enough.
Value compare_numbers(World& world, std::string_view relation, Value left, Value right) {
  if (relation.starts_with('>')) std::swap(left, right);
  Test test;
  if (!world.values.is_from_outside(right)) {
    bound(world, test.if_true, left, true);
    bound(world, test.if_false, left, false);
  }
  if (!world.values.is_from_outside(left)) {
    bound(world, test.if_true, right, false);
    bound(world, test.if_false, right, true);
  }
  return test.if_true.empty() && test.if_false.empty()
             ? clean(kSomeNumber)
             : world.values.tested(std::move(test), kSomeNumber);
}

}  // namespace cocoa::java::dialect
