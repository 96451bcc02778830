#include "owner/audit/verification.h"

#include <algorithm>
#include <optional>
#include <vector>

#include <fmt/format.h>

#include "analyser/analyse.h"
#include "attest/envelope.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "index/envelope.h"
#include "owner/audit/check_grant.h"
#include "owner/audit/check_source.h"
#include "owner/audit/opening.h"
#include "owner/review/terms.h"

namespace cocoa::owner {
namespace {

class Verification {
 public:
  using Tell = std::function<void(const std::string&)>;

  Verification(const Evidence& evidence, unsigned jobs, const Tell& tell)
      : given_(evidence), jobs_(jobs), tell_(tell) {}

  void run(const index::PublicKey& analyser) {
    check_signature(analyser);
    if (!given_.index.empty()) check_index();
    if (!given_.result.empty()) check_result();
    if (!given_.opening.empty()) unsealed_.emplace(unseal_with_opening(*index_, given_.opening));
    if (!given_.source.empty()) check_tree();
    if (!given_.grant.empty()) check_grant_file();
    if (grant_ && unsealed_) check_grant_keys();
    const bool repeats = grant_ && index_ && statement_.release == COCOA_VERSION;
    if (repeats) check_counts();

    if (given_.source.empty()) {
      tell_(
          "Not checked: which code the index was made from (needs --index, --opening, --source).");
    }
    if (!grant_ || !unsealed_) {
      tell_("Not checked: that the grant withholds no key (needs --index, --opening, --grant).");
    }
    if (!repeats) {
      tell_(
          fmt::format("Not checked: that the counts are right (needs --index, a --grant that can "
                      "be opened, and cocoa {}).",
                      statement_.release));
    }
    tell_("No check shows that this code is what runs anywhere, or that it has no other flaws.");
  }

 private:
  void require_attested(bool holds, const std::string& file, const char* noun) const {
    if (holds) return;
    throw Error(ErrorKind::Forged,
                fmt::format("{}: is not the {} that {} names", file, noun, given_.attestation));
  }

  void check_signature(const index::PublicKey& analyser) {
    statement_ = attest::check(read_file(given_.attestation, attest::kMaxAttestationBytes),
                               analyser, given_.attestation);
    tell_(fmt::format("The analyser {} signed that it counted this on {}, with cocoa {}:",
                      analyser.fingerprint(), statement_.finished, statement_.release));
    for (const attest::Statement::Task& task : statement_.tasks) {
      tell_(fmt::format("  {}: {}, {} undecided", task.id, counted(task.findings, "finding"),
                        task.undecided));
    }
    tell_(
        fmt::format("  in the {} index {}", statement_.scheme, to_hex(view_of(statement_.index))));
    tell_("  under a grant of the owner " + statement_.owner.fingerprint());
  }

  void check_index() {
    index_ = index::Index::open(given_.index);
    require_attested(index_->digest() == statement_.index, given_.index, "index");
    tell_(given_.index + " is that index.");
  }

  void check_result() const {
    const std::string file = index::read_file_of(index::FileKind::Result, given_.result);
    require_attested(crypto::sha256(file) == statement_.result, given_.result, "result");
    tell_(given_.result + " is the result.");
  }

  void check_tree() const {
    const Catalogue found = check_source(*unsealed_, given_.source, jobs_);
    tell_(fmt::format("Every entry of the index was made from the {} of {}.",
                      counted(found.paths.size(), "source file"), given_.source));
    const Manifest& manifest = unsealed_->manifest().value();
    for (const std::string& pattern : manifest.excludes) tell_("  Excluded by pattern: " + pattern);
    for (const report::Omission& omission : found.omissions) {
      const report::Location& at = omission.location;
      tell_(at.line == 0 ? fmt::format("  Left out: {}: {}", at.path, omission.message)
                         : fmt::format("  Not followed in full: {}:{}: {}", at.path, at.line,
                                       omission.message));
    }
    // A model can hide any flow, so its whole text is due to the checker.
    for (const rules::RulesFile& file : manifest.rules) {
      tell_(fmt::format("  The owner's rules file {}, whose models can hide flows:", file.name));
      for (std::string_view rest = file.text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        tell_(fmt::format("  | {}", line));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
      }
    }
  }

  /// Nothing if it is sealed to keys that were not given.
  [[nodiscard]] std::optional<std::string> unsealed_grant(const std::string& file) const {
    if (!index::is_sealed_grant(file, given_.grant)) return file;
    const bool is_named = statement_.sealed_grant == crypto::sha256(file);
    require_attested(is_named || !statement_.sealed_grant, given_.grant, "grant");
    if (given_.grant_reader != nullptr) {
      return index::unseal_grant(file, given_.grant, given_.grant_reader->agreement_key(),
                                 index::GrantReader::AnalyserOrSigner);
    }
    if (unsealed_) return index::unseal_grant(file, given_.grant, unsealed_->keys().auditor);
    require_attested(is_named, given_.grant, "grant");
    return std::nullopt;
  }

  void check_grant_file() {
    if (const auto file =
            unsealed_grant(index::read_file_of(index::FileKind::Grant, given_.grant))) {
      grant_ = index::read_grant(*file, given_.grant);
      require_attested(grant_->digest == statement_.grant && grant_->index == statement_.index &&
                           grant_->signer == statement_.owner,
                       given_.grant, "grant");
    }
    tell_(given_.grant + " is the grant.");
  }

  void check_grant_keys() const {
    const std::vector<GrantedTask> tasks = check_grant(*unsealed_, *grant_, given_.grant, jobs_);
    tell_("The grant holds every key that its tasks call for:");
    for (const GrantedTask& task : tasks) {
      tell_(fmt::format("  {}: {}, with sources of the kinds: {}", task.id,
                        task.is_built_in ? "the built-in task" : "not a built-in task",
                        fmt::join(task.source_kinds, ", ")));
      for (const std::string& rule : task.added_rules) tell_("    Added: " + rule);
    }
    std::vector<std::string_view> others;
    for (const rules::Task& built_in : built_in_tasks()) {
      const auto has_its_id = [&](const GrantedTask& task) { return task.id == built_in.id; };
      if (std::none_of(tasks.begin(), tasks.end(), has_its_id)) others.emplace_back(built_in.id);
    }
    std::ranges::sort(others);
    if (!others.empty()) tell_(fmt::format("  Not granted: {}", fmt::join(others, ", ")));
  }

  void check_counts() const {
    std::vector<attest::Statement::Task> counts;
    for (const auto& [id, answer] :
         analyser::analyse(*index_, *grant_, given_.grant, jobs_).tasks) {
      counts.push_back({id, answer.findings, answer.undecided});
    }
    if (counts != statement_.tasks) {
      throw Error(ErrorKind::Forged,
                  given_.attestation + ": its counts are not what the index and the grant give");
    }
    tell_("The analysis was repeated, and gave the same counts.");
  }

  const Evidence& given_;
  unsigned jobs_;
  const Tell& tell_;
  attest::Statement statement_;
  std::optional<index::Index> index_;
  std::optional<UnsealedIndex> unsealed_;
  std::optional<index::Grant> grant_;
};

}  // namespace

void verify(const Evidence& evidence, const index::PublicKey& analyser, unsigned jobs,
            const std::function<void(const std::string& line)>& tell) {
  if (!evidence.opening.empty() && evidence.index.empty()) {
    throw Error(ErrorKind::Usage, "--opening needs --index");
  }
  if (!evidence.source.empty() && evidence.opening.empty()) {
    throw Error(ErrorKind::Usage, "--source needs --index and --opening");
  }
  Verification(evidence, jobs, tell).run(analyser);
}

}  // namespace cocoa::owner
