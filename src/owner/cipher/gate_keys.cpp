#include "owner/cipher/gate_keys.h"

#include <algorithm>
#include <bit>

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "index/list_reader.h"

namespace cocoa::owner {
namespace {

/// The walk that a holder will make, in which each entry that it is to open gives up its key.
class GateWalk {
 public:
  GateWalk(const index::Index& index, const crypto::Key& key,
           std::optional<std::span<const analyser::OpenNode>> open)
      : keys_(key), reader_(index, keys_), is_gated_(open.has_value()) {
    if (!open) return;
    open_.reserve(open->size());
    for (const analyser::OpenNode& node : *open) open_.emplace(node.handle, &node);
  }

  std::vector<index::GateRecord> run(std::span<const flow::Query> queries) {
    for (const flow::Query& query : queries) {
      for (const flow::Query::Sink& sink : query.sinks) {
        for (const Posting& input : inputs_of(sink.inputs)) {
          if (admits(input.link.secret)) release(input);
        }
      }
      for (const flow::Query::PassThrough& model : query.pass_throughs) {
        if (!models_.insert(model.inputs).second) continue;
        for (const Posting& input : inputs_of(model.inputs)) {
          arguments_[static_cast<std::uint32_t>(input.link.detail >> 32U)].push_back(input);
        }
      }
    }
    while (!pending_.empty()) {
      const flow::Handle node = pending_.back();
      pending_.pop_back();
      open(node);
    }
    return std::move(records_);
  }

 private:
  struct Posting {
    index::Link link;
    index::GateRecord record;
  };

  void read_postings(std::vector<Posting>& postings) {
    const std::span<const index::Payload> payloads = reader_.read(index::ListKind::Inputs);
    for (std::size_t at = 0; at < payloads.size(); ++at) {
      postings.push_back({std::bit_cast<index::Link>(payloads[at]), reader_.records()[at]});
    }
  }

  std::vector<Posting> inputs_of(const flow::Handle& term) {
    std::vector<Posting> postings;
    reader_.use(term);
    read_postings(postings);
    const std::span<const index::Payload> read = reader_.read(index::ListKind::Members);
    for (const index::Payload& member : std::vector(read.begin(), read.end())) {
      reader_.use(std::bit_cast<index::Link>(member).secret);
      read_postings(postings);
    }
    return postings;
  }

  /// Several terms may lead to one posting.
  void release(const Posting& input) {
    if (released_inputs_.insert(input.record.label).second) records_.push_back(input.record);
    if (admits(input.link.secret)) meet(input.link.secret);
  }

  [[nodiscard]] bool admits(const flow::Handle& node) const {
    return !is_gated_ || open_.contains(node);
  }

  void meet(const flow::Handle& node) {
    if (met_.insert(node).second) pending_.push_back(node);
  }

  void open(const flow::Handle& node) {
    reader_.use(node);
    const std::span<const index::Payload> edges = reader_.read(index::ListKind::Edges);
    const auto unlock = [&](std::size_t at) {
      records_.push_back(reader_.records()[at]);
      meet(std::bit_cast<index::Link>(edges[at]).secret);
    };
    if (is_gated_) {
      std::ranges::for_each(open_.at(node)->edges, unlock);
    } else {
      for (std::size_t at = 0; at < edges.size(); ++at) unlock(at);
    }
    if (arguments_.empty()) return;
    // All of a call's arguments open together, since a witness counts its way among them.
    const auto call = arguments_.find(static_cast<std::uint32_t>(reader_.tag()));
    if (call == arguments_.end()) return;
    for (const Posting& argument : call->second) release(argument);
  }

  AllGateKeys keys_;
  index::ListReader reader_;
  bool is_gated_;
  absl::flat_hash_map<flow::Handle, const analyser::OpenNode*> open_;
  absl::flat_hash_set<flow::Handle> models_;
  absl::flat_hash_map<std::uint32_t, std::vector<Posting>> arguments_;  ///< By the call's result.
  absl::flat_hash_set<index::Label> released_inputs_;
  absl::flat_hash_set<flow::Handle> met_;
  std::vector<flow::Handle> pending_;
  std::vector<index::GateRecord> records_;
};

}  // namespace

void AllGateKeys::fill(const flow::Handle& list, index::ListKind kind,
                       std::span<index::GateRecord> records) {
  const auto words = load<std::array<std::uint64_t, 2>>(list.data());
  if (blocks_.size() < records.size()) blocks_.resize(records.size());
  for (std::size_t at = 0; at < records.size(); ++at) {
    store(blocks_[at].data(), std::array{words[0] ^ at, words[1] ^ static_cast<unsigned>(kind)});
  }
  aes_.encrypt({blocks_.data(), records.size()});
  for (std::size_t at = 0; at < records.size(); ++at) records[at].key = blocks_[at];
}

std::string make_gate(const index::Index& index, const crypto::Key& key,
                      std::span<const flow::Query> queries,
                      std::optional<std::span<const analyser::OpenNode>> open, unsigned jobs) {
  return index::pack_gate(GateWalk(index, key, open).run(queries), jobs);
}

}  // namespace cocoa::owner
