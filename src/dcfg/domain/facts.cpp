#include "dcfg/domain/facts.h"

#include <bit>

#include <absl/strings/ascii.h>

#include <algorithm>
#include <charconv>
#include <string>

#include "dcfg/domain/outlines.h"
#include "flow/action.h"

namespace cocoa::dcfg {
namespace {

using FactKind = Fact::Kind;

}  // namespace

Facts::Facts(Symbols& symbols) : symbols_(symbols) {
  for (const Fact fixed :
       {Fact{FactKind::Unset}, Fact{FactKind::Unknown}, Fact{FactKind::Null, true},
        Fact{FactKind::Bool, true, 0}, Fact{FactKind::Bool, true, 1}, Fact{FactKind::Number},
        Fact{FactKind::Array, true, 0}}) {
    make(fixed);
  }
}

FactId Facts::make(Fact fact, std::span<const Member> members) {
  members = members.first(std::min(members.size(), kMaxMembers));
  if (fact.kind == FactKind::Array || fact.kind == FactKind::Choice)
    fact.callable_depth = callable_depth(members, fact.element);
  fact.first_member = static_cast<std::uint32_t>(members_.size());
  fact.member_count = static_cast<std::uint32_t>(members.size());
  members_.insert(members_.end(), members.begin(), members.end());
  facts_.push_back(fact);
  const auto [known, is_new] = distinct_.insert(static_cast<FactId>(facts_.size() - 1));
  if (is_new) {
    first_derived_.push_back(0);
  } else {
    members_.resize(fact.first_member);
    facts_.pop_back();
  }
  return *known;
}

std::uint8_t Facts::callable_depth(std::span<const Member> members, FactId element) const {
  const bool is_method =
      members.size() == 2 && members[0].field != members[1].field &&
      is(members[0].fact, FactKind::Object) &&
      (is(members[1].fact, FactKind::Text) || is(members[1].fact, FactKind::Outline));
  unsigned depth = is_method ? 1 : 0;
  const auto note = [&](FactId part) {
    if (part == kUnset) return;
    if (is(part, FactKind::Closure) || facts_[part].callable_depth != 0)
      depth = std::max(depth, facts_[part].callable_depth + 1U);
  };
  for (const Member& member : members) note(member.fact);
  note(element);
  return static_cast<std::uint8_t>(std::min(depth, kMaxCallableDepth + 1));
}

std::size_t Facts::Hash::operator()(FactId id) const {
  const Fact& fact = facts->facts_[id];
  std::uint64_t mixed = fact.kind == FactKind::Outline ? fact.effect.bits() : fact.element;
  for (const Member& member : facts->members_in_place(id))
    mixed = (std::rotl(mixed, 29) ^ (std::uint64_t{member.field} << 32U | member.fact)) *
            0x9e3779b97f4a7c15;
  return absl::HashOf(mixed, fact.subject, fact.kind, fact.exact);
}

// A text's effect is worked out when it is first needed, so it does not count.
bool Facts::Equal::operator()(FactId a, FactId b) const {
  const auto key = [](const Fact& fact) {
    return std::tuple(fact.kind, fact.exact, fact.subject, fact.element, fact.is_label,
                      fact.is_sure, fact.kind == FactKind::Outline ? fact.effect.bits() : 0);
  };
  return key(facts->facts_[a]) == key(facts->facts_[b]) &&
         std::ranges::equal(facts->members_in_place(a), facts->members_in_place(b));
}

Members Facts::members(FactId id) const {
  const auto first = members_.begin() + facts_[id].first_member;
  return {first, first + facts_[id].member_count};
}

bool Facts::is_list_of_texts(FactId id) const {
  const Fact& list = facts_[id];
  const auto first = members_.begin() + list.first_member;
  return list.kind == FactKind::Array && list.exact && list.subject != 0 &&
         list.subject == list.member_count &&
         std::all_of(first, first + list.member_count,
                     [&](Member each) { return is(each.fact, FactKind::Text); });
}

FactId Facts::text(Symbol symbol) {
  if (symbol >= texts_.size()) texts_.resize(2 * std::size_t{symbol} + 1);
  if (texts_[symbol] == kUnset) texts_[symbol] = make({FactKind::Text, true, symbol});
  return texts_[symbol];
}

FactId Facts::number(std::int64_t value) {
  const auto index = static_cast<std::size_t>(value);
  if (index < small_numbers_.size() && small_numbers_[index] != kUnset)
    return small_numbers_[index];
  const FactId fact = number_spelled(symbols_.intern(std::to_string(value)));
  if (index < small_numbers_.size()) small_numbers_[index] = fact;
  return fact;
}

FactId Facts::outline(flow::TextEffect effect, Symbol with_holes) {
  return make({.kind = FactKind::Outline, .subject = with_holes, .effect = effect});
}

FactId Facts::object(ClassId class_id, bool exact) {
  return make({FactKind::Object, exact, class_id});
}

FactId Facts::as_array(FactId id) {
  if (is_surely_array(id)) return id;
  const bool is_array = is(id, FactKind::Array);
  Fact fact = is_array ? facts_[id] : Fact{FactKind::Array, false, 0, kUnknown};
  fact.is_sure = true;
  return make(fact, is_array ? members(id) : Members());
}

FactId Facts::one_of(std::span<const FactId> constants) {
  if (constants.empty() || constants.size() > kMaxAlternatives) return kUnknown;
  std::string listing(1, kHole);
  for (const FactId each : constants) {
    const std::optional<std::string_view> word = constant(each);
    const auto is_plain = [](char c) {
      return absl::ascii_isalnum(static_cast<unsigned char>(c)) || c == '_' || c == '-';
    };
    if (!word || !std::all_of(word->begin(), word->end(), is_plain)) return kUnknown;
    (listing += kAlternative) += *word;
  }
  return make({.kind = FactKind::Outline,
               .exact = true,
               .subject = symbols_.intern(listing + kHole),
               .effect = effect(constants[0])});
}

Symbol Facts::key_outline(FactId id) {
  if (is(id, FactKind::Choice)) id = one_of(options(id));
  const bool is_listing =
      is(id, FactKind::Outline) && facts_[id].exact && !alternatives(outline_of(id)).empty();
  return is_listing || is_partly_known(id) ? facts_[id].subject : 0;
}

FactId Facts::joined_text(std::span<const FactId> parts) {
  std::string text;
  bool whole = true;
  bool exact = true;
  bool is_hint = false;
  for (const FactId part : parts) {
    if (part == kNull) continue;
    const std::string_view piece = outline_of(part);
    whole = whole && constant(part).has_value();
    exact = exact && facts_[part].exact;
    is_hint = is_hint ||
              (is(part, FactKind::Outline) && facts_[part].subject != 0 && !facts_[part].exact);
    if (text.size() + piece.size() > kMaxConstantBytes) {
      whole = false;
      text.clear();
      break;
    }
    text += piece;
  }
  if (whole) {
    const FactId joined = this->text(symbols_.intern(text));
    return exact ? joined : softened(joined);
  }
  flow::TextEffect all;
  for (const FactId part : parts) all = all.then(effect(part));
  const bool useful = text.find('%') != std::string::npos ||
                      (text.size() <= kMaxOutlineBytes && text.find('<') == std::string::npos);
  if (!useful) return outline(all);
  return make({.kind = FactKind::Outline,
               .exact = !is_hint,
               .subject = symbols_.intern(text),
               .effect = all});
}

std::optional<std::string_view> Facts::constant(FactId id) const {
  const Fact& fact = facts_[id];
  if (fact.kind == FactKind::Text || (fact.kind == FactKind::Number && fact.subject != 0)) {
    return symbols_[fact.subject];
  }
  return std::nullopt;
}

std::string_view Facts::outline_of(FactId id) const {
  if (const auto text = constant(id)) return *text;
  const Fact& fact = facts_[id];
  if (fact.kind == FactKind::Outline && fact.subject != 0) return symbols_[fact.subject];
  return {&kHole, 1};
}

bool Facts::is_partly_known(FactId id) const {
  const std::string_view text = outline_of(id);
  return is(id, FactKind::Outline) && facts_[id].exact && !text.empty() &&
         (text.front() != kHole || text.back() != kHole);
}

std::optional<std::int64_t> Facts::integer(FactId id) const {
  const auto text = constant(id);
  if (!text) return std::nullopt;
  std::int64_t value = 0;
  const char* last = text->data() + text->size();
  const auto [end, error] = std::from_chars(text->data(), last, value);
  return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

std::optional<bool> Facts::truth(FactId id) const {
  const Fact& fact = facts_[id];
  if (fact.kind == FactKind::Array && !fact.exact && fact.subject != 0) return true;
  if (!fact.exact) return std::nullopt;
  switch (fact.kind) {
    case FactKind::Null: return false;
    case FactKind::Bool:
    case FactKind::Array: return fact.subject != 0;
    case FactKind::Text: return fact.subject != 0 && symbols_[fact.subject] != "0";
    case FactKind::Number: {
      const auto value = integer(id);
      return value ? std::optional(*value != 0) : std::nullopt;
    }
    default: return std::nullopt;
  }
}

bool Facts::is_scalar_constant(FactId id) const {
  return is(id, FactKind::Null) || is(id, FactKind::Bool) || constant(id).has_value();
}

absl::InlinedVector<FactId, 4> Facts::options(FactId id) const {
  if (!is(id, FactKind::Choice)) return {id};
  absl::InlinedVector<FactId, 4> all;
  for (const Member& option : members(id)) all.push_back(option.fact);
  return all;
}

flow::TextEffect Facts::effect(FactId id) {
  switch (facts_[id].kind) {
    case FactKind::Unset:
    case FactKind::Null: return {};
    case FactKind::Outline: return facts_[id].effect;
    case FactKind::Text: {
      const Symbol symbol = facts_[id].subject;
      flow::TextEffect& known = facts_[text(symbol)].effect;
      if (known == flow::TextEffect()) known = flow::TextEffect::of(symbols_[symbol]);
      return known;
    }
    case FactKind::Choice:
      // Programs keep their alternatives in step, so the first that has text speaks for all.
      for (const FactId option : options(id)) {
        if (effect(option) != flow::TextEffect()) return effect(option);
      }
      return {};
    default: return flow::TextEffect::unknown();
  }
}

FactId Facts::member(FactId id, Field field) {
  const Fact& fact = facts_[id];
  if (field == flow::Action::kKeyField) return kUnknown;
  if (fact.kind == FactKind::Choice) {
    // A choice has at most one array among its options.
    for (const FactId option : options(id)) {
      if (is(option, FactKind::Array)) return blurred(member(option, field));
    }
    return kUnknown;
  }
  for (std::uint32_t i = 0; i < fact.member_count; ++i) {
    const Member& member = members_[fact.first_member + i];
    if (member.field == field) return member.fact;
  }
  const bool says_more =
      fact.element != kUnset && (!is_named(field) || is(fact.element, FactKind::Object) ||
                                 is(fact.element, FactKind::Closure));
  return says_more ? fact.element : kUnknown;
}

bool Facts::lacks(FactId id, Field field) const {
  if (!is_record(id)) return is(id, FactKind::Array) && truth(id) == false;
  const auto first = members_.begin() + facts_[id].first_member;
  return is_named(field) && std::none_of(first, first + facts_[id].member_count,
                                         [&](Member each) { return each.field == field; });
}

FactId Facts::with_member(FactId id, Field field, FactId value, bool weak) {
  if (id == kUnset || id == kNull) id = kEmptyArray;
  Fact fact = facts_[id];
  const bool is_object = fact.kind == FactKind::Object || fact.kind == FactKind::Closure;
  if (!is_object && fact.kind != FactKind::Array) fact = {FactKind::Array, false, 0, kUnknown};
  const bool removes = value == kUnset;
  if (removes) value = kUnknown;
  const bool stays_record = !weak && !removes && is_named(field) &&
                            fact.member_count < kMaxMembers &&
                            (id == kEmptyArray || is_record(id)) && !integer(text(name_of(field)));
  Members kept;
  std::optional<std::size_t> position;  // A key keeps its place, which a loop can tell.
  for (const Member& member : is(id, fact.kind) ? members(id) : Members()) {
    if (member.field == field) {
      position = kept.size();
      if (weak) value = join(member.fact, value);
    } else {
      kept.push_back({member.field, is_named(field) ? member.fact : blurred(member.fact)});
    }
  }
  const bool is_new = kept.size() == fact.member_count;
  if (stays_record || (is_named(field) && value != kUnknown && value != kSomeNumber)) {
    kept.insert(kept.begin() + position.value_or(kept.size()),
                {field, weak && is_new ? blurred(value) : value});
  } else if (is_object && is_new && is_named(field)) {
    return id;
  }
  if (!is_object) {
    const bool appends = !removes && fact.exact && is_named(field) &&
                         symbols_[name_of(field)] == std::to_string(fact.subject);
    fact.subject = appends ? fact.subject + 1 : 1;
    if (stays_record || removes) fact.subject = removes ? 0 : kRecord;
    fact.exact = appends;
    fact.is_sure = removes && is_surely_array(id);
    fact.element = join_elements(fact.element, value);
  }
  return make(fact, kept);
}

FactId Facts::overlaid(FactId before, FactId updated) {
  if (!is(before, FactKind::Object))
    return is(updated, FactKind::Object) ? updated : blurred(before);
  Members all = is(updated, FactKind::Object) ? members(updated) : Members();
  for (const Member& old : members(before)) {
    const bool mentioned = std::any_of(all.begin(), all.end(),
                                       [&](const Member& each) { return each.field == old.field; });
    if (!mentioned && (is(old.fact, FactKind::Object) || is(old.fact, FactKind::Closure))) {
      all.push_back({old.field, blurred(old.fact)});
    }
  }
  return make(facts_[before], all);
}

}  // namespace cocoa::dcfg
