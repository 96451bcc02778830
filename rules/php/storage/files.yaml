# Files, folders and caches.
storage:
  - {function: file_put_contents, file: "{1}", value: 2, creates: true}
  - {function: file_get_contents parse_ini_file simplexml_load_file, file: "{1}", gives: value}
  - {function: file gzfile, file: "{1}", gives: values}
  - {function: readfile, file: "{1}", gives: output}
  - {function: fopen gzopen opendir dir, method: "SplFileObject::__construct", file: "{1}", gives: part}
  - {function: fwrite fputs gzwrite, file: "{1}", value: 2}
  - {function: fputcsv, file: "{1}", value: 2.each}
  - {function: fread fgets fgetss stream_get_contents stream_get_line gzread gzgets, file: "{1}", gives: value}
  - {function: fgetcsv, file: "{1}", gives: values}
  - {function: fpassthru, file: "{1}", gives: output}
  - {method: "SplFileObject::fwrite", file: "{this}", value: 1}
  - {method: "SplFileObject::fgets SplFileObject::fread SplFileObject::current", file: "{this}", gives: value}

  - {function: mkdir touch, file: "{1}", creates: true}
  - {function: move_uploaded_file rename copy, file: "{2}", creates: true}
  - {function: readdir, file: "{1}", gives: name}
  - {method: "Directory::read", file: "{this}", gives: name}
  - {function: scandir glob, file: "{1}", gives: names}

  - {function: exec system passthru shell_exec popen proc_open, file: "{1}", executes: true}
  - {script: php-file, endings: .php .phtml .inc, interpreters: php}
  - {script: shell-script, endings: .sh, interpreters: sh bash dash zsh ksh source}

  - {function: apc_store apc_add apcu_store apcu_add xcache_set eaccelerator_put wincache_ucache_set wincache_ucache_add, store: cache, name: "{1}", value: 2}
  - {function: apc_fetch apcu_fetch xcache_get eaccelerator_get wincache_ucache_get, store: cache, name: "{1}", gives: value}
  - {class: &caches Memcache Memcached Redis Psr\SimpleCache\CacheInterface, method: set add replace, store: cache, name: "{1}", value: 2}
  - {class: *caches, method: get, store: cache, name: "{1}", gives: value}
  - {class: Redis, method: setex hSet, store: cache, name: "{1}", value: 3}
  - {class: Redis, method: hGet, store: cache, name: "{1}", gives: value}
  - {class: Redis, method: lPush rPush sAdd, store: cache, name: "{1}", value: 2}
  - {class: Redis, method: lPop rPop, store: cache, name: "{1}", gives: value}
  - {class: Redis, method: lRange sMembers hGetAll, store: cache, name: "{1}", gives: values}

tasks:
  - id: codei
    sinks:
      - {channel: php-file, label: a PHP file that is written}
  - id: cmdi
    sinks:
      - {channel: shell-script, label: a shell script that is written}
