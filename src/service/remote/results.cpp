// fetch, attestation
#include <fmt/format.h>

#include "base/files.h"
#include "service/client/attestation.h"
#include "service/remote/delivery.h"
#include "service/remote/owner_key.h"

namespace cocoa::service::remote {
namespace {

class Fetch final : public RemoteCommand {
 public:
  Fetch() : RemoteCommand("fetch", "Owner: wait for a result, and reveal it on this machine") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    key_.declare(flags);
    declare_index_file(flags, index_file_);
    delivery_.declare_source(flags);
    delivery_.declare(flags);
    settings_.declare_file(flags);
  }

  int act(Session& session, cli::Console& console) override {
    delivery_.prepare(settings_.load(), {index_file_, key_.passphrase_file()});
    const keys::Identity identity = key_.load();
    const std::string id = session.find_id("request", id_);
    if (session.get_request(id).at("state") == "waiting") {
      throw Error(ErrorKind::Usage,
                  fmt::format("request {} is still waiting for your approval", id));
    }
    const Json request = delivery_.await(session, id);
    const owner::OwnedIndex owned(session.index_of(request, index_file_), identity);
    return delivery_.deliver(session, request, owned, {}, console);
  }

  std::string id_;
  OwnerKey key_{service()};
  std::string index_file_;
  Delivery delivery_;
  cli::SettingsOptions settings_;
};

class AttestationCommand final : public RemoteCommand {
 public:
  AttestationCommand()
      : RemoteCommand("attestation", "Download the service's signed statement of what it ran") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    flags.value("-o,--output", "FILE", output_, "Write it here, not to standard output");
    flags.value("--save-key", "FILE", key_file_,
                "Write the service's public key too, for `cocoa verify --analyser`");
  }

  int act(Session& session, cli::Console& console) override {
    for (const std::string& output : {output_, key_file_}) cli::protect_inputs(output, {});
    const client::Attestation attestation =
        client::fetch_attestation(session, session.get_request(id_));
    cli::deliver(output_, attestation.envelope, console);
    if (!key_file_.empty()) write_file(key_file_, attestation.signer.to_text() + "\n");
    console.inform(fmt::format("The service's key {} signed it, and it is dated {}.",
                               attestation.signer.fingerprint(), attestation.statement.finished));
    return cli::kExitClean;
  }

  std::string id_;
  std::string output_;
  std::string key_file_;
};

}  // namespace

Commands result_commands() { return make_commands<Fetch, AttestationCommand>(); }

}  // namespace cocoa::service::remote
