#include "flow/demand.h"

namespace cocoa::flow {

Demand::Demand(Language language)
    : needs_(Landing{language}.breaking()),
      landing_{language},
      path_(language == Language::Any ? Extent::Everything : Extent::Nothing) {}

std::optional<Demand> Demand::across(Action action) const {
  Demand next = *this;
  bool alive = true;
  switch (action.kind()) {
    case Action::Kind::Copy:
    case Action::Kind::Pass:
    case Action::Kind::Return:
    case Action::Kind::Share: break;
    case Action::Kind::Flatten: next.path_ = Path(Extent::Everything); break;
    case Action::Kind::Plain: alive = next.path_.drop_objects(); break;
    case Action::Kind::Splice: alive = next.splice(TextEffect::from_bits(action.operand())); break;
    case Action::Kind::Filter: alive = next.filter(action.filter()); break;
    case Action::Kind::Load:
      next.exact_ = exact_ && path_.depth() < kMaxDepth;
      next.path_.push(action.number());
      break;
    case Action::Kind::Store: alive = next.path_.pop(action.number()); break;
    case Action::Kind::Erase: alive = !path_.starts_with(action.number()); break;
    default: alive = false;
  }
  return alive ? std::optional(next) : std::nullopt;
}

Demand Demand::cut(unsigned depth) const {
  Demand wider = *this;
  wider.exact_ = false;
  wider.path_.cut(depth);
  return wider;
}

bool Demand::splice(TextEffect before) {
  const Path text(Extent::Nothing);
  if (!text.can_supply(std::exchange(path_, text))) return false;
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

}  // namespace cocoa::flow
