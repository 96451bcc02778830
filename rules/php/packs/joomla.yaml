# Joomla 2.5 to 5. The older classes, whose names start with J, stand for the newer ones.
framework: {name: joomla, defines: JLoader, signs: Joomla\ JFactory JRequest JText JRoute JViewLegacy JModelLegacy JControllerLegacy}

models:
  - {method: getDbo getDatabase, returns: Joomla\Database\DatabaseInterface, if-used: true}

classes:
  - class: Joomla\CMS\Factory
    methods:
      - {method: getApplication, returns: Joomla\CMS\Application\CMSApplication}
      - {method: getDbo, returns: Joomla\Database\DatabaseInterface}
      - {method: getDocument, returns: Joomla\CMS\Document\Document}
      - {method: getContainer, returns: Joomla\DI\Container}
      - {method: "*"}
  - class: Joomla\DI\Container
    methods: [{method: get, behaviour: service, with: {DatabaseDriver: Joomla\Database\DatabaseInterface, db: Joomla\Database\DatabaseInterface}}]
  - class: Joomla\CMS\Application\CMSApplication
    fields: {input: Joomla\Input\Input}
    methods:
      - {method: getInput, returns: Joomla\Input\Input}
      - {method: getDocument, returns: Joomla\CMS\Document\Document}
      - {method: redirect, flows: 1 -> channel(redirect-target), is: exiting}
      - {method: close, is: exiting}
      - {method: getUserState, behaviour: session-read}
      - {method: setUserState, behaviour: session-write}
      - &remembered
        method: getUserStateFromRequest
        flows:
          - {flow: channel(request-input) -> result, when: {4: "- none raw RAW array ARRAY"}}
          - {flow: channel(request-input) -> result, removes: less, when: {4: &text string STRING String html HTML}}
      - {method: "*"}
  - class: Joomla\CMS\Application\CMSApplicationInterface Joomla\CMS\Application\SiteApplication Joomla\CMS\Application\AdministratorApplication
    extends: Joomla\CMS\Application\CMSApplication
  - class: Joomla\CMS\Document\Document
    methods:
      - {method: addScriptDeclaration, flows: 1 -> channel(response-body), prefix: <script>}
      - {method: addCustomTag, flows: 1 -> channel(response-body)}
      - {method: "*"}

  # The filter is `cmd` unless one is named. That and the filters for words and numbers leave no harm.
  - class: Joomla\Input\Input
    fields: {get: Joomla\Input\Input, post: Joomla\Input\Input, request: Joomla\Input\Input, cookie: Joomla\Input\Input, json: Joomla\Input\Input}
    methods:
      - method: get
        flows:
          - {flow: channel(request-input) -> result, when: {3: raw RAW Raw array ARRAY trim TRIM none}}
          - {flow: channel(request-input) -> result, removes: less, when: {3: *text}}
          - &user {flow: channel(request-input) -> result, removes: less greater single-quote double-quote, when: {3: username USERNAME}}
          - 2 -> result
      - {method: getString getHtml, flows: channel(request-input) 2 -> result, removes: less}
      - {method: getUsername, flows: channel(request-input) -> result, removes: less greater single-quote double-quote}
      - {method: getArray, flows: {flow: channel(request-input) -> result, removes: less, when: {1: "-"}}}
      - {method: getInt getUint getFloat getBool exists count set def, is: textless}
      - {method: getCmd getWord getAlnum getBase64 getPath getMethod}
      - {method: "*", flows: channel(request-input) -> result}
  - class: JRequest
    methods:
      # A mask of 2 lets markup through.
      - method: getVar
        flows:
          - {flow: channel(request-input) -> result, removes: less, when: {4: "- none default string STRING array ARRAY"}}
          - {flow: channel(request-input) -> result, when: {5: JREQUEST_ALLOWRAW}}
      - {method: getString get, flows: channel(request-input) -> result, removes: less}
      - {method: getURI, flows: channel(request-uri) -> result}
      - {method: "*"}

  - class: Joomla\CMS\MVC\Controller\BaseController
    fields: {input: Joomla\Input\Input, app: Joomla\CMS\Application\CMSApplication}
    methods: [{method: setRedirect, flows: 1 -> channel(redirect-target), returns: static}]
  - {class: Joomla\CMS\MVC\Controller\FormController Joomla\CMS\MVC\Controller\AdminController, extends: Joomla\CMS\MVC\Controller\BaseController}
  - class: Joomla\CMS\MVC\Model\BaseDatabaseModel
    fields: {_db: Joomla\Database\DatabaseInterface}
    methods:
      - {method: getDbo getDatabase, returns: Joomla\Database\DatabaseInterface}
      - {method: _getList _getListCount, flows: 1 -> channel(sql-part)}
      - *remembered
  - class: Joomla\CMS\MVC\Model\ListModel Joomla\CMS\MVC\Model\ItemModel Joomla\CMS\MVC\Model\AdminModel Joomla\CMS\Table\Table
    extends: Joomla\CMS\MVC\Model\BaseDatabaseModel
  - class: Joomla\CMS\MVC\View\HtmlView
    methods:
      - {method: display, behaviour: own-templates}
      - {method: escape, removes: less greater single-quote double-quote}
  - class: Joomla\CMS\Router\Route
    methods: [{method: _, flows: [{flow: 1 -> result, removes: less greater double-quote}, {flow: 1 -> result, when: {2: "false"}}]}]
  - class: Joomla\CMS\Language\Text
    methods:
      - {method: _, flows: 1 -> result}
      - {method: sprintf plural, flows: 1+ -> result as text}
  - class: Joomla\Utilities\ArrayHelper
    methods: [{method: toInteger}]

  - class: Joomla\Database\DatabaseInterface
    methods:
      - &quote {method: quote q, flows: [{flow: 1 1.each -> result, removes: unescaped-single-quote, quote: "'"}, {flow: 1 -> result, quote: "'", when: {2: "false"}}]}
      - &escape {method: escape e getEscaped, removes: unescaped-single-quote unescaped-double-quote}
      - &name {method: quoteName qn nameQuote, removes: backtick, quote: "`"}
      - {method: getQuery createQuery, returns: Joomla\Database\QueryInterface}
      - {method: setQuery, returns: static}
      - {method: "*"}
  - {class: Joomla\Database\DatabaseDriver, extends: Joomla\Database\DatabaseInterface}
  # Each clause is SQL, alone or in a list.
  - class: Joomla\Database\QueryInterface
    methods:
      - *quote
      - *escape
      - *name
      - method: &clauses select from where orWhere andWhere having group order set values columns update insert delete innerJoin leftJoin rightJoin
        flows: 1.each -> channel(sql-part)
        returns: static
      - {method: "*", returns: static}
  - {class: Joomla\Database\DatabaseQuery, extends: Joomla\Database\QueryInterface}

  - {class: JFactory, extends: Joomla\CMS\Factory, if-used: true}
  - {class: JInput Joomla\CMS\Input\Input, extends: Joomla\Input\Input, if-used: true}
  - {class: JController JControllerLegacy JControllerForm JControllerAdmin, extends: Joomla\CMS\MVC\Controller\BaseController, if-used: true}
  - {class: JModel JModelLegacy JModelList JModelItem JModelAdmin JTable, extends: Joomla\CMS\MVC\Model\BaseDatabaseModel, if-used: true}
  - {class: JView JViewLegacy, extends: Joomla\CMS\MVC\View\HtmlView, if-used: true}
  - {class: JDatabase JDatabaseDriver, extends: Joomla\Database\DatabaseInterface, if-used: true}
  - {class: JRoute, extends: Joomla\CMS\Router\Route, if-used: true}
  - {class: JText, extends: Joomla\CMS\Language\Text, if-used: true}

sources:
  - kind: database
    class: Joomla\Database\DatabaseInterface
    method: loadResult loadColumn loadRow loadRowList loadAssoc loadAssocList loadObject loadObjectList

tasks:
  - id: sqli
    sinks:
      - {class: Joomla\Database\DatabaseInterface, method: setQuery, argument: 1}
      - {class: Joomla\Database\QueryInterface, method: *clauses, argument: 1}
      - {class: Joomla\Database\QueryInterface, method: join, argument: 2 3}
      - {class: Joomla\Database\QueryInterface, method: innerJoin leftJoin rightJoin, argument: 2}
