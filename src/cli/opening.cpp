#include "owner/audit/opening.h"

#include <fmt/core.h>

#include "base/files.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

namespace cocoa::cli {
namespace {

class OpeningCommand final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"opening", "Owner: let whoever has the source check one index"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index that is to be checked");
    key_.declare(flags);
    flags.value("-o,--output", "FILE", output_, "The opening to write", Need::Required);
  }

  int run(Console& console) override {
    protect_inputs(output_, {index_, key_.passphrase_file});
    const index::Index index = index::Index::open(index_);
    const keys::Identity identity = key_.load();
    const crypto::SecretText opening = owner::write_opening(owner::OwnedIndex(index, identity));
    console.clear();
    write_file(output_, opening.expose_secret(), {.owner_only = true});
    console.inform(fmt::format(
        "Wrote {}. It opens all of {} and no other index: guard it as you do the source.", output_,
        index_));
    return kExitClean;
  }

 private:
  std::string index_;
  std::string output_;
  KeyOptions key_;
};

}  // namespace

std::unique_ptr<Command> opening_command() { return std::make_unique<OpeningCommand>(); }

}  // namespace cocoa::cli
