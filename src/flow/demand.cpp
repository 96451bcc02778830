#include "flow/demand.h"

#include "flow/crossing.h"

namespace cocoa::flow {

Demand::Demand(Language language)
    : needs_(Landing{language}.breaking()),
      landing_{language},
      path_(language == Language::Any ? Extent::Everything : Extent::Nothing) {}

std::optional<Demand> Demand::across(Action action) const {
  Demand next = *this;
  if (!cross_backward(next.path_, action)) return std::nullopt;
  bool alive = true;
  switch (action.kind()) {
    case Action::Kind::Splice: alive = next.splice(TextEffect::from_bits(action.operand())); break;
    case Action::Kind::Filter: alive = next.filter(action.filter()); break;
    case Action::Kind::Load: next.exact_ = exact_ && path_.depth() < kMaxDepth; break;
    default: break;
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
