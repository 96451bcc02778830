#include <optional>

#include "base/error.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"
#include "owner/audit/verification.h"

namespace cocoa::cli {
namespace {

class Verify final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"verify", "Anyone: check an attestation, and the index, source and grant behind it"};
  }

  void declare(Flags& flags) override {
    flags.argument("FILE", evidence_.attestation, "The attestation");
    flags.value("--analyser", "FILE", analyser_, "The public key that should have signed it",
                Need::Required);
    flags.value("--index", "FILE", evidence_.index, "Check that this is the index that it names");
    flags.value("--opening", "FILE", evidence_.opening, "The owner's opening of that index");
    flags.value("--source", "DIR", evidence_.source,
                "Check that the index was made from this source. Needs --opening");
    flags.value("-g,--grant", "FILE", evidence_.grant,
                "Check the grant: with --index its counts, and with --opening its keys");
    flags.value("--result", "FILE", evidence_.result,
                "Check that this is the result that it names");
    key_.declare(flags, "The owner's or the analyser's key, for a sealed grant with no --opening",
                 Need::Optional);
    declare_jobs(flags, jobs_);
  }

  int run(Console& console) override {
    const index::PublicKey analyser = index::PublicKey::open(analyser_);
    std::optional<keys::Identity> identity;
    if (!key_.path.empty()) evidence_.grant_reader = &identity.emplace(key_.load());
    const auto tell = [&](const std::string& line) {
      deliver("", printable(line) + "\n", console);
    };
    try {
      owner::verify(evidence_, analyser, jobs_, tell);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::Forged && error.kind() != ErrorKind::WrongIndex) throw;
      tell(std::string("REFUSED: ") + error.what());
      return kExitFindings;
    }
    return kExitClean;
  }

 private:
  owner::Evidence evidence_;
  std::string analyser_;
  KeyOptions key_;
  unsigned jobs_ = 0;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<Verify>(); }

}  // namespace cocoa::cli
