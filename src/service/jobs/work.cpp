#include "service/jobs/work.h"

#include "analyser/analyse.h"
#include "base/codec.h"
#include "service/store/rejection.h"

namespace cocoa::service {
namespace {

const char* const kAnalyseWork = "analyse";
const char* const kRulesWork = "rules";

void put_words(Encoder& out, const std::vector<std::string>& words) {
  out.list(words, [&](const std::string& word) { out.text(word); });
}

std::vector<std::string> take_words(Decoder& in) {
  return in.list([&] { return std::string(in.text()); });
}

std::string read_rules(std::string_view input) {
  Decoder in(input, "a job's input");
  rules::TaskChoice choice{take_words(in), take_words(in)};
  const std::vector<rules::RulesFile> files{{"the rules file", std::string(in.text())}};
  if (in.flag()) {
    for (std::string& id : rules::own_task_ids(files)) choice.ids.push_back(std::move(id));
    if (choice.ids.empty()) {
      throw Error(ErrorKind::Usage, "the rules file defines no task of its own: choose one");
    }
  }
  Encoder out;
  put_words(out, ids_of(rules::load_tasks(choice, files)));
  return out.take();
}

index::Index open_attached_index() {
  try {
    return index::Index::open(kAttachmentPath);
  } catch (const Error& error) {
    const std::string_view message = error.what();
    throw Error(error.kind(), "the index" + std::string(message.substr(message.find(':'))));
  }
}

std::string analyse_attached(std::string_view grant) {
  const std::string name = "the grant";
  const index::Index attached = open_attached_index();
  const index::Grant opened = index::read_grant(grant, name);
  if (opened.index != attached.digest()) {
    throw Error(ErrorKind::WrongIndex, "the grant was made for another index");
  }
  // One thread: the server spreads its cores over jobs.
  const std::string result = index::write_result(analyser::analyse(attached, opened, name, 1));
  Encoder out;
  out.text(result);
  out.text(attest::write_statement(attest::describe_run(attached, opened, result)));
  return out.take();
}

}  // namespace

std::vector<std::string> ids_of(const std::vector<rules::Task>& tasks) {
  std::vector<std::string> ids;
  ids.reserve(tasks.size());
  for (const rules::Task& task : tasks) ids.push_back(task.id);
  return ids;
}

std::vector<std::string> resolve_tasks(const rules::TaskChoice& choice, const std::string& rules,
                                       bool with_rules_tasks, const Caps& caps,
                                       const std::function<bool()>& carry_on) {
  Encoder out;
  put_words(out, choice.ids);
  put_words(out, choice.source_kinds);
  out.text(rules);
  out.number(with_rules_tasks ? 1 : 0);
  const Outcome outcome = run_child(kRulesWork, out.bytes(), MemoryFile(), caps, carry_on);
  if (outcome.kind == Outcome::Kind::Abandoned) {
    throw Error(ErrorKind::Io, "gave up reading a rules file");
  }
  if (outcome.kind != Outcome::Kind::Done) throw Rejection(Reason::Invalid, outcome.bytes);
  Decoder in(outcome.bytes, "a job's output");
  return take_words(in);
}

Outcome analyse_in_child(const MemoryFile& index, std::string_view grant, const Caps& caps,
                         const std::function<bool()>& carry_on) {
  return run_child(kAnalyseWork, grant, index, caps, carry_on);
}

Analysis read_analysis(std::string_view bytes) {
  const std::string name = "a job's output";
  Decoder in(bytes, name);
  return {std::string(in.text()), attest::read_statement(in.text(), name)};
}

int run_job(std::span<char* const> arguments) {
  return be_child(arguments, [](std::string_view name, std::string_view input) {
    return name == kAnalyseWork ? analyse_attached(input) : read_rules(input);
  });
}

}  // namespace cocoa::service
