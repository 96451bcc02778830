tasks:
  - id: audit-log
    title: Request data reaches the audit log
    sinks:
      - {function: audit_write, argument: 1}
    sanitisers:
      - {function: audit_clean}
