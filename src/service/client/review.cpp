#include "service/client/review.h"

#include <fmt/format.h>

#include <set>

#include "analyser/analyse.h"
#include "base/codec.h"
#include "base/text.h"
#include "crypto/hash.h"
#include "owner/authorise.h"

namespace cocoa::service::client {

Ask ask_of(const Json& request) {
  const auto state = request.at("state").get<std::string>();
  if (state != "waiting") {
    throw Error(ErrorKind::Refused,
                fmt::format("request {} is {}, and no longer waiting", id_of(request), state));
  }
  return {request.at("tasks"), request.at("sources"), request.at("has_rules")};
}

Review::Review(const owner::OwnedIndex& index, const Ask& ask, std::string asked_rules,
               std::vector<rules::RulesFile> own_rules, const index::PublicKey& service)
    : index_(index) {
  // To the loader, no task means every task.
  if (ask.tasks.empty() || ask.sources.empty()) {
    throw Error(ErrorKind::Refused, "the request names no task, or no kind of source");
  }
  if (ask.has_rules) own_rules.push_back({"the request's rules file", std::move(asked_rules)});
  tasks_ = rules::load_tasks({ask.tasks, ask.sources}, own_rules);
  grant_ = owner::draft_grant(index, tasks_, service);
  exposure_ = analyser::expose(index.index(), grant_, "the grant");
  owner::name_terms(index, grant_, "the grant", exposure_);
}

std::vector<std::string> Review::unusual_terms() const {
  const auto terms_in = [this](const std::vector<rules::Task>& tasks) {
    std::set<std::pair<scheme::Role, std::string>> terms;
    for (const rules::Task& task : tasks) {
      for (scheme::Term& term : owner::terms_of(index_.index().scheme(), task)) {
        terms.emplace(term.role, std::move(term.name));
      }
    }
    return terms;
  };
  const auto usual = terms_in(owner::built_in_tasks());
  std::vector<std::string> names;
  for (const auto& term : terms_in(tasks_)) {
    if (!usual.contains(term)) names.push_back(term.second);
  }
  return names;
}

std::string Review::digest() const {
  Encoder out;
  out.fixed(grant_.index);
  out.fixed(grant_.analyser.value());
  out.list(tasks_, [&](const rules::Task& task) {
    out.text(task.id);
    out.list(owner::terms_of(index_.index().scheme(), task), [&](const scheme::Term& term) {
      out.choice(term.role);
      out.text(term.name);
    });
  });
  return to_hex(view_of(crypto::sha256(out.bytes())).substr(0, 16));
}

void Review::approve(Session& session, const std::string& request) const {
  session.post_file("requests/" + request + "/approval", owner::sign_grant(index_, grant_));
}

}  // namespace cocoa::service::client
