models:
  - {function: is_array, behaviour: is-array, is: textless inert}
  - {function: is_string is_scalar, behaviour: is-no-array, is: textless inert}
  - function: >-
      array_unique array_diff array_diff_key array_diff_assoc array_diff_ukey array_diff_uassoc
      array_udiff array_udiff_assoc array_udiff_uassoc array_intersect_ukey
      array_intersect_assoc array_intersect_uassoc array_uintersect array_uintersect_assoc
      array_uintersect_uassoc iterator_to_array get_object_vars get_mangled_object_vars
    flows: 1 -> result
    is: inert
  # Each value is in both arrays, and the second is nearly always the list of what is allowed.
  - {function: array_intersect, flows: 2.each -> result.each; 1.keys -> result.keys, is: inert}
  - {function: array_intersect_key, behaviour: keep-keys, is: inert}
  - {function: array_values, flows: 1.each -> result.each, is: inert}
  - function: array_slice array_reverse array_change_key_case
    flows: 1.each -> result.each; 1.keys -> result.keys
    is: inert
  - {function: array_chunk, flows: 1.each -> result.each.each, is: inert}
  - {function: array_column, behaviour: column, is: inert}
  - {function: array_pad, flows: 1.each 3 -> result.each, is: inert}
  - {function: array_fill, flows: 3 -> result.each, is: inert}
  - {function: array_fill_keys, flows: 1.each -> result.keys; 2 -> result.each, is: inert}
  - {function: array_combine, flows: 1.each -> result.keys; 2.each -> result.each, is: inert}
  - {function: array_flip, flows: 1.each -> result.keys; 1.keys -> result.each, is: inert}
  - {function: array_count_values, flows: 1.each -> result.keys, is: inert}
  - {function: array_merge array_replace, behaviour: merge, is: inert}
  - {function: array_merge_recursive array_replace_recursive, flows: 1+ -> result, is: inert}
  - {function: array_keys, behaviour: keys, is: inert}
  - {function: count sizeof strlen mb_strlen, behaviour: count, is: textless inert}
  - {function: range, is: inert}

  - {function: current pos reset end next prev array_pop array_first array_last, flows: 1.each -> result, is: inert}
  - {function: array_shift, flows: 1.each -> result 1.each, is: inert}
  - {function: key array_key_first array_key_last array_rand, flows: 1.keys -> result, is: inert}
  - {function: each, flows: 1.keys -> result.$0 result.$key; 1.each -> result.$1 result.$value, is: fallback}
  # PHP 8 compares a word with a number as text, so either may be returned.
  - {function: min max, flows: 1+ 1.each -> result, is: inert}

  - {function: array_push, flows: 1 -> 1; 2+ -> 1.each, is: textless inert}
  - {function: array_unshift, flows: 1.each 2+ -> 1.each; 1.keys -> 1.keys, is: textless inert}
  - {function: array_splice, flows: 1.each -> result.each 1.each; 1.keys -> 1.keys; 4 4.each -> 1.each, is: inert}
  - {function: sort rsort shuffle, flows: 1.each -> 1.each, is: textless inert}
  - {function: usort, callback: 2, flows: 1.each -> 1.each callback(1) callback(2); 2 -> channel(callable-name), is: textless}
  - {function: uasort, callback: 2, flows: 1.each -> callback(1) callback(2); 2 -> channel(callable-name), is: textless}
  - {function: uksort, callback: 2, flows: 1.keys -> callback(1) callback(2); 2 -> channel(callable-name), is: textless}

  - {function: in_array array_search, behaviour: in-list, is: inert}
  - {function: array_key_exists key_exists, behaviour: has-key, is: textless inert}
  - {function: extract, behaviour: extract, is: textless}
  - {function: compact, behaviour: compact}

  - {function: array_map, behaviour: map, callback: 1, flows: 1 -> channel(callable-name)}
  - {function: array_filter, behaviour: select, callback: 2, flows: 2 -> channel(callable-name)}
  - {function: array_find, callback: 2, flows: 1.each -> result callback(1); 1.keys -> callback(2)}
  - {function: array_find_key, callback: 2, flows: 1.each -> callback(1); 1.keys -> result callback(2)}
  - function: array_any array_all
    callback: 2
    flows: 1.each -> callback(1); 1.keys -> callback(2)
    is: textless
  - function: array_walk array_walk_recursive
    behaviour: walk
    callback: 2
    is: textless
  - {function: array_reduce, callback: 2, flows: 3 -> callback(1) result; 1.each -> callback(2); callback -> result}
