// Methods whose answer says something of a text's characters, and regular expressions.
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kPatternMember = "#pattern";

/// The answer of `test` for two certain constants.
template <typename Predicate>
std::optional<Value> settled(CallContext& call, Predicate test) {
  const FactId first = operand(call, 0).fact;
  const FactId second = operand(call, 1).fact;
  const auto is_certain = [&](FactId fact) {
    return call.facts.is(fact, Fact::Kind::Text) && call.facts[fact].exact;
  };
  if (operand_count(call) != 2 || !is_certain(first) || !is_certain(second)) return std::nullopt;
  return clean(test(call.facts.outline_of(first), call.facts.outline_of(second)) ? kTrue : kFalse);
}

// value, value
Value equal(CallContext& call) {
  return call.run.conditions.equal(operand(call, 0), operand(call, 1), true);
}

// text, text: equal, or nearly so
Value equal_loosely(CallContext& call) {
  const auto blurred = [&](Value value) {
    return Value{value.node, call.facts.softened(value.fact), value.identity};
  };
  return call.run.conditions.equal(blurred(operand(call, 0)), blurred(operand(call, 1)), true);
}

// text: with `is: not`, the opposite
Value is_empty(CallContext& call) {
  const Value subject = operand(call, 0);
  const Value empty =
      call.facts.is(subject.fact, Fact::Kind::Object) ? clean(kSomeNumber) : call.guard(subject, 0);
  return call.option("is") == "not" ? call.run.conditions.negated(empty) : empty;
}

// text, needle
Value contains(CallContext& call) {
  const auto has = [](std::string_view text, std::string_view needle) {
    return text.find(needle) != std::string_view::npos;
  };
  if (const auto answer = settled(call, has)) return *answer;
  return run_common(call, "contains", {operand(call, 0), operand(call, 1)});
}

// text, prefix
Value starts_with(CallContext& call) {
  const auto has = [](std::string_view text, std::string_view start) {
    return text.starts_with(start);
  };
  if (const auto answer = settled(call, has)) return *answer;
  const Value subject = operand(call, 0);
  const Value prefix = operand(call, 1);
  if (operand_count(call) != 2 || subject.node == kClean) return clean(kSomeNumber);

  // A resolved path that starts in a folder stays there, and so does the path that it was made
  // from.
  Identity resolved = subject.identity;
  while (resolved != 0 && call.values.origin(resolved).derivation == Derivation::Same)
    resolved = call.values.origin(resolved).stands_for;
  const Values::Origin origin = call.values.origin(resolved);
  if (origin.derivation != Derivation::Part || (origin.chars & flow::chars::kClimb) == 0)
    return run_common(call, "starts-with", {subject, prefix});
  Test test;
  for (const Identity each : {subject.identity, origin.stands_for})
    call.values.narrow(test.if_true, each, flow::chars::kAll & ~origin.chars);
  return call.values.tested(std::move(test), kSomeNumber);
}

/// What a pattern says, or null if it is not known. With `is_whole` it must match all of a text.
const rules::RegexFacts* facts_of(CallContext& call, FactId pattern, bool is_whole) {
  const std::optional<std::string_view> text = likely_text(call.facts, pattern);
  if (!text) return nullptr;
  std::string body(*text);
  // These are spelled otherwise in Perl.
  for (const auto& [name, members] :
       {std::pair("\\p{Alnum}", "a-zA-Z0-9"), std::pair("\\p{Alpha}", "a-zA-Z"),
        std::pair("\\p{Digit}", "0-9"), std::pair("\\p{XDigit}", "0-9a-fA-F"),
        std::pair("\\p{Lower}", "a-z"), std::pair("\\p{Upper}", "A-Z")}) {
    for (std::size_t at = 0; (at = body.find(name)) != std::string::npos;) {
      const std::size_t open = body.rfind('[', at);
      const bool is_in_class = open != std::string::npos && body.find(']', open) > at;
      body.replace(at, std::string_view(name).size(),
                   is_in_class ? members : '[' + std::string(members) + ']');
    }
  }
  return &call.world.regex(is_whole ? "\x02^(?:" + body + ")$\x02" : '\x02' + body + '\x02');
}

/// Whether only a few fixed texts match the pattern, as with `asc|desc`.
bool lists_texts(std::string_view pattern) {
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const bool is_escaped_sign =
        pattern.substr(at).starts_with("\\.") || pattern.substr(at).starts_with("\\-");
    if (is_escaped_sign) {
      ++at;
    } else if (std::string_view("\\.[*+{").find(pattern[at]) != std::string_view::npos) {
      return false;
    }
  }
  return true;
}

Value matched(CallContext& call, FactId pattern, Value subject, bool is_whole) {
  const rules::RegexFacts* known = facts_of(call, pattern, is_whole);
  if (known == nullptr) return clean(kSomeNumber);
  if (is_whole && lists_texts(likely_text(call.facts, pattern).value_or(".")))
    return call.guard(subject, flow::Chars{}, flow::chars::kAll);
  // `.*[<>].*` fails on any text with a line break, so a whole match that fails shows nothing.
  return call.guard(subject, known->if_matched, is_whole ? flow::chars::kAll : known->if_unmatched);
}

// text, pattern; or with `pattern: first`, the reverse
Value matches(CallContext& call) {
  const int pattern = call.option("pattern") == "first" ? 0 : 1;
  return matched(call, operand(call, pattern).fact, operand(call, 1 - pattern), true);
}

// value, pattern: the value, which has matched
Value matching(CallContext& call) {
  const rules::RegexFacts* known = facts_of(call, operand(call, 1).fact, true);
  return known == nullptr ? operand(call, 0)
                          : call.values.filtered(operand(call, 0), {known->if_matched});
}

// pattern, text: a matcher, which stands for its text and remembers its pattern
Value matcher(CallContext& call) {
  const Value subject = text_of(call, operand(call, 1));
  const Member pattern{call.world.field(kPatternMember), operand(call, 0).fact};
  const ClassId id = class_named(call.world, "java.util.regex.Matcher");
  return {subject.node, call.facts.make({Fact::Kind::Object, true, id}, {&pattern, 1}),
          call.values.bind(0, Derivation::Same, subject.identity)};
}

FactId pattern_of_matcher(CallContext& call) {
  return call.facts.member(call.receiver().fact, call.world.field(kPatternMember));
}

// On a matcher.
Value matcher_test(CallContext& call) {
  return matched(call, pattern_of_matcher(call), call.receiver(),
                 call.method_name().starts_with("matches"));
}

// On a matcher: number or name
Value matcher_group(CallContext& call) {
  const rules::RegexFacts* known = facts_of(call, pattern_of_matcher(call), false);
  auto group = static_cast<std::size_t>(call.count() == 0 ? 0 : call.integer(0).value_or(-1));
  if (known == nullptr) return {call.receiver().node, kUnknown};
  for (const auto& [name, number] : known->names) group = call.text(0) == name ? number : group;
  return call.values.filtered(
      {call.receiver().node, kUnknown},
      {group < known->groups.size() ? known->groups[group] : flow::chars::kAll});
}

// On a matcher: replacement
Value matcher_replace(CallContext& call) {
  const std::optional<std::string_view> pattern = likely_text(call.facts, pattern_of_matcher(call));
  return run_common(call, "regex-replace",
                    {pattern ? call.world.text(*pattern) : clean(),
                     call.argument(0),
                     {call.receiver().node, kUnknown}});
}

}  // namespace

std::vector<Behaviour> text_test_behaviours() {
  return {
      {"equal", equal},
      {"equal-loosely", equal_loosely},
      {"is-empty", is_empty},
      {"contains", contains},
      {"starts-with", starts_with},
      {"matches", matches},
      {"matching", matching},
      {"matcher", matcher},
      {"matcher-test", matcher_test},
      {"matcher-group", matcher_group},
      {"matcher-replace", matcher_replace, Behaviour::kDefends},
      {"require",
       [](CallContext& call) { return run_common(call, "require", {operand(call, 0)}); }},
  };
}

}  // namespace cocoa::java::dialect
