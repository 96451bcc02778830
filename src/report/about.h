// What a report says beside its findings: which code it covers, who analysed it, and what the user
// asked to leave out. Every string may hold hostile bytes, and any may be empty.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace cocoa::report {

/// What the analyser wrote for the owner.
struct Advice {
  std::string author;
  std::string task;  ///< The id of the task that it is about. Empty: the whole result.
  std::string date;
  std::string text;  ///< Plain text, which may have several lines.
};

/// The analyser's signed statement of what it ran. Set it only once its signature has been checked.
struct Attestation {
  std::string signer;  ///< The fingerprint of the analyser's key.
  std::string date;
  std::string index;     ///< The index's SHA-256, in hexadecimal.
  std::string envelope;  ///< The DSSE envelope, as `cocoa verify` reads it.
};

/// Counts of the findings that a flag kept out of the report.
struct LeftOut {
  std::size_t doubtful = 0;   ///< By `--min-confidence`.
  std::size_t earlier = 0;    ///< By `--since`.
  std::size_t elsewhere = 0;  ///< By `--only`.
};

struct About {
  std::string project;
  std::string date;  ///< "2026-03-01"
  std::string commit;
  std::size_t files_off_commit = 0;  ///< Analysed files that the commit lacks, or has otherwise.
  std::string analyser;              ///< Who ran the search, if the owner did not.
  std::string index_label;
  std::vector<Advice> advice;
  std::optional<Attestation> attestation;

  /// Put before every path that is shown: empty, or a folder that ends in '/'. Fingerprints do not
  /// depend on it.
  std::string path_prefix;
  LeftOut left_out;
};

}  // namespace cocoa::report
