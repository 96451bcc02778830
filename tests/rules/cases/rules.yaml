sources:
  - {method: 'Queue\Message::body'}

pass-through:
  - {function: vendor_pick, argument: 2}

models:
  - {function: vendor_copy, flows: 1 -> 2}

tasks:
  - id: audit-log
    title: Request data reaches the audit log
    sinks:
      - {function: audit_write, argument: 1}
    sanitisers:
      - {function: audit_clean}

  - id: sqli
    sinks:
      - {method: 'Warehouse::run', argument: 1}
    sanitisers:
      - {method: 'Warehouse::escape', removes: single-quote}
