// One call of a function that has a model.
#pragma once

#include <optional>

#include "dcfg/interpreter.h"
#include "rules/model.h"

namespace cocoa::dcfg {

class LibraryCall {
 public:
  LibraryCall(Interpreter& interpreter, const rules::Model& model, Call& call);

  Value apply();
  /// The same, and posts the call under the terms of `callee`.
  Value apply_as(const Subject& callee);
  /// The calls of its callback, once it has been applied.
  [[nodiscard]] Route route() const { return {callbacks_, first_edge_, world_.draft.edges.size()}; }

 private:
  /// Argument `offset` of an intrinsic, from 0. Value{} if it was left out.
  [[nodiscard]] Value argument(int offset) const;
  [[nodiscard]] std::optional<std::string_view> text(int offset) const {
    return facts_.constant(argument(offset).fact);
  }
  [[nodiscard]] std::optional<std::int64_t> integer(int offset) const {
    return facts_.integer(argument(offset).fact);
  }
  void write_argument(int index, Value value);
  Value guard(Value subject, flow::Chars if_true, flow::Chars if_false = flow::chars::kAll);

  // library_call.cpp: flows.
  /// What the call gives for `port`, as selectors and conditions spell it.
  Symbol spelling(const rules::Port& port);
  Symbol selector();
  absl::InlinedVector<Value, 2> read_port(const rules::Port& port);
  Value transformed(Value value, const rules::Flow& flow);
  Value wrapped(Value value, const rules::Port& port);
  void run_callback();
  void run_flow(const rules::Flow& flow);
  /// The identity of what an object's method gives for `key`.
  Identity answer_to(Identity object, std::string_view method, Symbol key);
  Value finish(Value result);

  // intrinsics.cpp: arrays, variables, calls and the response.
  std::optional<Value> run_intrinsic();
  Value compact();
  Value parent_folder();
  Value use_buffer();
  void set_header();
  void set_content_type();

  // framework_intrinsics.cpp: how frameworks call a program.
  [[nodiscard]] std::string_view method_name() const;
  void add_hook();
  Value run_hook();
  Value render_template();
  Value use_session();
  Value run_scope();

  // input_intrinsics.cpp: how frameworks vouch for input.
  Value validate();
  flow::Chars allowed_by(FactId rules);
  Value add_route();
  void constrain_route();

  // array_intrinsics.cpp: elements and keys.
  Value merge();
  Value select();
  Value walk_elements();
  Value map();
  Value column();
  Value element();
  Value fill_in();
  Value keep_keys();
  void extract();
  /// Calls the model's callback, as a call that may not happen.
  Value call_back(Call inner);

  // text_intrinsics.cpp: what becomes of characters.
  Value format();
  Value join();
  Value escape_html();
  Value encode_json();
  Value filter_value(Value value, Value filter, Value options);
  Value scan();

  // replace_intrinsics.cpp
  FactId replaced_name(FactId subject, std::span<const std::pair<std::string_view, FactId>> pairs);
  Value replace(Value search, Value replacement, Value subject);
  Value translate();
  const rules::RegexFacts* regex();
  Value regex_replace();

  // guard_intrinsics.cpp: what a test shows.
  Value regex_match();
  Value membership(Value needle, Value table);
  Value search_text();
  Value count();
  Value span();
  Value url_parts();
  /// A result that comes from the model's flows, and is bound to argument `offset`.
  Value bound(Bond bond, int offset, flow::Chars chars = 0);

  Interpreter& interpreter_;
  World& world_;
  Facts& facts_;
  Values& values_;
  const rules::Model& model_;
  Call& call_;
  std::size_t first_edge_;  ///< Of those that this call adds to the draft.
  const Subject* callee_ = nullptr;
  Symbol selector_ = 0;
  bool has_written_state_ = false;  ///< Only the first flow replaces it.
  Value result_;
  flow::Chars result_keeps_ = 0;  ///< What the flows so far let into the result.
  Value callback_result_ = clean();
  std::vector<const Instance*> callbacks_;
  absl::InlinedVector<std::pair<int, Value>, 1> written_;
};

}  // namespace cocoa::dcfg
