# For https://pre-commit.com. See docs/ci.md.
- id: cocoa
  name: cocoa
  description: Finds injection flaws whose traces touch the staged files. Needs cocoa on the PATH.
  entry: cocoa scan . --only
  language: system
  files: '\.(php\d?|phtml|inc|module|install|theme|ctp|twig|tpl|java|jsp[fx]?|tagx?|html|xml|properties)$'
  # One run analyses the whole tree, and uses every core itself.
  require_serial: true
