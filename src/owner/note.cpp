#include "owner/note.h"

#include "base/codec.h"
#include "crypto/aead.h"
#include "owner/section.h"

namespace cocoa::owner {
namespace {

using rules::Task;

/// A note holds the analyser's rules beside the owner's. If it were compressed, its length would
/// show which of the analyser's words match the owner's. The first release did compress it, and no
/// Zstandard frame starts with this byte.
constexpr std::uint8_t kUncompressed = 0;
constexpr const char* kFirstRelease = "0.1.0";

/// A note is padded to a multiple of this, so that it hardly shows how long the owner's names are.
constexpr std::size_t kNoteUnit = 4096;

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

std::string seal_note(const UnsealedIndex& index, std::span<const Task> tasks) {
  Encoder out;
  out.fixed(kUncompressed);
  out.text(COCOA_VERSION);
  out.text(encode_tasks(tasks));
  const std::size_t size = (out.bytes().size() + crypto::kSealOverhead) / kNoteUnit * kNoteUnit;
  return seal_section(index.keys().note, out.take(), size + kNoteUnit,
                      view_of(index.index().digest()));
}

Note read_note(const UnsealedIndex& index, std::string_view note, const std::string& name) {
  const std::string padded =
      unseal_section(index.keys().note, note, name, view_of(index.index().digest()));
  Decoder in(padded, name);
  if (in.fixed<std::uint8_t>() != kUncompressed) {
    return {kFirstRelease, decode_tasks(decompress(padded, name), name)};
  }
  return {std::string(in.text()), decode_tasks(in.text(), name)};
}

}  // namespace cocoa::owner
