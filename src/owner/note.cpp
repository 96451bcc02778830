#include "owner/note.h"

#include "base/codec.h"
#include "owner/section.h"

namespace cocoa::owner {
namespace {

using rules::Task;

void encode_task(const Task& task, Encoder& out) {
  out.text(task.id);
  out.text(task.title);
  out.text(task.advice);
  out.number(task.cwe);
  out.choice(task.severity);
  out.list(task.sinks, [&](const Task::Sink& sink) {
    out.text(sink.term);
    out.text(sink.label);
    out.choice(sink.language);
  });
  out.list(task.sources, [&](const Task::Source& source) {
    out.text(source.term);
    out.text(source.label);
    out.text(source.kind);
    out.number(source.supplies);
  });
  out.list(task.sanitisers, [&](const Task::Sanitiser& sanitiser) {
    out.text(sanitiser.term);
    out.number(sanitiser.keeps);
  });
  out.list(task.pass_throughs, [&](const Task::PassThrough& model) {
    out.text(model.result_term);
    out.text(model.argument_term);
  });
}

Task decode_task(Decoder& in) {
  const auto text = [&] { return std::string(in.text()); };
  const auto chars = [&] { return static_cast<flow::Chars>(in.number(flow::chars::kAll)); };
  const auto language = [&] { return static_cast<flow::Language>(in.below(flow::kLanguageCount)); };
  Task task;
  task.id = text();
  task.title = text();
  task.advice = text();
  task.cwe = in.number32();
  task.severity = in.choice(rules::Severity::Critical);
  task.sinks = in.list([&] { return Task::Sink{text(), text(), language()}; });
  task.sources = in.list([&] { return Task::Source{text(), text(), text(), chars()}; });
  task.sanitisers = in.list([&] { return Task::Sanitiser{text(), chars()}; });
  task.pass_throughs = in.list([&] { return Task::PassThrough{text(), text()}; });
  return task;
}

}  // namespace

std::string encode_tasks(std::span<const Task> tasks) {
  Encoder out;
  out.list(tasks, [&](const Task& task) { encode_task(task, out); });
  return out.take();
}

std::vector<Task> decode_tasks(std::string_view bytes, const std::string& name) {
  Decoder in(bytes, name);
  std::vector<Task> tasks = in.list([&] { return decode_task(in); });
  in.finish();
  return tasks;
}

std::string seal_note(const OwnedIndex& index, std::span<const Task> tasks) {
  return seal_section(index.keys().note, compress(encode_tasks(tasks)), 0,
                      view_of(index.index().digest()));
}

std::vector<Task> open_note(const OwnedIndex& index, std::string_view note,
                            const std::string& name) {
  return decode_tasks(open_section(index.keys().note, note, name, view_of(index.index().digest())),
                      name);
}

}  // namespace cocoa::owner
