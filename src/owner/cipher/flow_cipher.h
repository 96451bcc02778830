// From a graph to the entries of a flow index (docs/formats/index.md).
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/aes.h"
#include "crypto/hash.h"
#include "crypto/key.h"
#include "dcfg/graph/graph.h"
#include "owner/naming.h"

namespace cocoa::owner {

/// The secrets of one index's nodes and terms. A node's is a keyed permutation of its number, so
/// the owner can turn it back and need store none.
class FlowSecrets final : public Naming {
 public:
  explicit FlowSecrets(const crypto::Key& key);

  flow::Handle term(Direction direction, std::string_view term) override;
  dcfg::NodeId node_of(const flow::Handle& handle) override;

  std::vector<flow::Handle> nodes(std::span<const dcfg::NodeId> numbers);

 private:
  crypto::Aes256 node_cipher_;
  crypto::Mac term_mac_;
  std::string message_;
};

std::size_t count_entries(const dcfg::Graph& graph);

/// Writes `count_entries(graph)` entries: the edges in order, then each input list and each output
/// list, with its postings before its members.
void encrypt_graph(const dcfg::Graph& graph, const crypto::Key& key, char* entries, unsigned jobs);

}  // namespace cocoa::owner
