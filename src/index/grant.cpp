#include "index/grant.h"

#include "base/codec.h"
#include "base/error.h"
#include "index/envelope.h"

namespace cocoa::index {
namespace {

enum class GrantForm : std::uint8_t { Open, Sealed };

/// What is signed. The prefix keeps the signature from meaning anything elsewhere.
std::string statement(std::uint32_t version, std::string_view fields) {
  return ("cocoa grant " + std::to_string(version)).append(view_of(crypto::sha256(fields)));
}

crypto::WrappedKey wrap_for(const crypto::Key& key, const PublicKey& reader) {
  const auto wrapped = crypto::wrap(key, reader.agreement);
  if (!wrapped) {
    throw Error(ErrorKind::Forged,
                "the public key " + reader.fingerprint() + " would hide nothing");
  }
  return *wrapped;
}

std::string seal_grant(std::string_view open_grant, const PublicKey& analyser,
                       const PublicKey& signer, const crypto::Key& auditor) {
  const auto key = crypto::Key::random();
  Encoder out;
  out.choice(GrantForm::Sealed);
  out.fixed(wrap_for(key, analyser));
  out.fixed(wrap_for(key, signer));
  out.raw(crypto::seal(auditor, key.expose_secret()));
  out.raw(crypto::seal(key, open_grant, out.bytes()));
  return enclose(FileKind::Grant, out.bytes());
}

/// The key of a sealed grant, locked for each of its readers.
struct Locks {
  crypto::WrappedKey analyser;
  crypto::WrappedKey signer;
  std::string_view auditor;  ///< Empty in version 1.
};

template <typename Unlock>
std::string unseal_with(std::string_view file, const std::string& name, const char* other_reader,
                        Unlock unlock) {
  const std::string_view body = open_envelope(file, FileKind::Grant, name);
  Decoder in(body, name);
  if (in.choice(GrantForm::Sealed) == GrantForm::Open) return std::string(file);

  const Locks locks{in.fixed<crypto::WrappedKey>(), in.fixed<crypto::WrappedKey>(),
                    in.raw(version_of(file) == 1 ? 0 : crypto::Key::kSize + crypto::kSealOverhead)};
  const std::optional<crypto::Key> file_key = unlock(locks);
  if (!file_key) {
    throw Error(ErrorKind::WrongKey, name + ": wrong key: the grant is sealed to " + other_reader);
  }
  auto inner = crypto::unseal(*file_key, in.rest(), body.substr(0, body.size() - in.rest().size()));
  if (!inner) throw Error(ErrorKind::Forged, name + ": was altered after it was sealed");
  return std::move(*inner);
}

}  // namespace

std::string write_grant(const Grant& grant, const crypto::SigningKey& key,
                        const crypto::Key& auditor) {
  if (grant.tasks.size() > kMaxTasks) {
    throw Error(ErrorKind::Limit, "a grant holds at most " + std::to_string(kMaxTasks) + " tasks");
  }
  Encoder out;
  out.choice(GrantForm::Open);
  out.fixed(grant.index);
  out.fixed(grant.signer);
  out.number(grant.analyser ? 1 : 0);
  if (grant.analyser) out.fixed(*grant.analyser);
  out.list(grant.tasks, [&](const Grant::Task& task) {
    out.text(task.id);
    out.text(task.query);
  });
  out.text(grant.note);
  out.text(grant.gate);
  out.fixed(key.sign(statement(kFormatVersion, out.bytes())));

  std::string file = enclose(FileKind::Grant, out.bytes());
  if (grant.analyser) return seal_grant(file, *grant.analyser, grant.signer, auditor);
  return file;
}

bool is_sealed_grant(std::string_view file, const std::string& name) {
  Decoder in(open_envelope(file, FileKind::Grant, name), name);
  return in.choice(GrantForm::Sealed) == GrantForm::Sealed;
}

std::string unseal_grant(std::string_view file, const std::string& name,
                         const crypto::AgreementKey& key, GrantReader reader) {
  return unseal_with(file, name, "another analyser", [&](const Locks& locks) {
    std::optional<crypto::Key> file_key = key.unwrap(locks.analyser);
    if (!file_key && reader == GrantReader::AnalyserOrSigner) file_key = key.unwrap(locks.signer);
    return file_key;
  });
}

std::string unseal_grant(std::string_view file, const std::string& name,
                         const crypto::Key& auditor) {
  return unseal_with(file, name, "another index", [&](const Locks& locks) {
    std::optional<crypto::Key> file_key;
    if (auto bytes = crypto::unseal(auditor, locks.auditor)) {
      file_key = crypto::Key::from_bytes(crypto::SecretText(std::move(*bytes)).expose_secret());
    }
    return file_key;
  });
}

Grant read_grant(std::string_view file, const std::string& name) {
  const std::string_view body = open_envelope(file, FileKind::Grant, name);
  Decoder in(body, name);
  if (in.choice(GrantForm::Sealed) == GrantForm::Sealed) {
    throw Error(ErrorKind::WrongKey,
                name + ": is sealed to one analyser, and needs its key (--key)");
  }
  const auto read_key = [&] {
    return PublicKey{in.fixed<crypto::Point>(), in.fixed<crypto::Point>()};
  };
  Grant grant{.version = version_of(file), .digest = crypto::sha256(file)};
  grant.index = in.fixed<crypto::Digest>();
  grant.signer = read_key();
  if (in.flag()) grant.analyser = read_key();
  grant.tasks.resize(in.number(kMaxTasks));
  for (Grant::Task& task : grant.tasks) {
    task.id = in.text();
    task.query = in.text();
  }
  grant.note = in.text();
  if (grant.version > 1) grant.gate = in.text();
  const std::string_view fields = body.substr(0, body.size() - in.rest().size());
  const auto signature = in.fixed<crypto::Signature>();
  in.finish();
  if (!crypto::verify(grant.signer.signing, statement(grant.version, fields), signature)) {
    throw Error(ErrorKind::Forged, name + ": was altered or forged: its signature does not hold");
  }
  return grant;
}

}  // namespace cocoa::index
