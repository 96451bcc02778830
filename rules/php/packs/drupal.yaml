# Drupal 7, and 8 and later, which answer through Symfony's classes. Render arrays are filtered or
# escaped as they are printed, unless a value is marked as markup.
marker: drupal_bootstrap drupal_static
framework: {name: drupal, defines: drupal_static, signs: Drupal\ drupal_set_message drupal_get_form variable_get check_plain}

handlers:
  - {extends: Drupal\Core\Controller\ControllerBase, except: create, flows: channel(route-parameter) -> callback(1+)}

models:
  - {function: check_plain, removes: less greater single-quote double-quote}
  - {function: check_url, removes: less greater single-quote double-quote scheme}
  - {function: filter_xss filter_xss_admin check_markup, removes: less greater}
  - {function: drupal_strip_dangerous_protocols, removes: scheme}
  - {function: drupal_html_class drupal_html_id drupal_clean_css_identifier db_escape_table db_escape_field, keeps: word}
  - {function: drupal_json_encode, flows: 1 -> result as data, quote: '"', removes: less greater single-quote double-quote ampersand}
  - {function: drupal_set_message, flows: 1 -> channel(response-body), is: textless}
  - {function: drupal_goto, flows: 1 -> channel(redirect-target), is: exiting}
  - {function: drupal_http_request, flows: 1 -> channel(request-url)}
  - {function: drupal_get_query_parameters drupal_get_destination, flows: channel(request-input) -> result.each}
  - {function: arg current_path request_path, flows: channel(route-parameter) -> result, is: fallback}
  - {function: variable_get, flows: 2 -> result, is: fallback}
  - {function: watchdog drupal_json_output drupal_attributes, is: fallback}
  - {function: db_query db_query_range, flows: 1 -> channel(sql-part), returns: PDOStatement, is: fallback}
  - {function: db_select db_insert db_update db_delete db_merge db_or db_and, returns: Drupal\Core\Database\Query\Query, is: fallback}

classes:
  - class: Drupal
    methods:
      - {method: request, returns: Symfony\Component\HttpFoundation\Request}
      - {method: requestStack, returns: Symfony\Component\HttpFoundation\RequestStack}
      - {method: routeMatch, returns: Drupal\Core\Routing\RouteMatchInterface}
      - {method: database, returns: Drupal\Core\Database\Connection}
      - {method: httpClient, returns: GuzzleHttp\Client}
      - method: service
        behaviour: service
        with:
          database: Drupal\Core\Database\Connection
          request_stack: Symfony\Component\HttpFoundation\RequestStack
          current_route_match: Drupal\Core\Routing\RouteMatchInterface
          http_client: GuzzleHttp\Client
          file_system: Drupal\Core\File\FileSystemInterface
      - {method: "*"}
  - class: Drupal\Core\Routing\RouteMatchInterface Drupal\Core\Routing\CurrentRouteMatch
    methods:
      - {method: getParameter getRawParameter, flows: channel(route-parameter) -> result}
      - {method: getRouteName getRouteObject}
  - class: Drupal\Core\StringTranslation\StringTranslationTrait
    methods:
      - {method: t, flows: 1 -> channel(response-body)}
      - {method: formatPlural, flows: 2 3 -> channel(response-body)}
  - class: Drupal\Core\Controller\ControllerBase Drupal\Core\Form\FormBase Drupal\Core\Block\BlockBase
    extends: Drupal\Core\StringTranslation\StringTranslationTrait
    methods:
      - {method: getRequest, returns: Symfony\Component\HttpFoundation\Request}
      - {method: redirect config messenger currentUser entityTypeManager getLogger}
  - {class: Drupal\Core\Form\ConfigFormBase Drupal\Core\Form\ConfirmFormBase, extends: Drupal\Core\Form\FormBase}
  - class: Drupal\Core\Form\FormStateInterface
    methods:
      - {method: getValue getValues getUserInput, flows: channel(request-input) -> result}
      - {method: setErrorByName setError setRedirect setRebuild setValue}

  - class: Drupal\Core\Render\Markup
    methods: [{method: create, flows: 1 -> channel(response-body)}]
  # The text is trusted, and what fills its placeholders is escaped.
  - class: Drupal\Component\Render\FormattableMarkup Drupal\Core\StringTranslation\TranslatableMarkup
    methods: [{method: __construct, flows: 1 -> channel(response-body)}]
  - class: Drupal\Component\Utility\Html
    methods:
      - {method: escape, removes: less greater single-quote double-quote}
      - {method: decodeEntities, decodes: entities}
      - {method: getClass getId getUniqueId cleanCssIdentifier, keeps: word}
  - class: Drupal\Component\Utility\Xss
    methods: [{method: filter filterAdmin, removes: less greater}]
  - class: Drupal\Component\Utility\UrlHelper
    methods:
      - {method: stripDangerousProtocols, removes: scheme}
      - {method: filterBadProtocol, removes: less greater single-quote double-quote scheme}
      - {method: isExternal, guard: {when: false, removes: scheme root}, is: textless}
  - class: Drupal\Core\Url
    methods:
      - {method: fromUri, flows: 1 -> result}
      - {method: fromRoute fromUserInput}
  - {class: Drupal\Core\Routing\TrustedRedirectResponse, extends: Symfony\Component\HttpFoundation\RedirectResponse}
  - class: Drupal\Core\Routing\LocalRedirectResponse
    methods: [{method: "*"}]
  - class: Drupal\Core\File\FileSystemInterface
    methods:
      - {method: delete deleteRecursive unlink mkdir rmdir, flows: 1 -> channel(file-path)}
      - {method: copy move, flows: 1 2 -> channel(file-path)}
      - {method: saveData, flows: 2 -> channel(file-path)}
      - {method: basename, removes: slash scheme}

  - class: Drupal\Core\Database\Database
    methods: [{method: getConnection, returns: Drupal\Core\Database\Connection}]
  - class: Drupal\Core\Database\Connection
    methods:
      - {method: query queryRange prepareStatement, returns: PDOStatement}
      - {method: select insert update delete merge upsert truncate condition, returns: Drupal\Core\Database\Query\Query}
      - {method: quote, removes: unescaped-single-quote, quote: "'"}
      - {method: escapeLike prefixTables, flows: 1 -> result}
      - {method: "*"}
  # Values are bound and names are cleaned, except in the methods listed as sinks.
  - class: Drupal\Core\Database\Query\Query
    methods:
      - {method: execute, returns: PDOStatement}
      - {method: "*", returns: static}
  - {class: Drupal\Core\Database\Query\SelectInterface Drupal\Core\Database\Query\Select, extends: Drupal\Core\Database\Query\Query}

tasks:
  - id: sqli
    sinks:
      - {class: Drupal\Core\Database\Connection, method: query queryRange queryTemporary prepareStatement, argument: 1}
      - {class: Drupal\Core\Database\Query\Query, method: where having addExpression, argument: 1}
      - {class: Drupal\Core\Database\Query\Query, method: expression, argument: 2}
      - {class: Drupal\Core\Database\Query\Query, method: join innerJoin leftJoin, argument: 3}
