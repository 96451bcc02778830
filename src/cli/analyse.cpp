#include "analyser/analyse.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "attest/envelope.h"
#include "base/error.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/grant_options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

std::string counts_of(const index::Result& result) {
  std::string lines;
  for (const auto& [id, answer] : result.tasks) {
    lines += fmt::format("{}: {}", printable(id), counted(answer.findings, "finding"));
    if (answer.undecided > 0) lines += ", and " + counted(answer.undecided, "undecided sink");
    lines += '\n';
  }
  return lines;
}

class Analyse final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"analyse", "Analyser: search an index, with no source and no owner's key", "analyze"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index to search");
    grant_.declare(flags, "The analyser's private key, for --attest or a sealed grant");
    flags.value("-o,--output", "FILE", output_, "The result to write", Need::Required);
    flags.value("--attest", "FILE", attestation_,
                "Also write a signed statement of what was run and counted. Needs --key");
    declare_jobs(flags, jobs_);
  }

  int run(Console& console) override {
    check_outputs();
    const index::Index index = in_stage("open", [&] { return index::Index::open(index_); });
    const std::optional<keys::Identity> identity = grant_.load_key();
    const std::string grant_file = grant_.read();
    const index::Grant grant = grant_.open(grant_file, identity, index::GrantReader::Analyser);
    const index::Result result = analyser::analyse(index, grant, grant_.path, jobs_);
    const std::string result_file = index::write_result(result);
    deliver(output_, result_file, console);
    if (identity && !attestation_.empty()) {
      attest::Statement statement = attest::describe_run(index, grant, result_file);
      if (index::is_sealed_grant(grant_file, grant_.path)) {
        statement.sealed_grant = crypto::sha256(grant_file);
      }
      deliver(attestation_, attest::sign(statement, *identity), console);
    }

    const bool attests_to_stdout = attestation_ == "-" || attestation_ == "/dev/stdout";
    print_beside(attests_to_stdout ? attestation_ : output_, counts_of(result), console);
    console.inform(fmt::format("Wrote {} for the owner who signed the grant, {}.", output_,
                               grant.signer.fingerprint()));
    const bool has_findings =
        std::any_of(result.tasks.begin(), result.tasks.end(),
                    [](const auto& task) { return task.answer.findings > 0; });
    return has_findings ? kExitFindings : kExitClean;
  }

 private:
  void check_outputs() const {
    for (const std::string& output : {output_, attestation_}) {
      protect_inputs(output, {index_, grant_.path, grant_.signer, grant_.key.passphrase_file});
    }
    if (attestation_.empty()) return;
    if (grant_.key.path.empty()) {
      throw Error(ErrorKind::Usage, "--attest needs --key, the analyser's key to sign with");
    }
    const auto place = [](const std::string& output) {
      std::error_code unknown;
      return std::filesystem::weakly_canonical(
          std::filesystem::absolute(output == "-" ? "/dev/stdout" : output), unknown);
    };
    if (place(attestation_) == place(output_)) {
      throw Error(ErrorKind::Usage, "--attest and --output name the same file");
    }
  }

  std::string index_;
  std::string output_;
  std::string attestation_;
  GrantOptions grant_;
  unsigned jobs_ = 0;
};

}  // namespace

std::unique_ptr<Command> analyse_command() { return std::make_unique<Analyse>(); }

}  // namespace cocoa::cli
