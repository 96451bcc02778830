# Laravel: requests, routes, responses, views and helpers. Its helper functions have common names,
# so they reach tasks through channels, which a program's own function of that name does not.
marker: class_uses_recursive
framework: {name: laravel, signs: Illuminate\ Laravel\ Livewire\}

handlers:
  - class-prefix: App\Http\Controllers\
    flows: &route channel(route-parameter) -> callback(1+); callback -> channel(response-body)

models:
  - {function: e, removes: less greater single-quote double-quote, is: fallback}
  - {function: request, flows: channel(request-input) 2 -> result, returns: Illuminate\Http\Request, is: fallback}
  - {function: old, flows: channel(request-input) 2 -> result, is: fallback}
  - function: response
    flows: &body
      - flow: 1 -> channel(response-body)
        unless: {3.$Content-Type: text/plain* text/csv* application/json* application/octet-stream}
      - 3.$Location -> channel(redirect-target)
    returns: Illuminate\Routing\ResponseFactory
    is: fallback
  - {function: collect, flows: 1 -> result, returns: Illuminate\Support\Collection, is: fallback}
  - {function: redirect, flows: 1 -> channel(redirect-target), returns: Illuminate\Routing\Redirector, is: fallback}
  - {function: back to_route, returns: Illuminate\Http\RedirectResponse, is: fallback}
  - {function: app resolve, behaviour: service, is: fallback,
     with: {request: Illuminate\Http\Request, db: Illuminate\Database\Connection, redirect: Illuminate\Routing\Redirector,
            files: Illuminate\Filesystem\Filesystem, session: Illuminate\Contracts\Session\Session}}
  - {function: abort dd, is: exiting fallback}
  - {function: route action, flows: 2 -> result as text, keeps: word punctuation percent, is: fallback}
  - {function: url, flows: 1 -> result, returns: Illuminate\Routing\UrlGenerator, is: fallback}
  - {function: secure_url asset secure_asset, flows: 1 -> result, is: fallback}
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
  - {function: value, flows: 1 -> result, is: fallback}
  - {function: blank filled logger info report, is: textless fallback}
  - {function: abort_unless throw_unless, behaviour: require, is: fallback}
  - {function: abort_if throw_if, behaviour: forbid, is: fallback}
  - {method: input, flows: channel(request-input) 2 -> result, if-used: true}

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
      - {method: file allFiles, returns: Illuminate\Http\UploadedFile}
      - {method: server, behaviour: variable, with: {name: $_SERVER}, flows: 2 -> result}
      - {method: whenHas whenFilled, callback: 2, flows: channel(request-input) -> callback(1); callback -> result}
      - {method: route, flows: [{flow: channel(route-parameter) 2 -> result, unless: {1: "-"}}]}
      - {method: session, returns: Illuminate\Contracts\Session\Session}
      - {method: capture instance merge mergeIfMissing replace duplicate createFrom createFromBase, returns: Illuminate\Http\Request}
      # request() stands for both the request and one of its values.
      - {method: __toString, flows: this -> result}
      - {method: ip ips user method root host httpHost schemeAndHttpHost date enum enums fingerprint format prefers, is: inert}
      - is: textless
        method: >-
          integer float boolean has hasAny exists missing filled anyFilled isNotFilled hasFile hasCookie
          hasHeader is routeIs fullUrlIs ajax pjax prefetch secure isJson wantsJson expectsJson accepts
          acceptsJson acceptsHtml acceptsAnyContentType hasValidSignature flash flashOnly flashExcept
          flush offsetExists offsetSet offsetUnset setUserResolver setRouteResolver setLaravelSession
      # The sources that are listed below.
      - method: json keys segment segments bearerToken userAgent offsetGet path decodedPath url fullUrl fullUrlWithQuery fullUrlWithoutQuery
      # What a form request may declare.
      - method: authorize rules messages attributes prepareForValidation passedValidation failedValidation getValidatorInstance
      - {method: "*", flows: channel(request-input) -> result}
  - class: Illuminate\Foundation\Http\FormRequest Illuminate\Support\Facades\Request Illuminate\Support\Facades\Input
    extends: Illuminate\Http\Request
  - class: Illuminate\Http\UploadedFile
    extends: Symfony\Component\HttpFoundation\File\UploadedFile
    methods:
      - {method: store storePublicly, flows: 1 -> channel(file-path) result as text}
      - {method: storeAs storePubliclyAs, flows: 1 2 -> channel(file-path) result as text}
      - {method: get, flows: channel(uploaded-file) -> result}
      - {method: path extension clientExtension}
  - class: Illuminate\Support\Facades\Cookie
    methods:
      - {method: get, flows: channel(request-input) 2 -> result}
      - {method: has queue make forever forget expire unqueue hasQueued}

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

  - class: Illuminate\Routing\ResponseFactory
    methods:
      - {method: make setContent, flows: *body, returns: Illuminate\Http\Response}
      - {method: download file, flows: 1 -> channel(file-path)}
      - {method: stream, callback: 1, behaviour: stream, with: {headers: 3}}
      - {method: streamDownload, callback: 1, behaviour: stream, with: {attachment: true}}
      - {method: redirectTo redirectGuest redirectToIntended, flows: 1 -> channel(redirect-target), returns: Illuminate\Http\RedirectResponse}
      - &header
        method: header
        behaviour: content-type
        flows: {flow: 2 -> channel(redirect-target), when: {1: Location location}}
        returns: static
      - &headers {method: withHeaders, flows: 1.$Location -> channel(redirect-target), returns: static}
      - {method: "*", returns: Illuminate\Routing\ResponseFactory}
  - {class: Illuminate\Support\Facades\Response, extends: Illuminate\Routing\ResponseFactory}
  - class: Illuminate\Http\Response
    extends: Symfony\Component\HttpFoundation\Response
    methods: [*header, *headers]
  - {class: Illuminate\Http\JsonResponse, extends: Symfony\Component\HttpFoundation\JsonResponse}
  - class: Illuminate\Http\RedirectResponse
    extends: Symfony\Component\HttpFoundation\RedirectResponse
    methods:
      - {method: with, behaviour: session-write, returns: static}
      - {method: "*", returns: static}
  - class: Illuminate\Routing\UrlGenerator Illuminate\Support\Facades\URL
    methods:
      - {method: to secure asset, flows: 1 -> result}
      - {method: previous, flows: channel(request-headers) -> result}
      - {method: current full, flows: channel(request-uri) -> result}
      - {method: route signedRoute temporarySignedRoute action, flows: 2+ -> result as text, keeps: word punctuation percent}
      - {method: __toString, flows: this -> result}
  - class: Illuminate\Routing\Redirector
    methods:
      - {method: to away secure guest intended, flows: 1 -> channel(redirect-target), returns: Illuminate\Http\RedirectResponse}
      - {method: "*", returns: Illuminate\Http\RedirectResponse}
  - {class: Illuminate\Support\Facades\Redirect, extends: Illuminate\Routing\Redirector}

  # These answer with JSON or a file, or escape what they print.
  - class: >-
      Inertia\Inertia Illuminate\Http\Resources\Json\JsonResource Yajra\DataTables\Facades\DataTables
      Maatwebsite\Excel\Facades\Excel Collective\Html\FormFacade Collective\Html\HtmlFacade
    methods: [{method: "*"}]
  - {class: Illuminate\Http\Resources\Json\ResourceCollection, extends: Illuminate\Http\Resources\Json\JsonResource}
  - class: Illuminate\Contracts\Session\Session Illuminate\Support\Facades\Session
    methods:
      - {method: get pull, behaviour: session-read}
      - {method: put flash now replace, behaviour: session-write}
      - {method: getOldInput, flows: channel(request-input) 2 -> result}
      - {method: previousUrl, flows: channel(request-uri) -> result}
      - {method: __toString, flows: this -> result}
      - {method: "*"}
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
  - class: Illuminate\Support\Stringable
    methods:
      - {method: slug, flows: this -> result, keeps: word}
      - {method: toInteger toFloat toBoolean length contains isEmpty, is: textless}
  - class: >-
      Illuminate\Support\Facades\Hash Illuminate\Support\Facades\Crypt Illuminate\Support\Facades\Auth
      Illuminate\Support\Facades\Cache Illuminate\Support\Facades\Log
    methods: [{method: "*"}]
  - class: Illuminate\Filesystem\Filesystem
    methods:
      - {method: basename name extension, removes: slash scheme}
      - {method: dirname, flows: 1 -> result}
      - {method: "*"}
  - {class: Illuminate\Support\Facades\File, extends: Illuminate\Filesystem\Filesystem}
  - class: Illuminate\Support\Facades\Process
    methods:
      - {method: run start}
      - {method: "*", returns: Illuminate\Support\Facades\Process}
  - class: Illuminate\Contracts\Filesystem\Filesystem
    methods:
      - {method: disk drive cloud build, returns: Illuminate\Contracts\Filesystem\Filesystem}
      - {method: path url temporaryUrl, flows: 1 -> result as text, prefix: /srv/app/}
      - {method: "*"}
  - class: Illuminate\Support\Facades\Storage Illuminate\Filesystem\FilesystemAdapter Illuminate\Filesystem\FilesystemManager
    extends: Illuminate\Contracts\Filesystem\Filesystem
  - class: Illuminate\Http\Client\PendingRequest
    methods:
      - {method: get post put patch delete head send}
      - {method: "*", returns: Illuminate\Http\Client\PendingRequest}
  - {class: Illuminate\Support\Facades\Http, extends: Illuminate\Http\Client\PendingRequest}
  - {class: Carbon\Carbon Carbon\CarbonImmutable Illuminate\Support\Carbon, extends: DateTimeInterface}

  # The facades' global aliases. A program's own class of such a name comes first.
  - {class: Auth, extends: Illuminate\Support\Facades\Auth}
  - {class: Blade, extends: Illuminate\Support\Facades\Blade}
  - {class: Cache, extends: Illuminate\Support\Facades\Cache}
  - {class: Cookie, extends: Illuminate\Support\Facades\Cookie}
  - {class: Crypt, extends: Illuminate\Support\Facades\Crypt}
  - {class: File, extends: Illuminate\Support\Facades\File}
  - {class: Hash, extends: Illuminate\Support\Facades\Hash}
  - {class: Http, extends: Illuminate\Support\Facades\Http}
  - {class: Input, extends: Illuminate\Support\Facades\Input}
  - {class: Log, extends: Illuminate\Support\Facades\Log}
  - {class: Process, extends: Illuminate\Support\Facades\Process}
  - {class: Redirect, extends: Illuminate\Support\Facades\Redirect}
  - {class: Request, extends: Illuminate\Support\Facades\Request}
  - {class: Response, extends: Illuminate\Support\Facades\Response}
  - {class: Route, extends: Illuminate\Support\Facades\Route}
  - {class: Session, extends: Illuminate\Support\Facades\Session}
  - {class: Storage, extends: Illuminate\Support\Facades\Storage}
  - {class: URL, extends: Illuminate\Support\Facades\URL}
  - {class: Validator, extends: Illuminate\Support\Facades\Validator}
  - {class: View, extends: Illuminate\Support\Facades\View}
  - {class: Arr, extends: Illuminate\Support\Arr}
  - {class: Js, extends: Illuminate\Support\Js}
  - {class: Str, extends: Illuminate\Support\Str}
  - {class: Form, extends: Collective\Html\FormFacade}
  - {class: Html, extends: Collective\Html\HtmlFacade}

validators:
  integer int numeric decimal digits digits_between boolean bool accepted declined: {keeps: digits}
  in uuid ulid ip ipv4 ipv6 mac_address hex_color timezone date_format: {keeps: digits}
  alpha alpha_num alpha_dash: {keeps: word}

sources:
  - class: Illuminate\Http\Request
    method: >-
      input query post cookie header json string str keys old segment segments bearerToken
      userAgent offsetGet
  - {class: Illuminate\Http\Request, method: path decodedPath url fullUrl fullUrlWithQuery fullUrlWithoutQuery, removes: scheme root}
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
      - {class: Illuminate\Http\Client\PendingRequest, method: get post put patch delete head baseUrl, argument: 1}
      - {class: Illuminate\Http\Client\PendingRequest, method: send, argument: 2}
  - id: path-traversal
    sinks:
      # A disk keeps paths under its root, but not under the folder that the program meant.
      - class: &disks Illuminate\Filesystem\Filesystem Illuminate\Contracts\Filesystem\Filesystem
        argument: 1
        method: >-
          get json lines sharedGet readStream put putFile writeStream replace append prepend delete
          download response chmod glob files allFiles directories allDirectories makeDirectory
          ensureDirectoryExists deleteDirectory deleteDirectories cleanDirectory
      - {class: *disks, method: copy move link copyDirectory moveDirectory, argument: 1 2}
      - {class: *disks, method: putFileAs, argument: 1 3}
  - id: file-include
    sinks:
      - {class: Illuminate\Filesystem\Filesystem, method: getRequire requireOnce, argument: 1}
