# Collections, streams and the other holders of values. An Optional is a stream of at most one.
classes:
  - class: java.lang.Iterable
    methods:
      - {method: iterator listIterator descendingIterator, flows: this.each -> result.each, is: inert}
      - {method: forEach, callback: 1, flows: this.each -> callback(1), is: inert textless, unknown-receiver: true}
  - {class: java.lang.Array, extends: java.lang.Iterable}
  - class: java.util.Iterator java.util.Enumeration
    methods:
      - {method: next nextElement previous, flows: this.each -> result, is: inert}
      - {method: asIterator, flows: this -> result, is: inert}
      - {method: forEachRemaining, callback: 1, flows: this.each -> callback(1), is: inert textless}
      - {method: "*", is: inert textless}
  - {class: java.util.ListIterator, extends: java.util.Iterator}

  - class: java.util.Collection
    extends: java.lang.Iterable
    methods:
      - {method: new, behaviour: new-list}
      - {method: add offer offerFirst offerLast addFirst push put, behaviour: add, with: {at: any}, is: inert textless}
      - {method: addAll, behaviour: add-all, is: inert textless}
      - method: >-
          peek peekFirst peekLast element getFirst getLast first last firstElement lastElement ceiling floor
        flows: this.each -> result
        is: inert
      - {method: remove removeFirst removeLast poll pollFirst pollLast pop take, behaviour: remove-from-list, is: inert}
      - {method: removeAll retainAll sort, behaviour: reorder, is: inert textless}
      - {method: removeIf, behaviour: reorder, callback: 1, is: inert textless}
      - {method: clear removeAllElements, behaviour: clear, is: inert textless}
      - {method: contains, behaviour: has-element, is: inert textless}
      - {method: size isEmpty containsAll indexOf lastIndexOf, is: inert textless}
      - method: stream parallelStream toArray subList reversed elements headSet tailSet
        flows: this.each -> result.each
        is: inert
      - {method: copyOf, flows: 1.each -> result.each, is: inert}
  - class: java.util.List
    extends: java.util.Collection
    methods:
      - {method: of, behaviour: list-of, returns: java.util.List, is: inert}
      - {method: add addElement addLast, behaviour: add, is: inert textless}
      - {method: get elementAt, behaviour: get, is: inert}
      - {method: set, behaviour: put, is: inert}
  - class: java.util.Set
    extends: java.util.Collection
    methods:
      - {method: of, behaviour: list-of, returns: java.util.Set, is: inert}
  - {class: java.util.Queue, extends: java.util.Collection}
  - {class: java.util.Deque java.util.PriorityQueue java.util.concurrent.BlockingQueue java.util.concurrent.ConcurrentLinkedQueue, extends: java.util.Queue}
  - {class: java.util.concurrent.LinkedBlockingQueue java.util.concurrent.ArrayBlockingQueue, extends: java.util.concurrent.BlockingQueue}
  - {class: java.util.ArrayList java.util.LinkedList java.util.Vector java.util.AbstractList java.util.concurrent.CopyOnWriteArrayList, extends: java.util.List}
  - {class: java.util.ArrayDeque java.util.LinkedList java.util.concurrent.ConcurrentLinkedDeque, extends: java.util.Deque}
  - {class: java.util.Stack, extends: java.util.Vector}
  - {class: java.util.HashSet java.util.SortedSet java.util.EnumSet java.util.concurrent.CopyOnWriteArraySet, extends: java.util.Set}
  - {class: java.util.LinkedHashSet, extends: java.util.HashSet}
  - {class: java.util.TreeSet java.util.NavigableSet, extends: java.util.SortedSet}

  - class: java.util.Map
    methods:
      - {method: new putAll, behaviour: put-all, is: inert}
      - {method: of, behaviour: map-of, returns: java.util.Map, is: inert}
      - {method: copyOf, flows: 1 -> result, is: inert}
      - {method: entry, flows: 1 -> result.$key; 2 -> result.$value, is: inert}
      - {method: ofEntries, flows: 1+.$key -> result.keys; 1+.$value -> result.each, is: inert}
      - {method: get getOrDefault getProperty, behaviour: get, is: inert}
      - {method: put setProperty, behaviour: put, is: inert}
      - {method: putIfAbsent replace, behaviour: put, with: {keeps: old}, is: inert}
      - {method: computeIfAbsent computeIfPresent compute, behaviour: compute, callback: 2, is: inert}
      - {method: merge, behaviour: compute, callback: 3, is: inert}
      - {method: remove, behaviour: remove-from-map, is: inert}
      - {method: clear, behaviour: clear, is: inert textless}
      - {method: containsKey, behaviour: has-key, is: inert textless}
      - {method: containsValue, behaviour: has-element, is: inert textless}
      - {method: size isEmpty, is: inert textless}
      - {method: keySet keys propertyNames stringPropertyNames, flows: this.keys -> result.each, is: inert}
      - {method: values elements, flows: this.each -> result.each, is: inert}
      - {method: entrySet, flows: this.keys -> result.each.$key; this.each -> result.each.$value, is: inert}
      - {method: forEach, callback: 1, flows: this.keys -> callback(1); this.each -> callback(2), is: inert textless}
      - {method: load loadFromXML, flows: 1 -> this as mixed, is: textless}
  - class: java.util.Map.Entry
    methods:
      - {method: new, flows: 1 -> this.$key; 2 -> this.$value}
      - {method: getKey, flows: this.$key -> result, is: inert}
      - {method: getValue, flows: this.$value -> result, is: inert}
  - {class: java.util.AbstractMap.SimpleEntry java.util.AbstractMap.SimpleImmutableEntry, extends: java.util.Map.Entry}
  - class: >-
      java.util.HashMap java.util.Hashtable java.util.SortedMap java.util.EnumMap java.util.WeakHashMap
      java.util.IdentityHashMap java.util.AbstractMap java.util.concurrent.ConcurrentMap
    extends: java.util.Map
  - {class: java.util.LinkedHashMap, extends: java.util.HashMap}
  - {class: java.util.TreeMap java.util.NavigableMap, extends: java.util.SortedMap}
  - {class: java.util.Properties, extends: java.util.Hashtable}
  - {class: java.util.concurrent.ConcurrentHashMap, extends: java.util.concurrent.ConcurrentMap}
  # The texts of a bundle are the program's own, whichever is asked for.
  - class: java.util.ResourceBundle
    methods:
      - {method: "*"}

  - class: java.util.Arrays
    methods:
      - {method: asList, behaviour: list-of, returns: java.util.List, is: inert}
      - {method: stream copyOf copyOfRange, flows: 1.each -> result.each, is: inert}
      - {method: toString deepToString, flows: 1 -> result as data, is: inert}
      - {method: sort, behaviour: reorder, is: inert textless}
      - {method: fill, behaviour: reorder, with: {adds: "true"}, is: inert textless}
      - {method: "*", is: inert textless}
  - class: java.util.Collections
    methods:
      - {method: singletonList singleton emptyList emptySet, behaviour: list-of, returns: java.util.List, is: inert}
      - {method: singletonMap emptyMap, behaviour: map-of, returns: java.util.Map, is: inert}
      - method: >-
          unmodifiableList unmodifiableSet unmodifiableMap unmodifiableCollection unmodifiableSortedSet
          unmodifiableSortedMap synchronizedList synchronizedSet synchronizedMap list enumeration
        flows: 1 -> result
        is: inert
      - {method: sort reverse shuffle swap rotate, behaviour: reorder, is: inert textless}
      - {method: addAll fill copy, behaviour: reorder, with: {adds: "true"}, is: inert textless}
      - {method: min max, flows: 1.each -> result, is: inert}

  - class: java.util.stream.Stream
    methods:
      - {method: of ofNullable, behaviour: list-of, returns: java.util.stream.Stream, is: inert}
      - {method: concat, flows: 1.each 2.each -> result.each, is: inert}
      - {method: generate, callback: 1, flows: callback -> result.each, is: inert}
      - {method: map mapToObj, callback: 1, flows: this.each -> callback(1); callback -> result.each, is: inert}
      - {method: flatMap, callback: 1, flows: this.each -> callback(1); callback.each -> result.each, is: inert}
      - {method: filter takeWhile, callback: 1, behaviour: filter, is: inert}
      - {method: peek dropWhile, callback: 1, flows: this.each -> callback(1) result.each, is: inert}
      - method: sorted distinct limit skip parallel sequential boxed findFirst findAny min max toList toArray iterator stream
        flows: this.each -> result.each
        is: inert
      - method: forEach forEachOrdered ifPresent ifPresentOrElse anyMatch allMatch noneMatch mapToInt mapToLong mapToDouble
        callback: 1
        flows: this.each -> callback(1)
        is: inert textless
      - {method: reduce, behaviour: reduce, is: inert}
      - {method: collect, behaviour: collect, is: inert}
      - {method: count isPresent isEmpty close, is: inert textless}
  - {class: java.util.stream.IntStream, extends: java.util.stream.Stream}
  - class: java.util.Optional
    extends: java.util.stream.Stream
    methods:
      - {method: of ofNullable, flows: 1 -> result.each, is: inert}
      - {method: get orElseThrow, flows: this.each -> result, is: inert}
      - {method: orElse, flows: this.each 1 -> result, is: inert}
      - {method: orElseGet, callback: 1, flows: this.each callback -> result, is: inert}
      - {method: or, callback: 1, flows: this.each callback.each -> result.each, is: inert}
  - class: java.util.stream.Collectors
    methods:
      - {method: joining, behaviour: text-collector, returns: cocoa.TextCollector, is: inert}
      - {method: toList toSet toCollection toUnmodifiableList toUnmodifiableSet, returns: cocoa.ListCollector, is: inert}
      - {method: "*", is: inert}

  - class: java.lang.ThreadLocal java.util.concurrent.atomic.AtomicReference java.lang.ref.Reference
    methods:
      - {method: new set, flows: 1 -> this.each, is: inert}
      - {method: get, flows: this.each -> result, is: inert}
      - {method: getAndSet, flows: this.each -> result; 1 -> this.each, is: inert}
      - {method: remove, is: inert textless}
  - {class: java.lang.InheritableThreadLocal, extends: java.lang.ThreadLocal}
  - {class: java.lang.ref.WeakReference java.lang.ref.SoftReference, extends: java.lang.ref.Reference}

  # A task is taken to run where it is handed over.
  - class: java.util.concurrent.Executor
    methods:
      - {method: execute submit schedule scheduleAtFixedRate scheduleWithFixedDelay, callback: 1, flows: callback -> result.each, is: inert}
  - {class: java.util.concurrent.ExecutorService, extends: java.util.concurrent.Executor}
  - {class: java.util.concurrent.ScheduledExecutorService java.util.concurrent.ThreadPoolExecutor, extends: java.util.concurrent.ExecutorService}
  - class: java.util.concurrent.Future
    methods:
      - {method: get join getNow, flows: this.each -> result, is: inert}
  - class: java.util.concurrent.CompletableFuture
    extends: java.util.concurrent.Future
    methods:
      - {method: supplyAsync runAsync, callback: 1, flows: callback -> result.each, is: inert}
      - {method: completedFuture, flows: 1 -> result.each, is: inert}
      - {method: complete, flows: 1 -> this.each, is: inert textless}
      - {method: thenApply thenApplyAsync thenAccept thenAcceptAsync handle, callback: 1, flows: this.each -> callback(1); callback -> result.each, is: inert}
      - {method: thenCompose thenComposeAsync, callback: 1, flows: this.each -> callback(1); callback.each -> result.each, is: inert}
      - {method: whenComplete exceptionally, callback: 1, flows: this.each -> callback(1) result.each, is: inert}
