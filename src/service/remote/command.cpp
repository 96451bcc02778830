#include "service/remote/command.h"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>

#include "base/files.h"
#include "base/text.h"
#include "service/common/text.h"

namespace cocoa::service::remote {
namespace {

void fill_from_variable(std::string& value, const char* name) {
  const char* found = std::getenv(name);
  if (value.empty() && found != nullptr) value = trimmed(found);
}

}  // namespace

void ServiceOptions::declare(cli::Flags& flags, const std::string& server) {
  flags.value(server, "URL", given.server, "The service (or set COCOA_SERVER)");
  flags.value("--token-file", "FILE", token_file, "Read the token here (or set COCOA_TOKEN)");
  flags.value("--service-key", "FINGERPRINT", given.service_key,
              "Pin this key of the service (or set COCOA_SERVICE_KEY)");
  flags.value("--ca-file", "FILE", given.ca_file,
              "Trust these PEM certificates, and not the system's (or set COCOA_CA_FILE)");
  flags.flag("--allow-plain-http", given.allows_plain_http, "Allow http:// beyond loopback");
  declare_profile(flags);
}

void ServiceOptions::declare_profile(cli::Flags& flags) {
  flags.value("--profile", "FILE", profile_file,
              "The saved login (or set COCOA_PROFILE; default: ~/.config/cocoa/remote.json)");
}

std::optional<std::filesystem::path> ServiceOptions::profile_path() const {
  std::string file = profile_file;
  fill_from_variable(file, "COCOA_PROFILE");
  if (file.empty()) return client::usual_profile_path();
  return file;
}

client::Profile ServiceOptions::resolve() const {
  client::Profile profile = given;
  if (!token_file.empty()) {
    profile.token = trimmed(read_file(token_file, kMaxTokenFileBytes));
    if (profile.token.empty()) throw Error(ErrorKind::Usage, token_file + ": holds no token");
  }
  fill_from_variable(profile.server, "COCOA_SERVER");
  fill_from_variable(profile.token, "COCOA_TOKEN");
  fill_from_variable(profile.service_key, "COCOA_SERVICE_KEY");
  fill_from_variable(profile.ca_file, "COCOA_CA_FILE");

  const auto path = profile_path();
  const std::optional<client::Profile> saved = path ? client::load_profile(*path) : std::nullopt;
  if (profile.server.empty() && !saved) {
    throw Error(ErrorKind::Usage,
                "run `cocoa remote login URL`, or set COCOA_SERVER and COCOA_TOKEN");
  }
  profile.server = client::normal_url(profile.server.empty() ? saved->server : profile.server);
  if (!saved || saved->server != profile.server) return profile;
  if (profile.token.empty()) profile.token = saved->token;
  if (profile.service_key.empty()) profile.service_key = saved->service_key;
  if (profile.ca_file.empty()) profile.ca_file = saved->ca_file;
  profile.allows_plain_http |= saved->allows_plain_http;
  return profile;
}

void RemoteCommand::declare(cli::Flags& flags) {
  declare_own(flags);
  service_.declare(flags);
}

int RemoteCommand::run(cli::Console& console) {
  const client::Profile profile = service_.resolve();
  if (profile.token.empty()) {
    throw Error(ErrorKind::Usage,
                profile.server + ": needs a token: run `cocoa remote login`, or set COCOA_TOKEN");
  }
  Session session(profile);
  try {
    return act(session, console);
  } catch (const Json::exception& error) {
    throw Error(ErrorKind::Damaged,
                fmt::format("{}: its answer makes no sense: {}", profile.server, error.what()));
  }
}

void Listing::declare(cli::Flags& flags) {
  flags.choice("--format", {"text", "json"}, format_, "The output's format (default: text)");
}

void Listing::declare_with_limit(cli::Flags& flags) {
  flags.number("--limit", 1'000'000, limit_, "How many to list (default: 100)");
  declare(flags);
}

int Listing::print(const Json& records, const std::vector<Column>& columns) const {
  if (is_json()) return print_json({{"items", records}});
  Cells headings;
  std::vector<Cells> rows(records.size());
  for (const Column& column : columns) {
    headings.emplace_back(column.heading);
    const Json::json_pointer pointer(column.pointer);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const Json& record = records.at(row);
      rows[row].push_back(cell(record.contains(pointer) ? record.at(pointer) : Json()));
    }
  }
  return remote::print(table_text(headings, rows));
}

void Patience::declare(cli::Flags& flags) {
  flags.number("--timeout", 1'000'000, seconds, "Seconds to wait for the result (default: 3600)");
}

Json Patience::until_done(Session& session, const std::string& request) const {
  Json ended = session.wait_for(request, std::chrono::seconds(seconds));
  const auto state = ended.at("state").get<std::string>();
  if (state == "done") return ended;
  const auto reason = ended.at("reason").get<std::string>();
  throw Error(ErrorKind::Refused,
              fmt::format("request {} {}{}{}{}", request, state == "failed" ? "" : "was ", state,
                          reason.empty() ? "" : ": ", reason));
}

std::string cell(const Json& value) {
  if (value.is_null()) return "-";
  if (value.is_string()) return printable(value.get<std::string>());
  if (!value.is_array()) return value.dump(-1, ' ', true);
  Cells items;
  for (const Json& item : value) items.push_back(cell(item));
  return fmt::format("{}", fmt::join(items, ", "));
}

std::string request_text(const Json& request) {
  const Json& index = request.at("index");
  const std::string label = cell(index.at("label"));
  std::string text = fmt::format(
      "Request {} is {}.\n  project:  {}\n  index:    {}{}\n  asked by: {}\n  tasks:    {}\n"
      "  sources:  {}\n  rules:    {}\n",
      client::id_of(request), cell(request.at("state")), cell(request.at("project").at("name")),
      cell(index.at("id")), label.empty() ? "" : " (" + label + ")", cell(request.at("requester")),
      cell(request.at("tasks")), cell(request.at("sources")),
      request.at("has_rules").get<bool>() ? "the requester's own file, and those built in"
                                          : "built in");
  for (const char* name : {"note", "reason"}) {
    const auto prose = request.at(name).get<std::string>();
    if (!prose.empty()) text += fmt::format("  {}:\n{}", name, quotation(prose));
  }
  return text;
}

std::string advice_text(const Json& advice) {
  std::string text;
  for (const Json& piece : advice) {
    const std::string task = cell(piece.at("task"));
    text += fmt::format("\nAdvice from {}{}:\n{}", cell(piece.at("author")),
                        task.empty() ? "" : " on " + task,
                        quotation(piece.at("text").get<std::string>()));
  }
  return text;
}

int print(const std::string& text) {
  write_file("-", text);
  return cli::kExitClean;
}

int print_json(const Json& value) { return print(value.dump(2, ' ', true) + "\n"); }

void declare_request(cli::Flags& flags, std::string& id) {
  flags.value("REQUEST", "ID", id, "Its id, or the first digits (see `cocoa remote requests`)",
              cli::Need::Required);
}

void declare_project(cli::Flags& flags, const std::string& spelling, std::string& project,
                     cli::Need need) {
  flags.value(spelling, "NAME", project, "The project's name or id", need);
}

void declare_index_file(cli::Flags& flags, std::string& file) {
  flags.value("--index-file", "FILE", file, "Insist on this index, and do not download it");
}

bool confirm(const std::string& question, const std::string& instead) {
  if (isatty(STDIN_FILENO) == 0) {
    throw Error(ErrorKind::Usage, "there is no terminal to ask on: give " + instead);
  }
  write_all(STDERR_FILENO, printable(question) + " [y/N] ", "standard error");
  std::array<char, 64> line{};
  if (std::fgets(line.data(), line.size(), stdin) == nullptr) return false;
  const std::string answer = trimmed(line.data());
  return answer == "y" || answer == "Y" || answer == "yes";
}

}  // namespace cocoa::service::remote
