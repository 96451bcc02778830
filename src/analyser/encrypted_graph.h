#pragma once

#include <cstddef>
#include <vector>

#include "flow/graph.h"
#include "index/list_cipher.h"
#include "index/table.h"

namespace cocoa::analyser {

/// The graph inside a flow index. Handles are the secrets of its lists.
class EncryptedGraph final : public flow::Graph {
 public:
  /// The entries must outlive the graph.
  explicit EncryptedGraph(const index::Table& table);

  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override;
  std::vector<flow::Input> inputs(const flow::Handle& term) override;
  std::vector<flow::NodeTag> outputs(const flow::Handle& term) override;

 private:
  /// The payloads of a term's own list, then those of its members.
  std::vector<index::Payload> postings(const flow::Handle& term, index::ListKind kind);

  index::Table table_;
  index::ListCipher cipher_;
};

}  // namespace cocoa::analyser
