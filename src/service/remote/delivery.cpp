#include "service/remote/delivery.h"

#include <fmt/format.h>
#include <unistd.h>

#include "base/files.h"
#include "base/text.h"
#include "crypto/hash.h"
#include "index/envelope.h"
#include "owner/reveal.h"
#include "report/about.h"
#include "service/client/attestation.h"

namespace cocoa::service::remote {
namespace {

/// "2031-05-09" of "2031-05-09T14:03:27Z".
std::string day_of(const std::string& time) { return time.substr(0, time.find('T')); }

report::About about_request(const Session& session, const Json& request, const Json& advice) {
  report::About about;
  about.project = request.at("project").at("name");
  about.index_label = request.at("index").at("label");
  about.analyser = session.server();
  for (const Json& piece : advice) {
    about.advice.push_back(
        {piece.at("author"), piece.at("task"), day_of(piece.at("created_at")), piece.at("text")});
  }
  return about;
}

/// The findings are checked by `reveal` and need no signature, so a report goes out without one.
std::optional<report::Attestation> attestation_for(Session& session, const Json& request,
                                                   std::string_view result, bool is_required,
                                                   cli::Console& console) {
  if (!is_required && !request.value("has_attestation", false)) return std::nullopt;
  try {
    client::Attestation checked = client::fetch_attestation(session, request);
    if (checked.statement.result != crypto::sha256(result)) {
      throw Error(ErrorKind::Forged, "the attestation is about another result");
    }
    return report::Attestation{checked.signer.fingerprint(), day_of(checked.statement.finished),
                               to_hex(view_of(checked.statement.index)),
                               std::move(checked.envelope)};
  } catch (const Error& error) {
    if (is_required) throw;
    console.warn(fmt::format("the report has no attestation: {}", error.what()));
    return std::nullopt;
  }
}

}  // namespace

void Delivery::declare(cli::Flags& flags) {
  report_.declare(flags);
  flags.value("--save-result", "FILE", result_file_,
              "Keep the result file too, for `cocoa reveal`");
  flags.value("--save-attestation", "FILE", attestation_file_,
              "Keep the service's attestation too, for `cocoa verify`");
  patience_.declare(flags);
}

void Delivery::declare_source(cli::Flags& flags) {
  flags.value("--source", "DIR", report_.source, "Where the source is now, if it has moved");
}

bool Delivery::names_an_output() const {
  return !report_.output.empty() || !result_file_.empty() || !attestation_file_.empty();
}

void Delivery::prepare(const settings::Settings& settings, const std::vector<std::string>& inputs) {
  report_.apply(settings);
  for (const std::string& output : {report_.output, result_file_, attestation_file_}) {
    cli::protect_inputs(output, inputs);
  }
  if (!report_.source.empty() && !std::filesystem::exists(report_.source)) {
    throw Error(ErrorKind::Io, report_.source + ": no such file or folder");
  }
}

Json Delivery::await(Session& session, const std::string& request) const {
  return in_stage("wait", [&] { return patience_.until_done(session, request); });
}

int Delivery::deliver(Session& session, const Json& request, const owner::OwnedIndex& owned,
                      Known known, cli::Console& console) const {
  for (const std::string& output : {report_.output, result_file_, attestation_file_}) {
    cli::protect_sources(output, owned.catalogue());
  }
  const std::string id = client::id_of(request);
  const std::string name = "the result of request " + id;
  const std::string file =
      session.download("requests/" + id + "/result", index::size_limit(index::FileKind::Result));
  const index::Result result = index::read_result(file, name);
  if (known.grant != nullptr && result.note != known.grant->note) {
    throw Error(ErrorKind::Forged, "the service's result answers another grant");
  }
  report::Report report = owner::reveal(owned, result, name);
  if (!result_file_.empty()) write_file(result_file_, file);

  if (known.project != nullptr) {
    owner::attach_code(report, *known.project);
  } else if (const std::size_t missing = owner::attach_code(report, owned, report_.source)) {
    console.inform("No code is shown for " + counted(missing, "file that has", "files that have") +
                   " moved or changed since it was encrypted (see --source).");
  }

  const Json advice = session.list("requests/" + id + "/advice");
  report::About about = about_request(session, request, advice);
  about.attestation = attestation_for(session, request, file, !attestation_file_.empty(), console);
  if (!attestation_file_.empty()) write_file(attestation_file_, about.attestation.value().envelope);
  const int status =
      report_.publish(std::move(report), owned.catalogue(), console, std::move(about));
  if (!report_.is_html()) write_all(STDERR_FILENO, advice_text(advice), "standard error");
  return status;
}

}  // namespace cocoa::service::remote
