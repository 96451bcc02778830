# Small libraries that many programs use: assertions, sanitisers, translation and sign-in.
marker: wp_load_alloptions class_uses_recursive pluginSplit

models:
  # WordPress, Laravel and CakePHP each have one. The last two take replacements.
  - {function: __, flows: 1 -> result; 2.each 2+ -> result as text, is: transparent fallback}

classes:
  # An assertion returns only if its argument passes.
  - class: Webmozart\Assert\Assert Assert\Assertion
    methods:
      - guard: {when: returns, keeps: digits}
        is: textless
        method: >-
          integer integerish positiveInteger natural float numeric digit digits boolean uuid ip ipv4 ipv6
          e164 nullOrInteger nullOrIntegerish nullOrPositiveInteger nullOrNatural nullOrFloat nullOrNumeric
          nullOrDigit nullOrDigits nullOrBoolean nullOrUuid allInteger allIntegerish allPositiveInteger
          allNatural allFloat allNumeric allDigit allDigits allBoolean allUuid
      - guard: {when: returns, keeps: word}
        is: textless
        method: alpha alnum lower upper unicodeLetters nullOrAlpha nullOrAlnum allAlpha allAlnum
      - {method: inArray oneOf choice nullOrInArray nullOrOneOf nullOrChoice allInArray allOneOf allChoice, behaviour: in-list, is: asserting textless}
      - {method: keyExists, behaviour: has-key, with: {reversed: true}, is: asserting textless}
      - {method: regex nullOrRegex allRegex, behaviour: matches, is: asserting textless}
      - {method: same eq, behaviour: equal, is: asserting textless}
      - {method: startsWith, behaviour: starts-with, is: asserting textless}
      - {method: "true", behaviour: require, is: textless}
      - {method: "false", behaviour: forbid, is: textless}
      - {method: "*", is: textless}
  - class: Assert\Assert
    methods: [{method: that thatAll thatNullOr, behaviour: subject, returns: Assert\AssertionChain}]
  - class: Assert\AssertionChain
    methods:
      - {method: integer integerish float numeric digit boolean uuid ip, behaviour: assert-subject, keeps: digits, returns: static}
      - {method: inArray choice, behaviour: assert-subject, keeps: digits, returns: static}
      - {method: alnum, behaviour: assert-subject, keeps: word, returns: static}
      - {method: "*", returns: static}
  - class: Nette\Utils\Validators
    methods: [{method: isNumeric isNumericInt isNumber, guard: {keeps: digits}, is: textless}]
  - class: Ramsey\Uuid\Uuid Symfony\Component\Uid\Uuid Symfony\Component\Uid\Ulid
    methods:
      - {method: isValid, guard: {keeps: digits}, is: textless}
      - {method: fromString, guard: {when: returns, keeps: digits}}

  - class: HTMLPurifier
    methods: [{method: purify purifyArray, removes: less greater, unknown-receiver: true}]
  - class: voku\helper\AntiXSS
    methods: [{method: xss_clean, removes: less greater}]
  - class: enshrined\svgSanitize\Sanitizer
    methods: [{method: sanitize, removes: less greater}]

  # The address is the provider's, and the options are encoded.
  - class: League\OAuth2\Client\Provider\AbstractProvider
    methods: [{method: getAuthorizationUrl createAuthUrl, unknown-receiver: true}]

  # A translator gives back the message or its translation, and nothing of where that is kept.
  - class: PhpMyAdmin\MoTranslator\Translator gettext_reader
    methods:
      - {method: gettext, flows: 1 -> result, unknown-receiver: true}
      - {method: ngettext, flows: 1 2 -> result, unknown-receiver: true}
      - {method: translate, flows: 1+ -> result, unknown-receiver: true}

  # They print the conversation with the mail server only while a developer asks for that.
  - class: PHPMailer\PHPMailer\PHPMailer PHPMailer\PHPMailer\SMTP PHPMailer SMTP
    methods: [{method: edebug, is: textless}]
