// What a scheme does for the owner. The container, padding, signatures, the sealing of names and
// the reports are the same for every scheme, and are not its concern.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/key.h"

#include "index/grant.h"
#include "index/index.h"
#include "index/result.h"
#include "itl/unit.h"
#include "report/report.h"
#include "rules/load.h"
#include "scheme/analyser_side.h"

namespace cocoa::dcfg {
struct Language;
}

namespace cocoa::scheme {

enum class Listing : std::uint8_t { Text, Dot };

struct Line {
  std::uint32_t unit = 0;
  std::uint32_t number = 0;
};

struct Term {
  Role role = Role::Sink;
  std::string name;
  bool asks_literal = false;  ///< Its count tests a guess at a literal in the code.
};

/// A program in a scheme's own form, before any key. It refers to nothing that it was made from,
/// and threads may share it.
class Compiled {
 public:
  virtual ~Compiled() = default;

  [[nodiscard]] virtual std::size_t entry_size() const = 0;
  [[nodiscard]] virtual std::size_t entry_count() const = 0;

  /// The program with all its visible orders and numbers drawn from `key`, which is what `encrypt`
  /// and `notes` are called on for an index. Null if the scheme has nothing to shuffle.
  [[nodiscard]] virtual std::unique_ptr<Compiled> shuffled(const crypto::Key& /*key*/) const {
    return nullptr;
  }

  /// Writes the entries to `entries`, in any order. Each starts with an index::Label, and none can
  /// be told from random bytes. `key` is new for each index: derive whatever keys are needed.
  virtual void encrypt(const crypto::Key& key, char* entries, unsigned jobs) const = 0;

  /// Whatever `authorise` and `reveal` need to know. It is compressed, and sealed in the index.
  [[nodiscard]] virtual std::string notes() const = 0;

  /// Every line on which a finding could be reported, in any order and with any repeats.
  [[nodiscard]] virtual std::vector<Line> sink_lines() const = 0;

  /// False only if no value goes into the term.
  [[nodiscard]] virtual bool may_have_inputs(std::string_view /*term*/) const { return true; }

  /// Where flows could be lost, beyond the front end's own problems.
  [[nodiscard]] virtual std::vector<report::Omission> omissions() const = 0;

  /// What the whole protocol would reveal, found with no encryption.
  [[nodiscard]] virtual std::vector<report::Finding> find(std::span<const rules::Task> tasks,
                                                          unsigned jobs) const = 0;

  /// For `inspect --stage dcfg`. It must be safe for a terminal.
  [[nodiscard]] virtual std::string list(Listing listing) const = 0;

  /// For `inspect --stage index`: what the entry means that `encrypt` writes at each position.
  [[nodiscard]] virtual std::vector<std::string> explain_entries() const = 0;
};

struct Plaintext {
  std::span<const itl::Unit> units;  ///< By path.
  std::span<const dcfg::Language> languages;
  std::span<const rules::RulesFile> rules;  ///< The user's, for a scheme that fixes its tasks now.
  unsigned jobs = 0;
};

/// An index that has been opened with its keys.
struct Opened {
  const index::Index& index;
  const crypto::Key& key;  ///< As Compiled::encrypt had it.
  std::string_view notes;
  std::span<const std::string> paths;  ///< Of the units.
  unsigned jobs = 1;
};

/// How a grant is narrowed to where its sources can reach, in a scheme that has a gate.
struct Narrowing {
  bool gated = true;  ///< If false, all that the sinks lead to opens.
  unsigned jobs = 0;
  /// The shuffled program that the index holds, if that is still in memory. It saves decrypting the
  /// index.
  const Compiled* compiled = nullptr;
};

/// No name may stand in these.
struct Keys {
  std::vector<std::string> queries;  ///< One for each task.
  std::string gate;
};

class OwnerSide {
 public:
  virtual ~OwnerSide() = default;

  [[nodiscard]] virtual std::unique_ptr<Compiled> compile(const Plaintext& program) const = 0;

  /// The terms whose keys a query for `task` holds.
  [[nodiscard]] virtual std::vector<Term> terms(const rules::Task& task) const = 0;

  [[nodiscard]] virtual Keys authorise(const Opened& index, std::span<const rules::Task> tasks,
                                       const Narrowing& narrowing) const = 0;

  /// One share for each of the index's paths, or none if the scheme cannot tell.
  [[nodiscard]] virtual std::vector<Share> opened_by_file(const Opened& /*index*/,
                                                          const index::Grant& /*grant*/) const {
    return {};
  }

  /// The findings behind one answer for each task, in any order. It sets their task, sink, location
  /// and traces. The answers may be hostile: what does not hold throws Forged or Damaged, with a
  /// message that starts with `name`.
  [[nodiscard]] virtual std::vector<report::Finding> reveal(const Opened& index,
                                                            std::span<const rules::Task> tasks,
                                                            std::span<const index::Answer> answers,
                                                            const std::string& name) const = 0;
};

}  // namespace cocoa::scheme
