#include "dcfg/graph/draft.h"

#include "dcfg/limits.h"

namespace cocoa::dcfg {

// The bit follows from the name's text, since its number would depend on unrelated code.
KeySet Draft::keys_named(Field field) const {
  if (!is_named(field)) return field == kKeyField ? 0 : kAllKeys;
  unsigned hash = 0;
  for (const char byte : symbols[name_of(field)]) {
    if (byte == kHole) return kAllKeys;
    hash = hash * 31 + static_cast<unsigned char>(byte);
  }
  return KeySet{1} << (hash * 0x9e3779b1U >> 27U);
}

void Draft::seal(NodeId node) {
  KeySet held = 0;
  edges_of(node, [&](const Edge& edge) {
    using enum flow::Action::Kind;
    switch (edge.action.kind()) {
      case Store: held |= keys_named(edge.action.number()); break;
      case Load:
      case Flatten:
      case Splice: held = kAllKeys; break;
      default: held |= keys[edge.definition];
    }
  });
  keys[node] = held;
}

bool Draft::takes_in(NodeId whole, NodeId part) const {
  for (unsigned depth = 0; depth < kMaxUnionDepth && whole > part && is_union[whole] != 0;
       ++depth) {
    const NodeId first = edges[last_edge[whole] - 1].definition;
    const NodeId second = edges[last_edge[whole]].definition;
    if (first == part || second == part) return true;
    whole = is_union[first] != 0 && first > part ? first : second;
  }
  return false;
}

}  // namespace cocoa::dcfg
