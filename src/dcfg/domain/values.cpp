#include "dcfg/domain/values.h"
#include "dcfg/graph/remarks.h"

#include <algorithm>

namespace cocoa::dcfg {
namespace {

using flow::Action;

}  // namespace

NodeId Values::derive(NodeId from, Action action) {
  if (from == kClean) return kClean;
  const NodeId node = fresh();
  draft_.add_edge(node, from, action);
  draft_.seal(node);
  return node;
}

NodeId Values::either(NodeId a, NodeId b) {
  if (a == b || a == kClean || b == kClean) return a == kClean ? b : a;
  if (draft_.takes_in(std::max(a, b), std::min(a, b))) return std::max(a, b);
  const NodeId node = fresh();
  draft_.add_edge(node, a);
  draft_.add_edge(node, b);
  draft_.keys[node] = draft_.keys[a] | draft_.keys[b];
  draft_.is_union[node] = 1;
  if (is_statement(a) || is_statement(b)) mark_as_statement(node);
  return node;
}

Value Values::filtered(Value value, flow::Filter filter) {
  if (filter == flow::Filter()) return {value.node, value.fact};
  const NodeId kept = filter.keeps == 0 ? kClean : derive(value.node, Action(filter));
  // Filtering an element is taking it from the filtered array, so it keeps its key.
  if (const auto taken = kept == kClean ? taken_.end() : taken_.find(value.node);
      taken != taken_.end()) {
    Taken same = taken->second;
    same.container = derive(same.container, Action(filter));
    taken_[kept] = same;
  }
  return {kept, kUnknown};
}

Value Values::flattened(Value value) {
  return {derive(value.node, Action(Action::Kind::Flatten)), kUnknown};
}

Value Values::spliced(Value value, flow::TextEffect before) {
  return {derive(value.node, Action(Action::Kind::Splice, before.bits())), kUnknown};
}

Value Values::shared(Value value) {
  return {derive(value.node, Action(Action::Kind::Share)), value.fact};
}

Value Values::concatenated(std::span<const Value> parts) {
  absl::InlinedVector<FactId, 8> facts;
  std::size_t end = 0;
  for (const Value& part : parts) {
    facts.push_back(part.fact);
    if (part.node != kClean) end = facts.size();
  }
  Value joined{kClean, facts_.joined_text(facts)};
  // Constant text added to the end of a string moves nothing in it.
  if (end == 1 && facts_.is(parts[0].fact, Fact::Kind::Outline)) {
    joined.node = derive(parts[0].node, {});
  } else if (end > 0 || (!parts.empty() && Transcript::is_statement(facts_.outline_of(facts[0])))) {
    joined.node = fresh();
    // In `a = '$a' AND b = '$b'`, a backslash at the end of the first input takes the closing
    // quote, and the second then stands outside quotes.
    const auto is_quoted_input = [&](std::size_t i) {
      return i > 0 && i + 1 < parts.size() && is_from_outside(parts[i]) &&
             facts_.outline_of(parts[i - 1].fact).ends_with('\'') &&
             facts_.outline_of(parts[i + 1].fact).starts_with('\'');
    };
    std::size_t last_quoted = end;
    while (last_quoted > 0 && !is_quoted_input(last_quoted)) --last_quoted;
    flow::TextEffect before;
    for (std::size_t i = 0; i < end; ++i) {
      const Action splice(Action::Kind::Splice, before.bits());
      draft_.add_edge(joined.node, parts[i].node, splice);
      if (i < last_quoted && is_quoted_input(i)) {
        const flow::Filter frees{flow::chars::kUnescapedSingle, flow::Decoding::Backslash};
        draft_.add_edge(joined.node, filtered(parts[i], frees).node, splice);
      }
      if (i + 1 < end) before = before.then(facts_.effect(parts[i].fact));
    }
  }
  if (joined.node == kClean) return joined;
  transcript.add_text(joined.node, parts);
  if (is_statement(parts[0].node) || Transcript::is_statement(facts_.outline_of(facts[0])))
    mark_as_statement(joined.node);
  return joined;
}

Value Values::doubted(NodeId node, Remark::Doubt doubt) {
  if (node != kClean) draft_.nodes[node] = remarked(at, Remark::Subject::None, 0, doubt);
  return {node, kUnknown};
}

bool Values::is_statement(NodeId node) const {
  return subject_of(draft_.nodes[node]) == Remark::Subject::Statement;
}

void Values::mark_as_statement(NodeId node) {
  draft_.nodes[node] = remarked(draft_.nodes[node], Remark::Subject::Statement, 0);
}

Key Values::key(Value value) {
  // A constant may hold the very byte that marks a hole, and would then seem to fit every key.
  const auto text = facts_.constant(value.fact);
  if (text && !(text->starts_with(kHole) && text->ends_with(kHole)))
    return {field_named(facts_[value.fact].subject)};
  const Symbol outline = facts_.key_outline(value.fact);
  return {kAnyField, value, false, outline != 0 ? field_named(outline) : kAnyField};
}

Key Values::property(Value name) {
  Key found = key(name);
  found.is_property = true;
  return found;
}

Value Values::load(Value base, const Key& key) {
  const bool repeatable = is_named(key.field) || key.value.identity != 0;
  const NodeId element = draft_.may_hold(base.node, key.field)
                             ? derive(base.node, key.action(Action::Kind::Load))
                             : kClean;
  if (element != kClean && key.value.node != kClean && key.value.identity != 0) {
    taken_[element] = {base.node, key.value.identity, key.is_property};
  }
  return {element, facts_.member(base.fact, key.field),
          repeatable ? below(base.identity, key, key.value.identity) : 0};
}

Value Values::any_element(Value base, Value key) {
  const Key some{kAnyField, identified(key)};
  Value element = load(base, some);
  if (facts_.is(base.fact, Fact::Kind::Object))
    element.node = either(element.node, load(base, property(clean())).node);
  return element;
}

NodeId Values::container_of(Value element, Value key) const {
  const auto taken = key.identity == 0 ? taken_.end() : taken_.find(element.node);
  const bool is_under_key =
      taken != taken_.end() && taken->second.key == key.identity && !taken->second.is_property;
  return is_under_key ? taken->second.container : kClean;
}

Value Values::store(Value base, const Key& key, Value element, bool weak) {
  Value result{base.node, facts_.with_member(base.fact, key.field, element.fact, weak)};
  const bool replaces =
      is_named(key.field) && !weak && base.node != kClean && draft_.may_hold(base.node, key.field);
  if (element.node == kClean && key.value.node == kClean && !replaces) return result;
  const bool only_erases = element.node == kClean && key.value.node == kClean;
  erasures_in_a_row_ = only_erases && base.node == last_erased_ ? erasures_in_a_row_ + 1 : 0;
  if (erasures_in_a_row_ >= kMaxErasuresInARow) return result;
  result.node = last_erased_ = fresh();
  draft_.add_edge(result.node, base.node, replaces ? key.action(Action::Kind::Erase) : Action());
  // In `to[k] = from[k]`, whatever k is, each element stays under its own key.
  const auto taken = key.value.identity != 0 && key.outline == kAnyField ? taken_.find(element.node)
                                                                         : taken_.end();
  if (taken != taken_.end() && taken->second.key == key.value.identity) {
    const Taken from = taken->second;
    draft_.add_edge(result.node, from.container, Action(Action::Kind::Erase, kKeyField));
    if (from.is_property != key.is_property)
      convert_unknown_keys(result.node, from.container, key.is_property);
  } else {
    draft_.add_edge(result.node, element.node, key.action(Action::Kind::Store));
  }
  draft_.add_edge(result.node, key.value.node, Action(Action::Kind::Store, kKeyField));
  draft_.seal(result.node);
  return result;
}

// A name meets the same name whether it is a key or a property, but an unknown one meets only its
// own kind. So two names that no program has carry across what was stored under unknown names, and
// what will be loaded under them.
void Values::convert_unknown_keys(NodeId to, NodeId from, bool to_properties) {
  const auto move = [&](Field loaded, Field stored) {
    draft_.add_edge(to, derive(from, Key{loaded, {}, !to_properties}.action(Action::Kind::Load)),
                    Key{stored, {}, to_properties}.action(Action::Kind::Store));
  };
  move(field_named(facts_.symbol("#never stored")), kAnyField);
  move(kAnyField, field_named(facts_.symbol("#never loaded")));
}

Value Values::append(Value base, Value element) {
  const Fact list = facts_[base.fact];
  if (list.kind != Fact::Kind::Array || !list.exact || list.subject >= kMaxMembers) {
    return store(base, {}, element);
  }
  const Key next = key(clean(facts_.number(list.subject)));
  return {store({base.node, kUnknown}, next, {element.node, kUnknown}, true).node,
          facts_.with_member(base.fact, next.field, element.fact, false)};
}

Value Values::list(std::span<const Value> elements) {
  Value array = clean(kEmptyArray);
  for (const Value& element : elements) array = append(array, element);
  return array;
}

Value Values::merged(Value first, Value second) {
  const Fact fact = facts_[second.fact];
  if (fact.kind == Fact::Kind::Array && fact.exact) {
    return store({first.node, facts_.blurred(first.fact)}, {}, any_element(second));
  }
  const FactId both = facts_.join(facts_.blurred(first.fact), facts_.blurred(second.fact));
  return {either(first.node, second.node), both};
}

Identity Values::new_identity(Origin origin) {
  origins_.push_back(origin);
  return static_cast<Identity>(origins_.size() - 1);
}

Value Values::identified(Value value) {
  if (value.identity == 0) value.identity = new_identity({});
  return value;
}

Identity Values::below(Identity parent, const Key& key, std::uint32_t detail) {
  unsigned depth = 0;
  for (Identity above = parent; above != 0; above = origins_[above].parent) ++depth;
  if (depth == 0 || depth > kMaxIdentityDepth) return 0;
  const auto [entry, is_new] = below_.try_emplace({parent, key.field, detail});
  if (is_new)
    entry->second =
        new_identity({.parent = parent, .field = key.field, .is_property = key.is_property});
  return entry->second;
}

Identity Values::root(Identity identity) const {
  while (origins_[identity].parent != 0) identity = origins_[identity].parent;
  return identity;
}

bool Values::is_below(Identity identity, Identity ancestor) const {
  // A parent is always the older of the two.
  while (identity > ancestor) {
    identity = origins_[identity].parent;
    if (identity == ancestor) return true;
  }
  return false;
}

void Values::narrow(Narrowings& list, Identity identity, flow::Chars keeps, NodeId allowed) {
  const auto go_on = [&] {
    const Origin& origin = origins_[identity];
    if (origin.derivation == Derivation::Remainder) {
      keeps |= origin.chars;
    } else if (origin.derivation == Derivation::Resolved) {
      keeps = flow::chars::kAll & ~((keeps & flow::chars::kRoot) == 0 ? origin.chars : 0);
    } else if (origin.derivation != Derivation::Same && origin.derivation != Derivation::Default) {
      keeps = flow::chars::kAll &
              ~(origin.derivation == Derivation::Part && keeps == 0 ? origin.chars : 0);
    }
    identity = origin.stands_for;
  };
  for (; identity != 0 && keeps != flow::chars::kAll; go_on()) {
    Narrowing& known = entry_for(list, identity);
    if (keeps == 0 && allowed == kClean) known.allowed = kClean;
    if (known.keeps != 0 && known.allowed == kClean) known.allowed = allowed;
    known.keeps = known.keeps == flow::chars::kAll ? keeps : known.keeps & keeps;
  }
}

void Values::pin(Narrowings& list, Identity identity, FactId fact) {
  const auto options = facts_.options(fact);
  const auto is_telling = [&](FactId each) {
    return (facts_.is(each, Fact::Kind::Text) && facts_[each].subject != 0) ||
           facts_.key_outline(each) != 0;
  };
  if (identity != 0 && std::all_of(options.begin(), options.end(), is_telling))
    entry_for(list, identity).fact = facts_.softened(fact);
}

Narrowing& Values::entry_for(Narrowings& list, Identity identity) {
  for (Identity above = identity; above != 0; above = origins_[above].parent)
    origins_[above].is_guarded = true;
  const auto known = std::find_if(list.begin(), list.end(),
                                  [&](const Narrowing& each) { return each.identity == identity; });
  if (known != list.end()) return *known;
  if (list.size() == kMaxNarrowings) list.erase(list.begin());
  return list.emplace_back(Narrowing{identity, flow::chars::kAll});
}

Identity Values::bind(Identity identity, Derivation derivation, Identity subject,
                      flow::Chars chars) {
  if (subject == 0) return identity;
  if (identity == 0) identity = new_identity({});
  Origin& origin = origins_[identity];
  origin.stands_for = subject;
  origin.derivation = derivation;
  origin.chars = chars;
  return identity;
}

void Values::narrow_by_equality(Narrowings& list, Value derived, Value other) {
  const Origin origin = origins_[derived.identity];
  if (origin.derivation == Derivation::Copy && origin.stands_for == other.identity) {
    narrow(list, origin.stands_for, origin.chars);
  } else if (origin.derivation == Derivation::Start && !is_from_outside(other)) {
    narrow(list, origin.stands_for, after_prefix(other));
  } else if (origin.derivation == Derivation::Span &&
             origins_[other.identity].derivation == Derivation::Length &&
             origins_[other.identity].stands_for == origin.stands_for) {
    narrow(list, origin.stands_for, origin.chars);
  } else if (origin.derivation == Derivation::Seal) {
    narrow(list, origin.stands_for, 0);
  }
}

// It fixes the scheme, and the host too if it goes past it.
flow::Chars Values::after_prefix(Value prefix) {
  const std::string_view text = facts_.constant(prefix.fact).value_or("");
  const bool is_only_scheme = text.starts_with("http") && text.find("//") == std::string_view::npos;
  const bool fixes_host =
      !is_only_scheme &&
      facts_.effect(prefix.fact).after(flow::UrlSpot::Start) == flow::UrlSpot::Path;
  return flow::chars::kAll & ~(flow::chars::kScheme | (fixes_host ? flow::chars::kRoot : 0));
}

Value Values::tested(Test test, FactId fact) {
  tests_.push_back(std::move(test));
  return {kClean, fact, 0, static_cast<std::uint32_t>(tests_.size() - 1)};
}

Value Values::ranging(Value value, Test::Range range) {
  if (value.test == 0) return value;
  Test ranged = test(value);
  ranged.range = range;
  value.test = tested(std::move(ranged)).test;
  return value;
}

Narrowings Values::common(const Narrowings& a, const Narrowings& b) {
  if (a == b) return a;
  Narrowings both;
  for (const Narrowing& first : a) {
    for (const Narrowing& second : b) {
      if (first.identity != second.identity) continue;
      const bool are_pinned = first.fact != kUnknown && second.fact != kUnknown;
      both.push_back({first.identity, first.keeps | second.keeps,
                      either(first.allowed, second.allowed),
                      are_pinned ? facts_.join(first.fact, second.fact) : kUnknown});
    }
  }
  return both;
}

}  // namespace cocoa::dcfg
