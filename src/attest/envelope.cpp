#include "attest/envelope.h"

#include <algorithm>

#include <fmt/core.h>

#include "attest/json.h"
#include "crypto/base64.h"

namespace cocoa::attest {
namespace {

constexpr const char* kPayloadType = "application/vnd.in-toto+json";

/// Each signature costs a pass over the payload, and an attestation has one or a few.
constexpr std::size_t kMaxSignatures = 16;

/// What is signed: DSSE's pre-authentication encoding. No grant's message starts as this does.
std::string signed_message(std::string_view type, std::string_view payload) {
  return fmt::format("DSSEv1 {} {} {} {}", type.size(), type, payload.size(), payload);
}

std::string decoded(const Json& text, const std::string& name) {
  std::optional<std::string> bytes = crypto::from_base64(text.get<std::string>());
  if (!bytes) fail_damaged(name, "it holds invalid Base64");
  return std::move(*bytes);
}

}  // namespace

std::string sign(const Statement& statement, const index::KeyPair& analyser) {
  const std::string payload = write_statement(statement);
  const crypto::Signature signature =
      analyser.signing_key().sign(signed_message(kPayloadType, payload));
  const Json signer{{"keyid", analyser.public_key().fingerprint()},
                    {"sig", crypto::to_base64(view_of(signature))}};
  const Json envelope{{"payloadType", kPayloadType},
                      {"payload", crypto::to_base64(payload)},
                      {"signatures", Json::array({signer})}};
  return envelope.dump(2) + "\n";
}

Statement check(std::string_view file, const index::PublicKey& analyser, const std::string& name) {
  return read_json(file, name, [&](const Json& envelope) {
    const auto type = envelope.at("payloadType").get<std::string>();
    const std::string payload = decoded(envelope.at("payload"), name);
    const std::string message = signed_message(type, payload);
    const Json& signatures = envelope.at("signatures");
    if (signatures.size() > kMaxSignatures) fail_damaged(name, "it has too many signatures");
    const bool holds = std::any_of(signatures.begin(), signatures.end(), [&](const Json& each) {
      const std::string bytes = decoded(each.at("sig"), name);
      return bytes.size() == sizeof(crypto::Signature) &&
             crypto::verify(analyser.signing, message, load<crypto::Signature>(bytes.data()));
    });
    if (!holds) {
      throw Error(ErrorKind::Forged,
                  fmt::format("{}: was altered, or was not signed by the analyser {}", name,
                              analyser.fingerprint()));
    }
    if (type != kPayloadType) {
      throw Error(ErrorKind::WrongKind, name + ": does not hold an in-toto statement");
    }
    return read_statement(payload, name);
  });
}

}  // namespace cocoa::attest
