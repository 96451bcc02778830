# The functions with which frameworks run templates.
marker: class_uses_recursive
templates: .blade.php .php

models:
  - {function: view, behaviour: template, returns: Illuminate\View\View, is: fallback}
  - {method: 'Illuminate\Routing\ResponseFactory::view', behaviour: template, returns: Illuminate\View\View}
  - {method: 'CI_Loader::view', behaviour: template, returns: CI_Loader}

classes:
  - class: Illuminate\View\Factory Illuminate\Support\Facades\View
    methods:
      - {method: make, behaviour: template, returns: Illuminate\View\View}
  - class: Illuminate\View\View
    methods:
      - {method: render toHtml __toString, flows: this -> result}
      - {method: "*", behaviour: template-variable, returns: static}
  - class: Symfony\Bundle\FrameworkBundle\Controller\AbstractController Symfony\Bundle\FrameworkBundle\Controller\Controller
    methods: [{method: render renderView}]
  # Twig escapes what it prints, and its templates are not PHP.
  - class: Twig\Environment Twig_Environment Twig\TemplateWrapper Twig\Template
    methods: [{method: "*"}]

tasks:
  - id: codei
    sinks:
      - {class: Twig\Environment Twig_Environment, method: createTemplate, argument: 1}
