# What the front ends of all template languages write, for whatever needs the whole program.
models:
  - {function: template\unknown, is: textless inert}
  - {function: template\service, behaviour: instantiate, is: inert}
  - {function: template\closure, behaviour: template-closure, is: inert}
  - {function: template\with, behaviour: template-with, is: inert}
  - {function: template\insert, behaviour: template-insert, is: inert}
  - {function: template\extend, behaviour: template-extend, is: inert}
  - {function: template\block, behaviour: template-block, is: inert}
  - {function: template\parent_block, behaviour: template-parent-block, is: inert}
  - {function: template\macro, behaviour: template-macro, is: inert}
  - {function: template\function_tag, behaviour: template-function-tag, is: inert}
  - {function: template\aside, behaviour: template-aside, is: inert}
  - {function: template\resume, behaviour: template-resume, is: inert}
