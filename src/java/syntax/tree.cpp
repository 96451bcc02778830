#include "java/syntax/tree.h"

namespace cocoa::java {

const Syntax& Syntax::operator[](Part wanted) const {
  for (const Syntax& child : *this) {
    if (child.part == wanted) return child;
  }
  return kAbsent;
}

const Syntax& Syntax::operator[](Kind wanted) const {
  for (const Syntax& child : *this) {
    if (child.kind == wanted) return child;
  }
  return kAbsent;
}

const Syntax& Syntax::first() const { return size > 1 ? *begin() : kAbsent; }

const Syntax& Syntax::last() const {
  const Syntax* found = &kAbsent;
  for (const Syntax& child : *this) found = &child;
  return *found;
}

std::size_t Syntax::count() const {
  std::size_t children = 0;
  for (auto child = begin(); child != end(); ++child) ++children;
  return children;
}

}  // namespace cocoa::java
