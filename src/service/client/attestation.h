#pragma once

#include <string>

#include "attest/statement.h"
#include "service/client/session.h"

namespace cocoa::service::client {

struct Attestation {
  std::string envelope;  ///< The file.
  attest::Statement statement;
  index::PublicKey signer;
};

/// Throws unless the pinned key signed it, and it has the index and the counts that `request` has.
Attestation fetch_attestation(Session& session, const Json& request);

}  // namespace cocoa::service::client
