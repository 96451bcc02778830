#include "attest/statement.h"

#include <ctime>

#include <fmt/chrono.h>

#include "attest/json.h"
#include "base/text.h"
#include "index/result.h"

namespace cocoa::attest {
namespace {

constexpr const char* kStatementType = "https://in-toto.io/Statement/v1";
constexpr std::string_view kPredicateFamily = "urn:cocoa:analysis:";
constexpr const char* kPredicateType = "urn:cocoa:analysis:v1";

Json resource(const char* name, const crypto::Digest& digest) {
  return {{"name", name}, {"digest", {{"sha256", to_hex(view_of(digest))}}}};
}

crypto::Digest digest_in(const Json& resource, const std::string& name) {
  const auto bytes = from_hex(resource.at("digest").at("sha256").get<std::string>());
  if (!bytes || bytes->size() != sizeof(crypto::Digest)) fail_damaged(name, "a digest is invalid");
  return load<crypto::Digest>(bytes->data());
}

std::uint64_t count_in(const Json& number, const std::string& name) {
  if (!number.is_number_unsigned()) fail_damaged(name, "a count is not a whole number");
  return number.get<std::uint64_t>();
}

void check_types(const Json& json, const std::string& name) {
  const auto predicate = json.at("predicateType").get<std::string>();
  if (json.at("_type") != kStatementType || !predicate.starts_with(kPredicateFamily)) {
    throw Error(ErrorKind::WrongKind, name + ": attests something else than an analysis by cocoa");
  }
  if (predicate != kPredicateType) {
    throw Error(ErrorKind::NewerVersion, name + ": is of a newer kind: upgrade cocoa");
  }
}

}  // namespace

Statement describe_run(const index::Index& index, const index::Grant& grant,
                       std::string_view result_file) {
  Statement statement{.index = index.digest(),
                      .grant = grant.digest,
                      .result = crypto::sha256(result_file),
                      .owner = grant.signer,
                      .scheme = std::string(index::name_of(index.scheme())),
                      .release = COCOA_VERSION,
                      .finished = fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)))};
  for (const index::Result::Task& task : index::read_result(result_file, "the result").tasks) {
    statement.tasks.push_back({task.id, task.answer.findings, task.answer.undecided});
  }
  return statement;
}

std::string write_statement(const Statement& statement) {
  Json predicate{{"tool", {{"name", "cocoa"}, {"version", statement.release}}},
                 {"scheme", statement.scheme},
                 {"finishedOn", statement.finished},
                 {"owner", statement.owner.to_text()},
                 {"grant", resource("grant", statement.grant)}};
  if (statement.sealed_grant) {
    predicate["sealedGrant"] = resource("sealed grant", *statement.sealed_grant);
  }
  predicate["result"] = resource("result", statement.result);
  Json& tasks = predicate["tasks"] = Json::array();
  for (const Statement::Task& task : statement.tasks) {
    tasks.push_back({{"id", task.id}, {"findings", task.findings}, {"undecided", task.undecided}});
  }
  const Json json{{"_type", kStatementType},
                  {"subject", Json::array({resource("index", statement.index)})},
                  {"predicateType", kPredicateType},
                  {"predicate", std::move(predicate)}};
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

Statement read_statement(std::string_view json, const std::string& name) {
  return read_json(json, name, [&](const Json& root) {
    check_types(root, name);
    if (root.at("subject").size() != 1) fail_damaged(name, "it does not name one index");
    const Json& predicate = root.at("predicate");
    Statement statement{
        .index = digest_in(root.at("subject").at(0), name),
        .grant = digest_in(predicate.at("grant"), name),
        .result = digest_in(predicate.at("result"), name),
        .owner = index::PublicKey::from_text(predicate.at("owner").get<std::string>(), name),
        .scheme = predicate.at("scheme").get<std::string>(),
        .release = predicate.at("tool").at("version").get<std::string>(),
        .finished = predicate.at("finishedOn").get<std::string>()};
    if (predicate.contains("sealedGrant")) {
      statement.sealed_grant = digest_in(predicate.at("sealedGrant"), name);
    }
    for (const Json& task : predicate.at("tasks")) {
      statement.tasks.push_back({task.at("id").get<std::string>(),
                                 count_in(task.at("findings"), name),
                                 count_in(task.at("undecided"), name)});
    }
    return statement;
  });
}

}  // namespace cocoa::attest
