#include "analyser/analyse.h"

#include <fmt/core.h>

#include "base/text.h"
#include "cli/commands.h"
#include "cli/grant_options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

class Analyse final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"analyse", "Analyser: search an index, with no source and no owner's key", "analyze"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index to search");
    grant_.declare(flags, "The analyser's private key, for a grant that was made with --to");
    flags.value("-o,--output", "FILE", output_, "The result to write", Need::Required);
    declare_jobs(flags, jobs_);
  }

  int run(Console& console) override {
    protect_inputs(output_, {index_, grant_.path, grant_.signer, grant_.key.passphrase_file});
    const index::Index index = in_stage("open", [&] { return index::Index::open(index_); });
    const index::Grant grant = grant_.load(grant_.load_key(), index::GrantReader::Analyser);
    const index::Result result = analyser::analyse(index, grant, grant_.path, jobs_);
    deliver(output_, index::write_result(result), console);

    std::string counts;
    std::uint64_t total = 0;
    for (const index::Result::Task& task : result.tasks) {
      counts +=
          fmt::format("{}: {}\n", printable(task.id), counted(task.answer.findings, "finding"));
      total += task.answer.findings;
    }
    print_beside(output_, counts, console);
    console.inform(fmt::format("Wrote {} for the owner who signed the grant, {}.", output_,
                               grant.signer.fingerprint()));
    return total > 0 ? kExitFindings : kExitClean;
  }

 private:
  std::string index_;
  std::string output_;
  GrantOptions grant_;
  unsigned jobs_ = 0;
};

}  // namespace

std::unique_ptr<Command> analyse_command() { return std::make_unique<Analyse>(); }

}  // namespace cocoa::cli
