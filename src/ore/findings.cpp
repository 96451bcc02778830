#include "ore/findings.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/error.h"

namespace cocoa::ore {
namespace {

class Revealer {
 public:
  Revealer(const Dcfg& dcfg, std::span<const std::string> paths, const rules::Task& task,
           const std::string& result_name)
      : dcfg_(dcfg),
        paths_(paths),
        task_(task),
        result_name_(result_name),
        pairs_(dcfg),
        detector_(pairs_, tokens_of(dcfg, task)) {}

  report::Finding finding(const std::vector<Path>& paths) {
    report::Finding found;
    require(!paths.empty());
    for (const Path& path : paths) {
      const std::optional<std::vector<PairId>> walked = detector_.replay(path);
      require(walked.has_value());
      const Dcfg::Pair& sink = dcfg_.pairs[walked->front()];
      if (found.traces.empty()) {
        require(lines_.emplace(sink.unit, sink.line).second);
        found.sink = dcfg_.labels[sink.sink].text;
        found.location = locate(sink);
      }
      require(sink.line == found.location.line && paths_[sink.unit] == found.location.path);
      report::Trace made = trace(*walked);
      const auto starts_alike = [&](const report::Trace& other) {
        return other.steps[0].location.line == made.steps[0].location.line;
      };
      if (std::none_of(found.traces.begin(), found.traces.end(), starts_alike))
        found.traces.push_back(std::move(made));
    }
    return found;
  }

  [[noreturn]] void stop_at(std::uint32_t counter) {
    require(detector_.explodes(counter));
    const Dcfg::Pair& sink =
        dcfg_.pairs[dcfg_.pairs_of(tokens_of(dcfg_, task_).sink).begin + counter - 1];
    throw Error(
        ErrorKind::Limit,
        fmt::format("{}:{}: too many paths lead to the {} sink {}: the ore scheme lists them all, "
                    "and stopped after {} steps; use --scheme flow, or exclude the file",
                    paths_[sink.unit], sink.line, task_.id, dcfg_.labels[sink.sink].text,
                    kMaxSteps));
  }

 private:
  void require(bool holds) const {
    if (!holds)
      throw Error(ErrorKind::Forged, result_name_ + ": holds a path that is not in the index");
  }

  [[nodiscard]] report::Location locate(const Dcfg::Pair& pair) const {
    return {paths_[pair.unit], pair.line, pair.column};
  }

  /// What happens on one line is told as one step, by the last thing that happens there.
  [[nodiscard]] report::Trace trace(const std::vector<PairId>& walked) const {
    const Dcfg::Pair& input = dcfg_.pairs[walked.back()];
    const Dcfg::Label& source = dcfg_.labels[input.source];
    report::Trace made{source.text, source.kind, "No sanitiser of this task is on the path."};
    made.steps.push_back({{paths_[input.unit], input.line}, "comes from " + source.text});
    for (std::size_t index = walked.size(); index-- > 1;) {
      const Dcfg::Pair& pair = dcfg_.pairs[walked[index]];
      if (pair.line == input.line || pair.line == dcfg_.pairs[walked[index - 1]].line) continue;
      const std::string& meaning = dcfg_.tokens[pair.from].meaning;
      made.steps.push_back({locate(pair), meaning.starts_with('$') ? "is assigned to " + meaning
                                                                   : "passes through a call"});
    }
    const Dcfg::Pair& sink = dcfg_.pairs[walked.front()];
    made.steps.push_back({locate(sink), "reaches " + dcfg_.labels[sink.sink].text});
    return made;
  }

  const Dcfg& dcfg_;
  std::span<const std::string> paths_;
  const rules::Task& task_;
  const std::string& result_name_;
  PlainPairs pairs_;
  Detector detector_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> lines_;
};

}  // namespace

TaskTokens tokens_of(const Dcfg& dcfg, const rules::Task& task) {
  TaskTokens tokens{dcfg.token_named(sink_token(task.id)),
                    dcfg.token_named(sanitiser_token(task.id))};
  for (const std::string& name : input_tokens(task))
    tokens.inputs.push_back(dcfg.token_named(name));
  return tokens;
}

void require_known(const Dcfg& dcfg, std::span<const rules::Task> tasks) {
  for (const auto& [id, terms] : additions_to(tasks)) {
    const auto known = dcfg.additions.find(id);
    if (known == dcfg.additions.end() ||
        !std::includes(known->second.begin(), known->second.end(), terms.begin(), terms.end())) {
      throw Error(
          ErrorKind::Usage,
          fmt::format("the ore scheme fixes its rules at encryption, and this index was made "
                      "without those of the task {}: encrypt again with the same --rules",
                      id));
    }
  }
}

std::vector<report::Finding> to_findings(const Dcfg& dcfg, std::span<const std::string> paths,
                                         std::span<const rules::Task> tasks,
                                         std::span<const Verdict> verdicts,
                                         const std::string& result_name) {
  std::vector<report::Finding> findings;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    Revealer revealer(dcfg, paths, tasks[task], result_name);
    if (const auto counter = verdicts[task].exploded) revealer.stop_at(*counter);
    for (const std::vector<Path>& alarm : verdicts[task].alarms) {
      findings.push_back(revealer.finding(alarm));
      findings.back().task = task;
    }
  }
  return findings;
}

}  // namespace cocoa::ore
