#include "index/result.h"

#include "base/codec.h"
#include "index/grant.h"

namespace cocoa::index {

std::string write_result(const Result& result) {
  Encoder out;
  out.fixed(result.index);
  out.list(result.tasks, [&](const Result::Task& task) {
    out.text(task.id);
    out.number(task.answer.findings);
    if (result.version > 1) out.number(task.answer.undecided);
    out.text(task.answer.evidence);
  });
  out.text(result.note);
  return enclose(FileKind::Result, out.bytes(), result.version);
}

Result read_result(std::string_view file, const std::string& name) {
  Decoder in(open_envelope(file, FileKind::Result, name), name);
  Result result{.version = version_of(file)};
  result.index = in.fixed<crypto::Digest>();
  result.tasks.resize(in.number(kMaxTasks));
  for (Result::Task& task : result.tasks) {
    task.id = in.text();
    task.answer.findings = in.number();
    if (result.version > 1) task.answer.undecided = in.number();
    task.answer.version = result.version;
    task.answer.evidence = in.text();
  }
  result.note = in.text();
  in.finish();
  return result;
}

}  // namespace cocoa::index
