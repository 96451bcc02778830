// Runs the ITL on abstract values, once through, and so draws the graph.
//
// There is one Interpreter for each page, for each instance of a function and for each callback
// that a framework would call. Its methods are grouped below by the file that defines them.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <optional>

#include "dcfg/calls/calls.h"
#include "dcfg/storage/storage.h"

namespace cocoa::dcfg {

// NOLINTNEXTLINE(cppcoreguidelines-virtual-class-destructor): it is final
class Interpreter final : Evaluator {
 public:
  /// For code of `unit`, written in class `self`. A Frame::Kind::Function needs its `instance`.
  Interpreter(World& world, Instances& instances, Frame::Kind kind, UnitId unit, ClassId self = 0,
              Instance* instance = nullptr);

  // routines.cpp: whole bodies. An interpreter runs one of them.
  void run_page();
  void run_instance();
  /// Calls a routine as a framework might: at any time, with arguments that are not known.
  void run_uncalled(RoutineId routine);
  /// Lets a model call a method that a framework would find by itself.
  void run_handler(RoutineId routine, const rules::Handler& handler);

 private:
  using Node = itl::Node;

  struct Loop {
    State breaks;
    State continues;
  };
  struct Label {
    State waiting;
    std::optional<Frame::LoopHead> head;
  };
  /// A loop whose body writes to the element that it is at, as `array[key] = ...`.
  struct Sweep {
    const Node* array = nullptr;
    itl::TextId key = 0;
    Slot element = 0;
    bool is_only_write = true;
  };
  /// The parts of the state that belong to one body, and that an included file has for itself.
  struct Body {
    const itl::Unit* code = nullptr;
    Pending returned;
    std::deque<Loop> loops;
    std::vector<Sweep> sweeps;
    absl::flat_hash_map<itl::TextId, Label> labels;
  };

  [[nodiscard]] const Node& child(const Node& node, std::size_t index) const {
    return body_.code->child(node, index);
  }
  [[nodiscard]] std::span<const itl::NodeId> children(const Node& node) const {
    return body_.code->children_of(node);
  }
  [[nodiscard]] const Node& node_at(itl::NodeId id) const { return body_.code->nodes[id]; }
  Symbol symbol(itl::TextId text) { return world_.program.symbol(run_.unit, text); }
  [[nodiscard]] Place place_of(const Node& node) const {
    return {{run_.unit, node.line}, node.column};
  }
  void stand_at(const Node& node) { values_.at = {run_.unit, node.line}; }

  // routines.cpp
  void bind_ports(const itl::Function& function);
  void prepare_injected(Value object);
  void share_captured(RoutineId routine);
  void call_unused_closures();
  void later(absl::FunctionRef<void(Calls&)> work) override;
  void serve(absl::FunctionRef<void(Calls&)> work) override;

  // summaries.cpp
  void summarise();
  void summarise_knowledge();
  void summarise_throws();
  void summarise_shared();
  void spill_shared();

  // expressions.cpp
  Value eval(const Node& node);
  Value eval_operation(const Node& node);
  void name_after(const Node& target, NodeId value);
  Value eval_operator(const Node& node);
  Value eval_concat(const Node& node);
  Value eval_array(const Node& node);
  Value eval_closure(const Node& node);
  Value eval_yield(const Node& node);

  // constants.cpp
  Value named_constant(Symbol name, bool or_global) override;
  Value class_constant(const Node& node);
  Value initial_value(Initialiser initialiser, ClassId self) override;
  void define(Symbol name, Value value) override;

  // locations.cpp
  Location locate(const Node& node);
  /// The variable of the runtime whose elements are those of `array`, or 0.
  Symbol ambient_of(const Node& array);
  Location locate_static(const Node& node);
  std::optional<Location> locate_memo_table(const Node& node);
  Location locate_computed(const Node& node);
  Value read_place(const Node& node);
  Value read_computed(const Location& location);
  Value read_element(Value base, const Key& key);
  void assign(const Node& target, Value value) override;
  bool assign_one_of(const Node& variable, Value value);
  void write(const Location& location, Value value);
  Value rewritten(Value base, std::span<const Key> path, Value value, bool is_field);
  void alias(const Node& target, const Node& source);

  // fields.cpp
  /// If `node` is an expression, its value is left in `computed`.
  Resolution<ClassId> resolve_class(const Node& node, Value* computed = nullptr);
  absl::InlinedVector<ClassId, 2> classes_of(const Node& node) {
    return resolve_class(node).targets;
  }
  Key property_key(const Node& name);
  /// The declared field, unless it is hidden from the running code and `accessor` stands in for it.
  [[nodiscard]] const Declared* visible_field(ClassId id, Symbol name, itl::Role accessor) const;
  Value read_field(Value object, const Key& key, bool from_inside);
  Value read_field(Value object, const Key& key) override { return read_field(object, key, false); }
  bool write_through_accessor(Value object, const Key& key, Value value);
  /// For a test or a removal of `place`.
  void tell_of_missing_field(const Node& place, itl::Role role);
  void note_field_write(Identity object, std::span<const Key> path, Value value);

  // branches.cpp
  Branches branch(const Node& condition);
  /// What a test of a variable's type shows on the path where it has `passed`.
  void learn_type(const Node& test, State& passed);
  Value eval_logical(const Node& node);
  Value eval_conditional(const Node& node);
  Value eval_coalesce(const Node& node);
  Value eval_compare(const Node& node);
  Value eval_is_set(const Node& node);
  Branches match_case(const Node& label, Value subject, bool strict);

  // statements.cpp
  Value exec(const Node& node);
  void bind_static(const Node& node);
  Value exec_block(const Node& node);
  void exec_if(const Node& node);
  Value exec_switch(const Node& node);
  void exec_try(const Node& node);
  void exec_finally(const Node& body, Exceptions::Caught& escaping, Pending& outer_return);
  void exec_return(const Node& node);

  // loops.cpp
  Frame::LoopHead open_loop(const Node& node, const LoopSurvey& found);
  void exec_loop(const Node& node);
  void exec_each(const Node& node);
  bool unroll(const Node& node, Value array, std::size_t size);
  void exec_jump(const Node& node);
  void exec_label(const Node& node);

  // sweeps.cpp
  std::optional<Sweep> find_sweep(const Node& each, Value subject, const LoopSurvey& found);
  /// The sweep whose element `place` names.
  [[nodiscard]] const Sweep* sweep_of(const Node& place) const;
  void note_swept_write(const Node& target, const Location& location, Value value);

  // call_expressions.cpp
  Call gather(const Node& node, std::size_t first_argument);
  Value eval_call(const Node& node);
  Value eval_method_call(const Node& node);
  Value eval_static_call(const Node& node);
  void post_called_name(Value name, Place place);
  Value apply_model(const rules::Model& model, Call& call, const Subject* callee) override;
  void note_call(const Subject& callee, const Call& call, Value result) override {
    storage_.note_call(run_, callee, call, result);
  }

  // includes.cpp
  Value eval_include(const Node& node);
  std::vector<UnitId> files_named(const Node& node, FactId path, bool& is_certain);
  Value include(UnitId unit, bool once, Place place);

  World& world_;
  Facts& facts_;
  Values& values_;
  Instances& instances_;
  Activation run_;
  Frame& frame_;
  Calls calls_;
  Body body_;
  storage::Storage& storage_ = world_.part<storage::Storage>();
  bool in_repeated_finally_ = false;
  const Node* unused_ = nullptr;    ///< The expression of the running statement.
  std::size_t rounds_ = 1;          ///< How many times unrolled loops repeat the running code.
  const Node* followed_ = nullptr;  ///< A statement of a file's own code that is not its last.
  std::span<const itl::TextId> memo_tables_;
  unsigned branching_ = 0;  ///< How many choices and loops the running code lies in.
  std::size_t steps_ = 0;
};

}  // namespace cocoa::dcfg
