// fuzz-links: cocoa_report
// fuzz-seeds: tests/report/version-1.json examples
// Any bytes as a baseline, and as the code and names of a report in every format.
#include <cstdint>
#include <string>

#include "base/error.h"
#include "report/triage.h"
#include "report/write.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa::report;
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const std::string name = bytes.substr(0, 24);

  Trace trace{name, name, name};
  for (const char byte : name.substr(0, 4)) {
    const std::uint32_t number = static_cast<unsigned char>(byte);
    trace.steps.push_back({{name, number % 8, number * 3}, name});
  }
  Report report{.tasks = {{.id = name, .title = name, .advice = bytes.substr(0, 300)}},
                .findings = {{0, name, {name, 1, 1}, 0, {trace}}},
                .omissions = {{Omission::Kind::Partial, {name}, name}},
                .code = {{name, bytes}}};
  report.findings[0].handover = Handover{{name, 2}};
  report.findings[0].cause = {name, {name, 3}, name};
  report.findings.push_back(report.findings[0]);
  const About about{.project = name, .advice = {{name, name, name, bytes}}, .path_prefix = name};
  try {
    apply_baseline(report, bytes, "baseline");
  } catch (const cocoa::Error&) {
    // A refusal is the right answer to most inputs.
  }
  for (const std::string& format : format_names()) render(report, {parse_format(format)}, about);
  return 0;
}
