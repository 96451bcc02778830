#include <algorithm>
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

std::vector<EarlierFinding> read_baseline(std::string_view bytes, const std::string& name) {
  if (bytes.size() > kMaxBaselineBytes) {
    throw Error(ErrorKind::Limit, fmt::format("{}: a baseline may be {} at most", name,
                                              human_size(kMaxBaselineBytes)));
  }
  // PowerShell's `>` saves a report as UTF-16.
  const std::string text = source::normalise(std::string(bytes));
  EarlierReport report;
  BaselineReader reader(report, name, text);
  const bool whole = Json::sax_parse(text, &reader);
  if (report.format == kJsonFormat && report.version > kJsonVersion) {
    throw Error(ErrorKind::NewerVersion,
                fmt::format("{}: this report has version {}, so it needs a newer cocoa", name,
                            report.version));
  }
  if (!whole || report.format != kJsonFormat || report.version == 0 || !report.has_findings) {
    throw Error(ErrorKind::WrongKind,
                name + ": not a cocoa JSON report; make a baseline with --format json");
  }
  return std::move(report.findings);
}

}  // namespace

void apply_baseline(Report& report, std::string_view json, const std::string& name) {
  // How many findings are still excused: by line, and by line and context.
  std::unordered_map<std::string, std::size_t> by_line;
  std::unordered_map<std::string, std::size_t> by_context;
  for (const EarlierFinding& earlier : read_baseline(json, name)) {
    // Removing a cocoa-ignore comment should bring its finding back.
    if (earlier.status == name_of(Status::Suppressed)) continue;
    ++by_line[earlier.fingerprint];
    ++by_context[earlier.fingerprint + earlier.context];
  }

  // Twins that kept their neighbours go first, so that it is the added one that stays open.
  const std::vector<Fingerprint> prints = fingerprints(report);
  for (const bool same_context : {true, false}) {
    for (std::size_t at = 0; at < prints.size(); ++at) {
      std::size_t& excused = by_line[prints[at].line];
      if (excused == 0 || status_of(report.findings[at]) != Status::Open) continue;
      if (same_context) {
        std::size_t& unmoved = by_context[prints[at].line + prints[at].context];
        if (unmoved == 0) continue;
        --unmoved;
      }
      --excused;
      report.findings[at].in_baseline = true;
    }
  }
}

}  // namespace cocoa::report
