#include "service/client/attestation.h"

#include <algorithm>

#include "attest/envelope.h"
#include "base/text.h"

namespace cocoa::service::client {

Attestation fetch_attestation(Session& session, const Json& request) {
  const std::string id = id_of(request);
  const std::string name = "the attestation of request " + id;
  Attestation attestation;
  attestation.signer = session.pinned_key();
  attestation.envelope =
      session.download("requests/" + id + "/attestation", attest::kMaxAttestationBytes);
  attestation.statement = attest::check(attestation.envelope, attestation.signer, name);

  const attest::Statement& statement = attestation.statement;
  const Json& counts = request.at("counts");
  const auto agrees = [](const attest::Statement::Task& task, const Json& count) {
    return count.at("task") == task.id && count.at("findings") == task.findings &&
           count.at("undecided") == task.undecided;
  };
  if (request.at("index").at("sha256") != to_hex(view_of(statement.index)) ||
      !std::equal(statement.tasks.begin(), statement.tasks.end(), counts.begin(), counts.end(),
                  agrees)) {
    throw Error(ErrorKind::Forged, name + ": has another index or other counts than the request");
  }
  return attestation;
}

}  // namespace cocoa::service::client
