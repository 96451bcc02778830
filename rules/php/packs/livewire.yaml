# Livewire. The browser may set any public property of a component that is not locked, and call any
# public method but the hooks.
framework: laravel

handlers:
  - extends: Livewire\Component
    except: mount* boot* hydrate* dehydrate* render* exception
    behaviour: component
    with: {channel: component-input, locked: Locked, arguments: true}
  - extends: Livewire\Component
    method: render
    behaviour: component
    with: {channel: component-input, locked: Locked, shared-by: with}

classes:
  - class: Livewire\Component
    methods:
      - {method: validate, behaviour: validate-fields}
      - {method: redirect, flows: 1 -> channel(redirect-target)}
      - {method: js, flows: 1 -> channel(response-body), prefix: <script>}
      - {method: redirectRoute dispatch emit dispatchBrowserEvent reset resetPage validateOnly addError authorize}
  - {class: Livewire\Volt\Component, extends: Livewire\Component}

sources:
  - {channel: component-input, label: a component's public property or argument}
