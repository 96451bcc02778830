// review, approve, refuse
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "base/text.h"
#include "cli/listings.h"
#include "service/common/text.h"
#include "service/remote/consent.h"
#include "service/remote/delivery.h"
#include "service/remote/owner_key.h"

namespace cocoa::service::remote {
namespace {

/// What an owner needs at hand to judge a request.
struct ReviewOptions {
  OwnerKey key;
  std::string index_file;
  cli::RuleOptions own_rules;
  cli::SettingsOptions settings;

  void declare(cli::Flags& flags) {
    key.declare(flags);
    declare_index_file(flags, index_file);
    flags.values("--rules", "FILE", own_rules.files,
                 "Add your own rules to the grant, such as sanitisers. The file is not sent");
    settings.declare_file(flags);
    flags.flag("--no-config", settings.none,
               "Ignore the rules of the cocoa.yaml with which the index was made");
    flags.exclusive("--config", "--no-config");
  }

  /// Those that were given, after those of the settings file that the index carries.
  [[nodiscard]] std::vector<rules::RulesFile> read_rules(const owner::OwnedIndex& index) const {
    cli::RuleOptions options = own_rules;
    options.apply(settings.load());
    const std::vector<rules::RulesFile> given = options.read_files();
    std::vector<rules::RulesFile> all;
    if (index.manifest() && !settings.none && settings.file.empty()) {
      all = index.manifest()->settings.rules;
    }
    std::erase_if(all, [&](const rules::RulesFile& kept) {
      return std::any_of(given.begin(), given.end(), [&](const rules::RulesFile& file) {
        std::error_code unknown;
        return file.text == kept.text || std::filesystem::equivalent(file.name, kept.name, unknown);
      });
    });
    all.insert(all.end(), given.begin(), given.end());
    return all;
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
        own_rules_(options.read_rules(index_)),
        review_(index_, ask_, rules_, own_rules_, service_) {}

  [[nodiscard]] const client::Review& review() const { return review_; }

  [[nodiscard]] std::string text(bool verbose) const {
    std::string shown = request_text(request_);
    if (verbose && ask_.has_rules) shown += "  its rules file:\n" + quotation(rules_);
    for (const rules::RulesFile& file : own_rules_) {
      shown += fmt::format("The grant also follows your own {}.\n", printable(file.name));
    }
    return shown + "\n" + review_text(review_, verbose);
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
  std::vector<rules::RulesFile> own_rules_;
  client::Review review_;
};

/// The request with this id, or with none the only one that is waiting.
Json choose_request(Session& session, const std::string& id, const std::string& project) {
  if (!id.empty()) return session.get_request(id);
  const Json waiting = session.waiting_requests(project);
  if (waiting.size() == 1) return waiting.at(0);
  throw Error(ErrorKind::Usage, waiting.empty()
                                    ? "no request is waiting"
                                    : fmt::format("{} requests are waiting: name one of those that "
                                                  "`cocoa remote requests --state waiting` lists",
                                                  waiting.size()));
}

void declare_waiting_request(cli::Flags& flags, std::string& id) {
  flags.value("REQUEST", "ID", id, "Its id, or the first digits (default: the only one waiting)");
}

class ReviewCommand final : public RemoteCommand {
 public:
  ReviewCommand() : RemoteCommand("review", "Owner: show a waiting request's terms and exposure") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_waiting_request(flags, id_);
    options_.declare(flags);
    flags.flag("-v,--verbose", verbose_, "Show the terms that never occur, and the rules file");
    listing_.declare(flags);
  }

  int act(Session& session, cli::Console& /*console*/) override {
    const keys::Identity identity = options_.key.load();
    const Case asked(session, choose_request(session, id_, {}), identity, options_);
    return listing_.is_json() ? print_json(asked.json()) : print(asked.text(verbose_));
  }

  std::string id_;
  ReviewOptions options_{OwnerKey(service())};
  bool verbose_ = false;
  Listing listing_;
};

class Approve final : public RemoteCommand {
 public:
  Approve() : RemoteCommand("approve", "Owner: review a request, and send the grant for it") {}

 private:
  void declare_own(cli::Flags& flags) override {
    declare_waiting_request(flags, id_);
    options_.declare(flags);
    consent_.declare(flags,
                     "Do not ask, if this policy allows it. With no REQUEST: all that it allows");
    consent_.declare_digest(flags);
    flags.value("--project", "NAME", project_, "With no REQUEST: only this project's");
    flags.exclusive("--project", "REQUEST");
    flags.flag("--fetch", fetches_,
               "Go on as `fetch` does, with the options below. Naming an output implies this");
    delivery_.declare_source(flags);
    delivery_.declare(flags);
  }

  int act(Session& session, cli::Console& console) override {
    fetches_ |= delivery_.names_an_output();
    if (id_.empty() && consent_.is_blind()) {
      throw Error(ErrorKind::Usage, "--yes would approve whatever is waiting: name a request");
    }
    consent_.load();
    if (fetches_) {
      std::vector<std::string> inputs = options_.own_rules.files;
      inputs.insert(inputs.end(), {options_.index_file, options_.key.passphrase_file(),
                                   options_.settings.file, consent_.policy_file()});
      delivery_.prepare(options_.settings.load(), inputs);
    }
    const keys::Identity identity = options_.key.load();
    if (id_.empty() && consent_.policy() && !fetches_) {
      return approve_all(session, identity, console);
    }

    const Json request = choose_request(session, id_, project_);
    const std::string id = client::id_of(request);
    consent_.require(client::ask_of(request));
    const Case asked(session, request, identity, options_);
    const client::Review& review = asked.review();
    console.clear();
    // Standard output is for the report, if there is to be one.
    consent_.require(review, asked.text(delivery_.is_verbose()),
                     fetches_ ? STDERR_FILENO : STDOUT_FILENO);
    review.approve(session, id);
    console.inform(fmt::format("Approved request {}.", id));
    if (!fetches_) return cli::kExitClean;
    return delivery_.deliver(session, delivery_.await(session, id), review.index(),
                             {.grant = &review.grant()}, console);
  }

  /// Returns the objection, if there is one.
  std::optional<std::string> approve_if_allowed(Session& session, const Json& request,
                                                const keys::Identity& identity) const {
    if (auto objection = consent_.objection(client::ask_of(request))) return objection;
    const Case asked(session, request, identity, options_);
    if (auto objection = consent_.objection(asked.review())) return objection;
    asked.review().approve(session, client::id_of(request));
    return std::nullopt;
  }

  /// One request that cannot be granted does not hold up the others.
  int approve_all(Session& session, const keys::Identity& identity, cli::Console& console) const {
    session.pinned_key();  // A wrong key is said once, and not for each request.
    const Json waiting = session.waiting_requests(project_);
    if (waiting.empty()) console.inform("No request is waiting.");
    int status = cli::kExitClean;
    for (auto request = waiting.rbegin(); request != waiting.rend(); ++request) {
      const std::string id = client::id_of(*request);
      try {
        const auto objection = approve_if_allowed(session, *request, identity);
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
  ReviewOptions options_{OwnerKey(service())};
  Consent consent_;
  std::string project_;
  bool fetches_ = false;
  Delivery delivery_;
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
    const std::string id = session.find_id("request", id_);
    session.post("requests/" + id + "/refusal", {{"reason", reason_}});
    console.inform(fmt::format("Refused request {}.", id));
    return cli::kExitClean;
  }

  std::string id_;
  std::string reason_;
};

}  // namespace

Commands decision_commands() { return make_commands<ReviewCommand, Approve, Refuse>(); }

}  // namespace cocoa::service::remote
