#include "lsp/server.h"

#include <map>
#include <set>
#include <utility>

#include "base/text.h"
#include "lsp/channel.h"
#include "lsp/diagnostics.h"
#include "lsp/workspace.h"

namespace cocoa::lsp {
namespace {

using Path = std::filesystem::path;

/// The error codes of JSON-RPC and of the protocol.
enum class Failure : int {
  Parse = -32700,
  InvalidRequest = -32600,
  NoSuchMethod = -32601,
  NotInitialised = -32002,
};

/// The member at the end of `keys`, or null. An editor may leave out any.
const Json& member(const Json& json, std::initializer_list<const char*> keys) {
  static const Json nothing;
  const Json* at = &json;
  for (const char* key : keys) {
    const auto found = at->find(key);
    if (found == at->end()) return nothing;
    at = &*found;
  }
  return *at;
}

std::optional<Path> path_in(const Json& uri) {
  return uri.is_string() ? path_of(uri.get_ref<const std::string&>()) : std::nullopt;
}

class Server {
 public:
  Server(int input, int output, const Analyser& analyser)
      : channel_(input, output), analyser_(analyser) {}

  bool run() {
    while (const std::optional<std::string> text = channel_.receive()) {
      const Json message = Json::parse(*text, nullptr, false);
      if (member(message, {"method"}) == "exit") break;
      take(message);
      // "Save all" sends many messages at once, and one analysis answers them all.
      if (!channel_.has_more()) catch_up();
    }
    catch_up();
    return state_ == State::ShutDown;
  }

 private:
  enum class State : std::uint8_t { New, Running, ShutDown };

  struct Tree {
    Diagnostics diagnostics;
    Stamps stamps;
    std::string failure;  ///< The last that was shown, which is not shown again.
  };

  struct Due {
    std::set<Path> files;  ///< Each gets an answer, even if that is an empty list.
    bool is_saved = false;
  };

  void send(Json message) const {
    message["jsonrpc"] = "2.0";
    channel_.send(message.dump(-1, ' ', true, Json::error_handler_t::replace));
  }

  void fail(const Json& id, Failure code, const char* cause) const {
    send({{"id", id}, {"error", {{"code", code}, {"message", cause}}}});
  }

  void take(const Json& message) {
    if (message.is_discarded()) return fail({}, Failure::Parse, "the message is not JSON");
    const Json& method = member(message, {"method"});
    const Json& id = member(message, {"id"});
    if (!method.is_string() || id.is_structured()) {
      return fail({}, Failure::InvalidRequest, "the message is no request or notification");
    }
    if (!id.is_null()) return answer(id, method, member(message, {"params"}));
    if (state_ == State::Running) note(method, member(message, {"params"}));
  }

  void answer(const Json& id, const Json& method, const Json& params) {
    const bool is_start = method == "initialize";
    if (state_ == State::New && !is_start) {
      fail(id, Failure::NotInitialised, "initialize must come first");
    } else if (state_ == State::ShutDown || (state_ == State::Running && is_start)) {
      fail(id, Failure::InvalidRequest, "the request comes too late");
    } else if (is_start) {
      send({{"id", id}, {"result", initialise(params)}});
    } else if (method == "shutdown") {
      catch_up();
      state_ = State::ShutDown;
      send({{"id", id}, {"result", nullptr}});
    } else {
      fail(id, Failure::NoSuchMethod, "cocoa only publishes diagnostics");
    }
  }

  Json initialise(const Json& params) {
    state_ = State::Running;
    add_folders(member(params, {"workspaceFolders"}));
    if (const auto root = path_in(member(params, {"rootUri"}))) folders_.insert(*root);
    return {{"serverInfo", {{"name", "cocoa"}, {"version", COCOA_VERSION}}},
            {"capabilities",
             {{"textDocumentSync", {{"openClose", true}, {"change", 0}, {"save", true}}},
              {"workspace",
               {{"workspaceFolders", {{"supported", true}, {"changeNotifications", true}}}}}}}};
  }

  void add_folders(const Json& folders) {
    for (const Json& folder : folders) {
      if (const auto path = path_in(member(folder, {"uri"}))) folders_.insert(*path);
    }
  }

  void note(const Json& method, const Json& params) {
    if (method == "workspace/didChangeWorkspaceFolders") {
      for (const Json& folder : member(params, {"event", "removed"})) {
        if (const auto path = path_in(member(folder, {"uri"}))) forget(*path);
      }
      add_folders(member(params, {"event", "added"}));
    }
    const bool is_saved = method == "textDocument/didSave";
    if (!is_saved && method != "textDocument/didOpen") return;
    const Json& uri = member(params, {"textDocument", "uri"});
    const std::optional<Path> file = path_in(uri);
    if (!file) return;
    spellings_[*file] = uri;
    Due& due = due_[root_for(*file, folders_)];
    due.files.insert(*file);
    due.is_saved |= is_saved;
  }

  void forget(const Path& root) {
    for (const auto& [file, list] : trees_[root].diagnostics) publish(file, Json::array());
    trees_.erase(root);
    due_.erase(root);
    folders_.erase(root);
  }

  void catch_up() {
    for (auto& [root, due] : std::exchange(due_, {})) {
      Tree& tree = trees_[root];
      bool is_current = !due.is_saved;
      for (const Path& file : due.files)
        is_current = is_current && tree.stamps.are_current_for(file);
      if (!is_current) refresh(root, tree, due.files);
      for (const Path& file : due.files) {
        const auto list = tree.diagnostics.find(file);
        publish(file, list == tree.diagnostics.end() ? Json::array() : list->second);
      }
    }
  }

  /// Adds to `changed` the files whose diagnostics change.
  void refresh(const Path& root, Tree& tree, std::set<Path>& changed) const {
    Tree fresh;
    try {
      const auto start = std::filesystem::file_time_type::clock::now();
      const Analysis analysis = analyser_(root);
      fresh = {diagnostics_of(analysis.report, analysis.folder), Stamps(analysis.inputs, start)};
      // A folder inside with a cocoa.yaml of its own is another tree's to report on.
      std::erase_if(fresh.diagnostics,
                    [&](const auto& each) { return root_for(each.first, folders_) != root; });
    } catch (const std::exception& error) {
      fresh.failure = "cocoa: " + printable(error.what());
      constexpr int kErrorMessage = 1;
      if (fresh.failure != tree.failure) {
        send({{"method", "window/showMessage"},
              {"params", {{"type", kErrorMessage}, {"message", fresh.failure}}}});
      }
    }
    for (const auto& [file, list] : tree.diagnostics) {
      if (!fresh.diagnostics.contains(file)) changed.insert(file);
    }
    for (const auto& [file, list] : fresh.diagnostics) {
      if (tree.diagnostics[file] != list) changed.insert(file);
    }
    tree = std::move(fresh);
  }

  void publish(const Path& file, const Json& list) const {
    const auto spelled = spellings_.find(file);
    send({{"method", "textDocument/publishDiagnostics"},
          {"params",
           {{"uri", spelled == spellings_.end() ? uri_of(file) : spelled->second},
            {"diagnostics", list}}}});
  }

  Channel channel_;
  const Analyser& analyser_;
  State state_ = State::New;
  std::set<Path> folders_;
  /// Editors escape URIs in different ways, and some know a file only by their own spelling.
  std::map<Path, std::string> spellings_;
  std::map<Path, Tree> trees_;
  std::map<Path, Due> due_;
};

}  // namespace

bool serve(int input, int output, const Analyser& analyser) {
  return Server(input, output, analyser).run();
}

}  // namespace cocoa::lsp
