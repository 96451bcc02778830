#include "index/result.h"

#include "base/codec.h"
#include "index/envelope.h"
#include "index/grant.h"

namespace cocoa::index {

std::string write_result(const Result& result) {
  Encoder out;
  out.fixed(result.index);
  out.list(result.tasks, [&](const Result::Task& task) {
    out.text(task.id);
    out.number(task.answer.findings);
    out.text(task.answer.evidence);
  });
  out.text(result.note);
  return enclose(FileKind::Result, out.bytes());
}

Result read_result(std::string_view file, const std::string& name) {
  Decoder in(open_envelope(file, FileKind::Result, name), name);
  Result result;
  result.index = in.fixed<crypto::Digest>();
  result.tasks.resize(in.number(kMaxTasks));
  for (Result::Task& task : result.tasks) {
    task.id = in.text();
    task.answer.findings = in.number();
    task.answer.evidence = in.text();
  }
  result.note = in.text();
  in.finish();
  return result;
}

}  // namespace cocoa::index
