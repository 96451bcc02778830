# PHP's sinks for the tasks that are not injection. See docs/tasks.md.
tasks:
  - id: file-upload
    sinks:
      - {function: move_uploaded_file, argument: 2}
