// The owner's side of the source gate (see index/gate.h).
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analyser/solver.h"
#include "crypto/aes.h"
#include "crypto/key.h"
#include "flow/query.h"
#include "index/gate.h"
#include "index/index.h"

namespace cocoa::owner {

/// The key of every entry of one index. Each follows from where its entry stands, so none is
/// stored.
class AllGateKeys final : public index::Keyring {
 public:
  explicit AllGateKeys(const crypto::Key& key) : aes_(key.derive("flow gate")) {}

  void fill(const flow::Handle& list, index::ListKind kind,
            std::span<index::GateRecord> records) override;

 private:
  crypto::Aes256 aes_;
  std::vector<crypto::Block> blocks_;
};

/// The gate of a grant of `queries`: the keys of the entries by which a walk from their sinks
/// goes through what is `open`, or through everything if that is not given. The arguments of a
/// pass-through model open only in the calls whose result that walk meets. So the gate holds no key
/// that its holder could not use, and its size says nothing of the closed parts.
std::string make_gate(const index::Index& index, const crypto::Key& key,
                      std::span<const flow::Query> queries,
                      std::optional<std::span<const analyser::OpenNode>> open, unsigned jobs);

}  // namespace cocoa::owner
