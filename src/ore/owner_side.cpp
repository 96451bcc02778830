#include "ore/owner_side.h"

#include "base/error.h"
#include "base/parallel.h"
#include "ore/cipher.h"
#include "ore/findings.h"
#include "ore/listing.h"
#include "ore/messages.h"

namespace cocoa::ore {
namespace {

class OreProgram final : public scheme::Compiled {
 public:
  explicit OreProgram(Translation program) : program_(std::move(program)) {}

  [[nodiscard]] std::size_t entry_size() const override { return kEntrySize; }
  [[nodiscard]] std::size_t entry_count() const override { return program_.dcfg.pairs.size(); }

  void encrypt(const crypto::Key& key, char* entries, unsigned jobs) const override {
    encrypt_pairs(program_.dcfg, key, entries, jobs);
  }

  [[nodiscard]] std::string notes() const override { return write_dcfg(program_.dcfg); }

  [[nodiscard]] std::vector<scheme::Line> sink_lines() const override {
    std::vector<scheme::Line> lines;
    for (const Dcfg::Pair& pair : program_.dcfg.pairs) {
      if (pair.sink != 0) lines.push_back({pair.unit, pair.line});
    }
    return lines;
  }

  [[nodiscard]] std::vector<report::Omission> omissions() const override {
    return program_.omissions;
  }

  [[nodiscard]] std::vector<report::Finding> find(std::span<const rules::Task> tasks,
                                                  unsigned jobs) const override {
    require_known(program_.dcfg, tasks);
    std::vector<Verdict> verdicts(tasks.size());
    parallel_for(tasks.size(), jobs, [&](std::size_t task, unsigned) {
      PlainPairs pairs(program_.dcfg);
      verdicts[task] = Detector(pairs, tokens_of(program_.dcfg, tasks[task])).run();
    });
    return to_findings(program_.dcfg, program_.paths, tasks, verdicts, "the result");
  }

  [[nodiscard]] std::string list(scheme::Listing listing) const override {
    return listing == scheme::Listing::Text ? list_as_text(program_) : list_as_dot(program_);
  }

  [[nodiscard]] std::vector<std::string> explain_entries() const override {
    return explain_pairs(program_.dcfg);
  }

 private:
  Translation program_;
};

class OreOwner final : public scheme::OwnerSide {
 public:
  [[nodiscard]] std::unique_ptr<scheme::Compiled> compile(
      const scheme::Plaintext& program) const override {
    return std::make_unique<OreProgram>(
        translate(program.units, Vocabulary(program.rules), program.languages));
  }

  [[nodiscard]] std::vector<scheme::Term> terms(const rules::Task& task) const override {
    std::vector<scheme::Term> listed = {{scheme::Role::Sink, sink_token(task.id)},
                                        {scheme::Role::Sanitiser, sanitiser_token(task.id)}};
    for (std::string& name : input_tokens(task))
      listed.push_back({scheme::Role::Source, std::move(name)});
    return listed;
  }

  [[nodiscard]] scheme::Keys authorise(const scheme::Opened& index,
                                       std::span<const rules::Task> tasks,
                                       const scheme::Narrowing& /*narrowing*/) const override {
    require_known(read_dcfg(index.notes, index.paths.size()), tasks);
    TokenKeyring keys(index.key);
    std::vector<std::string> queries;
    for (const rules::Task& task : tasks) {
      Query query{keys(sink_token(task.id)), keys(sanitiser_token(task.id))};
      for (const std::string& name : input_tokens(task)) query.inputs.push_back(keys(name));
      queries.push_back(write_query(query));
    }
    return {std::move(queries)};
  }

  [[nodiscard]] std::vector<report::Finding> reveal(const scheme::Opened& index,
                                                    std::span<const rules::Task> tasks,
                                                    std::span<const index::Answer> answers,
                                                    const std::string& name) const override {
    std::vector<Verdict> verdicts;
    for (const index::Answer& answer : answers) {
      verdicts.push_back(read_verdict(answer.evidence, name));
      if (verdicts.back().count() != answer.findings)
        throw Error(ErrorKind::Forged, name + ": counts other findings than it holds");
    }
    return to_findings(read_dcfg(index.notes, index.paths.size()), index.paths, tasks, verdicts,
                       name);
  }
};

}  // namespace

const scheme::OwnerSide& owner_side() {
  static const OreOwner side;
  return side;
}

}  // namespace cocoa::ore
