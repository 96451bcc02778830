#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/passphrase.h"
#include "keys/identity.h"

namespace cocoa::cli {
namespace {

class Keygen final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"keygen", "Make a key for an owner or an analyser"};
  }

  void declare(Flags& flags) override {
    flags.value("-o,--output", "FILE", output_,
                "The private key to make. Its public key goes to FILE.pub", Need::Required);
    flags.flag("--passphrase", asks_,
               "Protect the key with a passphrase: COCOA_PASSPHRASE, or one that you type");
    flags.value("--passphrase-file", "FILE", passphrase_file_,
                "Protect the key with the first line of this file");
  }

  int run(Console& console) override {
    keys::require_unused(output_);
    std::optional<crypto::SecretText> passphrase = stored_passphrase(passphrase_file_);
    if (!passphrase && asks_) passphrase.emplace(typed_passphrase(output_, Typed::Twice));

    const auto identity = keys::Identity::generate();
    identity.save(output_, passphrase ? &*passphrase : nullptr);
    console.inform(fmt::format("Wrote the private key {}, {} a passphrase, and the public key {}.",
                               output_, passphrase ? "with" : "without",
                               keys::public_key_path(output_).string()));
    console.inform("Its fingerprint is " + identity.public_key().fingerprint() + ".");
    return kExitClean;
  }

 private:
  std::string output_;
  std::string passphrase_file_;
  bool asks_ = false;
};

}  // namespace

std::unique_ptr<Command> keygen_command() { return std::make_unique<Keygen>(); }

}  // namespace cocoa::cli
