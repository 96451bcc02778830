// The operations that forget: joins, and the weaker forms of a fact.
#include <algorithm>

#include "dcfg/domain/facts.h"

namespace cocoa::dcfg {
namespace {

bool is_container(Fact::Kind kind) {
  return kind == Fact::Kind::Array || kind == Fact::Kind::Object || kind == Fact::Kind::Closure;
}

enum Operation : std::uint8_t { kSoften, kBlur, kKeepConstants, kKeepClasses, kLabel, kOperations };

/// The options of a choice lie no deeper than it does, and nor do the callbacks in a table.
unsigned reach_of(const Fact& fact, unsigned depth) {
  const bool is_table =
      fact.callable_depth != 0 && fact.callable_depth <= kMaxCallableDepth && depth > 0;
  return fact.kind == Fact::Kind::Choice || is_table ? depth + 1 : depth;
}

}  // namespace

FactId& Facts::derived(FactId id, unsigned operation, unsigned depth) {
  const Fact& fact = facts_[id];
  const bool is_flat = fact.member_count == 0 && fact.kind != Fact::Kind::Array;
  if (first_derived_[id] == 0) {
    first_derived_[id] = static_cast<std::uint32_t>(derived_.size());
    derived_.resize(derived_.size() + std::size_t{kOperations} * (is_flat ? 1 : kFactDepth + 1));
  }
  return derived_[first_derived_[id] + (is_flat ? 0 : depth * kOperations) + operation];
}

FactId Facts::join(FactId a, FactId b, unsigned depth) {
  if (a == b) return a;
  if (facts_[a].kind > facts_[b].kind && facts_[b].kind <= Fact::Kind::Number) std::swap(a, b);
  const Fact first = facts_[a];
  const Fact second = facts_[b];
  if (first.kind <= Fact::Kind::Number) {
    // Where a container meets a placeholder such as null, only the container is worth keeping.
    if (second.kind == Fact::Kind::Object && first.kind != Fact::Kind::Unknown) return b;
    if (is_container(second.kind)) return blurred(b);
    if (second.kind <= Fact::Kind::Number)
      return first.kind == Fact::Kind::Number ? kSomeNumber : kUnknown;
  }
  // Members may share their own members, which would make deep joins exponential.
  if (const auto known = joins_.find({a, b, depth}); known != joins_.end()) return known->second;
  const bool are_alike = first.kind == second.kind && is_container(first.kind) &&
                         (first.kind == Fact::Kind::Array || first.subject == second.subject);
  const FactId joined = are_alike ? join_containers(a, b, depth) : choice(a, b, depth);
  return joins_[{a, b, depth}] = joined;
}

FactId Facts::join_containers(FactId a, FactId b, unsigned depth) {
  Fact joined = facts_[a];
  const Fact other = facts_[b];
  depth = std::min(reach_of(joined, depth), reach_of(other, depth));
  if (joined.kind == Fact::Kind::Array) {
    joined.exact = joined.exact && other.exact && joined.subject == other.subject;
    if (!joined.exact) joined.subject = joined.subject != 0 && other.subject != 0 ? 1 : 0;
    joined.is_sure =
        !joined.exact && joined.subject == 0 && is_surely_array(a) && is_surely_array(b);
    if (joined.element == kUnset || other.element == kUnset) {
      joined.element = std::max(joined.element, other.element);
    } else {
      joined.element = depth == 0 ? kUnknown : join(joined.element, other.element, depth - 1);
    }
  } else {
    joined.exact = joined.exact && other.exact;
  }
  if (depth == 0) return make(joined);

  Members all;
  Members rest = members(b);
  const auto keep = [&](Field field, FactId fact) {
    if (fact != kUnknown) all.push_back({field, fact});
  };
  for (const Member& member : members(a)) {
    auto* twin = std::find_if(rest.begin(), rest.end(),
                              [&](const Member& each) { return each.field == member.field; });
    if (twin == rest.end()) {
      keep(member.field, blurred(member.fact));
    } else {
      keep(member.field, join(member.fact, twin->fact, depth - 1));
      rest.erase(twin);
    }
  }
  for (const Member& member : rest) keep(member.field, blurred(member.fact));
  return make(joined, all);
}

FactId Facts::choice(FactId a, FactId b, unsigned depth) {
  Members all;
  for (const FactId side : {a, b}) {
    for (const FactId option : options(side)) {
      const Fact fact = facts_[option];
      auto* twin = std::find_if(all.begin(), all.end(), [&](const Member& each) {
        const Fact& known = facts_[each.fact];
        return known.kind == fact.kind &&
               (known.subject == fact.subject || fact.kind == Fact::Kind::Array);
      });
      if (twin == all.end()) {
        all.push_back({0, option});
      } else if (is_container(fact.kind) && twin->fact != option) {
        twin->fact = join_containers(twin->fact, option, depth);
      }
    }
  }
  // Unknown text has no context to offer, so the known options go first.
  std::stable_partition(all.begin(), all.end(), [&](const Member& each) {
    return facts_[each.fact].kind >= Fact::Kind::Text;
  });
  if (all.size() == 1) return softened(all[0].fact);
  if (all.size() <= kMaxOptions) return make({Fact::Kind::Choice}, all);
  // Too many objects are some object of their common class, which no other option can displace.
  if (is(all[0].fact, Fact::Kind::Object)) {
    std::uint32_t common = facts_[all[0].fact].subject;
    for (const Member& each : all) {
      if (is(each.fact, Fact::Kind::Object))
        common = common_class(common, facts_[each.fact].subject);
    }
    return object(common, false);
  }
  return is_container(facts_[all[0].fact].kind) ? kUnknown : outline(effect(a));
}

FactId Facts::weakened(FactId id, bool blur, unsigned depth) {
  Fact fact = facts_[id];
  if (fact.kind <= Fact::Kind::Unknown ||
      (fact.kind == Fact::Kind::Outline && !(blur && fact.exact)))
    return id;
  if (fact.kind == Fact::Kind::Null || (blur && fact.kind <= Fact::Kind::Number)) return kUnknown;
  const Operation operation = blur ? kBlur : kSoften;
  if (const FactId known = derived(id, operation, depth); known != kUnset) return known;

  const unsigned reach = reach_of(fact, depth);
  Members kept;
  for (const Member& member : reach == 0 ? Members() : members(id)) {
    // Whoever else holds an object can change its fields.
    const FactId weaker = weakened(member.fact, blur || fact.kind == Fact::Kind::Object, reach - 1);
    if (weaker != kUnknown || fact.kind == Fact::Kind::Choice)
      kept.push_back({member.field, weaker});
  }
  if (fact.kind != Fact::Kind::Object) fact.exact = false;
  fact.is_label = fact.is_sure = false;
  if (fact.kind == Fact::Kind::Array) {
    fact.subject = 0;
    fact.element = reach == 0 ? kUnknown : weakened(fact.element, blur, reach - 1);
  }
  FactId result = kUnknown;
  if (fact.kind == Fact::Kind::Text && blur) {
    result = outline(effect(id), fact.subject);
  } else if (fact.kind != Fact::Kind::Choice || !kept.empty()) {
    result = make(fact, kept);
  }
  derived(result, operation, depth) = result;
  return derived(id, operation, depth) = result;
}

FactId Facts::labelled(FactId id, unsigned depth) {
  Fact fact = facts_[id];
  const bool is_table = fact.kind == Fact::Kind::Array && fact.subject != 0 && depth > 0;
  if (!is_table && !(fact.exact && constant(id))) return softened(id);
  if (const FactId known = derived(id, kLabel, depth); known != kUnset) return known;

  Members kept = members(id);
  for (Member& member : kept) member.fact = labelled(member.fact, depth - 1);
  fact.element = softened(fact.element);
  fact.exact = fact.exact && is_table;
  fact.is_label = !is_table;
  const FactId result = make(fact, kept);
  return derived(id, kLabel, depth) = result;
}

FactId Facts::projected(FactId id, Detail detail, unsigned depth) {
  Fact fact = facts_[id];
  if (fact.kind <= Fact::Kind::Unknown || id == kSomeNumber) return kUnknown;
  if (detail == Detail::Classes && fact.kind < Fact::Kind::Array) return kUnknown;
  const Operation operation = detail == Detail::Classes ? kKeepClasses : kKeepConstants;
  if (const FactId known = derived(id, operation, depth); known != kUnset) return known;

  Members kept;
  bool any_known = false;
  const unsigned reach = reach_of(fact, depth);
  const bool keeps_keys = detail == Detail::Constants && reach > 0 && is_record(id);
  for (const Member& member : reach == 0 ? Members() : members(id)) {
    const FactId part = projected(member.fact, detail, reach - 1);
    any_known = any_known || part != kUnknown;
    if (part != kUnknown || keeps_keys || fact.kind == Fact::Kind::Choice)
      kept.push_back({member.field, part});
  }
  bool informative = fact.kind != Fact::Kind::Choice || any_known;
  if (fact.kind == Fact::Kind::Array) {
    if (fact.element != kUnset)
      fact.element = reach == 0 ? kUnknown : projected(fact.element, detail, reach - 1);
    if (is_record(id) && !keeps_keys) fact.subject = 1;
    if (detail == Detail::Classes) fact = {Fact::Kind::Array, false, 0, fact.element};
    informative = any_known || detail == Detail::Constants || fact.element > kUnknown || fact.exact;
  }
  if (fact.kind == Fact::Kind::Outline)
    informative = fact.subject != 0 || fact.effect != flow::TextEffect::unknown();
  const FactId result = informative ? make(fact, kept) : kUnknown;
  return derived(id, operation, depth) = result;
}

}  // namespace cocoa::dcfg
