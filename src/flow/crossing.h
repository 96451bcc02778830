// Where a part of a value lies on the other side of an edge. Characters play no part here.
#pragma once

#include <utility>

#include "flow/field_path.h"

namespace cocoa::flow {

/// Turns a part of a use into the part of the definition that supplies it. False if none does.
template <unsigned kDepth>
bool cross_backward(FieldPath<kDepth>& part, Action action) {
  const FieldPath<kDepth> text(Extent::Nothing);
  switch (action.kind()) {
    case Action::Kind::Flatten: part = FieldPath<kDepth>(Extent::Everything); return true;
    case Action::Kind::Splice: return text.can_supply(std::exchange(part, text));
    case Action::Kind::Load: part.push(action.number()); return true;
    case Action::Kind::Store: return part.pop(action.number());
    case Action::Kind::Erase: return !part.starts_with(action.number());
    case Action::Kind::Plain: return part.drop_objects();
    default: return action.is_open();
  }
}

/// The converse: turns a part of a definition into the part of the use where it ends up.
template <unsigned kDepth>
bool cross_forward(FieldPath<kDepth>& part, Action action) {
  switch (action.kind()) {
    case Action::Kind::Splice:
      return std::exchange(part, FieldPath<kDepth>(Extent::Nothing)).depth() == 0;
    case Action::Kind::Store: part.push(action.number()); return true;
    case Action::Kind::Load:
      // A string's characters are its elements.
      return (part.depth() == 0 && action.number() == Action::kAnyField) ||
             part.pop(action.number());
    default: return cross_backward(part, action);
  }
}

}  // namespace cocoa::flow
