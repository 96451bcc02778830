#include "owner/flow_side.h"

#include <algorithm>
#include <utility>

#include "analyser/encrypted_graph.h"
#include "analyser/solver.h"
#include "base/error.h"
#include "dcfg/build.h"
#include "index/flow_messages.h"
#include "owner/cipher/flow_cipher.h"
#include "owner/cipher/gate_keys.h"
#include "owner/cipher/opened_files.h"
#include "owner/cipher/shuffle.h"
#include "owner/flow_notes.h"
#include "owner/graph_listing.h"
#include "owner/plain_graph.h"
#include "owner/review/terms.h"
#include "owner/trace/tracer.h"

namespace cocoa::owner {
namespace {

std::vector<flow::Query> queries_for(Naming& naming, std::span<const rules::Task> tasks) {
  std::vector<flow::Query> queries;
  for (const rules::Task& task : tasks) queries.push_back(naming.query_for(task));
  return queries;
}

class CompiledGraph final : public scheme::Compiled {
 public:
  explicit CompiledGraph(const scheme::Plaintext& program)
      : graph_(dcfg::build(program.units, program.languages)), entries_(count_entries(graph_)) {
    for (const itl::Unit& unit : program.units) paths_.push_back(unit.path);
  }

  [[nodiscard]] std::size_t entry_size() const override { return index::kFlowEntrySize; }
  [[nodiscard]] std::size_t entry_count() const override { return entries_; }

  [[nodiscard]] std::unique_ptr<Compiled> shuffled(const crypto::Key& key) const override {
    auto copy = std::make_unique<CompiledGraph>(*this);
    shuffle(copy->graph_, key);
    return copy;
  }

  void encrypt(const crypto::Key& key, char* entries, unsigned jobs) const override {
    encrypt_graph(graph_, key, entries, jobs);
  }

  [[nodiscard]] std::string notes() const override { return encode_positions(graph_); }

  [[nodiscard]] std::vector<scheme::Line> sink_lines() const override {
    std::vector<scheme::Line> lines;
    for (const dcfg::Position& position : lines_of_findings(graph_)) {
      lines.push_back({position.unit, position.line});
    }
    return lines;
  }

  [[nodiscard]] bool may_have_inputs(std::string_view term) const override {
    return std::any_of(graph_.inputs.begin(), graph_.inputs.end(),
                       [&](const auto& list) { return list.term == term; });
  }

  [[nodiscard]] std::vector<report::Omission> omissions() const override {
    std::vector<report::Omission> omissions;
    for (const dcfg::Gap& gap : graph_.gaps) {
      omissions.push_back({report::Omission::Kind::Approximate,
                           report::Location{paths_[gap.position.unit], gap.position.line},
                           gap.message});
    }
    return omissions;
  }

  [[nodiscard]] std::vector<report::Finding> find(std::span<const rules::Task> tasks,
                                                  unsigned jobs) const override {
    const auto open = [&] { return std::make_unique<PlainGraph>(graph_); };
    return Tracer(open, graph_, paths_, "the solver's answer", jobs).find(tasks);
  }

  [[nodiscard]] std::string list(scheme::Listing listing) const override {
    return listing == scheme::Listing::Dot ? graph_to_dot(graph_, paths_)
                                           : graph_to_text(graph_, paths_);
  }

  [[nodiscard]] std::vector<std::string> explain_entries() const override {
    return explain_graph_entries(graph_);
  }

  /// What a grant of `tasks` has to open, in the index that this graph became under `key`.
  [[nodiscard]] std::vector<analyser::OpenNode> within_reach(std::span<const rules::Task> tasks,
                                                             const crypto::Key& key,
                                                             unsigned jobs) const {
    PlainGraph plain(graph_);
    std::vector<analyser::OpenNode> open =
        analyser::within_reach(plain, queries_for(plain, tasks), jobs);
    std::vector<dcfg::NodeId> numbers;
    numbers.reserve(open.size());
    for (const analyser::OpenNode& node : open) numbers.push_back(plain.node_of(node.handle));
    const std::vector<flow::Handle> secrets = FlowSecrets(key).nodes(numbers);
    for (std::size_t at = 0; at < open.size(); ++at) open[at].handle = secrets[at];
    return open;
  }

 private:
  dcfg::Graph graph_;
  std::size_t entries_;
  std::vector<std::string> paths_;
};

/// The graph of an index, with every key.
class UnlockedGraph final : public NamedGraph {
 public:
  explicit UnlockedGraph(const scheme::Opened& index)
      : secrets_(index.key), keys_(index.key), graph_(index.index, keys_) {}

  flow::NodeTag open(const flow::Handle& node, std::vector<flow::Edge>& edges) override {
    return graph_.open(node, edges);
  }
  std::vector<flow::Input> inputs(const flow::Handle& term) override { return graph_.inputs(term); }
  std::vector<flow::NodeTag> outputs(const flow::Handle& term) override {
    return graph_.outputs(term);
  }
  flow::Handle term(Direction direction, std::string_view term) override {
    return secrets_.term(direction, term);
  }
  dcfg::NodeId node_of(const flow::Handle& handle) override { return secrets_.node_of(handle); }

 private:
  FlowSecrets secrets_;
  AllGateKeys keys_;
  analyser::EncryptedGraph graph_;
};

std::string gate_for(const scheme::Opened& index, std::span<const rules::Task> tasks,
                     std::span<const flow::Query> queries, const scheme::Narrowing& narrowing) {
  if (index.index.version() == 1) return "";
  if (!narrowing.gated)
    return make_gate(index.index, index.key, queries, std::nullopt, narrowing.jobs);
  std::vector<analyser::OpenNode> open;
  if (const auto* compiled = dynamic_cast<const CompiledGraph*>(narrowing.compiled)) {
    open = compiled->within_reach(tasks, index.key, narrowing.jobs);
  } else {
    UnlockedGraph graph(index);
    open = analyser::within_reach(graph, queries, narrowing.jobs);
  }
  return make_gate(index.index, index.key, queries, open, narrowing.jobs);
}

class FlowOwner final : public scheme::OwnerSide {
 public:
  [[nodiscard]] std::unique_ptr<scheme::Compiled> compile(
      const scheme::Plaintext& program) const override {
    return std::make_unique<CompiledGraph>(program);
  }

  [[nodiscard]] std::vector<scheme::Term> terms(const rules::Task& task) const override {
    using scheme::Role;
    std::vector<scheme::Term> terms;
    for (const auto& sink : task.sinks) terms.push_back({Role::Sink, sink.term});
    for (const auto& source : task.sources) terms.push_back({Role::Source, source.term});
    for (const auto& sanitiser : task.sanitisers) {
      terms.push_back({Role::Sanitiser, sanitiser.term});
    }
    for (const auto& model : task.pass_throughs) {
      terms.push_back({Role::PassThrough, model.result_term});
      terms.push_back({Role::PassThrough, model.argument_term});
    }
    for (scheme::Term& term : terms) term.asks_literal = asks_about_literal(term.name);
    return terms;
  }

  [[nodiscard]] scheme::Keys authorise(const scheme::Opened& index,
                                       std::span<const rules::Task> tasks,
                                       const scheme::Narrowing& narrowing) const override {
    FlowSecrets secrets(index.key);
    const std::vector<flow::Query> queries = queries_for(secrets, tasks);
    scheme::Keys keys{.gate = gate_for(index, tasks, queries, narrowing)};
    for (const flow::Query& query : queries) keys.queries.push_back(index::encode_query(query));
    return keys;
  }

  [[nodiscard]] std::vector<scheme::Share> opened_by_file(
      const scheme::Opened& index, const index::Grant& grant) const override {
    return opened_edges_by_file(index, grant);
  }

  [[nodiscard]] std::vector<report::Finding> reveal(const scheme::Opened& index,
                                                    std::span<const rules::Task> tasks,
                                                    std::span<const index::Answer> answers,
                                                    const std::string& name) const override {
    const auto open = [&] { return std::make_unique<UnlockedGraph>(index); };
    const dcfg::Graph positions = decode_positions(index.notes, index.paths.size());
    return Tracer(open, positions, index.paths, name, index.jobs).reveal(tasks, answers);
  }
};

}  // namespace

const scheme::OwnerSide& flow_side() {
  static const FlowOwner side;
  return side;
}

}  // namespace cocoa::owner
