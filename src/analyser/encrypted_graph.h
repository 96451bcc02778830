#pragma once

#include <cstddef>
#include <vector>

#include "flow/graph.h"
#include "index/list_reader.h"

namespace cocoa::analyser {

/// The graph inside a flow index, as far as some gate keys open it. Handles are the secrets of its
/// lists. A closed edge or input keeps its position, and holds zeros.
class EncryptedGraph final : public flow::Graph {
 public:
  /// The index's bytes and `keyring` must outlive the graph.
  EncryptedGraph(const index::Index& index, index::Keyring& keyring) : reader_(index, keyring) {}

  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override;
  std::vector<flow::Input> inputs(const flow::Handle& term) override;
  std::vector<flow::NodeTag> outputs(const flow::Handle& term) override;

 private:
  /// The payloads of a term's own list, then those of its members.
  std::vector<index::Payload> postings(const flow::Handle& term, index::ListKind kind);

  index::ListReader reader_;
};

}  // namespace cocoa::analyser
