# Calls, constants, output, dates and exceptions.
models:
  - {function: call_user_func forward_static_call, behaviour: call-with, flows: 1 -> channel(callable-name)}
  - function: call_user_func_array forward_static_call_array
    behaviour: call-with-array
    flows: 1 -> channel(callable-name)
  - {function: register_shutdown_function register_tick_function, callback: 1, flows: 2+ -> callback(1+); 1 -> channel(callable-name), is: textless deferring}
  - {function: set_exception_handler, callback: 1, flows: state(uncaught-exception) -> callback(1), is: deferring}
  - {function: func_get_args, behaviour: arguments}
  - {function: func_get_arg, behaviour: argument}
  - {function: get_defined_vars, behaviour: defined-variables}
  - {function: create_function eval}
  # It no longer runs a text as code.
  - {function: assert, since: 8.0, is: textless inert}
  - {function: get_magic_quotes_gpc get_magic_quotes_runtime, behaviour: never, is: textless}
  - {function: get_magic_quotes_gpc get_magic_quotes_runtime, before: 5.4, is: textless}
  - {function: define, behaviour: define, is: textless}
  - {function: constant, behaviour: constant-named}

  - {function: ob_start, behaviour: buffer-start, is: textless}
  - {function: ob_get_contents, behaviour: buffer-read}
  - {function: ob_get_clean, behaviour: buffer-take}
  - {function: ob_end_clean, behaviour: buffer-discard, is: textless}
  - {function: ob_end_flush ob_get_flush, behaviour: buffer-flush}
  - {function: header, behaviour: header, is: textless}
  - {function: headers_sent, behaviour: seldom, is: textless}
  - {function: defined, behaviour: is-defined, is: textless inert}
  - {function: php_sapi_name, behaviour: constant-named, with: {name: PHP_SAPI}, is: inert}
  - {function: getenv, selector: 1}
  - {function: getallheaders apache_request_headers, flows: channel(request-headers) -> result as data}
  - {function: apache_getenv virtual}

  # A date's format is copied to the result, but for its letters.
  - {function: date gmdate strftime gmstrftime, flows: 1 -> result as text, is: inert}
  - {function: date_format date_interval_format, flows: 2 -> result as text, is: inert}
  - {function: date_create, returns: DateTime}
  - {function: date_create_immutable, returns: DateTimeImmutable}
  - {function: date_create_from_format date_create_immutable_from_format, behaviour: parse-date, returns: DateTimeInterface}
  - {function: uniqid, flows: 1 -> result}
  - {function: gethostbyname gethostbyaddr, flows: 1 -> result}

classes:
  - class: Closure
    methods:
      - {method: fromCallable bind, behaviour: callable}
      - {method: bindTo, flows: this -> result}

  - class: ReflectionClass
    methods:
      - {method: __construct, flows: 1 -> this.$name}
      - method: newInstance newInstanceArgs newInstanceWithoutConstructor
        flows: 1+ -> result.$arguments as mixed; this.$name -> channel(callable-name)
      - {method: getMethod getConstructor, flows: this.$name -> result.$name, returns: ReflectionMethod}
      - {method: "*"}
  - class: ReflectionMethod
    methods:
      - {method: __construct, flows: 1 -> this.$name}
      - {method: invoke invokeArgs, flows: 2+ -> result as mixed; this.$name -> channel(callable-name)}
      - {method: "*"}

  - {class: DateTime DateTimeImmutable, extends: DateTimeInterface}
  - class: DateTimeInterface
    methods:
      - {method: format, flows: 1 -> result as text}
      - {method: createFromFormat, behaviour: parse-date, returns: DateTimeInterface}
      - {method: diff, returns: DateInterval}
      - {method: "*", returns: DateTimeInterface}
  - class: DateInterval
    methods:
      - {method: format, flows: 1 -> result as text}
      - {method: "*"}
  - class: DateTimeZone DatePeriod IntlDateFormatter NumberFormatter finfo Random\Randomizer
    methods: [{method: "*"}]

  - {class: Exception Error, extends: Throwable}
  - {class: ErrorException LogicException RuntimeException JsonException, extends: Exception}
  - class: InvalidArgumentException DomainException LengthException OutOfRangeException BadFunctionCallException
    extends: LogicException
  - {class: BadMethodCallException, extends: BadFunctionCallException}
  - class: OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException PDOException
    extends: RuntimeException
  - {class: TypeError ValueError ArithmeticError, extends: Error}
  - class: Throwable
    methods:
      - {method: __construct, flows: 1 -> this.$message; 3 -> this.$previous}
      - {method: getPrevious, flows: this.$previous -> result, returns: Throwable}
      - {method: getMessage __toString, flows: this.$message -> result}
      - {method: getCode getLine getFile getTrace getTraceAsString, unknown-receiver: true}

  - class: ArrayObject ArrayIterator
    methods:
      - {method: __construct exchangeArray, flows: 1 -> this}
      - {method: getArrayCopy getIterator, flows: this -> result}
      - {method: append, flows: 1 -> this.each}
      - {method: offsetSet, flows: 1 -> this.keys; 2 -> this.each}
      - {method: offsetGet current, flows: this.each -> result}
      - {method: key, flows: this.keys -> result}
      - {method: count valid offsetExists, is: textless}
  - class: RecursiveIteratorIterator
    methods: [{method: getDepth getMaxDepth, is: textless}]
  - class: SplDoublyLinkedList SplQueue SplStack SplHeap SplMinHeap SplMaxHeap SplPriorityQueue
    methods:
      - {method: push unshift enqueue insert, flows: 1 -> this.each}
      - {method: pop shift dequeue top bottom current extract, flows: this.each -> result}
      - {method: toArray, flows: this.each -> result.each}
      - {method: count isEmpty valid, is: textless}

# The dialect knows PHP_SAPI by its text, and takes a comparison with "cli" as a test for a console.
text-constants: {DIRECTORY_SEPARATOR: /, PATH_SEPARATOR: ":", PHP_EOL: "\n", PHP_SAPI: "#interface"}
