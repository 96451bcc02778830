# Laravel: requests, routes, responses, views and helpers. Its helper functions have common names,
# so they reach tasks through channels, which a program's own function of that name does not.
marker: class_uses_recursive

handlers:
  - class-prefix: App\Http\Controllers\
    flows: &route channel(route-parameter) -> callback(1+); callback -> channel(response-body)

models:
  - {function: e, removes: less greater single-quote double-quote, is: fallback}
  - {function: request, flows: channel(request-input) 2 -> result, returns: Illuminate\Http\Request, is: fallback}
  - {function: old, flows: channel(request-input) 2 -> result, is: fallback}
  - function: response
    flows: &body
      flow: 1 -> channel(response-body)
      unless: {3.$Content-Type: text/plain* text/csv* application/json* application/octet-stream}
    returns: Illuminate\Routing\ResponseFactory
    is: fallback
  - {function: collect, flows: 1 -> result, returns: Illuminate\Support\Collection, is: fallback}
  - {function: redirect, flows: 1 -> channel(redirect-target), returns: Illuminate\Routing\Redirector, is: fallback}
  - {function: back to_route, returns: Illuminate\Http\RedirectResponse, is: fallback}
  - {function: app resolve, behaviour: instantiate, is: fallback}
  - {function: abort dd, is: exiting fallback}
  - {function: route action, flows: 2 -> result as text, keeps: word punctuation percent, is: fallback}
  - {function: url secure_url asset secure_asset, flows: 1 -> result, is: fallback}
  - function: base_path app_path storage_path public_path resource_path config_path database_path
    flows: 1 -> result as text
    prefix: /srv/app/
    is: fallback
  - {function: data_get, behaviour: element, is: fallback}
  - {function: str, flows: 1 -> result, returns: Illuminate\Support\Stringable, is: fallback}
  - {function: config env, flows: 2 -> result, is: fallback}
  - {function: trans trans_choice, flows: 1+ -> result as data, is: fallback}
  - {function: bcrypt encrypt decrypt csrf_token csrf_field method_field now today auth, is: fallback}
  - {function: session, behaviour: session-read, returns: Illuminate\Contracts\Session\Session, is: fallback}
  - {function: cache, returns: Illuminate\Support\Facades\Cache, is: fallback}
  - {function: inertia, is: fallback}
  - {function: rescue, callback: 1, flows: callback 2 -> result, is: fallback}
  - {function: abort_unless throw_unless, behaviour: require, is: fallback}
  - {function: abort_if throw_if, behaviour: forbid, is: fallback}

classes:
  - class: Illuminate\Http\Request
    extends: Symfony\Component\HttpFoundation\Request
    methods:
      - {method: input query post cookie header old, flows: 2 -> result}
      - {method: all, flows: channel(request-input) -> result.each, is: transparent}
      - {method: only except array, flows: channel(request-input) -> result.each}
      - {method: validate validated, flows: channel(request-input) -> result.each, behaviour: validate}
      - {method: safe, flows: channel(request-input) -> result.each, behaviour: validate, returns: Illuminate\Support\Collection}
      - {method: validateResolved, behaviour: validate}
      - {method: collect, flows: channel(request-input) -> result.each, returns: Illuminate\Support\Collection}
      - {method: string str, returns: Illuminate\Support\Stringable}
      - {method: file, returns: Illuminate\Http\UploadedFile}
      - {method: route, flows: [{flow: channel(route-parameter) 2 -> result, unless: {1: "-"}}]}
      - {method: session, returns: Illuminate\Contracts\Session\Session}
      - {method: capture instance, returns: Illuminate\Http\Request}
      # request() stands for both the request and one of its values.
      - {method: __toString, flows: this -> result}
      - {method: "*"}
  - class: Illuminate\Foundation\Http\FormRequest Illuminate\Support\Facades\Request Illuminate\Support\Facades\Input
    extends: Illuminate\Http\Request
  - {class: Illuminate\Http\UploadedFile, extends: Symfony\Component\HttpFoundation\File\UploadedFile}

  - class: Illuminate\Routing\Router
    methods:
      - {method: get post put patch delete options any, behaviour: route, callback: 2, flows: *route, returns: Illuminate\Routing\Route}
      - {method: match, behaviour: route, first: 2, callback: 3, flows: *route, returns: Illuminate\Routing\Route}
      - {method: middleware prefix name domain controller, returns: Illuminate\Routing\Router}
  - class: Illuminate\Routing\Route
    methods:
      - {method: where, behaviour: constrain, returns: static}
      - {method: whereNumber whereUuid whereUlid whereIn, behaviour: constrain, guard: {keeps: digits}, returns: static}
      - {method: whereAlpha whereAlphaNumeric, behaviour: constrain, guard: {keeps: word}, returns: static}
      - {method: parameter parameters, flows: channel(route-parameter) -> result}
      - {method: "*", returns: static}
  - {class: Illuminate\Support\Facades\Route, extends: Illuminate\Routing\Router}
  - {class: Route, extends: Illuminate\Support\Facades\Route}

  - class: Illuminate\Routing\ResponseFactory
    methods:
      - {method: make setContent, flows: *body, returns: Illuminate\Http\Response}
      - {method: download file, flows: 1 -> channel(file-path)}
      - {method: redirectTo, flows: 1 -> channel(redirect-target)}
      - {method: header, behaviour: content-type, returns: Illuminate\Routing\ResponseFactory}
      - {method: "*", returns: Illuminate\Routing\ResponseFactory}
  - {class: Illuminate\Support\Facades\Response, extends: Illuminate\Routing\ResponseFactory}
  - class: Illuminate\Http\Response
    extends: Symfony\Component\HttpFoundation\Response
    methods: [{method: header, behaviour: content-type, returns: static}]
  - {class: Illuminate\Http\JsonResponse, extends: Symfony\Component\HttpFoundation\JsonResponse}
  - {class: Illuminate\Http\RedirectResponse, extends: Symfony\Component\HttpFoundation\RedirectResponse}
  - class: Illuminate\Routing\Redirector
    methods:
      - {method: to away secure guest intended, flows: 1 -> channel(redirect-target), returns: Illuminate\Http\RedirectResponse}
      - {method: "*", returns: Illuminate\Http\RedirectResponse}
  - {class: Illuminate\Support\Facades\Redirect, extends: Illuminate\Routing\Redirector}
  - {class: Redirect, extends: Illuminate\Support\Facades\Redirect}

  # These answer with JSON or a file, or escape what they print.
  - class: >-
      Inertia\Inertia Illuminate\Http\Resources\Json\JsonResource Yajra\DataTables\Facades\DataTables
      Maatwebsite\Excel\Facades\Excel Collective\Html\FormFacade Collective\Html\HtmlFacade
    methods: [{method: "*"}]
  - {class: Illuminate\Http\Resources\Json\ResourceCollection, extends: Illuminate\Http\Resources\Json\JsonResource}
  - {class: Form, extends: Collective\Html\FormFacade}
  - {class: Html, extends: Collective\Html\HtmlFacade}
  - class: Illuminate\Contracts\Session\Session Illuminate\Support\Facades\Session
    methods:
      - {method: get pull, behaviour: session-read}
      - {method: put flash now, behaviour: session-write}
      - {method: "*"}
  - {class: Session, extends: Illuminate\Support\Facades\Session}
  - class: Illuminate\Support\Js
    methods: [{method: from encode}]

  - class: Illuminate\Support\Collection
    methods:
      - method: map
        callback: 1
        flows: this.each -> callback(1); this.keys -> callback(2) result.keys; callback -> result.each
        returns: Illuminate\Support\Collection
      - method: each filter reject sortBy
        callback: 1
        flows: this.each -> callback(1); this.keys -> callback(2); this -> result
        returns: Illuminate\Support\Collection
      - method: values unique sort sortDesc reverse take skip slice only except where whereIn
        flows: this -> result
        returns: Illuminate\Support\Collection
      - {method: pluck, flows: this.each.each -> result.each, returns: Illuminate\Support\Collection}
      - {method: keys, flows: this.keys -> result.each, returns: Illuminate\Support\Collection}
      - {method: merge concat, flows: this 1 -> result, returns: Illuminate\Support\Collection}
      - {method: all toArray, flows: this -> result}
      - {method: first last get, flows: this.each -> result}
      - {method: implode join, flows: this.each -> result; 1 -> result as text}
      - {method: count sum isEmpty isNotEmpty contains has, is: textless}

  - class: Illuminate\Support\Arr
    methods:
      - {method: get pull, behaviour: element}
      - {method: has exists, is: textless}
  - class: Illuminate\Support\Facades\Validator Illuminate\Validation\Factory
    methods:
      - {method: make, behaviour: validate, first: 2, flows: 1 -> result, returns: Illuminate\Validation\Validator}
  - class: Illuminate\Validation\Validator
    methods:
      - {method: passes, behaviour: passes, is: textless}
      - {method: fails, behaviour: fails, is: textless}
      - {method: validate validated, flows: this -> result}
      - {method: "*"}
  - class: Illuminate\Validation\Rule
    methods: [{method: in enum, flows: 1 -> result, prefix: "in:"}]
  - class: Illuminate\Foundation\Bus\Dispatchable Illuminate\Foundation\Queue\Queueable Illuminate\Foundation\Events\Dispatchable
    methods: [{method: dispatch dispatchSync dispatchAfterResponse, behaviour: construct}]

  - class: Illuminate\Support\Str
    methods:
      - {method: slug, keeps: word}
      - {method: lower upper title limit words ucfirst trim squish substr camel snake studly kebab, flows: 1 -> result}
      - {method: of, flows: 1 -> result, returns: Illuminate\Support\Stringable}
      - {method: random uuid ulid length contains startsWith endsWith is}
      - {method: isUuid isUlid, guard: {keeps: digits}, is: textless}
  - {class: Str, extends: Illuminate\Support\Str}
  - class: Illuminate\Support\Stringable
    methods:
      - {method: slug, flows: this -> result, keeps: word}
      - {method: toInteger toFloat toBoolean length contains isEmpty, is: textless}
  - class: >-
      Illuminate\Support\Facades\Hash Illuminate\Support\Facades\Crypt Illuminate\Support\Facades\Auth
      Illuminate\Support\Facades\Cache Illuminate\Support\Facades\Log Illuminate\Support\Facades\File
    methods: [{method: "*"}]
  - class: Illuminate\Support\Facades\Process
    methods:
      - {method: run start}
      - {method: "*", returns: Illuminate\Support\Facades\Process}
  - class: Illuminate\Support\Facades\Storage
    methods:
      - {method: disk, returns: Illuminate\Support\Facades\Storage}
      - {method: path, flows: 1 -> result as text, prefix: /srv/app/}
      - {method: "*"}
  - class: Illuminate\Http\Client\PendingRequest
    methods:
      - {method: get post put patch delete head send}
      - {method: "*", returns: Illuminate\Http\Client\PendingRequest}
  - {class: Illuminate\Support\Facades\Http, extends: Illuminate\Http\Client\PendingRequest}
  - {class: Carbon\Carbon Carbon\CarbonImmutable Illuminate\Support\Carbon, extends: DateTimeInterface}

validators:
  integer int numeric decimal digits digits_between boolean bool accepted declined: {keeps: digits}
  in uuid ulid ip ipv4 ipv6 mac_address hex_color timezone date_format: {keeps: digits}
  alpha alpha_num alpha_dash: {keeps: word}

sources:
  - {channel: request-input, label: the request's input}
  - {channel: route-parameter, label: a route's parameter}
  - class: Illuminate\Http\Request
    method: >-
      query post cookie header json string str keys old segment segments bearerToken
      userAgent offsetGet
  - {method: "Illuminate\\Http\\Request::input", unknown-receiver: true}
  - {class: Illuminate\Http\Request, method: path decodedPath url fullUrl, removes: scheme root}
  - {class: Illuminate\Http\Request, field: "*", label: a field of the request}

tasks:
  - id: codei
    sinks:
      - {class: Illuminate\Support\Facades\Blade, method: render, argument: 1}
  - id: cmdi
    sinks:
      - {class: Illuminate\Support\Facades\Process, method: run start, argument: 1}
  - id: ssrf
    sinks:
      - {class: Illuminate\Http\Client\PendingRequest, method: get post put patch delete head, argument: 1}
  - id: path-traversal
    sinks:
      # A disk keeps paths under its root, but not under the folder that the program meant.
      - class: Illuminate\Support\Facades\File Illuminate\Support\Facades\Storage
        method: get put append prepend delete download deleteDirectory makeDirectory files allFiles
        argument: 1
      - {class: Illuminate\Support\Facades\File Illuminate\Support\Facades\Storage, method: copy move, argument: 1 2}
  - id: file-include
    sinks:
      - {class: Illuminate\Support\Facades\File, method: getRequire requireOnce, argument: 1}
