#include "flow/demand.h"

#include <algorithm>

namespace cocoa::flow {

Demand::Demand(Language language)
    : needs_(Landing{language}.breaking()), landing_{language}, deep_(language == Language::Any) {}

std::optional<Demand> Demand::across(Action action) const {
  Demand next = *this;
  bool alive = true;
  switch (action.kind()) {
    case Action::Kind::Copy:
    case Action::Kind::Pass:
    case Action::Kind::Return:
    case Action::Kind::Share: break;
    case Action::Kind::Flatten: next.truncate(0, true); break;
    case Action::Kind::Splice: alive = next.splice(TextEffect::from_bits(action.operand())); break;
    case Action::Kind::Filter: alive = next.filter(action.filter()); break;
    case Action::Kind::Load: next.load(action.number()); break;
    case Action::Kind::Store: alive = next.store(action.number()); break;
    case Action::Kind::Erase: alive = depth_ == 0 || fields_[0] != action.number(); break;
    default: alive = false;
  }
  return alive ? std::optional(next) : std::nullopt;
}

Demand Demand::widened() const {
  Demand wider = *this;
  wider.truncate(depth_ > 1 ? 1 : 0, true);
  return wider;
}

bool Demand::splice(TextEffect before) {
  // A string has no fields, but its characters can be taken one by one.
  if (depth_ > 1 || (depth_ == 1 && fields_[0] != Action::kAnyField)) return false;
  truncate(0, false);
  if (!settled_) {
    landing_ = landing_.behind(before);
    needs_ = landing_.breaking();
  } else if (before.after(UrlSpot::Start) == UrlSpot::Path) {
    needs_ &= ~(chars::kScheme | chars::kRoot);
  }
  return needs_ != 0;
}

bool Demand::filter(Filter step) {
  const Chars needed = step.before(needs_);
  if (needed != needs_) {
    needs_ = needed;
    settled_ = true;
    landing_ = {};
  }
  return needs_ != 0;
}

bool Demand::store(std::uint32_t field) {
  if (depth_ == 0) return deep_;
  const std::uint32_t wanted = fields_[0];
  const bool about_keys = wanted == Action::kKeyField || field == Action::kKeyField;
  const bool either_unknown = wanted == Action::kAnyField || field == Action::kAnyField;
  if (wanted != field && (about_keys || !either_unknown)) return false;
  std::shift_left(fields_.begin(), fields_.end(), 1);
  truncate(depth_ - 1U, deep_);
  return true;
}

void Demand::load(std::uint32_t field) {
  if (depth_ == kMaxFields) truncate(kMaxFields - 1, true);
  std::shift_right(fields_.begin(), fields_.end(), 1);
  fields_[0] = field;
  ++depth_;
}

void Demand::truncate(unsigned depth, bool deep) {
  std::fill(fields_.begin() + depth, fields_.end(), 0);
  depth_ = static_cast<std::uint8_t>(depth);
  deep_ = deep;
}

}  // namespace cocoa::flow
