#include "owner/cipher/opened_files.h"

#include "analyser/encrypted_graph.h"
#include "index/flow_messages.h"
#include "owner/cipher/flow_cipher.h"
#include "owner/flow_notes.h"

namespace cocoa::owner {

std::vector<scheme::Share> opened_edges_by_file(const scheme::Opened& index,
                                                const index::Grant& grant) {
  const dcfg::Graph positions = decode_positions(index.notes, index.paths.size());
  std::vector<scheme::Share> files(index.paths.size());
  for (dcfg::NodeId node = 0; node < positions.node_count(); ++node) {
    files[positions.node_position[node].unit].edges +=
        positions.first_edge[node + 1] - positions.first_edge[node];
  }

  index::GrantedKeys keys(grant.gate);
  analyser::EncryptedGraph graph(index.index, keys);
  std::vector<flow::Handle> pending;
  const auto start_at = [&](const flow::Handle& term) {
    for (const flow::Input& input : graph.inputs(term)) pending.push_back(input.value);
  };
  for (const index::Grant::Task& task : grant.tasks) {
    const flow::Query query = index::decode_query(task.query, "the grant");
    for (const flow::Query::Sink& sink : query.sinks) start_at(sink.inputs);
    for (const flow::Query::PassThrough& model : query.pass_throughs) start_at(model.inputs);
  }

  FlowSecrets secrets(index.key);
  std::vector<bool> is_met(positions.node_count());
  std::vector<flow::Edge> edges;
  while (!pending.empty()) {
    const flow::Handle handle = pending.back();
    pending.pop_back();
    const dcfg::NodeId node = secrets.node_of(handle);
    if (node >= is_met.size() || is_met[node]) continue;
    is_met[node] = true;
    edges.clear();
    graph.open(handle, edges);
    for (const flow::Edge& edge : edges) {
      if (!edge.action.is_open()) continue;
      ++files[positions.node_position[node].unit].opened;
      pending.push_back(edge.definition);
    }
  }
  return files;
}

}  // namespace cocoa::owner
