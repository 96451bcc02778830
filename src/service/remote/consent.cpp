#include "service/remote/consent.h"

#include <fmt/format.h>

#include "base/files.h"
#include "base/text.h"
#include "cli/listings.h"

namespace cocoa::service::remote {

void Consent::declare(cli::Flags& flags, const std::string& policy_help) {
  flags.flag("-y,--yes", yes_, "Do not ask, whatever the grant opens");
  flags.value("--policy", "FILE", policy_file_, policy_help);
  flags.exclusive("--yes", "--policy");
  flags.value("--max-opened-percent", "N", most_opened_,
              "Grant nothing that opens more of the index, whatever else allows it");
}

void Consent::declare_digest(cli::Flags& flags) {
  takes_digest_ = true;
  flags.value("--digest", "HEX", digest_, "Do not ask, if it is just what `review` showed");
  flags.exclusive("--digest", "--yes");
  flags.exclusive("--digest", "--policy");
}

void Consent::load() {
  if (!most_opened_.empty()) {
    const std::optional<double> percent = client::read_percent(most_opened_);
    if (!percent)
      throw Error(ErrorKind::Usage, "--max-opened-percent takes a number from 0 to 100");
    max_opened_percent_ = *percent;
  }
  if (!policy_file_.empty()) policy_ = client::Policy::load(policy_file_);
}

std::optional<std::string> Consent::objection(const client::Ask& ask) const {
  return policy_ ? policy_->objection(ask) : std::nullopt;
}

std::optional<std::string> Consent::objection(const client::Review& review) const {
  if (auto excess = client::excess_over(max_opened_percent_, review.exposure())) {
    return *excess + " (see --max-opened-percent)";
  }
  return policy_ ? policy_->objection(review.exposure()) : std::nullopt;
}

void Consent::refuse(const std::string& objection) const {
  throw Error(ErrorKind::Refused, (policy_ ? policy_file_ + ": does not allow the request: "
                                           : "nothing was granted: ") +
                                      objection);
}

void Consent::require(const client::Ask& ask) const {
  if (const auto reason = objection(ask)) refuse(*reason);
}

void Consent::require(const client::Review& review, const std::string& shown,
                      int descriptor) const {
  if (!policy_) write_all(descriptor, shown, "the review");
  if (const auto reason = objection(review)) refuse(*reason);
  if (policy_ || yes_) return;
  if (!digest_.empty()) {
    if (digest_ == review.digest()) return;
    throw Error(ErrorKind::Refused, "the request is not what was reviewed: its digest differs");
  }
  if (confirm("A grant cannot be taken back. Approve?",
              takes_digest_ ? "--digest, --policy or --yes" : "--policy or --yes")) {
    return;
  }
  throw Error(ErrorKind::Refused, takes_digest_ ? "nothing was granted, and the request still waits"
                                                : "nothing was granted, and nothing was uploaded");
}

std::string review_text(const client::Review& review, bool verbose) {
  const owner::Catalogue& catalogue = review.index().catalogue();
  std::string shown =
      fmt::format("Your key made this index, from {} in {}.\n",
                  counted(catalogue.paths.size(), "file"), printable(catalogue.root));
  shown += cli::exposure_to_text(review.exposure(), verbose);
  const std::vector<std::string> unusual = review.unusual_terms();
  if (!unusual.empty()) shown += "\nTerms that no built-in task has:\n\n";
  for (const std::string& term : unusual) shown += "  " + printable(term) + "\n";
  return shown + fmt::format("\nSealed to: {}\nDigest: {}\n",
                             review.grant().analyser.value().fingerprint(), review.digest());
}

}  // namespace cocoa::service::remote
