// review, approve, refuse
#include <fmt/format.h>

#include "base/text.h"
#include "cli/listings.h"
#include "cli/options.h"
#include "service/client/review.h"
#include "service/common/text.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {
namespace {

/// What an owner needs at hand to judge a request.
struct ReviewOptions {
  cli::KeyOptions key;
  std::string index_file;
  cli::RuleOptions own_rules;
  bool verbose = false;

  void declare(cli::Flags& flags) {
    key.declare(flags);
    declare_index_file(flags, index_file);
    flags.values("--rules", "FILE", own_rules.files,
                 "Add your own rules to the grant, such as sanitisers. The file is not sent");
    flags.flag("-v,--verbose", verbose, "Show the terms that never occur, and the rules file");
  }
};

/// One request, fetched once: what is shown and what is granted come from the same bytes.
class Case {
 public:
  Case(Session& session, const Json& request, const keys::Identity& identity,
       const ReviewOptions& options)
      : request_(request),
        ask_(client::ask_of(request)),
        service_(session.pinned_key()),
        rules_(ask_.has_rules ? session.get("requests/" + client::id_of(request) + "/rules")
                                    .at("rules")
                                    .get<std::string>()
                              : ""),
        index_(session.index_of(request, options.index_file), identity),
        review_(index_, ask_, rules_, options.own_rules.read_files(), service_) {}

  [[nodiscard]] const client::Review& review() const { return review_; }

  [[nodiscard]] std::string text(bool verbose) const {
    const owner::Catalogue& catalogue = index_.catalogue();
    std::string shown = request_text(request_);
    if (verbose && ask_.has_rules) shown += "  its rules file:\n" + quotation(rules_);
    shown += fmt::format("\nYour key made this index, from {} in {}.\n",
                         counted(catalogue.paths.size(), "file"), printable(catalogue.root));
    shown += cli::exposure_to_text(review_.exposure(), verbose);
    const std::vector<std::string> unusual = review_.unusual_terms();
    if (!unusual.empty()) shown += "\nTerms that no built-in task has:\n\n";
    for (const std::string& term : unusual) shown += "  " + printable(term) + "\n";
    return shown +
           fmt::format("\nSealed to: {}\nDigest: {}\n", service_.fingerprint(), review_.digest());
  }

  [[nodiscard]] Json json() const {
    return {{"request", request_},
            {"rules", ask_.has_rules ? Json(rules_) : Json()},
            {"exposure", Json::parse(cli::exposure_to_json(review_.exposure(), index_.index(),
                                                           review_.grant()))},
            {"digest", review_.digest()}};
  }

 private:
  Json request_;
  client::Ask ask_;
  index::PublicKey service_;
  std::string rules_;
  owner::OwnedIndex index_;
  client::Review review_;
};

class ReviewCommand final : public RemoteCommand {
 public:
  ReviewCommand() : RemoteCommand("review", "Owner: show a waiting request's terms and exposure") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    options_.declare(flags);
    listing_.declare(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const keys::Identity identity = options_.key.load();
    const Case asked(session, session.get_request(id_), identity, options_);
    return listing_.is_json() ? print_json(asked.json()) : print(asked.text(options_.verbose));
  }

  std::string id_;
  ReviewOptions options_;
  Listing listing_;
};

class Approve final : public RemoteCommand {
 public:
  Approve() : RemoteCommand("approve", "Owner: review a request, and send the grant for it") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_, cli::Need::Optional);
    options_.declare(flags);
    flags.value("--digest", "HEX", digest_, "Do not ask, if it is just what `review` showed");
    flags.flag("-y,--yes", yes_, "Do not ask, whatever the request holds");
    flags.value("--policy", "FILE", policy_,
                "Do not ask, if this policy allows it. With no REQUEST: all that it allows");
    flags.value("--project", "NAME", project_, "With no REQUEST: only this project's");
    flags.exclusive("--digest", "--yes");
    flags.exclusive("--digest", "--policy");
    flags.exclusive("--yes", "--policy");
    flags.exclusive("--project", "REQUEST");
  }

  int act(Session& session, cli::Console& console) override {
    if (id_.empty() && policy_.empty())
      throw Error(ErrorKind::Usage, "name a request, or give --policy");
    const keys::Identity identity = options_.key.load();
    if (id_.empty()) return approve_all(session, identity, console);
    if (policy_.empty()) {
      approve_in_person(session, identity);
    } else {
      const auto objection = approve_if_allowed(session, session.get_request(id_), identity,
                                                client::Policy::load(policy_));
      if (objection) throw_not_allowed(policy_, *objection);
    }
    console.inform(fmt::format("Approved request {}.", id_));
    return cli::kExitClean;
  }

  void approve_in_person(Session& session, const keys::Identity& identity) const {
    const Case asked(session, session.get_request(id_), identity, options_);
    print(asked.text(options_.verbose));
    if (!digest_.empty() && digest_ != asked.review().digest()) {
      throw Error(ErrorKind::Refused, "the request is not what was reviewed: its digest differs");
    }
    if (digest_.empty() && !yes_ &&
        !confirm("A grant cannot be taken back. Approve?", "--digest, --policy or --yes")) {
      throw Error(ErrorKind::Refused, "nothing was granted, and the request still waits");
    }
    asked.review().approve(session, id_);
  }

  /// Returns the policy's objection, if it has one.
  std::optional<std::string> approve_if_allowed(Session& session, const Json& request,
                                                const keys::Identity& identity,
                                                const client::Policy& policy) const {
    if (auto objection = policy.objection(client::ask_of(request))) return objection;
    const Case asked(session, request, identity, options_);
    if (auto objection = policy.objection(asked.review().exposure())) return objection;
    asked.review().approve(session, client::id_of(request));
    return std::nullopt;
  }

  /// One request that cannot be granted does not hold up the others.
  int approve_all(Session& session, const keys::Identity& identity, cli::Console& console) const {
    const client::Policy policy = client::Policy::load(policy_);
    session.pinned_key();  // A wrong key is said once, and not for each request.
    const std::string project = project_.empty() ? "" : session.find_project(project_);
    const Json waiting = session.list("requests", {{"project", project}, {"state", "waiting"}});
    if (waiting.empty()) console.inform("No request is waiting.");
    int status = cli::kExitClean;
    for (auto request = waiting.rbegin(); request != waiting.rend(); ++request) {
      const std::string id = client::id_of(*request);
      try {
        const auto objection = approve_if_allowed(session, *request, identity, policy);
        print(objection ? fmt::format("{} left waiting: {}\n", id, printable(*objection))
                        : fmt::format("{} approved\n", id));
      } catch (const Error& error) {
        console.warn(fmt::format("request {}: {}", id, error.what()));
        status = cli::kExitError;
      }
    }
    return status;
  }

  std::string id_;
  ReviewOptions options_;
  std::string digest_;
  bool yes_ = false;
  std::string policy_;
  std::string project_;
};

class Refuse final : public RemoteCommand {
 public:
  Refuse() : RemoteCommand("refuse", "Owner: refuse a waiting request") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_request(flags, id_);
    flags.value("--reason", "TEXT", reason_, "For the analyser");
  }

  int act(Session& session, cli::Console& console) override {
    session.post("requests/" + client::checked_id(id_, "a request") + "/refusal",
                 {{"reason", reason_}});
    console.inform(fmt::format("Refused request {}.", id_));
    return cli::kExitClean;
  }

  std::string id_;
  std::string reason_;
};

}  // namespace

Commands decision_commands() { return make_commands<ReviewCommand, Approve, Refuse>(); }

}  // namespace cocoa::service::remote
