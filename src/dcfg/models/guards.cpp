// Library functions whose result says something about the characters of an argument.
#include "dcfg/models/behaviours.h"

namespace cocoa::dcfg {
namespace {

/// What a text can hold if `needle` is not in it.
flow::Chars lacking(std::string_view needle) {
  if (needle.size() == 1) return flow::without_bytes(needle);
  flow::Chars gone = 0;
  if (needle == ".." || needle == "../") gone = flow::chars::kClimb;
  if (needle == "//") gone = flow::chars::kRoot;
  if (needle == "</") gone = flow::chars::kEndTag;
  return flow::chars::kAll & ~gone;
}

/// What the groups of a match can hold, by number and by name. `wrap` makes each group's entry.
Value groups_of(CallContext& call, const rules::RegexFacts* pattern,
                absl::FunctionRef<Value(Value)> wrap) {
  Values& values = call.values;
  const Value text = values.spliced(call.argument(1), {});
  if (pattern == nullptr || pattern->groups.empty()) return values.store(clean(), {}, wrap(text));
  Value groups = clean();
  const auto add = [&](const Key& key, std::size_t number) {
    groups =
        values.store(groups, key, wrap(values.filtered(text, {pattern->groups[number]})), true);
  };
  for (std::size_t i = 0; i < pattern->groups.size(); ++i)
    add(values.key(clean(call.facts.number(static_cast<std::int64_t>(i)))), i);
  for (const auto& [name, number] : pattern->names)
    add({field_named(call.world.symbols.intern(name))}, number);
  return groups;
}

Value matched(CallContext& call, Value subject, const rules::RegexFacts* pattern) {
  if (pattern == nullptr) return clean(kSomeNumber);
  return call.values.ranging(call.guard(subject, pattern->if_matched, pattern->if_unmatched),
                             Test::Range::ZeroOrOne);
}

// pattern, subject, &groups
Value regex_match(CallContext& call) {
  const rules::RegexFacts* pattern = regex(call);
  const Value groups = groups_of(call, pattern, [](Value group) { return group; });
  call.write_argument(call.model.first + 2, {groups.node, kUnknown});
  return matched(call, call.argument(1), pattern);
}

// pattern, subject, &matches, order: a list for each group, or with the option `by-match` as the
// order, the groups of each match
Value regex_match_all(CallContext& call) {
  Values& values = call.values;
  const rules::RegexFacts* pattern = regex(call);
  const std::string_view order =
      call.world.symbols[call.spelling({rules::Port::Kind::Argument, call.model.first + 3})];
  const auto listed = [&](Value element) { return values.store(clean(), {}, element); };
  NodeId matches = kClean;
  if (order != call.option("by-match")) matches = groups_of(call, pattern, listed).node;
  if (order == call.option("by-match") || order == "?") {
    const Value one = groups_of(call, pattern, [](Value group) { return group; });
    matches = values.either(matches, listed(one).node);
  }
  call.write_argument(call.model.first + 2, {matches, kUnknown});
  return clean(kSomeNumber);
}

// subject, pattern
Value matches_pattern(CallContext& call) {
  return matched(call, call.argument(0), call.text(1) ? &call.world.regex(*call.text(1)) : nullptr);
}

Value membership(CallContext& call, Value needle, Value table, bool is_key) {
  Values& values = call.values;
  const bool is_allow_list = !values.is_from_outside(table) && !call.frame.is_growing(table);
  const Value keys = values.load(table, kKeyField);
  if (!is_allow_list || needle.node == kClean) return {keys.node, kUnknown};

  Test found;
  values.narrow(found.if_true, needle.identity, 0,
                call.run.conditions.allowed_node(needle, table, is_key ? kKeyField : kAnyField));
  if (!is_key && call.facts.is(table.fact, Fact::Kind::Array))
    values.pin(found.if_true, needle.identity, call.facts[table.fact].element);
  return {keys.node, kUnknown, 0, values.tested(std::move(found)).test};
}

// needle, list; also returns a key
Value in_list(CallContext& call) {
  return membership(call, call.argument(0), call.argument(1), false);
}

// key, array; with the option `reversed`, array, key
Value has_key(CallContext& call) {
  const int key = call.option("reversed").empty() ? 0 : 1;
  return {kClean, kSomeNumber, 0,
          membership(call, call.argument(key), call.argument(1 - key), true).test};
}

// value: the result is true when the value is
Value count(CallContext& call) {
  Values& values = call.values;
  const Value subject = call.argument(0);
  if (subject.node == kClean && subject.test == 0) return clean(kSomeNumber);
  Test test = values.test(subject);
  test.range = Test::Range::Count;
  values.narrow(test.if_false, subject.identity, 0);
  return {kClean, kSomeNumber, values.bind(0, Derivation::Length, subject.identity),
          values.tested(std::move(test)).test};
}

Value span(CallContext& call, bool without) {
  const std::optional<std::string_view> listed = call.text(1);
  if (!listed || call.argument(2) != Value()) return clean();
  flow::ByteSet bytes;
  for (const char byte : *listed) bytes.set(static_cast<unsigned char>(byte));
  if (without) bytes.flip();
  return call.bound(Derivation::Span, 0, flow::spelled_with(bytes));
}

// text, characters: the length of the start that holds only those
Value span_with(CallContext& call) { return span(call, false); }

// text, characters: the length of the start that holds none
Value span_without(CallContext& call) { return span(call, true); }

/// Whether input is searched for something that the program chose.
bool is_searchable(CallContext& call) {
  return call.argument(0).node != kClean && !call.values.is_from_outside(call.argument(1));
}

/// What the text can hold if the needle is not in it.
flow::Chars if_absent(CallContext& call) {
  return call.text(1) ? lacking(*call.text(1)) : flow::chars::kAll;
}

// text, needle
Value contains(CallContext& call) {
  if (!is_searchable(call)) return clean(kSomeNumber);
  return call.guard(call.argument(0), flow::chars::kAll, if_absent(call));
}

/// The fact of a text that starts with the needle.
FactId prefixed(CallContext& call) {
  return call.facts.joined_text(std::array{call.argument(1).fact, kUnknown});
}

/// Where a needle lies in a constant. It serves to cut names apart, and decides no branch.
Value position(CallContext& call, std::size_t at) {
  if (at == std::string_view::npos) return clean(kSomeNumber);
  return call.values.tested({.is_position = true},
                            call.facts.softened(call.facts.number(static_cast<std::int64_t>(at))));
}

// text, needle: its last position, or false
Value find_last(CallContext& call) {
  if (!call.text(0) || !call.text(1) || call.argument(2) != Value()) return clean(kSomeNumber);
  return position(call, call.text(0)->rfind(*call.text(1)));
}

// text, needle, offset: a position, or false
Value find(CallContext& call) {
  Values& values = call.values;
  if (call.text(0) && call.text(1) && call.argument(2) == Value())
    return position(call, call.text(0)->find(*call.text(1)));
  if (!is_searchable(call)) return clean(kSomeNumber);
  if (call.argument(2) != Value() && call.integer(2) != 0) return clean(kSomeNumber);
  Test test{.is_position = true};
  values.narrow(test.if_false, call.argument(0).identity, if_absent(call));
  values.narrow(test.if_zero, call.argument(0).identity, values.after_prefix(call.argument(1)));
  values.pin(test.if_zero, call.argument(0).identity, prefixed(call));
  return values.tested(std::move(test), kSomeNumber);
}

// text, characters
Value find_any(CallContext& call) {
  if (!is_searchable(call)) return clean(kSomeNumber);
  return call.guard(call.argument(0), flow::chars::kAll,
                    flow::without_bytes(call.text(1).value_or("")));
}

// text, prefix
Value starts_with(CallContext& call) {
  if (!is_searchable(call)) return clean(kSomeNumber);
  Test test =
      call.values.test(call.guard(call.argument(0), call.values.after_prefix(call.argument(1)),
                                  call.text(1) == "//" ? if_absent(call) : flow::chars::kAll));
  call.values.pin(test.if_true, call.argument(0).identity, prefixed(call));
  return call.values.tested(std::move(test), kSomeNumber);
}

// text, prefix: 0 if it starts so
Value compare_prefix(CallContext& call) {
  if (!is_searchable(call)) return clean(kSomeNumber);
  return call.values.ranging(
      call.guard(call.argument(0), flow::chars::kAll, call.values.after_prefix(call.argument(1))),
      Test::Range::Signed);
}

// left, right
Value strictly_equal(CallContext& call) {
  return call.run.conditions.equal(call.argument(0), call.argument(1), true);
}

// left, right: 0 if equal
Value compare_text(CallContext& call) {
  const Value differs = call.run.conditions.negated(strictly_equal(call));
  return call.values.ranging({kClean, kSomeNumber, 0, differs.test}, Test::Range::Signed);
}

/// The piece of a constant that starts or ends where a search found something.
std::optional<std::string_view> constant_piece(CallContext& call) {
  const auto is_found = [&](int offset) {
    return call.values.test(call.argument(offset)).is_position;
  };
  if (!call.text(0) || !(is_found(1) || is_found(2))) return std::nullopt;
  const std::int64_t size = std::ssize(*call.text(0));
  const std::int64_t start = call.integer(1).value_or(-1);
  const std::int64_t length = call.argument(2) == Value() ? size : call.integer(2).value_or(-1);
  if (start < 0 || start > size || length < 0) return std::nullopt;
  return call.text(0)->substr(static_cast<std::size_t>(start), static_cast<std::size_t>(length));
}

// text, offset, length: from 0, comparing the result tests how the text starts
Value substring(CallContext& call) {
  if (const auto piece = constant_piece(call))
    return clean(call.facts.softened(call.world.text(*piece).fact));
  // This takes off the quote that a database's escaper puts first. No edge can undo a splice, but a
  // second quote has the same effect on what follows.
  if (call.integer(1) == 1 && call.facts.outline_of(call.argument(0).fact).starts_with('\''))
    call.flowed = call.values.spliced(call.flowed, flow::TextEffect::of("'"));
  // No attack fits into the code of a language or a country.
  constexpr std::int64_t kLongestCode = 2;
  const std::int64_t length = call.integer(2).value_or(-1);
  if (call.integer(1) == 0 && length >= 0 && length <= kLongestCode &&
      call.facts[call.argument(2).fact].exact)
    call.flowed.node =
        call.values
            .filtered(call.flowed, {flow::chars::kWord | flow::chars::kUnescapedSingle |
                                    flow::chars::kLoneBackslash})
            .node;
  return call.integer(1) == 0 ? call.bound(Derivation::Start, 0) : Value();
}

// data: a keyed digest, and the data is trusted where that matches
Value seal(CallContext& call) { return call.bound(Derivation::Seal, 0); }

// condition: returns only if it is true
Value require(CallContext& call) {
  call.frame.state = call.run.conditions.split(call.argument(0)).yes;
  return clean();
}

// condition: returns only if it is false
Value forbid(CallContext& call) {
  call.frame.state = call.run.conditions.split(call.argument(0)).no;
  return clean();
}

// value: an object that stands for it in a chain of assertions
Value assertion_subject(CallContext& call) {
  return {kClean, kUnknown, call.values.bind(0, Derivation::Same, call.argument(0).identity)};
}

// Returns only if the value that the receiver stands for passes the filter of the model's first
// flow.
Value assert_of_subject(CallContext& call) {
  if (call.model.flows.empty()) return clean();
  Narrowings shown;
  call.values.narrow(shown, call.receiver().identity, call.model.flows[0].filter.keeps);
  call.frame.assume(shown);
  return clean();
}

}  // namespace

std::vector<Behaviour> guard_behaviours() {
  return {
      {"regex-match", regex_match, Behaviour::kTakesPattern},
      {"regex-match-all", regex_match_all},
      {"matches", matches_pattern},
      {"subject", assertion_subject},
      {"assert-subject", assert_of_subject, Behaviour::kOwnsFirstFlow},
      {"in-list", in_list},
      {"has-key", has_key},
      {"contains", contains},
      {"find", find},
      {"find-last", find_last, Behaviour::kTakesKey},
      {"find-any", find_any},
      {"starts-with", starts_with},
      {"compare-prefix", compare_prefix},
      {"compare-text", compare_text},
      {"substring", substring},
      {"seal", seal},
      {"count", count},
      {"span-without", span_without},
      {"require", require},
      {"forbid", forbid},
      {"equal", strictly_equal},
      {"span", span_with},
  };
}

}  // namespace cocoa::dcfg
