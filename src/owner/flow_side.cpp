#include "owner/flow_side.h"

#include <algorithm>

#include "analyser/encrypted_graph.h"
#include "analyser/solver.h"
#include "base/error.h"
#include "dcfg/build.h"
#include "index/flow_messages.h"
#include "owner/flow_cipher.h"
#include "owner/flow_notes.h"
#include "owner/graph_listing.h"
#include "owner/plain_graph.h"
#include "owner/tracer.h"

namespace cocoa::owner {
namespace {

class CompiledGraph final : public scheme::Compiled {
 public:
  explicit CompiledGraph(const scheme::Plaintext& program)
      : graph_(dcfg::build(program.units, program.languages)), entries_(count_entries(graph_)) {
    for (const itl::Unit& unit : program.units) paths_.push_back(unit.path);
  }

  [[nodiscard]] std::size_t entry_size() const override { return index::kFlowEntrySize; }
  [[nodiscard]] std::size_t entry_count() const override { return entries_; }

  void encrypt(const crypto::Key& key, char* entries, unsigned jobs) const override {
    encrypt_graph(graph_, key, entries, jobs);
  }

  [[nodiscard]] std::string notes() const override { return encode_positions(graph_); }

  [[nodiscard]] std::vector<scheme::Line> sink_lines() const override {
    std::vector<scheme::Line> lines;
    lines.reserve(graph_.places.size());
    for (const dcfg::Place& place : graph_.places) {
      lines.push_back({place.position.unit, place.position.line});
    }
    return lines;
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
    PlainGraph plain(graph_);
    std::vector<flow::Query> queries;
    for (const rules::Task& task : tasks) queries.push_back(plain.query_for(task));
    const auto alarms = analyser::solve(plain, queries, jobs);

    Tracer tracer(plain, plain, graph_, paths_, "the solver's answer");
    std::vector<report::Finding> findings;
    for (std::size_t task = 0; task < tasks.size(); ++task) {
      tracer.trace(task, tasks[task], alarms[task], findings);
    }
    return findings;
  }

  [[nodiscard]] std::string list(scheme::Listing listing) const override {
    return listing == scheme::Listing::Dot ? graph_to_dot(graph_, paths_)
                                           : graph_to_text(graph_, paths_);
  }

  [[nodiscard]] std::vector<std::string> explain_entries() const override {
    return explain_graph_entries(graph_);
  }

 private:
  dcfg::Graph graph_;
  std::size_t entries_;
  std::vector<std::string> paths_;
};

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
    return terms;
  }

  [[nodiscard]] std::vector<std::string> authorise(
      const scheme::Opened& index, std::span<const rules::Task> tasks) const override {
    FlowSecrets secrets(index.key);
    std::vector<std::string> queries;
    for (const rules::Task& task : tasks) {
      queries.push_back(index::encode_query(secrets.query_for(task)));
    }
    return queries;
  }

  [[nodiscard]] std::vector<report::Finding> reveal(const scheme::Opened& index,
                                                    std::span<const rules::Task> tasks,
                                                    std::span<const index::Answer> answers,
                                                    const std::string& name) const override {
    FlowSecrets secrets(index.key);
    analyser::EncryptedGraph graph(index.table);
    const dcfg::Graph positions = decode_positions(index.notes, index.paths.size());
    Tracer tracer(graph, secrets, positions, index.paths, name);
    std::vector<report::Finding> findings;
    for (std::size_t task = 0; task < tasks.size(); ++task) {
      const std::vector<flow::Alarm> alarms = index::decode_alarms(answers[task].evidence, name);
      if (alarms.size() != answers[task].findings) {
        throw Error(ErrorKind::Forged, name + ": is forged: its counts differ from its findings");
      }
      tracer.trace(task, tasks[task], alarms, findings);
    }
    return findings;
  }
};

}  // namespace

const scheme::OwnerSide& flow_side() {
  static const FlowOwner side;
  return side;
}

}  // namespace cocoa::owner
