#include "owner/cipher/flow_cipher.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <optional>
#include <utility>

#include "base/parallel.h"
#include "index/list_cipher.h"
#include "owner/cipher/gate_keys.h"

namespace cocoa::owner {
namespace {

using index::Link;
using index::ListKind;
using index::Payload;

constexpr std::size_t kTagsPerEntry = std::tuple_size_v<index::Tags>;

std::size_t entries_of(const dcfg::TermList<dcfg::Input>& list) {
  return list.postings.size() + list.members.size();
}

std::size_t entries_of(const dcfg::TermList<dcfg::NodeId>& list) {
  return (list.postings.size() + kTagsPerEntry - 1) / kTagsPerEntry + list.members.size();
}

Payload link_to(const flow::Handle& secret, std::uint64_t detail) {
  return std::bit_cast<Payload>(Link{secret, detail});
}

std::vector<flow::Handle> secrets_of_nodes(const dcfg::Graph& graph, const crypto::Key& key) {
  std::vector<dcfg::NodeId> numbers(graph.node_count());
  std::iota(numbers.begin(), numbers.end(), 0);
  return FlowSecrets(key).nodes(numbers);
}

class GraphEncrypter {
 public:
  GraphEncrypter(const dcfg::Graph& graph, const crypto::Key& key, char* entries, unsigned jobs)
      : graph_(graph),
        key_(key),
        entries_(entries),
        jobs_(jobs),
        workers_(thread_count(jobs)),
        secrets_(secrets_of_nodes(graph, key)),
        tags_(graph.node_count()) {}

  void run() {
    mark_tagged_nodes();
    for_each(graph_.node_count(), [&](std::size_t node, Worker& worker) {
      encrypt_node(static_cast<dcfg::NodeId>(node), worker);
    });
    const std::size_t next = graph_.edge_definition.size();
    encrypt_terms(graph_.outputs, Direction::Outputs,
                  encrypt_terms(graph_.inputs, Direction::Inputs, next));
  }

 private:
  /// Aligned so that no two threads write to one cache line.
  struct alignas(64) Worker {
    explicit Worker(const crypto::Key& key) : secrets(key), gate_keys(key) {}

    /// Writes `payloads` as a list under `secret`, which `cipher` uses, and returns its end.
    char* write(const flow::Handle& secret, ListKind kind, char* entries) {
      if (index::is_gated(kind)) {
        records.resize(payloads.size());
        gate_keys.fill(secret, kind, records);
        gate.toggle(records, payloads);
      }
      return cipher.encrypt(kind, payloads, entries);
    }

    FlowSecrets secrets;
    AllGateKeys gate_keys;
    index::GateCipher gate;
    index::ListCipher cipher;
    std::vector<Payload> payloads;
    std::vector<index::GateRecord> records;
  };

  template <typename Work>
  void for_each(std::size_t count, Work work) {
    constexpr std::size_t kBatch = 2048;
    parallel_for((count + kBatch - 1) / kBatch, jobs_, [&](std::size_t batch, unsigned thread) {
      std::optional<Worker>& worker = workers_[thread];
      if (!worker) worker.emplace(key_);
      const std::size_t end = std::min(count, (batch + 1) * kBatch);
      for (std::size_t item = batch * kBatch; item < end; ++item) work(item, *worker);
    });
  }

  [[nodiscard]] char* entry(std::size_t position) const {
    return entries_ + position * index::kFlowEntrySize;
  }

  /// Only the nodes that a term's list mentions need their tag.
  void mark_tagged_nodes() {
    for (const auto& list : graph_.outputs) {
      for (const dcfg::NodeId node : list.postings) tags_[node] = 1;
    }
    for (const auto& list : graph_.inputs) {
      for (const dcfg::Input& input : list.postings) {
        if (input.result != dcfg::kNoNode) tags_[input.result] = 1;
      }
    }
  }

  void encrypt_node(dcfg::NodeId node, Worker& worker) {
    const std::uint32_t first = graph_.first_edge[node];
    const std::uint32_t end = graph_.first_edge[node + 1];
    if (first == end && tags_[node] == 0) return;
    worker.payloads.clear();
    for (std::uint32_t edge = first; edge < end; ++edge) {
      worker.payloads.push_back(
          link_to(secrets_[graph_.edge_definition[edge]], graph_.edge_action[edge].bits()));
    }
    worker.cipher.use(secrets_[node]);
    if (tags_[node] != 0) tags_[node] = worker.cipher.tag();
    worker.write(secrets_[node], ListKind::Edges, entry(first));
  }

  void add_postings(const std::vector<dcfg::Input>& inputs, std::vector<Payload>& to) const {
    for (const dcfg::Input& input : inputs) {
      const flow::NodeTag result = input.result == dcfg::kNoNode ? 0 : tags_[input.result];
      to.push_back(link_to(secrets_[input.value], result << 32U | input.place));
    }
  }

  void add_postings(const std::vector<dcfg::NodeId>& nodes, std::vector<Payload>& to) const {
    for (std::size_t first = 0; first < nodes.size(); first += kTagsPerEntry) {
      index::Tags tags{};
      for (std::size_t at = first; at < std::min(nodes.size(), first + kTagsPerEntry); ++at) {
        tags[at - first] = tags_[nodes[at]];
      }
      to.push_back(std::bit_cast<Payload>(tags));
    }
  }

  /// Writes the lists from entry `next` on, and returns the entry after them.
  template <typename Posting>
  std::size_t encrypt_terms(const std::vector<dcfg::TermList<Posting>>& lists, Direction direction,
                            std::size_t next) {
    std::vector<std::size_t> firsts;
    firsts.reserve(lists.size());
    for (const auto& list : lists) firsts.push_back(std::exchange(next, next + entries_of(list)));

    std::vector<flow::Handle> secrets(lists.size());
    for_each(lists.size(), [&](std::size_t list, Worker& worker) {
      secrets[list] = worker.secrets.term(direction, lists[list].term);
    });
    const ListKind kind = direction == Direction::Inputs ? ListKind::Inputs : ListKind::Outputs;
    for_each(lists.size(), [&](std::size_t list, Worker& worker) {
      worker.cipher.use(secrets[list]);
      worker.payloads.clear();
      add_postings(lists[list].postings, worker.payloads);
      char* members = worker.write(secrets[list], kind, entry(firsts[list]));
      worker.payloads.clear();
      for (const std::uint32_t member : lists[list].members) {
        worker.payloads.push_back(link_to(secrets[member], 0));
      }
      worker.write(secrets[list], ListKind::Members, members);
    });
    return next;
  }

  const dcfg::Graph& graph_;
  const crypto::Key& key_;
  char* entries_;
  unsigned jobs_;
  std::vector<std::optional<Worker>> workers_;
  std::vector<flow::Handle> secrets_;
  std::vector<flow::NodeTag> tags_;
};

}  // namespace

FlowSecrets::FlowSecrets(const crypto::Key& key)
    : node_cipher_(key.derive("flow nodes")),
      term_mac_(crypto::Mac::aes_cmac(key.derive("flow terms"))) {}

flow::Handle FlowSecrets::term(Direction direction, std::string_view term) {
  message_.assign(1, static_cast<char>(direction)).append(term);
  return load<flow::Handle>(term_mac_(message_).data());
}

dcfg::NodeId FlowSecrets::node_of(const flow::Handle& handle) {
  crypto::Block block = handle;
  node_cipher_.decrypt({&block, 1});
  const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(block);
  const bool is_number = words[1] == 0 && words[0] < dcfg::kNoNode;
  return is_number ? static_cast<dcfg::NodeId>(words[0]) : dcfg::kNoNode;
}

std::vector<flow::Handle> FlowSecrets::nodes(std::span<const dcfg::NodeId> numbers) {
  std::vector<flow::Handle> secrets(numbers.size());
  for (std::size_t at = 0; at < numbers.size(); ++at) store(secrets[at].data(), numbers[at]);
  node_cipher_.encrypt(secrets);
  return secrets;
}

std::size_t count_entries(const dcfg::Graph& graph) {
  std::size_t count = graph.edge_definition.size();
  for (const auto& list : graph.inputs) count += entries_of(list);
  for (const auto& list : graph.outputs) count += entries_of(list);
  return count;
}

void encrypt_graph(const dcfg::Graph& graph, const crypto::Key& key, char* entries, unsigned jobs) {
  GraphEncrypter(graph, key, entries, jobs).run();
}

}  // namespace cocoa::owner
