#include "analyser/encrypted_graph.h"

#include <bit>

#include "base/error.h"

namespace cocoa::analyser {

using index::Link;
using index::ListKind;
using index::Payload;

flow::NodeTag EncryptedGraph::open(const flow::Handle& node, std::vector<flow::Edge>& edges) {
  reader_.use(node);
  for (const Payload& payload : reader_.read(ListKind::Edges)) {
    const auto link = std::bit_cast<Link>(payload);
    edges.push_back({link.secret, index::is_closed(link) ? flow::Action::closed()
                                                         : flow::Action::from_bits(link.detail)});
  }
  return reader_.tag();
}

std::vector<Payload> EncryptedGraph::postings(const flow::Handle& term, ListKind kind) {
  const auto read = [&](ListKind list, std::vector<Payload>& into) {
    const auto payloads = reader_.read(list);
    into.insert(into.end(), payloads.begin(), payloads.end());
  };
  std::vector<Payload> found;
  std::vector<Payload> members;
  reader_.use(term);
  read(kind, found);
  read(ListKind::Members, members);
  for (const Payload& member : members) {
    reader_.use(std::bit_cast<Link>(member).secret);
    read(kind, found);
    // Only a list that names one member again and again can grow so.
    if (found.size() > 2 * reader_.entry_count()) {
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
