#include "dcfg/storage/trail.h"

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

using flow::Action;

/// The field of a load or store, without kProperty. One that is partly known is any.
Field field_of(Action action, const Symbols& symbols) {
  const Field field = action.number() & ~Action::kProperty;
  return is_named(field) && has_hole(symbols[name_of(field)]) ? kAnyField : field;
}

bool may_match(Action a, Action b, const Symbols& symbols) {
  const Field first = field_of(a, symbols);
  const Field second = field_of(b, symbols);
  if (first != kAnyField && second != kAnyField) return first == second;
  return first != kKeyField && second != kKeyField &&
         (a.number() & Action::kProperty) == (b.number() & Action::kProperty);
}

}  // namespace

Trail Trail::to_element(Field key) {
  Trail trail(Direction::Backward);
  trail.moves_.push_back(Action(Action::Kind::Load, key));
  trail.is_seeking_ = is_named(key);
  return trail;
}

Trail Trail::from_element(Field key) {
  Trail trail(Direction::Backward);
  trail.key_ = key;
  trail.is_seeking_ = is_named(key);
  return trail;
}

bool Trail::open(Action action, const Symbols& symbols) {
  if (key_ == kAnyField) return push(action);
  const Field key = std::exchange(key_, kAnyField);
  // The array may itself have been copied element by element.
  is_seeking_ = field_of(action, symbols) == kAnyField;
  return push(is_seeking_ ? Action(action.kind(), key) : action);
}

bool Trail::close(Action action, const Symbols& symbols) {
  if (ends_with(Action::Kind::Flatten)) return true;
  if (ends_with(Action::Kind::Splice)) return false;
  if (!is_inside()) return push(action);
  const Action opened = moves_.back();
  moves_.pop_back();
  if (is_seeking_ && !is_inside()) {
    is_seeking_ = field_of(action, symbols) == kAnyField;
    if (is_seeking_) key_ = field_of(opened, symbols);
  }
  return may_match(opened, action, symbols);
}

bool Trail::cross(Action action, const Symbols& symbols) {
  switch (action.kind()) {
    case Action::Kind::Load:
    case Action::Kind::Store: return opens(action) ? open(action, symbols) : close(action, symbols);
    case Action::Kind::Erase:
      return !is_inside() || moves_.back().number() / 2 != action.number() / 2;
    case Action::Kind::Splice:
      return !is_inside() && (ends_with(Action::Kind::Splice) || push(action));
    case Action::Kind::Flatten:
      while (is_inside()) moves_.pop_back();
      is_seeking_ = false;
      key_ = kAnyField;
      return ends_with(Action::Kind::Flatten) || push(action);
    case Action::Kind::Filter:
      // Forgetting a filter can only add findings.
      if (std::count(filters_.all().begin(), filters_.all().end(), action) == 0)
        filters_.push_back(action);
      return true;
    default: return true;
  }
}

std::uint64_t Trail::digest(std::uint64_t seed) const {
  const auto mix = [&](std::uint64_t word) {
    seed *= 0x9e3779b97f4a7c15;
    seed = (seed ^ seed >> 32U) + word;
  };
  mix(key_);
  for (const Action each : moves_.all()) mix(each.bits());
  for (const Action each : filters_.all()) mix(each.bits());
  return seed;
}

Trail Trail::rest() const {
  Trail shorter = *this;
  shorter.moves_ = {};
  for (const Action each : moves().subspan(1)) shorter.push(each);
  return shorter;
}

// A filter treats all the parts of a value alike, so it does not matter where among the moves it
// is.
NodeId Trail::draw(Values& values, NodeId start) const {
  const auto add = [&](std::span<const Action> actions) {
    for (std::size_t i = 0; i < actions.size(); ++i)
      start = values.derive(start,
                            actions[direction_ == Direction::Forward ? i : actions.size() - 1 - i]);
  };
  add(filters_.all());
  add(moves_.all());
  return start;
}

}  // namespace cocoa::dcfg::storage
