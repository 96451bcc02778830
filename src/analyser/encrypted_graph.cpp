#include "analyser/encrypted_graph.h"

#include <bit>

#include "base/error.h"

namespace cocoa::analyser {

using index::Link;
using index::ListKind;
using index::Payload;

EncryptedGraph::EncryptedGraph(const index::Table& table) : table_(table) {}

flow::NodeTag EncryptedGraph::open(const flow::Handle& node, std::vector<flow::Edge>& edges) {
  cipher_.use(node);
  for (const Payload& payload : cipher_.decrypt(ListKind::Edges, table_)) {
    const auto link = std::bit_cast<Link>(payload);
    edges.push_back({link.secret, flow::Action::from_bits(link.detail)});
  }
  return cipher_.tag();
}

std::vector<Payload> EncryptedGraph::postings(const flow::Handle& term, ListKind kind) {
  const auto read = [&](ListKind list, std::vector<Payload>& into) {
    const auto payloads = cipher_.decrypt(list, table_);
    into.insert(into.end(), payloads.begin(), payloads.end());
  };
  std::vector<Payload> found;
  std::vector<Payload> members;
  cipher_.use(term);
  read(kind, found);
  read(ListKind::Members, members);
  for (const Payload& member : members) {
    cipher_.use(std::bit_cast<Link>(member).secret);
    read(kind, found);
    // Only a list that names one member again and again can grow so.
    if (found.size() > 2 * table_.size()) {
      throw Error(ErrorKind::Damaged, "the index is damaged: a list is longer than the index");
    }
  }
  return found;
}

std::vector<flow::Input> EncryptedGraph::inputs(const flow::Handle& term) {
  std::vector<flow::Input> values;
  for (const Payload& payload : postings(term, ListKind::Inputs)) {
    const auto link = std::bit_cast<Link>(payload);
    values.push_back({link.secret, static_cast<std::uint32_t>(link.detail),
                      static_cast<std::uint32_t>(link.detail >> 32U)});
  }
  return values;
}

std::vector<flow::NodeTag> EncryptedGraph::outputs(const flow::Handle& term) {
  std::vector<flow::NodeTag> tags;
  for (const Payload& payload : postings(term, ListKind::Outputs)) {
    for (const flow::NodeTag tag : std::bit_cast<index::Tags>(payload)) {
      if (tag != 0) tags.push_back(tag);
    }
  }
  return tags;
}

}  // namespace cocoa::analyser
