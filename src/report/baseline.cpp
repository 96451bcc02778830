#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_map>

#include <fmt/core.h>

#include "base/error.h"
#include "base/text.h"
#include "report/fingerprint.h"
#include "report/formats.h"
#include "report/json_value.h"
#include "report/triage.h"
#include "report/wording.h"
#include "source/text.h"

namespace cocoa::report {
namespace {

struct EarlierFinding {
  std::string fingerprint;
  std::string context;
  std::string status;
};

struct EarlierReport {
  std::string format;
  std::uint64_t version = 0;
  std::uint64_t baseline_version = 1;
  bool has_findings = false;
  std::vector<EarlierFinding> findings;
};

/// Picks the few members that matter out of the stream, since traces make up most of a report.
class BaselineReader final : public nlohmann::json_sax<Json> {
 public:
  BaselineReader(EarlierReport& report, std::string_view name, std::string_view text)
      : report_(report), name_(name), text_(text) {}

  bool null() override { return true; }
  bool boolean(bool /*value*/) override { return true; }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
  bool binary(binary_t& /*value*/) override { return true; }

  bool number_unsigned(number_unsigned_t value) override {
    if (depth_ == kReportDepth && key_ == "version") report_.version = value;
    if (depth_ == kReportDepth && key_ == "baseline_version") report_.baseline_version = value;
    return true;
  }

  bool string(string_t& value) override {
    if (depth_ == kReportDepth && key_ == "format") report_.format = value;
    if (depth_ == kFindingDepth && in_findings_) {
      if (key_ == "fingerprint") report_.findings.back().fingerprint = value;
      if (key_ == "context") report_.findings.back().context = value;
      if (key_ == "status") report_.findings.back().status = value;
    }
    return true;
  }

  bool key(string_t& value) override {
    key_ = value;
    return true;
  }

  bool start_object(std::size_t /*size*/) override { return enter(); }

  bool start_array(std::size_t /*size*/) override {
    if (depth_ == kReportDepth && key_ == "findings") in_findings_ = report_.has_findings = true;
    return enter();
  }

  bool end_object() override { return leave(); }
  bool end_array() override { return leave(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    if (report_.format != kJsonFormat) return false;
    throw Error(ErrorKind::Damaged,
                fmt::format("{}:{}: the baseline is cut short or is not valid JSON", name_,
                            std::ranges::count(text_.substr(0, position - 1), '\n') + 1));
  }

 private:
  static constexpr std::size_t kReportDepth = 1;
  static constexpr std::size_t kFindingDepth = 3;

  bool enter() {
    if (++depth_ == kFindingDepth && in_findings_) report_.findings.emplace_back();
    return true;
  }

  bool leave() {
    if (depth_ == kFindingDepth && in_findings_ && report_.findings.back().fingerprint.empty()) {
      if (report_.format != kJsonFormat || report_.version != kJsonVersion) return false;
      throw Error(ErrorKind::Damaged,
                  fmt::format("{}: finding {} of the baseline has no fingerprint", name_,
                              report_.findings.size()));
    }
    if (--depth_ == kReportDepth) in_findings_ = false;
    return true;
  }

  EarlierReport& report_;
  std::string_view name_;
  std::string_view text_;
  std::string key_;
  std::size_t depth_ = 0;
  bool in_findings_ = false;
};

EarlierReport read_baseline(std::string_view bytes, const std::string& name) {
  if (bytes.size() > kMaxBaselineBytes) {
    throw Error(ErrorKind::Limit, fmt::format("{}: a baseline may be {} at most", name,
                                              human_size(kMaxBaselineBytes)));
  }
  // PowerShell's `>` saves a report as UTF-16.
  const std::string text = source::normalise(std::string(bytes));
  EarlierReport report;
  BaselineReader reader(report, name, text);
  const bool whole = Json::sax_parse(text, &reader);
  const bool is_newer_report = report.version > kJsonVersion;
  if (report.format == kJsonFormat &&
      (is_newer_report || report.baseline_version > kBaselineVersion)) {
    throw Error(ErrorKind::NewerVersion,
                fmt::format("{}: this {} has version {}, so it needs a newer cocoa", name,
                            is_newer_report ? "report" : "baseline",
                            is_newer_report ? report.version : report.baseline_version));
  }
  if (!whole || report.format != kJsonFormat || report.version == 0 || !report.has_findings) {
    throw Error(ErrorKind::WrongKind,
                name + ": not a cocoa JSON report; make a baseline with --format json");
  }
  return report;
}

/// The open findings that one entry of a baseline would excuse.
struct Claim {
  Identity identity;
  std::vector<Finding*> findings;
};

std::vector<Claim> claims_of(Report& report, bool by_sink) {
  const std::vector<Fingerprint> prints = fingerprints(report);
  std::vector<Claim> claims;
  std::map<std::tuple<std::string, std::uint32_t, std::uint32_t>, std::size_t> claim_at_sink;
  for (std::size_t at = 0; at < prints.size(); ++at) {
    Finding& finding = report.findings[at];
    if (status_of(finding) != Status::Open) continue;
    std::size_t claim = claims.size();
    if (by_sink) {
      const Location& sink = finding.location;
      claim = claim_at_sink.try_emplace({prints[at].sink.lines, sink.line, sink.column}, claim)
                  .first->second;
    }
    if (claim == claims.size()) claims.push_back({by_sink ? prints[at].sink : prints[at].finding});
    claims[claim].findings.push_back(&finding);
  }
  return claims;
}

}  // namespace

Excuses apply_baseline(Report& report, std::string_view json, const std::string& name) {
  const EarlierReport baseline = read_baseline(json, name);
  // How many findings are still excused: by line, and by line and context.
  std::unordered_map<std::string, std::size_t> by_line;
  std::unordered_map<std::string, std::size_t> by_context;
  for (const EarlierFinding& earlier : baseline.findings) {
    // Removing a cocoa-ignore comment should bring its finding back.
    if (earlier.status == name_of(Status::Suppressed)) continue;
    ++by_line[earlier.fingerprint];
    ++by_context[earlier.fingerprint + earlier.context];
  }

  // Twins that kept their neighbours go first, so that it is the added one that stays open.
  const bool by_sink = baseline.baseline_version < kBaselineVersion;
  const std::vector<Claim> claims = claims_of(report, by_sink);
  for (const bool same_context : {true, false}) {
    for (const auto& [identity, findings] : claims) {
      std::size_t& excused = by_line[identity.lines];
      if (excused == 0 || findings.front()->in_baseline) continue;
      if (same_context) {
        std::size_t& unmoved = by_context[identity.lines + identity.context];
        if (unmoved == 0) continue;
        --unmoved;
      }
      --excused;
      for (Finding* finding : findings) finding->in_baseline = true;
    }
  }
  return by_sink && !baseline.findings.empty() ? Excuses::WholeSinks : Excuses::Findings;
}

}  // namespace cocoa::report
