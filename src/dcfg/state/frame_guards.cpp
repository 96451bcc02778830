// Applying the guards that are in force to the values that are read, and forgetting stale ones.
#include <algorithm>

#include "dcfg/state/frame.h"

namespace cocoa::dcfg {

// In `foreach (a as k => v) if (k == 'id')`, v is `a['id']`.
NodeId Frame::under_checked_key(Value element, const State& in) {
  for (const Narrowing& each : in.narrowings) {
    if (each.fact == kUnknown) continue;
    const NodeId array = values_.container_of(element, {.identity = each.identity});
    if (array != kClean) return values_.load({array, kUnknown}, values_.key(clean(each.fact))).node;
  }
  return element.node;
}

Value Frame::guarded_itself(Value value, const State& in) {
  if (value.node != kClean && !facts_.is(value.fact, Fact::Kind::Object))
    value.node = under_checked_key(value, in);
  if (!values_.origin(value.identity).is_guarded) return value;
  for (const Narrowing& each : in.narrowings) {
    if (each.identity != value.identity) continue;
    if (each.fact != kUnknown && !facts_.constant(value.fact)) value.fact = each.fact;
    const Value keys =
        (each.keeps & Narrowing::kKeysUnchecked) != 0 ? values_.load(value, kKeyField) : clean();
    value.node = values_.either(values_.filtered(value, {each.keeps & flow::chars::kAll}).node,
                                each.allowed);
    if (keys.node != kClean)
      value.node = values_.store({value.node, kUnknown}, {kAnyField, keys}, clean()).node;
  }
  return value;
}

Value Frame::concatenated(std::span<const Value> parts) {
  const Value text = values_.concatenated(parts);
  const bool may_be_guarded = std::any_of(parts.begin(), parts.end(), [&](const Value& part) {
    return part.node != kClean && part.identity != 0 && !values_.origin(part.identity).is_guarded;
  });
  if (may_be_guarded && parts.size() <= kMaxRememberedParts && text.node != parts[0].node) {
    for (Value& part : parts_[text.node] = {parts.begin(), parts.end()}) {
      if (values_.origin(part.identity).is_guarded) part.identity = 0;
    }
  }
  return text;
}

NodeId Frame::with_guarded_parts(NodeId text, const State& in, unsigned depth) {
  const auto known = parts_.find(text);
  if (known == parts_.end() || depth == kMaxNestedTexts) return text;
  absl::InlinedVector<Value, kMaxRememberedParts> parts(known->second.begin(), known->second.end());
  bool changed = false;
  for (Value& part : parts) {
    if (part.node == kClean) continue;
    const NodeId before = part.node;
    if (facts_.is(part.fact, Fact::Kind::Outline))
      part.node = with_guarded_parts(before, in, depth + 1);
    part = guarded_itself(part, in);
    changed = changed || part.node != before;
  }
  return changed ? values_.concatenated(parts).node : text;
}

Value Frame::guarded(Value value, const State& in) {
  if (in.narrowings.empty()) return value;
  if (value.node != kClean && facts_.is(value.fact, Fact::Kind::Outline))
    value.node = with_guarded_parts(value.node, in, 0);
  value = guarded_itself(value, in);
  if (value.node == kClean || !values_.origin(value.identity).is_guarded) return value;
  absl::InlinedVector<Field, 4> done;
  for (const Narrowing& each : in.narrowings) {
    if (!values_.is_below(each.identity, value.identity)) continue;
    Identity child = each.identity;
    while (values_.origin(child).parent != value.identity) child = values_.origin(child).parent;
    const Key key = values_.origin(child).key();
    const Field field = key.field;
    if (!is_named(field) || std::find(done.begin(), done.end(), field) != done.end()) continue;
    done.push_back(field);
    const Value element = guarded(values_.load(value, key), in);
    value.node = values_.store({value.node, kUnknown}, key, {element.node, kUnknown}).node;
  }
  return value;
}

void Frame::assume(const Narrowings& narrowings) {
  for (const Narrowing& each : narrowings) {
    values_.narrow(state.narrowings, each);
    // A callee says in this way that a field is empty.
    const auto awaits = [&](const auto& lemma) {
      return lemma->given == Literal{each.identity, false, true};
    };
    if (each.keeps == 0 && std::any_of(state.lemmas.begin(), state.lemmas.end(), awaits))
      learn({each.identity, false});
  }
}

bool Frame::is_on_console() const {
  return std::ranges::any_of(state.narrowings, [&](const Narrowing& each) {
    return each.identity == shared_.client() && each.keeps == 0;
  });
}

void Frame::forget(Identity identity) {
  parts_.clear();
  for (Value& held : state.slots) {
    if (held.identity != identity && values_.origin(held.identity).stands_for != identity) continue;
    held = guarded(held);
    held.identity = values_.new_identity({});
  }
  forget_below(identity);
}

void Frame::forget_below(Identity identity) {
  forget_lemmas(identity);
  for (auto& [text, parts] : parts_) {
    for (Value& part : parts) {
      if (values_.is_below(part.identity, identity)) part.identity = 0;
    }
  }
  for (Value& held : state.slots) {
    if (!values_.is_below(held.identity, identity) || facts_.is(held.fact, Fact::Kind::Object))
      continue;
    held = guarded(held);
    held.identity = values_.new_identity({});
  }
  Narrowings& list = state.narrowings;
  list.erase(std::remove_if(list.begin(), list.end(),
                            [&](const Narrowing& each) {
                              return each.identity == identity ||
                                     values_.is_below(each.identity, identity);
                            }),
             list.end());
}

}  // namespace cocoa::dcfg
