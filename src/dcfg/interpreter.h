// Runs the ITL on abstract values, once through, and so draws the graph.
//
// There is one Interpreter for each page, for each instance of a function and for each callback
// that a framework would call. Its methods are grouped below by the file that defines them.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <map>
#include <optional>
#include <vector>

#include "dcfg/call.h"
#include "dcfg/frame.h"
#include "dcfg/world.h"

namespace cocoa::dcfg {

class Interpreter {
 public:
  /// Past this depth of recursion, callees are put off and includes are given up.
  static constexpr unsigned kMaxDepth = 3000;

  Interpreter(World& world, Frame::Kind kind, UnitId unit, ClassId self = 0);

  // routines.cpp: whole bodies.
  static void run_page(World& world, UnitId unit);
  static void run_instance(World& world, Instance& instance);
  /// Calls a routine as a framework might: at any time, with arguments that are not known.
  static void run_uncalled(World& world, RoutineId routine, ClassId self);
  /// Lets a model call a method that a framework would find by itself.
  static void run_handler(World& world, RoutineId routine, ClassId self, const rules::Model& model);

 private:
  friend class LibraryCall;
  using Node = itl::Node;

  /// Something that can be assigned to: a path of keys from a variable or from an object.
  struct Location {
    std::optional<Slot> slot;
    Value object;
    std::vector<Key> path;
    Field outline = kAnyField;  ///< Of the key, if the slot is an ambient variable's unknown one.
  };
  struct Branches {
    State yes;
    State no;
  };
  /// Paths that wait to go on somewhere else, and the value that they carry.
  struct Pending {
    State state;
    Value value;
  };
  struct Loop {
    State breaks;
    State continues;
  };
  struct Handler {
    State state;
    std::vector<Value> thrown;
  };
  struct Label {
    State waiting;
    std::optional<Frame::LoopHead> head;
  };
  /// The parts of the state that belong to one body, and that an included file has for itself.
  struct Body {
    UnitId unit = 0;
    const itl::Unit* code = nullptr;
    Pending returned;
    std::deque<Loop> loops;
    absl::flat_hash_map<itl::TextId, Label> labels;
  };
  struct Target {
    RoutineId routine = 0;
    ClassId self = 0;
    Value captures = clean();
    bool outermost = false;
  };

  [[nodiscard]] const Node& child(const Node& node, std::size_t index) const {
    return body_.code->child(node, index);
  }
  [[nodiscard]] std::span<const itl::NodeId> children(const Node& node) const {
    return body_.code->children_of(node);
  }
  [[nodiscard]] const Node& node_at(itl::NodeId id) const { return body_.code->nodes[id]; }
  Symbol symbol(itl::TextId text) { return world_.program.symbol(body_.unit, text); }
  [[nodiscard]] Place place_of(const Node& node) const {
    return {{body_.unit, node.line}, node.column};
  }
  void stand_at(const Node& node) { values_.at = {body_.unit, node.line}; }

  /// Runs `attempt(i)` for each i from the same state, and merges the outcomes.
  template <typename Attempt>
  Value any_of(std::size_t count, Attempt attempt) {
    if (count == 1) return attempt(0);
    const State before = take(frame_.state);
    Pending all;
    for (std::size_t i = 0; i < count; ++i) {
      frame_.state = before;
      arrive(all, attempt(i));
    }
    return resume(all);
  }
  void arrive(Pending& at, Value value) {
    frame_.merge(at.state, at.value, take(frame_.state), value);
  }
  Value resume(Pending& from) {
    frame_.state = take(from.state);
    return from.value == Value() ? clean() : from.value;
  }

  // routines.cpp
  void bind_ports(const itl::Function& function);
  void prepare_injected(Value object);
  void share_captured(RoutineId routine);
  void call_unused_closures();
  /// Runs `work` in an interpreter that stands for some later moment.
  template <typename Work>
  void detached(Work work) {
    const Position here = values_.at;
    Interpreter later(world_, Frame::Kind::Detached, body_.unit, self_);
    work(later);
    later.frame_.publish(Cell::Late);
    if (later.cell_writes_) world_.shared.written_by_callbacks.add(*later.cell_writes_);
    later.call_unused_closures();
    values_.at = here;
  }

  // summaries.cpp
  void summarise();
  void summarise_knowledge();
  void summarise_throws();
  void summarise_shared();
  VariableFilter& cell_writes();

  // expressions.cpp
  Value eval(const Node& node);
  Value eval_operation(const Node& node);
  Value eval_concat(const Node& node);
  Value eval_array(const Node& node);
  Value eval_add(const Node& node);
  Value eval_arithmetic(const Node& node);
  Value eval_cast(const Node& node);
  Value eval_closure(const Node& node);
  Value as_text(Value value);
  Value merged_arrays(Value first, Value second);
  std::optional<Value> united_records(Value first, Value second);

  // generators.cpp
  Value eval_yield(const Node& node);
  void finish_generator(Value returned);
  /// Nothing unless the receiver is a generator.
  std::optional<Value> call_generator(Symbol name, const Call& call);

  // constants.cpp
  Value named_constant(Symbol name, bool or_global);
  Value class_constant(const Node& node);
  Value initial_value(Initialiser initialiser, ClassId self);
  void define(Symbol name, Value value);

  // locations.cpp
  Variable variable_named(Symbol name) const;
  Location locate_variable(Symbol name);
  Location locate(const Node& node);
  Location locate_static(const Node& node);
  Value read_place(const Node& node);
  Value read(const Location& location);
  Value read_element(Value base, const Key& key);
  void assign(const Node& target, Value value);
  void write(const Location& location, Value value);
  Value rewritten(Value base, std::span<const Key> path, Value value, bool is_field);

  // ambients.cpp
  Value read_ambient(Symbol name, const Key& key);
  void write_ambient(Slot slot, Value value);
  void write_outlined_ambient(Symbol name, Field outline, Value value);

  // names.cpp
  Location locate_returned(Value result);
  void alias(const Node& target, const Node& source);
  bool assign_one_of(const Node& variable, Value value);
  Value defined_variables();
  void extract(Value variables, bool overwrites = true);

  // objects.cpp
  /// If `node` is an expression, its value is left in `computed`.
  absl::InlinedVector<ClassId, 2> classes_of(const Node& node, Value* computed = nullptr);
  Value receiver();
  Key property_key(const Node& name);
  /// The declared field, unless it is hidden from the running code and `accessor` stands in for it.
  [[nodiscard]] const Declared* visible_field(ClassId id, Symbol name, itl::Role accessor) const;
  Value read_field(Value object, const Key& key, bool from_inside);
  bool write_through_accessor(Value object, const Key& key, Value value);
  /// For a test or a removal of `place`.
  void tell_of_missing_field(const Node& place, itl::Role role);
  std::optional<Value> call_role(Value object, itl::Role role,
                                 std::initializer_list<Value> arguments, Symbol field = 0);
  void note_field_write(Identity object, std::span<const Key> path, Value value);
  /// Calls a method without arguments, if the program gives the object one of that name.
  std::optional<Value> call_own(Value object, std::string_view name);
  Value construct(ClassId id, Call& call);
  FactId new_object(ClassId id);

  // conditions.cpp
  Branches branch(const Node& condition);
  Branches split(Value condition);
  Value eval_logical(const Node& node);
  Value eval_conditional(const Node& node);
  Value eval_coalesce(const Node& node);
  Value eval_compare(const Node& node);
  Value eval_is_set(const Node& node);
  Value equal(Value left, Value right, bool strict);
  /// The Narrowing::like of a value that was found equal to `allowed`.
  [[nodiscard]] NodeId doubted(Value allowed) const;
  Value negated(Value value);
  Branches match_case(const Node& label, Value subject, bool strict);

  // statements.cpp
  Value exec(const Node& node);
  Value exec_block(const Node& node);
  void exec_if(const Node& node);
  Value exec_switch(const Node& node);
  void exec_try(const Node& node);
  void exec_finally(const Node& body, Handler& escaping, Pending& outer_return);
  void exec_return(const Node& node);
  void may_throw();
  void leave_by_throw();
  void raise(Value exception);
  void end_request();

  // loops.cpp
  Frame::LoopHead open_loop(const Node& node, const LoopSurvey& found);
  void exec_loop(const Node& node);
  void exec_each(const Node& node);
  bool unroll(const Node& node, Value array, std::size_t size);
  void exec_jump(const Node& node);
  void exec_label(const Node& node);

  // calls.cpp
  Call gather(const Node& node, std::size_t first_argument);
  void spread(Call& call, Value array);
  Value eval_call(const Node& node);
  void post_called_name(Value name, Place place);
  Value call_function(Symbol name, bool or_global, Call& call);
  Value call_unknown(Call& call);
  Value call_unresolved(Call& call);
  void doubt_placeholders(const Call& call);
  /// Posts a call's arguments and its result under the callee's terms.
  Value name_call(const Subject& callee, const Call& call, Value result, Symbol selector = 0,
                  bool inert = false);

  // callables.cpp
  Value call_value(Value callee, Call& call);
  Value call_one(Value callee, FactId fact, Call& call);
  Value call_spelled(std::string_view name, Call& call);
  Value call_pair(Value objects, FactId methods, Call& call);

  // methods.cpp
  Value eval_method_call(const Node& node);
  Value eval_static_call(const Node& node);
  Value call_method(Symbol name, Call& call);
  Value call_computed(Value name, Call& call);
  Value call_on_class(ClassId id, bool exact, Symbol name, Call& call);
  Value call_on_unknown(ClassId id, Symbol name, Call& call);
  Value call_bodies(std::span<const Method> methods, Call& call);

  // invocation.cpp
  Value invoke(const Target& target, Call& call);
  absl::InlinedVector<Value, 8> actual_values(const Target& target, Call& call);
  Signature signature_for(const Target& target, const Call& call, std::span<const Value> actual);

  // outcomes.cpp
  Value take_back(const Instance& callee, std::uint32_t site, std::span<const Value> actual,
                  Call& call);
  void take_back_thrown(const Instance& callee, std::uint32_t site, std::span<const Value> actual,
                        const Call& call);
  Value looked_up(RoutineId routine, std::span<const Value> actual, Value result);

  // output.cpp
  void output(Value value, Place place);
  Slot buffer();

  // includes.cpp
  Value eval_include(const Node& node);
  Value include(UnitId unit, bool once, Place place);
  Value render(UnitId unit, Value variables, Place place);

  World& world_;
  Facts& facts_;
  Values& values_;
  Frame frame_;
  Body body_;
  ClassId self_;
  RoutineId routine_;
  Instance* instance_ = nullptr;
  bool outermost_ = false;
  std::unique_ptr<VariableFilter> cell_writes_;
  bool leaves_buffer_open_ = false;  ///< So what it captures is sent too.
  bool in_repeated_finally_ = false;
  const Node* unused_ = nullptr;  ///< The expression of the running statement.
  absl::flat_hash_map<Symbol, Location> bindings_;
  std::deque<Handler> handlers_;
  std::vector<UnitId> including_;
  std::vector<Value> closures_;
  /// By key, then by accessor and its other constants; see looked_up.
  absl::flat_hash_map<Symbol, std::map<std::vector<FactId>, Identity>> answers_;
  State escaped_;  ///< The paths on which an exception leaves the routine.
  /// The posting of the latest response, until a branch: a header may yet say that it is not HTML.
  std::optional<std::size_t> unsent_;
  std::size_t rounds_ = 1;  ///< How many times unrolled loops repeat the running code.
  /// An assignment whose value a loop is waiting for; see exec_each.
  std::pair<const Node*, Value> watched_;
  std::size_t steps_ = 0;
};

}  // namespace cocoa::dcfg
